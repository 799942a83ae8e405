#include "ui/traces/trace.h"

#include "core/formats/logs/log_writer.h"
#include "core/formats/traces/pair_json.h"
#include "ui/style/text.h"

#include <algorithm>
#include <array>

namespace faultscope::ui {
namespace {

/// Words and lanes for the two runs of a pair.
class PairTeller {
    Q_DECLARE_TR_FUNCTIONS(Trace)

public:
    PairTeller(Trace& trace, const ConfusingPair& pair) : trace_(trace), plant_(trace.plant), pair_(pair) {}

    void tell(std::optional<std::int64_t> delay) {
        trace_.title = tr("Confusing pair");
        trace_.sides = {{tr("Faulty run"), &Theme::fault}, {tr("Normal run"), &Theme::normalRun}};
        trace_.timeline.lanes = {{.title = trace_.sides[0].title, .colour = &Theme::fault},
                                 {.title = tr("Sensors show"), .colour = &Theme::sensor},
                                 {.title = trace_.sides[1].title, .colour = &Theme::normalRun}};
        if (const std::vector<std::string>& types = plant_.network.faultTypes(); types.size() > 1) {
            // The "normal" run may well have a fault of another type.
            trace_.sides[0].title = tr("Faulty run, with %1").arg(qt(types[index(pair_.fault)]));
            trace_.sides[1].title = tr("Normal run, without %1").arg(qt(types[index(pair_.fault)]));
        }
        trace_.cause =
            causeOf(plant_.network, pair_, [](const Rational& time) { return exactText(time).toStdString(); });
        trace_.begin({pair_.faultyStart, pair_.normalStart},
                     tr("Both runs start. The sensors have shown nothing yet."));
        for (const ConfusingPair::Move& move : pair_.moves) {
            add(move);
        }
        addEnding();
        pair_.parting ? markParting(*pair_.parting) : shade(delay);
        bracketLoop();
        trace_.completeTimeline(plant_.observer() != nullptr ? std::optional<std::size_t>(3) : std::nullopt);
    }

private:
    /// Under latency each run has a time of its own, so its clocks stay as its last step left them.
    [[nodiscard]] Frame waited(const Rational& time) const {
        const Frame& before = trace_.frames.back();
        Frame frame = before.waitedUntil(std::max(time, before.moment.time));
        for (std::size_t side = 0; side < frame.runs.size() && pair_.conditions.latency > 0; ++side) {
            frame.runs[side].clocks = before.runs[side].clocks;
        }
        return frame;
    }

    void add(const ConfusingPair::Move& move) {
        const std::uint32_t viewBefore = trace_.frames.back().view.state;
        // In logical time the axis counts the faulty run's steps, as the delay does.
        const bool logical = plant_.network.logicalTime();
        const Rational never;
        Frame frame = waited(
            std::max(move.faulty ? move.faulty->time : never, move.normal && !logical ? move.normal->time : never));
        ++frame.moment.steps;
        frame.seen = move.seen();
        frame.view = {move.viewState, move.viewClocks};
        const std::array moments{take(frame, 0, move.faulty, move.missed), take(frame, 1, move.normal, move.missed)};
        QString sight = move.missed ? tr("Its sensor has failed, and misses it.") : tr("The sensors show nothing.");
        if (move.faulty && move.normal) {
            const QString shown = plant_.observation(viewBefore, move.faulty->event);
            trace_.timeline.lanes[1].marks.push_back({frame.moment, shown});
            sight = tr("The sensors show %1.").arg(shown);
            if (moments[0] == frame.moment && moments[1] == frame.moment) {
                trace_.timeline.links.push_back(frame.moment);
            } else {
                trace_.timeline.joins.push_back({0, moments[0], 1, frame.moment});
                trace_.timeline.joins.push_back({1, frame.moment, 2, moments[1]});
                sight.prepend(tr("One takes it at time %1, the other at time %2.")
                                  .arg(exactText(moments[0].time), exactText(moments[1].time)) +
                              ' ');
            }
        }
        const std::size_t position = trace_.frames.size() - 1;
        if (move.seen() && position == pair_.faultMove) {
            sight.prepend(tr("In the faulty run, that violates the specification.") + ' ');
        }
        const bool compared = !pair_.parting || position < pair_.parting->moves;
        frame.story = happening(move) + ' ' + (compared ? sight : tr("The runs are no longer compared."));
        trace_.frames.push_back(std::move(frame));
    }

    /// Gives the moment of the step's mark.
    Moment take(Frame& frame, std::size_t side, const std::optional<RunStep>& step, bool missed) {
        if (!step) {
            return frame.moment;
        }
        frame.runs[side] = RunState::after(*step, isFault(*step));
        const Moment at{plant_.network.logicalTime() ? frame.moment.time : step->time, frame.moment.steps};
        // Past the parting each run goes alone, though fixed sensors still see it.
        const bool parted = pair_.parting && trace_.frames.size() > pair_.parting->moves;
        const bool seen = frame.seen || (parted && !missed && plant_.view.states.size() == 1 &&
                                         plant_.view.states[0].symbol(step->event) != View::unseen);
        const Timeline::Shape shape = seen ? Timeline::Shape::Seen : Timeline::Shape::Unseen;
        QString label = plant_.eventName(step->event);
        if (const QString takers = plant_.takers(step->edges); label == "tau" && !takers.isEmpty()) {
            label = takers + ": τ";
        }
        trace_.timeline.lanes[2 * side].marks.push_back(
            {at, missed ? tr("%1 (missed)").arg(label) : label, isFault(*step) ? Timeline::Shape::Fault : shape});
        return at;
    }

