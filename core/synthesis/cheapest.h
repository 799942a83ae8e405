#pragma once

// Problems 10 and 11 of the paper, which it leaves open: the answer is an observer and two proved bounds.

#include "core/cost/mean_cost.h"
#include "core/diagnosis/confusing_pair.h"
#include "core/synthesis/options.h"

#include <chrono>
#include <functional>
#include <optional>

namespace faultscope {

/// Bounds on the least greatest mean cost among all observers of a resource.
struct CostBounds {
    Rational lower;
    std::optional<Cost> upper; ///< The cost of the best observer so far, once there is one.
};

struct CheapestOptions {
    std::int64_t delay = 0;
    Resource resource;
    std::optional<int> maxSensors;
    /// Ask whether some observer costs at most this much. The search ends as soon as that is known.
    std::optional<Rational> budget;
    /// How long the search goes on by itself if the Progress has no time limit.
    std::chrono::milliseconds patience{9000};
    /// Called on the analysis's thread each time a bound moves.
    std::function<void(const CostBounds&)> onBounds;
};

/// The cheapest sensor set that is always on.
struct FixedSensors {
    SensorSet sensors;
    std::int64_t rate = 0;
    bool cheapest = true; ///< False if the search for a cheaper one was cut short.
};

struct CheapestResult {
    Answer exists = Answer::Unknown;
    /// The best one found, also if stopped. It has been checked. Its locations have no positions.
    std::optional<Observer> observer;
    /// The greatest mean cost of `observer`, with its cycle under View::observer(network, *observer).
    /// Missing if there is no observer, if costs are undefined, or if the search was stopped before it had a cycle.
    std::optional<ExtremeCost> cycle;
    /// The greatest mean cost of `observer`, and what no observer of the resource can beat.
    /// Both are missing if there is no observer, and if costs are undefined because time cannot pass for ever.
    std::optional<Cost> upper;
    std::optional<Cost> lower;
    bool optimal = false;                  ///< The bounds meet.
    Answer withinBudget = Answer::Unknown; ///< If there is a budget.
    std::optional<FixedSensors> fixed;     ///< Missing if `maxSensors` allows none that works.
    std::optional<Message> whyNone;        ///< Why there is no observer.
    std::optional<ConfusingPair> witness;  ///< If all sensors together are not enough; under View::everything.
    std::optional<Message> stopped;        ///< Why the search ended before it had done all that it can.
    std::vector<Message> warnings;         ///< Of verdicts that hold for an empty reason.
};

/// An anytime search for the observer of least greatest mean cost. Throws Error at wrong options, and ModelError.
CheapestResult cheapestObserver(const Network& network, const CheapestOptions& options, Progress& progress);

} // namespace faultscope
