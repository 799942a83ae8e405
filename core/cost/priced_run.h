#pragma once

#include "core/explore/run.h"
#include "core/network/view.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace faultscope {

/// The way to a cycle of the corner-point graph, and the cycle, as a run with concrete times.
/// Under a view, rates and costs are the view's alone; without one they are the plant's.
struct PricedRun {
    struct Move {
        RunStep step;
        std::int64_t cost = 0;            ///< Paid for the step.
        std::int64_t rate = 0;            ///< Paid per time unit from this step to the next.
        bool seen = false;                ///< Whether the view was watching the step's event.
        ItemId viewEdge{};                ///< The observer's edge, if it took one.
        std::uint32_t viewState = 0;      ///< After the move.
        std::vector<Rational> viewClocks; ///< After the move, in time units.
    };

    /// The moves from `first` on are `rounds` rounds of `length` moves each. With a length of 0 the run just waits.
    struct Cycle {
        std::size_t first = 0;
        std::size_t length = 0;
        std::size_t rounds = 1;
        Rational start;    ///< When the first round begins.
        Rational duration; ///< Of one round. It is 0 when the cost is infinite.
        Rational cost;     ///< Of one round.
    };

    Configuration start;
    std::uint32_t viewStart = 0;
    std::int64_t startRate = 0;
    std::vector<Move> moves; ///< In the order of time.
    Cycle cycle;
    /// Some time shown lies on a strict bound: real runs come as close to this one as they like, but do not reach it.
    bool limit = false;

    [[nodiscard]] Rational end() const { return cycle.start + cycle.duration * cycle.rounds; }
    [[nodiscard]] Run plantRun() const;
};

/// The same run with that many rounds of its cycle, at least one.
PricedRun withRounds(const Network& network, const View* view, const PricedRun& run, std::size_t rounds);

/// A stretch of time during which a sensor is on. It may be a single instant.
struct SensorSpan {
    EventId sensor{};
    Rational from;
    Rational to;
};

/// Which sensors are on when, from 0 to the run's end: maximal spans, by sensor and then by time.
std::vector<SensorSpan> sensorSpans(const View& view, const PricedRun& run);

} // namespace faultscope
