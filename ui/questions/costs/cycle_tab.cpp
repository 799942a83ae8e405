#include "ui/questions/costs/cycle_tab.h"

#include "ui/document/document.h"
#include "ui/jobs/activity.h"
#include "ui/jobs/limits.h"
#include "ui/questions/observers/cost_text.h"
#include "ui/style/text.h"
#include "ui/traces/trace_page.h"

#include <algorithm>

namespace faultscope::ui {
namespace {

constexpr auto cycleKey = "cycle";

/// Adds a band unless the lane already shows that.
void continueWith(Timeline::Lane& lane, Timeline::Band band) {
    if ((lane.bands.empty() ? QString() : lane.bands.back().label) != band.label) {
        lane.bands.push_back(std::move(band));
    }
}

} // namespace

CycleTab::CycleTab(const QuestionContext& context, QObject* parent) : QObject(parent), context_(context) {
    context_.activity.watch(job_);
    connect(&job_, &Job::failed, this,
            [this](const JobFailure& failure) { context_.workspace.showStatus(translated(failure.message)); });
    connect(&context_.document, &Document::wasReset, this, [this] {
        job_.abandon();
        if (context_.workspace.page(cycleKey) != nullptr) {
            context_.workspace.closePage(cycleKey);
        }
    });
}

void CycleTab::chart(Trace& trace, const PricedRun& run, bool sensors) {
    const ObservedPlant& plant = trace.plant;
    std::vector<Timeline::Lane>& lanes = trace.timeline.lanes;
    lanes.resize(1);
    trace.timeline.links.clear();
    QStringList alwaysOn;
    for (const EventId sensor : sensors ? plant.network.observableEvents() : std::vector<EventId>()) {
        Timeline::Lane lane{.title = plant.eventName(sensor), .colour = &Theme::sensor};
        for (const Frame& frame : trace.frames) {
            const bool on = plant.view.states[frame.view.state].symbol(sensor) != View::unseen;
            continueWith(lane, {frame.moment, on ? tr("on", "a sensor is") : QString()});
        }
        if (lane.bands.size() == 1 && lane.bands.front().from == trace.frames.front().moment) {
            alwaysOn << lane.title;
        } else if (!lane.bands.empty()) {
            lanes.push_back(std::move(lane));
        }
    }
    if (!alwaysOn.isEmpty()) {
        lanes.push_back({tr("Always on"), &Theme::sensor, {}, {{trace.frames.front().moment, alwaysOn.join(", ")}}});
    }
    Timeline::Lane rate{.title = tr("Rate"), .colour = &Theme::cost};
    for (std::size_t k = 0; k <= run.moves.size(); ++k) {
        const qint64 paid = k == 0 ? run.startRate : run.moves[k - 1].rate;
        continueWith(rate, {trace.frames[k].moment, QString::number(paid), &Theme::cost, &Theme::raised});
        if (const qint64 price = k == 0 ? 0 : run.moves[k - 1].cost; price > 0) {
            lanes.front().marks[k - 1].label += QString(" +%1").arg(price);
            trace.frames[k].story += ' ' + tr("That costs %1.").arg(price);
        }
    }
    lanes.push_back(std::move(rate));
}

CycleTab::Cycle CycleTab::prepare(const Request& request, Progress& progress) {
    ObservedPlant plant =
        request.plantsOwn ? ObservedPlant::compile(*request.model, {}) : ObservedPlant::compile(request.model);
    std::optional<ExtremeCost> extreme = request.known;
    if (!extreme) {
        MeanCostResult result =
            request.plantsOwn ? meanCost(plant.network, progress) : meanCost(plant.network, plant.view, progress);
        extreme = std::move(request.greatest ? result.greatest : result.least);
        if (!extreme) {
            throw Stopped(
                result.stopped.value_or(Message{phrase("no-cycle", "The model has no such cycle any more.")}));
        }
    }
    const PricedRun run = withRounds(plant.network, request.plantsOwn ? nullptr : &plant.view, extreme->run, 2);
    const PricedRun::Cycle& cycle = run.cycle;
    const bool logical = plant.network.logicalTime();
    std::vector<ViewPosition> views;
    std::ranges::transform(run.moves, std::back_inserter(views),
                           [](const PricedRun::Move& move) { return ViewPosition{move.viewState, move.viewClocks}; });
    Trace trace = runTrace(std::move(plant), run.plantRun(),
                           request.greatest ? tr("Dearest cycle") : tr("Cheapest cycle"), views);
    chart(trace, run, !request.plantsOwn);

    Frame lit = trace.frames[cycle.first].waitedUntil(cycle.start);
    lit.runs.front().edges.clear();
    for (std::size_t k = cycle.first; k < cycle.first + cycle.length; ++k) {
        const std::vector<EdgeRef>& edges = run.moves[k].step.edges;
        lit.runs.front().edges.insert(lit.runs.front().edges.end(), edges.begin(), edges.end());
    }
    if (extreme->cost.infinite) {
        lit.story = tr("The lit cycle costs %1 and takes no time, so it can cost any amount at once.")
                        .arg(exactText(cycle.cost));
    } else if (cycle.length == 0) {
        lit.story = tr("From here the plant can wait for ever, at %1.").arg(rateText(extreme->cost, logical));
    } else {
        lit.story = tr("The lit cycle starts here. A round costs %1 and lasts %2, which makes %3.")
                        .arg(exactText(cycle.cost), exactText(cycle.duration), rateText(extreme->cost, logical));
    }
    const Moment roundEnd = cycle.length == 0 ? trace.frames.back().moment
                                              : Moment{cycle.start + cycle.duration, cycle.first + cycle.length};
    trace.timeline.brackets.push_back({lit.moment, roundEnd, rateText(extreme->cost, logical)});
    const auto start = static_cast<std::ptrdiff_t>(cycle.first) + 1;
    trace.timeline.stops.insert(trace.timeline.stops.begin() + start, lit.moment);
    trace.frames.insert(trace.frames.begin() + start, std::move(lit));
    return {std::move(trace), cycle.first + 1, run.limit};
}

void CycleTab::open(Request request) {
    job_.start(
        savedLimits(), [request = std::move(request)](Progress& progress) { return prepare(request, progress); },
        [this](Cycle cycle) {
            auto* page = new TracePage(1);
            page->open(context_.workspace, cycleKey, cycle.trace.title, icon("cost"));
            if (cycle.limit) {
                page->setNotice(
                    tr("Some of these times lie on a strict bound. Real runs come as close to them as they like."));
            }
            page->setTrace(std::move(cycle.trace), cycle.start);
        });
}

} // namespace faultscope::ui
