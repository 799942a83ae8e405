// Policy iteration for the optimal cycle ratio, after Howard. Against the best ratio p/q so far an edge weighs
// q * cost - p * time, so that the better cycles are the positive ones. Each node follows one edge, or stops, towards
// its heaviest path. A cycle that these choices close is positive and gives the next ratio; when no node can do
// better, the paths' weights prove that there is no positive cycle.

#include "core/cost/cycle_ratio.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace faultscope {
namespace {

constexpr std::uint32_t noArc = std::numeric_limits<std::uint32_t>::max();

/// The edges that lie on cycles. Nodes are renumbered component by component, successors first, so that one
/// sweep over a component carries an improvement a long way back.
struct CyclicPart {
    struct Arc {
        std::uint32_t target;
        std::uint32_t price;
        PricedGraph::EdgeIndex edge;
    };

    std::vector<std::uint32_t> firstNode; ///< Per component, and one past the last.
    std::vector<std::uint32_t> firstArc;  ///< Per node, and one past the last.
    std::vector<Arc> arcs;

    CyclicPart(const PricedGraph& graph, Progress& progress) {
        progress.reserve(graph.edgeCount() * sizeof(Arc) + std::size_t{graph.size()} * 48);
        Pulse pulse(progress);
        const std::vector<std::uint32_t> component = componentNumbers(graph, progress);
        firstNode.assign(std::ranges::max(component) + 2, 0);
        for (const std::uint32_t number : component) {
            ++firstNode[number + 1];
        }
        std::partial_sum(firstNode.begin(), firstNode.end(), firstNode.begin());
        std::vector<std::uint32_t> next = firstNode;
        std::vector<std::uint32_t> renumbered(graph.size());
        std::vector<PricedGraph::Node> original(graph.size());
        for (const PricedGraph::Node node : successorsFirst(graph, progress)) {
            pulse();
            renumbered[node] = next[component[node]]++;
            original[renumbered[node]] = node;
        }
        arcs.reserve(graph.edgeCount());
        firstArc = {0};
        for (const PricedGraph::Node node : original) {
            pulse();
            for (const PricedGraph::EdgeIndex edge : graph.edgesFrom(node)) {
                if (const auto [target, price] = graph.edge(edge); component[target] == component[node]) {
                    arcs.push_back({renumbered[target], price, edge});
                }
            }
            firstArc.push_back(static_cast<std::uint32_t>(arcs.size()));
        }
    }
};

template <class Number>
class PolicyIteration {
public:
    PolicyIteration(const PricedGraph& graph, std::vector<Number> costs, Progress& progress)
        : graph_(graph), part_(graph, progress), costs_(std::move(costs)), pulse_(progress), weights_(costs_.size()),
          value_(graph.size()), policy_(graph.size()), mark_(graph.size()) {}

    std::optional<ExtremeCycles> run() {
        // Every cycle that takes time is less than 1/0.
        optimise(-1);
        if (best_.ticks == 0) {
            return std::nullopt;
        }
        PricedCycle least = bestCycle();
        optimise(1);
        return ExtremeCycles{std::move(least), bestCycle()};
    }

private:
    struct Ratio {
        Number cost = 1;
        Number ticks = 0;
    };

    void optimise(int sign) {
        sign_ = sign;
        reweigh();
        for (std::size_t component = 0; component + 1 < part_.firstNode.size(); ++component) {
            begin_ = part_.firstNode[component];
            end_ = part_.firstNode[component + 1];
            std::fill(value_.begin() + begin_, value_.begin() + end_, 0);
            std::fill(policy_.begin() + begin_, policy_.begin() + end_, noArc);
            while (improvePolicy()) {
                cutCycles();
                if (sign > 0 && best_.ticks == 0) {
                    return;
                }
                evaluatePolicy();
            }
        }
    }

    void reweigh() {
        for (std::size_t i = 0; i < costs_.size(); ++i) {
            weights_[i] = sign_ * (best_.ticks * costs_[i] - best_.cost * (graph_.prices()[i].tick ? 1 : 0));
        }
    }

    bool improvePolicy() {
        bool changed = false;
        Number offer = 0;
        for (std::uint32_t node = begin_; node < end_; ++node) {
            pulse_();
            for (std::uint32_t arc = part_.firstArc[node]; arc < part_.firstArc[node + 1]; ++arc) {
                offer = weights_[part_.arcs[arc].price] + value_[part_.arcs[arc].target];
                if (offer > value_[node]) {
                    value_[node] = offer;
                    policy_[node] = arc;
                    changed = true;
                }
            }
        }
        return changed;
    }

