#pragma once

#include "core/base/progress.h"
#include "core/base/rational.h"

#include <compare>
#include <cstdint>
#include <map>
#include <ranges>
#include <vector>

namespace faultscope {

__extension__ using Int128 = __int128;

/// What an edge costs. It takes one tick or no time.
struct Price {
    std::int64_t cost = 0;
    std::int64_t rate = 0; ///< Paid per time unit on top, if it takes a tick.
    bool tick = false;

    auto operator<=>(const Price&) const = default;
};

/// A directed graph with priced edges, built node by node. Edges are numbered in the order in which they are added.
class PricedGraph {
public:
    using Node = std::uint32_t;
    using EdgeIndex = std::uint32_t;

    struct Edge {
        Node target = 0;
        std::uint32_t price = 0; ///< A position in prices().
    };

    /// `tick` is in time units.
    explicit PricedGraph(Rational tick) : tick_(std::move(tick)) {}

    /// Adds an edge from the node that is being built.
    void addEdge(Node target, const Price& price);
    /// Ends the node that is being built, and counts it. Throws Stopped.
    void closeNode(Progress& progress);

    [[nodiscard]] Node size() const { return static_cast<Node>(firstEdge_.size() - 1); }
    [[nodiscard]] std::size_t edgeCount() const { return edges_.size(); }
    [[nodiscard]] auto edgesFrom(Node node) const { return std::views::iota(firstEdge_[node], firstEdge_[node + 1]); }
    [[nodiscard]] const Edge& edge(EdgeIndex edge) const { return edges_[edge]; }
    [[nodiscard]] Node source(EdgeIndex edge) const;
    [[nodiscard]] const std::vector<Price>& prices() const { return prices_; }
    [[nodiscard]] const Rational& tick() const { return tick_; }
    /// The whole cost of an edge, in units that make it an integer: 1 over the denominator of tick().
    [[nodiscard]] mpz_class wholeCost(const Price& price) const;

private:
    Rational tick_;
    std::vector<EdgeIndex> firstEdge_ = {0};
    std::vector<Edge> edges_;
    std::vector<Price> prices_ = {Price{}};
    std::map<Price, std::uint32_t> priceIndex_;
};

/// Polls a Progress from a loop whose rounds take nanoseconds and explore no state.
class Pulse {
public:
    explicit Pulse(Progress& progress) : progress_(progress) {}

    void operator()() {
        if (++count_ % 8192 == 0) {
            progress_.poll();
        }
    }

private:
    Progress& progress_;
    std::uint32_t count_ = 0;
};

/// All nodes in depth-first post-order: each comes after its successors, as far as cycles allow.
std::vector<PricedGraph::Node> successorsFirst(const PricedGraph& graph, Progress& progress);

/// The strongly connected components, numbered so that edges never lead to a higher number.
struct GraphComponents {
    std::vector<std::uint32_t> of;        ///< Per node.
    std::vector<PricedGraph::Node> nodes; ///< Component by component, and successors first within each.
    std::vector<std::uint32_t> first;     ///< Per component and one past the last, where it starts in `nodes`.
};

GraphComponents componentsOf(const PricedGraph& graph, Progress& progress);

} // namespace faultscope
