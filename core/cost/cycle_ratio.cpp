// Policy iteration for the optimal cycle ratio, after Howard. Against the best ratio p/q so far an edge weighs
// q * cost - p * time, so that the better cycles are the positive ones. The policy is a forest in which each node
// follows one edge towards its heaviest path. A cycle that an improvement closes is positive and gives the next ratio;
// when no node can do better, the paths' weights prove that there is no positive cycle.

#include "core/cost/cycle_ratio.h"

#include <algorithm>
#include <limits>
#include <span>

namespace faultscope {
namespace {

constexpr std::uint32_t noNode = std::numeric_limits<std::uint32_t>::max();

/// The edges that lie on cycles. Nodes are renumbered component by component, successors first, so that one
/// sweep over a component carries an improvement a long way back.
struct CyclicPart {
    std::vector<std::uint32_t> firstNode; ///< Per component, and one past the last.
    std::vector<std::uint32_t> firstArc;  ///< Per node, and one past the last.
    std::vector<PricedGraph::Edge> arcs;
    std::vector<PricedGraph::EdgeIndex> edges; ///< Per arc, the graph's.

    CyclicPart(const PricedGraph& graph, Progress& progress) {
        progress.reserve(graph.edgeCount() * 12 + std::size_t{graph.size()} * 56);
        Pulse pulse(progress);
        auto [component, original, first] = componentsOf(graph, progress);
        firstNode = std::move(first);
        std::vector<std::uint32_t> renumbered(graph.size());
        for (std::uint32_t position = 0; position < graph.size(); ++position) {
            renumbered[original[position]] = position;
        }
        arcs.reserve(graph.edgeCount());
        edges.reserve(graph.edgeCount());
        firstArc = {0};
        for (const PricedGraph::Node node : original) {
            pulse();
            for (const PricedGraph::EdgeIndex edge : graph.edgesFrom(node)) {
                if (const auto [target, price] = graph.edge(edge); component[target] == component[node]) {
                    arcs.push_back({renumbered[target], price});
                    edges.push_back(edge);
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
          value_(graph.size()), policy_(graph.size()) {}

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

    struct Choice {
        std::uint32_t next = noNode; ///< None at a root.
        std::uint32_t price = 0;
        std::uint32_t arc = 0;
        std::uint32_t walk = noNode; ///< The node from which a walk along the policy first came here.
    };

    void optimise(int sign) {
        sign_ = sign;
        reweigh();
        for (std::size_t component = 0; component + 1 < part_.firstNode.size(); ++component) {
            begin_ = part_.firstNode[component];
            end_ = part_.firstNode[component + 1];
            std::fill(value_.begin() + begin_, value_.begin() + end_, 0);
            std::fill(policy_.begin() + begin_, policy_.begin() + end_, Choice{});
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
            policy_[node].walk = noNode;
            for (std::uint32_t arc = part_.firstArc[node]; arc < part_.firstArc[node + 1]; ++arc) {
                const auto [target, price] = part_.arcs[arc];
                offer = weights_[price] + value_[target];
                if (offer > value_[node]) {
                    value_[node] = offer;
                    policy_[node] = {target, price, arc};
                    changed = true;
                }
            }
        }
        return changed;
    }

    /// Keeps the best of the policy's cycles, opens them all, and lists the nodes so that each follows its next one.
    void cutCycles() {
        order_.clear();
        for (std::uint32_t start = begin_; start < end_; ++start) {
            const auto listed = std::ssize(order_);
            std::uint32_t node = start;
            for (; node != noNode && policy_[node].walk == noNode; node = policy_[node].next) {
                pulse_();
                policy_[node].walk = start;
                order_.push_back(node);
            }
            if (node != noNode && policy_[node].walk == start) {
                offerCycle({std::find(order_.begin() + listed, order_.end(), node), order_.end()});
                policy_[order_.back()].next = noNode;
            }
            std::reverse(order_.begin() + listed, order_.end());
        }
    }

    void offerCycle(std::span<const std::uint32_t> nodes) {
        Ratio ratio{0, 0};
        for (const std::uint32_t node : nodes) {
            ratio.cost += costs_[policy_[node].price];
            ratio.ticks += graph_.prices()[policy_[node].price].tick ? 1 : 0;
        }
        if (sign_ * (ratio.cost * best_.ticks - best_.cost * ratio.ticks) > 0) {
            best_ = ratio;
            bestEdges_.resize(nodes.size());
            std::ranges::transform(nodes, bestEdges_.begin(),
                                   [&](std::uint32_t node) { return part_.edges[policy_[node].arc]; });
            reweigh();
        }
    }

    void evaluatePolicy() {
        for (const std::uint32_t node : order_) {
            pulse_();
            const Choice& choice = policy_[node];
            value_[node] = choice.next == noNode ? Number(0) : Number(weights_[choice.price] + value_[choice.next]);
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
    std::vector<Choice> policy_;
    std::vector<std::uint32_t> order_;
};

} // namespace

std::optional<ExtremeCycles> extremeCycles(const PricedGraph& graph, Progress& progress) {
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
