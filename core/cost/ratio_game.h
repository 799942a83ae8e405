#pragma once

// A game on a priced graph: the payer picks the edge at its nodes and wants every cycle to stay within a limit on
// cost per time; its opponent picks at the others. A cycle with no time and no cost is within every limit.

#include "core/cost/mean_cost.h"
#include "core/cost/priced_graph.h"

#include <vector>

namespace faultscope {

struct CostLimit {
    Cost cost;           ///< If infinite, the limit is "any finite cost".
    bool strict = false; ///< The cost itself is too much.

    [[nodiscard]] bool admits(const Cost& other) const {
        return !other.infinite && (strict ? other < cost : other <= cost);
    }
};

/// Each edge weighs what it costs beyond the limit. The payer wins where some credit covers all sums of weights.
struct Credits {
    static constexpr Int128 unbounded = Int128{1} << 126;

    std::vector<Int128> weights; ///< Per price.
    std::vector<Int128> needed;  ///< Per node: the least credit that is enough, or `unbounded`.

    [[nodiscard]] bool lost(PricedGraph::Node node) const { return needed[node] == unbounded; }
    /// The least credit that is enough for taking this edge, or `unbounded`.
    [[nodiscard]] Int128 through(const PricedGraph::Edge& edge) const {
        return lost(edge.target) ? unbounded : weights[edge.price] + needed[edge.target];
    }
};

/// A play ends at a node with no edge, which must be the opponent's. Throws Stopped.
Credits solveRatioGame(const PricedGraph& graph, const std::vector<bool>& payerPicks, const CostLimit& limit,
                       Progress& progress);

} // namespace faultscope