    [[nodiscard]] bool isFault(const RunStep& step, std::optional<FaultTypeId> type = {}) const {
        return pair_.conditions.isFault(plant_.network, type, step.event, step.edges);
    }

    [[nodiscard]] QString happening(const ConfusingPair::Move& move) const {
        const RunStep& step = move.faulty ? *move.faulty : *move.normal;
        const QString event = plant_.eventName(step.event);
        if (move.seen()) {
            return step.event == move.normal->event ? tr("Both runs take %1.").arg(event)
                                                    : tr("The faulty run takes %1 and the normal run takes %2.")
                                                          .arg(event, plant_.eventName(move.normal->event));
        }
        if (step.event == idleEvent) {
            return move.faulty ? tr("The faulty run has no step left, and idles.")
                               : tr("The normal run has no step left, and idles.");
        }
        const QString takers = plant_.takers(step.edges);
        const QString what = takers.isEmpty() ? event : event + " (" + takers + ')';
        if (isFault(step, pair_.fault)) {
            return tr("The fault %1 happens.").arg(what);
        }
        if (isFault(step)) {
            return (move.faulty ? tr("The faulty run has another fault, %1.")
                                : tr("The normal run has another fault, %1."))
                .arg(what);
        }
        return (move.faulty ? tr("The faulty run takes %1.") : tr("The normal run takes %1.")).arg(what);
    }

    void addEnding() {
        if (pair_.end > trace_.frames.back().moment.time) {
            trace_.frames.push_back(waited(pair_.end));
            trace_.frames.back().story = tr("Time passes until %1.").arg(exactText(pair_.end));
        }
        if (pair_.parting) {
            trace_.frames.back().story += ' ' + tr("The normal run can go on for ever without the fault.");
            return;
        }
        trace_.frames.back().story +=
            ' ' + (pair_.loop ? tr("The runs can look alike for ever.") : tr("The runs still look alike."));
    }

    void markParting(const ConfusingPair::Parting& parting) {
        const Moment parted{parting.time, parting.moves};
        const Moment& fault = trace_.frames[pair_.faultMove + 1].moment;
        trace_.timeline.flags = {{parted, tr("Alike until here"), &Theme::sensor}, {fault, tr("Fault")}};
        trace_.timeline.shades.push_back({parted, fault, false});
    }

    void shade(std::optional<std::int64_t> delay) {
        Timeline& timeline = trace_.timeline;
        const Moment fault{pair_.moves[pair_.faultMove].time(), pair_.faultMove + 1};
        const Moment& end = trace_.frames.back().moment;
        Moment deadline = end;
        timeline.flags.push_back({fault, tr("Fault")});
        const std::size_t counted = pair_.indicatorMove.value_or(pair_.faultMove);
        const Moment from{pair_.moves[counted].time(), counted + 1};
        if (pair_.indicatorMove) {
            timeline.flags.push_back({from, tr("Indicator")});
        }
        if (delay && pair_.lasts() > *delay) {
            deadline.time = from.time + *delay;
            const auto later = std::ranges::partition_point(
                trace_.frames, [&](const Frame& frame) { return frame.moment.time <= deadline.time; });
            deadline.steps = std::prev(later)->moment.steps;
            timeline.flags.push_back({deadline, QString("Δ = %1").arg(*delay)});
            timeline.shades.push_back({deadline, end, true});
        }
        timeline.shades.push_back({from, deadline, false});
        timeline.flags.push_back(
            {end, (pair_.indicatorMove ? tr("Indicator + %1") : tr("Fault + %1")).arg(exactText(pair_.lasts()))});
    }

    void bracketLoop() {
        if (!pair_.loop) {
            return;
        }
        const auto after = [&](std::size_t moves) { return trace_.frames[std::min(moves, pair_.moves.size())].moment; };
        const auto [first, length, rounds] = *pair_.loop;
        if (length == 0) {
            trace_.timeline.brackets.push_back(
                {after(first), trace_.frames.back().moment, pair_.parting ? tr("Loop") : tr("Both can wait for ever")});
            return;
        }
        for (std::size_t round = 0; round < rounds; ++round) {
            trace_.timeline.brackets.push_back({after(first + round * length + 1), after(first + (round + 1) * length),
                                                round == 0 ? tr("Loop") : tr("Round %1").arg(round + 1)});
        }
    }

    Trace& trace_;
    const ObservedPlant& plant_;
    const ConfusingPair& pair_;
};

} // namespace

Trace pairTrace(ObservedPlant plant, const ConfusingPair& pair, std::optional<std::int64_t> delay) {
    Trace trace{.plant = std::move(plant)};
    PairTeller(trace, pair).tell(delay);
    const Network& network = trace.plant.network;
    trace.texts = {{"csv", [network, pair] { return pairToCsv(network, pair); }},
                   {"json", [network, pair] { return pairToJson(network, pair, 2); }}};
    return trace;
}

} // namespace faultscope::ui
