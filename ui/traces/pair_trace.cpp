#include "ui/traces/trace.h"

#include "core/formats/logs/log_writer.h"
#include "core/formats/traces/pair_json.h"
#include "ui/style/text.h"

#include <algorithm>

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
        trace_.begin({pair_.faultyStart, pair_.normalStart},
                     tr("Both runs start. The sensors have shown nothing yet."));
        for (const ConfusingPair::Move& move : pair_.moves) {
            add(move);
        }
        addEnding();
        shade(delay);
        bracketLoop();
        trace_.completeTimeline(plant_.observer() != nullptr ? std::optional<std::size_t>(3) : std::nullopt);
    }

private:
    void add(const ConfusingPair::Move& move) {
        const Frame& before = trace_.frames.back();
        // In logical time the axis counts the faulty run's steps, as the delay does.
        const bool timeless = plant_.network.logicalTime() && !move.faulty;
        Frame frame = before.waitedUntil(timeless ? before.moment.time : move.time());
        ++frame.moment.steps;
        frame.seen = move.seen();
        frame.view = {move.viewState, move.viewClocks};
        take(frame, 0, move.faulty);
        take(frame, 1, move.normal);
        QString sight = tr("The sensors show nothing.");
        if (frame.seen) {
            const QString shown = plant_.observation(before.view.state, move.faulty->event);
            trace_.timeline.lanes[1].marks.push_back({frame.moment, shown});
            trace_.timeline.links.push_back(frame.moment);
            sight = tr("The sensors show %1.").arg(shown);
        }
        frame.story = happening(move) + ' ' + sight;
        trace_.frames.push_back(std::move(frame));
    }

    void take(Frame& frame, std::size_t side, const std::optional<RunStep>& step) {
        if (!step) {
            return;
        }
        frame.runs[side] = {step->configuration, step->clocks, step->edges};
        const Timeline::Shape shape = frame.seen ? Timeline::Shape::Seen : Timeline::Shape::Unseen;
        trace_.timeline.lanes[2 * side].marks.push_back(
            {frame.moment, plant_.eventName(step->event), isFault(*step) ? Timeline::Shape::Fault : shape});
    }

    [[nodiscard]] bool isFault(const RunStep& step) const {
        return plant_.network.faultTypeOf(step.event) == pair_.fault;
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
        if (isFault(step)) {
            return tr("The fault %1 happens.").arg(event);
        }
        return (move.faulty ? tr("The faulty run takes %1.") : tr("The normal run takes %1.")).arg(event);
    }

    void addEnding() {
        if (pair_.end > trace_.frames.back().moment.time) {
            trace_.frames.push_back(trace_.frames.back().waitedUntil(pair_.end));
            trace_.frames.back().story = tr("Time passes until %1.").arg(exactText(pair_.end));
        }
        trace_.frames.back().story +=
            ' ' + (pair_.loop ? tr("The runs can look alike for ever.") : tr("The runs still look alike."));
    }

    void shade(std::optional<std::int64_t> delay) {
        Timeline& timeline = trace_.timeline;
        const Moment& fault = trace_.frames[pair_.faultMove + 1].moment;
        const Moment& end = trace_.frames.back().moment;
        Moment deadline = end;
        timeline.flags.push_back({fault, tr("Fault")});
        if (delay && pair_.lasts() > *delay) {
            deadline.time = fault.time + *delay;
            const auto later = std::ranges::partition_point(
                trace_.frames, [&](const Frame& frame) { return frame.moment.time <= deadline.time; });
            deadline.steps = std::prev(later)->moment.steps;
            timeline.flags.push_back({deadline, QString("Δ = %1").arg(*delay)});
            timeline.shades.push_back({deadline, end, true});
        }
        timeline.shades.push_back({fault, deadline, false});
        timeline.flags.push_back({end, tr("Fault + %1").arg(exactText(pair_.lasts()))});
    }

    void bracketLoop() {
        if (!pair_.loop) {
            return;
        }
        const auto after = [&](std::size_t moves) { return trace_.frames[std::min(moves, pair_.moves.size())].moment; };
        const auto [first, length, rounds] = *pair_.loop;
        if (length == 0) {
            trace_.timeline.brackets.push_back(
                {after(first), trace_.frames.back().moment, tr("Both can wait for ever")});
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
