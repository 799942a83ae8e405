#include "core/synthesis/cheapest/floor.h"

#include "core/cost/corner_graph.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace faultscope::cheapest {
namespace {

/// Which nodes lie in a component where time can pass for ever, and which can reach given others.
class Condensation {
public:
    Condensation(const PricedGraph& graph, Progress& progress)
        : graph_(graph), components_(componentsOf(graph, progress)), timed_(graph.size()) {
        for (PricedGraph::Node node = 0; node < graph.size(); ++node) {
            for (const PricedGraph::EdgeIndex edge : graph.edgesFrom(node)) {
                const auto [target, price] = graph.edge(edge);
                if (graph.prices()[price].tick && components_.of[target] == components_.of[node]) {
                    timed_[components_.of[node]] = true;
                }
            }
        }
    }

    [[nodiscard]] bool onTimedCycle(PricedGraph::Node node) const { return timed_[components_.of[node]]; }

    /// Per node, whether it can reach a goal.
    [[nodiscard]] std::vector<bool> reaching(const std::function<bool(PricedGraph::Node)>& goal) const {
        std::vector<bool> components(graph_.size());
        for (const PricedGraph::Node node : components_.nodes) {
            if (goal(node) || std::ranges::any_of(graph_.edgesFrom(node), [&](PricedGraph::EdgeIndex edge) {
                    return components[components_.of[graph_.edge(edge).target]];
                })) {
                components[components_.of[node]] = true;
            }
        }
        std::vector<bool> nodes(graph_.size());
        for (PricedGraph::Node node = 0; node < graph_.size(); ++node) {
            nodes[node] = components[components_.of[node]];
        }
        return nodes;
    }

private:
    const PricedGraph& graph_;
    GraphComponents components_;
    std::vector<bool> timed_;
};

/// Whether a run without the fault can go round a cycle for ever from which a run with it can branch off for ever.
bool threatensForEver(const CornerGraph& corners, const std::vector<bool>& lasting,
                      const std::function<bool(PricedGraph::EdgeIndex)>& isFault, Progress& progress) {
    const PricedGraph& whole = corners.graph();
    PricedGraph normal(1);
    std::vector<bool> mayFail;
    std::vector<PricedGraph::Node> original(corners.roots());
    std::iota(original.begin(), original.end(), 0);
    std::vector<std::optional<PricedGraph::Node>> renumbered(original.begin(), original.end());
    renumbered.resize(whole.size());
    while (normal.size() < original.size()) {
        mayFail.push_back(false);
        for (const PricedGraph::EdgeIndex edge : whole.edgesFrom(original[normal.size()])) {
            const auto [target, price] = whole.edge(edge);
            if (isFault(edge)) {
                mayFail.back() = mayFail.back() || lasting[target];
                continue;
            }
            if (!renumbered[target]) {
                renumbered[target] = static_cast<PricedGraph::Node>(original.size());
                original.push_back(target);
            }
            normal.addEdge(*renumbered[target], whole.prices()[price]);
        }
        normal.closeNode(progress);
    }
    const Condensation parts(normal, progress);
    const std::vector<bool> threatened = parts.reaching([&](PricedGraph::Node node) -> bool { return mayFail[node]; });
    return std::ranges::any_of(std::views::iota(0U, normal.size()),
                               [&](PricedGraph::Node node) { return threatened[node] && parts.onTimedCycle(node); });
}

bool staysInDanger(const Network& network, CornerGraph& corners, Progress& progress) {
    const std::vector<EventId> events = corners.edgeEvents();
    const Condensation parts(corners.graph(), progress);
    const std::vector<bool> lasting = parts.reaching([&](PricedGraph::Node node) { return parts.onTimedCycle(node); });
    for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
        const auto isFault = [&](PricedGraph::EdgeIndex edge) {
            return index(network.faultTypeOf(events[edge])) == type;
        };
        if (threatensForEver(corners, lasting, isFault, progress)) {
            return true;
        }
    }
    return false;
}

} // namespace

Cost costOfStayingAwake(const Network& network, Progress& progress) {
    const auto rates = network.observableEvents() |
                       std::views::transform([&](EventId event) { return network.events()[index(event)].rate; });
    if (rates.empty() || std::ranges::min(rates) == 0) {
        return {};
    }
    constexpr std::size_t firstPart = 20'000;
    for (std::size_t nodes = firstPart;; nodes *= 4) {
        CornerGraph corners(network, nullptr, progress, CornerGraph::Part{nodes});
        if (staysInDanger(network, corners, progress)) {
            return {std::ranges::min(rates)};
        }
        if (corners.whole()) {
            return {};
        }
    }
}

} // namespace faultscope::cheapest
