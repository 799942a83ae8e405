#include "core/cost/priced_graph.h"

#include "core/cost/corner_space.h"

#include <algorithm>
#include <limits>

namespace faultscope {
namespace {

using Node = PricedGraph::Node;

/// Depth-first search without recursion. `crossed(from, to)` follows each edge once its target has been entered
/// and, if it was entered by this edge, left again.
void searchInDepth(const PricedGraph& graph, Progress& progress, auto&& entered, auto&& crossed, auto&& left) {
    Pulse pulse(progress);
    std::vector<bool> visited(graph.size());
    std::vector<std::pair<Node, PricedGraph::EdgeIndex>> path;
    const auto enter = [&](Node node) {
        visited[node] = true;
        entered(node);
        path.emplace_back(node, *graph.edgesFrom(node).begin());
    };
    for (Node root = 0; root < graph.size(); ++root) {
        if (!visited[root]) {
            enter(root);
        }
        while (!path.empty()) {
            pulse();
            auto& [node, next] = path.back();
            if (next == *graph.edgesFrom(node).end()) {
                left(node);
                path.pop_back();
            } else if (const Node target = graph.edge(next).target; visited[target]) {
                crossed(node, target);
                ++next;
            } else {
                enter(target);
            }
        }
    }
}

} // namespace

void PricedGraph::addEdge(Node target, const Price& price) {
    std::uint32_t position = 0;
    if (price != Price{}) {
        const auto [entry, fresh] = priceIndex_.try_emplace(price, static_cast<std::uint32_t>(prices_.size()));
        if (fresh) {
            prices_.push_back(price);
        }
        position = entry->second;
    }
    edges_.push_back({target, position});
}

void PricedGraph::closeNode(Progress& progress) {
    if (edges_.size() > std::numeric_limits<std::int32_t>::max()) {
        throw Stopped(tooLargeForCosts());
    }
    if (edges_.size() > 100'000 && edges_.size() + 1000 > edges_.capacity()) {
        progress.reserve(edges_.size() * sizeof(Edge));
        edges_.reserve(2 * edges_.size());
    }
    firstEdge_.push_back(static_cast<EdgeIndex>(edges_.size()));
    progress.advance();
}

PricedGraph::Node PricedGraph::source(EdgeIndex edge) const {
    return static_cast<Node>(std::ranges::upper_bound(firstEdge_, edge) - firstEdge_.begin() - 1);
}

mpz_class PricedGraph::wholeCost(const Price& price) const {
    return price.cost * tick_.get_den() + (price.tick ? price.rate : 0) * tick_.get_num();
}

std::vector<Node> successorsFirst(const PricedGraph& graph, Progress& progress) {
    std::vector<Node> order;
    order.reserve(graph.size());
    searchInDepth(graph, progress, [](Node) {}, [](Node, Node) {}, [&](Node node) { order.push_back(node); });
    return order;
}

GraphComponents componentsOf(const PricedGraph& graph, Progress& progress) {
    constexpr std::uint32_t open = std::numeric_limits<std::uint32_t>::max();
    std::vector<std::uint32_t> component(graph.size(), open);
    std::vector<std::uint32_t> lowest(graph.size()); // Tarjan's low link, as a position in `stack`.
    std::vector<Node> stack;
    std::vector<Node> finished;
    std::vector<std::uint32_t> first = {0};
    const auto entered = [&](Node node) {
        lowest[node] = static_cast<std::uint32_t>(stack.size());
        stack.push_back(node);
    };
    const auto crossed = [&](Node from, Node to) {
        if (component[to] == open) {
            lowest[from] = std::min(lowest[from], lowest[to]);
        }
    };
    const auto left = [&](Node node) {
        finished.push_back(node);
        if (stack[lowest[node]] == node) {
            const auto number = static_cast<std::uint32_t>(first.size() - 1);
            first.push_back(first.back() + static_cast<std::uint32_t>(stack.size()) - lowest[node]);
            for (; stack.size() > lowest[node]; stack.pop_back()) {
                component[stack.back()] = number;
            }
        }
    };
    searchInDepth(graph, progress, entered, crossed, left);
    std::vector<Node> nodes(graph.size());
    std::vector<std::uint32_t> next = first;
    for (const Node node : finished) {
        nodes[next[component[node]]++] = node;
    }
    return {std::move(component), std::move(nodes), std::move(first)};
}

} // namespace faultscope
