#pragma once

// Problem 9 of the paper.

#include "core/base/progress.h"
#include "core/cost/priced_run.h"

#include <compare>
#include <optional>
#include <string>

namespace faultscope {

/// A cost per time unit.
struct Cost {
    Rational value;
    bool infinite = false; ///< Then `value` is 0.

    bool operator==(const Cost& other) const { return infinite == other.infinite && value == other.value; }
    std::strong_ordering operator<=>(const Cost& other) const {
        return infinite != other.infinite ? infinite <=> other.infinite : cmp(value, other.value) <=> 0;
    }
};

/// "3", "7/2" or "inf".
std::string toString(const Cost& cost);

/// A mean cost and the cycle that causes it. An infinite one has a cycle that costs something and takes no time.
struct ExtremeCost {
    Cost cost;
    PricedRun run;
};

struct MeanCostResult {
    /// Both are missing if stopped, and otherwise when they are undefined: time cannot pass for ever.
    std::optional<ExtremeCost> least;
    std::optional<ExtremeCost> greatest;
    std::optional<Message> stopped;
    std::uint64_t states = 0; ///< Nodes of the corner-point graph.
};

/// The least and greatest cost per time unit of the plant's own rates and costs. Throws ModelError.
MeanCostResult meanCost(const Network& network, Progress& progress);

/// The same for a view as it watches the plant, whose own costs are left out.
MeanCostResult meanCost(const Network& network, const View& view, Progress& progress);

} // namespace faultscope
