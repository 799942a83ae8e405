#include "ui/traces/trace.h"

#include "core/formats/logs/log_writer.h"
#include "core/formats/traces/pair_json.h"
#include "ui/style/text.h"

namespace faultscope::ui {
namespace {

/// Words and lanes for what one run or log shows.
class Observations {
    Q_DECLARE_TR_FUNCTIONS(Trace)

public:
    explicit Observations(Trace& trace) : trace_(trace) { seen_.title = tr("Sensors show"); }

    /// Adds the frame after an event, in which the runs have only waited so far.
    Frame& add(const Rational& time, EventId event) {
        Frame frame = trace_.frames.back().waitedUntil(time);
        ++frame.moment.steps;
        const std::uint32_t before = frame.view.state;
        frame.seen = frame.view.see(trace_.plant.view, event) != View::unseen;
        frame.story = tr("The sensors show nothing.");
        if (frame.seen) {
            seen_.marks.push_back({frame.moment, trace_.plant.observation(before, event)});
            frame.story = tr("The sensors show %1.").arg(seen_.marks.back().label);
            trace_.timeline.links.push_back(frame.moment);
        }
        return trace_.frames.emplace_back(std::move(frame));
    }

    void finish(Timeline::Lane events, const Rational& end) {
        if (end > trace_.frames.back().moment.time) {
            trace_.frames.push_back(trace_.frames.back().waitedUntil(end));
            trace_.frames.back().story = tr("Time passes until %1.").arg(exactText(end));
        }
        trace_.timeline.lanes = {std::move(events), std::move(seen_)};
        trace_.completeTimeline(2);
    }

private:
    Trace& trace_;
    Timeline::Lane seen_{.colour = &Theme::sensor};
};

struct TraceWords {
    Q_DECLARE_TR_FUNCTIONS(Trace)
};

} // namespace

RunState RunState::after(const RunStep& step, bool fault) {
    return {.configuration = step.configuration,
            .clocks = step.clocks,
            .edges = step.edges,
            .event = step.event,
            .moved = true,
            .fault = fault};
}

std::vector<std::uint32_t> RunState::locationsOf(std::size_t process) const {
    if (!configuration.empty()) {
        return {static_cast<std::uint32_t>(configuration[process])};
    }
    return possible && process < possible->size() ? (*possible)[process] : std::vector<std::uint32_t>();
}

Frame Frame::waitedUntil(const Rational& time) const {
    Frame later{.moment = {time, moment.steps}, .runs = runs, .view = view};
    const Rational delay = time - moment.time;
    later.view.wait(delay);
    for (RunState& run : later.runs) {
        run.moved = false;
        for (Rational& clock : run.clocks) {
            clock += delay;
        }
    }
    return later;
}

std::vector<std::size_t> Trace::processOrder() const {
    std::vector<std::size_t> order(plant.network.processes().size());
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        order[rank] = cause ? index(cause->order[rank]) : rank;
    }
    return order;
}

bool Trace::differs(std::size_t process) const {
    return cause && process < cause->differences.size() && cause->differences[process] != Difference::None;
}

void Trace::begin(const std::vector<Configuration>& starts, const QString& story) {
    Frame frame{.view = ViewPosition::initial(plant.view), .story = story};
    for (const Configuration& start : starts) {
        frame.runs.push_back({start, std::vector<Rational>(start.empty() ? 0 : plant.network.clocks().size())});
    }
    frames = {std::move(frame)};
}

void Trace::completeTimeline(std::optional<std::size_t> sensorLaneAt) {
    timeline.axisTitle = plant.network.logicalTime() ? TraceWords::tr("Steps") : TraceWords::tr("Time");
    Timeline::Lane sensors{.title = TraceWords::tr("Sensors on"), .colour = &Theme::sensor};
    for (std::size_t i = 0; i < frames.size(); ++i) {
        timeline.stops.push_back(frames[i].moment);
        if (const std::uint32_t state = frames[i].view.state; i == 0 || state != frames[i - 1].view.state) {
            const QString where = plant.observer() != nullptr ? qt(plant.view.states[state].name) + ": " : QString();
            sensors.bands.push_back({frames[i].moment, where + plant.sensorsOn(state)});
        }
    }
    if (sensorLaneAt) {
        timeline.lanes.insert(timeline.lanes.begin() + static_cast<std::ptrdiff_t>(*sensorLaneAt), std::move(sensors));
    }
}

Trace runTrace(ObservedPlant plant, const Run& run, const QString& title, const std::vector<ViewPosition>& views) {
    Trace trace{.plant = std::move(plant), .title = title, .sides = {{title}}};
    const Network& network = trace.plant.network;
    trace.begin({run.start}, TraceWords::tr("The plant starts."));
    Observations observations(trace);
    Timeline::Lane events{.title = TraceWords::tr("Plant"), .colour = &Theme::normalRun};
    for (const RunStep& step : run.steps) {
        Frame& frame = observations.add(step.time, step.event);
        frame.runs = {RunState::after(step, network.faultTypeOf(step.event) != noFault)};
        if (!views.empty()) {
            frame.view = views[events.marks.size()];
        }
        const QString event = trace.plant.eventName(step.event);
        Timeline::Shape shape = frame.seen ? Timeline::Shape::Seen : Timeline::Shape::Unseen;
        QString happening = step.event == idleEvent ? TraceWords::tr("The plant has no step left, and idles.")
                                                    : TraceWords::tr("The plant takes %1.").arg(event);
        if (network.faultTypeOf(step.event) != noFault) {
            shape = Timeline::Shape::Fault;
            happening = TraceWords::tr("The fault %1 happens.").arg(event);
        }
        frame.story.prepend(happening + ' ');
        events.marks.push_back({frame.moment, event, shape});
    }
    observations.finish(std::move(events), run.end);
    trace.texts = {{"csv", [network, run] { return runToCsv(network, run); }},
                   {"json", [network, run] { return runToJson(network, run, 2); }}};
    return trace;
}

Trace logTrace(ObservedPlant plant, const LogExcerpt& log, const QString& title) {
    Trace trace{.plant = std::move(plant), .title = title, .sides = {{title}}};
    trace.begin({Configuration()}, TraceWords::tr("A log does not say which run the plant took."));
    trace.frames[0].view = ViewPosition::initial(trace.plant.view);
    Observations observations(trace);
    Timeline::Lane events{.title = TraceWords::tr("Log"), .colour = &Theme::normalRun};
    for (const LogEntry& entry : log.entries) {
        Frame& frame = observations.add(entry.time, entry.event);
        const QString event = trace.plant.eventName(entry.event);
        frame.story.prepend(TraceWords::tr("Line %1 has %2.").arg(entry.line).arg(event) + ' ');
        events.marks.push_back({frame.moment, event, frame.seen ? Timeline::Shape::Seen : Timeline::Shape::Unseen});
    }
    observations.finish(std::move(events), log.end);
    trace.texts = {{"csv", [network = trace.plant.network, log] { return writeLog(network, log.entries); }}};
    return trace;
}

} // namespace faultscope::ui