    [[nodiscard]] std::uint32_t next(std::uint32_t node) const { return part_.arcs[policy_[node]].target; }

    /// Keeps the best of the policy's cycles, and opens them all.
    void cutCycles() {
        std::fill(mark_.begin() + begin_, mark_.begin() + end_, noArc);
        bool improved = false;
        for (std::uint32_t start = begin_; start < end_; ++start) {
            std::uint32_t node = start;
            for (; mark_[node] == noArc && policy_[node] != noArc; node = next(node)) {
                pulse_();
                mark_[node] = start;
            }
            if (mark_[node] == start) {
                improved = offerCycle(node) || improved;
                policy_[node] = noArc;
            }
        }
        if (improved) {
            reweigh();
        }
    }

    bool offerCycle(std::uint32_t start) {
        Ratio ratio{0, 0};
        path_.clear();
        for (std::uint32_t node = start; path_.empty() || node != start; node = next(node)) {
            const CyclicPart::Arc& arc = part_.arcs[policy_[node]];
            ratio.cost += costs_[arc.price];
            ratio.ticks += graph_.prices()[arc.price].tick ? 1 : 0;
            path_.push_back(arc.edge);
        }
        if (sign_ * (ratio.cost * best_.ticks - best_.cost * ratio.ticks) <= 0) {
            return false;
        }
        best_ = ratio;
        bestEdges_ = path_;
        return true;
    }

    void evaluatePolicy() {
        std::fill(mark_.begin() + begin_, mark_.begin() + end_, 0);
        path_.clear();
        for (std::uint32_t start = begin_; start < end_; ++start) {
            for (std::uint32_t node = start; mark_[node] == 0; node = policy_[node] == noArc ? node : next(node)) {
                pulse_();
                mark_[node] = 1;
                path_.push_back(node);
            }
            for (; !path_.empty(); path_.pop_back()) {
                const std::uint32_t node = path_.back();
                if (policy_[node] != noArc) {
                    value_[node] = weights_[part_.arcs[policy_[node]].price] + value_[next(node)];
                }
                if (policy_[node] == noArc || value_[node] < 0) {
                    value_[node] = 0;
                    policy_[node] = noArc;
                }
            }
        }
    }

    [[nodiscard]] PricedCycle bestCycle() const {
        PricedCycle cycle{bestEdges_};
        std::ranges::rotate(cycle.edges, std::ranges::min_element(cycle.edges));
        mpz_class cost;
        mpz_class ticks;
        for (const PricedGraph::EdgeIndex edge : cycle.edges) {
            const Price& price = graph_.prices()[graph_.edge(edge).price];
            cost += graph_.wholeCost(price);
            ticks += price.tick ? 1 : 0;
        }
        cycle.ratio.infinite = ticks == 0;
        if (ticks != 0) {
            cycle.ratio.value = Rational(cost) / Rational(ticks * graph_.tick().get_num());
        }
        return cycle;
    }

    const PricedGraph& graph_;
    CyclicPart part_;
    std::vector<Number> costs_; ///< Per price.
    Pulse pulse_;
    int sign_ = 1;
    Ratio best_;
    std::vector<PricedGraph::EdgeIndex> bestEdges_;
    std::uint32_t begin_ = 0; ///< The nodes of the component at hand.
    std::uint32_t end_ = 0;
    std::vector<Number> weights_; ///< Per price.
    std::vector<Number> value_;
    std::vector<std::uint32_t> policy_;
    std::vector<std::uint32_t> mark_;
    std::vector<std::uint32_t> path_;
};

} // namespace

std::optional<ExtremeCycles> extremeCycles(const PricedGraph& graph, Progress& progress) {
    if (graph.size() == 0) {
        return std::nullopt;
    }
    std::vector<mpz_class> costs;
    for (const Price& price : graph.prices()) {
        costs.push_back(graph.wholeCost(price));
    }
    // No value exceeds 4 * nodes^2 * cost, and there are at most 2^31 nodes.
    if (std::ranges::max(costs) >= mpz_class(1) << 62) {
        return PolicyIteration<mpz_class>(graph, std::move(costs), progress).run();
    }
    std::vector<Int128> small(costs.size());
    std::ranges::transform(costs, small.begin(), &mpz_class::get_si);
    return PolicyIteration<Int128>(graph, std::move(small), progress).run();
}

} // namespace faultscope
