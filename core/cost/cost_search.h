#pragma once

// The corner-point graph grows with the time constants. So a part of it is tried first: its cycles are real, and where
// their costs meet the bounds that zones give, the rest cannot change the answer.

#include "core/cost/mean_cost.h"
#include "core/reduce/reduced_plant.h"

#include <cstddef>
#include <optional>

namespace faultscope {

struct CostSearch {
    bool least = true;              ///< Otherwise only the greatest cost need be right.
    std::size_t firstPart = 20'000; ///< Nodes of the corner-point graph.
};

/// On the network as it is; the view may be null. If stopped, the details say which costs were found by then.
MeanCostResult searchCosts(const Network& network, const View* view, const CostSearch& search, Progress& progress);

/// The greatest mean cost of a view; none if time cannot pass for ever. A cycle of the plant that is `known` from
/// another view is tried before any other. Throws Stopped.
std::optional<ExtremeCost> greatestCost(const Network& network, const View& view,
                                        const std::optional<ExtremeCost>& known, Progress& progress);

/// The same cycle in the original plant, where it may take several rounds to close. None if it takes very many.
std::optional<ExtremeCost> restore(const ReducedPlant& plant, const View* view, const ExtremeCost& extreme);

} // namespace faultscope
