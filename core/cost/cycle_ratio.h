#pragma once

#include "core/cost/mean_cost.h"
#include "core/cost/priced_graph.h"

#include <optional>
#include <vector>

namespace faultscope {

struct PricedCycle {
    std::vector<PricedGraph::EdgeIndex> edges; ///< In order, from the cycle's lowest node.
    Cost ratio;                                ///< Its cost per time unit.
};

struct ExtremeCycles {
    PricedCycle least;
    PricedCycle greatest;
};

/// The cycles of least and greatest cost per time; none if no cycle takes time. Costs must not be negative.
/// Throws Stopped.
std::optional<ExtremeCycles> extremeCycles(const PricedGraph& graph, Progress& progress);

} // namespace faultscope
