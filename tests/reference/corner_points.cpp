#include "tests/reference/corner_points.h"

#include "core/base/rational.h"
#include "tests/reference/regions.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <utility>

namespace faultscope::reference {
namespace {

struct CornerNode {
    Configuration at;
    std::uint32_t viewState = 0;
    Region region;
    std::vector<int> corner; ///< -1 for a clock above the ceiling.

    auto operator<=>(const CornerNode&) const = default;
};

struct CornerEdge {
    std::size_t source;
    std::size_t target;
    std::int64_t cost;
    std::int64_t time;
};

int ceilingOfAll(const Network& network, const View* view, int scale) {
    int ceiling = network.greatestConstant() * scale;
    for (std::size_t state = 0; view && state < view->states.size(); ++state) {
        for (const View::Move& move : view->states[state].moves | std::views::join) {
            for (const ClockBound& bound : move.guard) {
                ceiling = std::max(ceiling, bound.value);
            }
        }
    }
    return ceiling;
}

class LiteralCornerGraph {
public:
    LiteralCornerGraph(const Network& network, const View* view)
        : network_(network), view_(view), scale_(view && !network.logicalTime() ? view->timescale : 1),
          clocks_(network.clocks().size() + (view ? view->clocks.size() : 0)),
          space_(std::vector(clocks_, ceilingOfAll(network, view, scale_))) {}

    bool explore(std::size_t mostNodes) {
        for (const Configuration& start : network_.initial()) {
            number({start, view_ ? view_->initial : 0, space_.origin(), std::vector(clocks_, 0)});
        }
        for (source_ = 0; source_ < nodes_.size() && nodes_.size() <= mostNodes; ++source_) {
            const CornerNode node = nodes_[source_];
            const std::int64_t rate = view_ ? view_->states[node.viewState].rate : network_.rate(node.at);
            if (!network_.logicalTime() && !network_.frozen(node.at)) {
                addDelays(node, rate);
            }
            for (const Step& step : network_.steps(node.at).steps) {
                if (node.region.meets(step.guard, 0, scale_)) {
                    addStep(node, step, rate);
                }
            }
        }
        return nodes_.size() <= mostNodes;
    }

    [[nodiscard]] CostRange range() const {
        std::int64_t total = 1;
        for (const CornerEdge& edge : edges_) {
            total += edge.cost;
        }
        const std::string least = extreme(-1, total);
        return least == std::to_string(total) ? CostRange{"undefined", "undefined"} : CostRange{least, extreme(1, -1)};
    }

private:
    /// A corner rounds each clock down or up, and the clocks with the larger fractions up first.
    [[nodiscard]] bool isCorner(const CornerNode& node) const {
        int highestDown = 0;
        int lowestUp = static_cast<int>(clocks_) + 1;
        for (std::size_t clock = 0; clock < clocks_; ++clock) {
            const int up = node.corner[clock] - node.region.halves[clock] / 2;
            if (node.corner[clock] >= 0 && up != 0 && up != 1) {
                return false;
            }
            if (node.corner[clock] >= 0) {
                const int order = node.region.order[clock];
                up == 1 ? lowestUp = std::min(lowestUp, order) : highestDown = std::max(highestDown, order);
            }
        }
        return highestDown < lowestUp;
    }

    std::optional<std::size_t> number(CornerNode node) {
        for (std::size_t clock = 0; clock < clocks_; ++clock) {
            node.corner[clock] = space_.above(node.region, clock) ? -1 : node.corner[clock];
        }
        if (!isCorner(node) || !node.region.meets(network_.invariant(node.at), 0, scale_)) {
            return std::nullopt;
        }
        const auto [entry, fresh] = numbers_.try_emplace(node, nodes_.size());
        if (fresh) {
            nodes_.push_back(std::move(node));
        }
        return entry->second;
    }

    void add(const CornerNode& target, std::int64_t cost, std::int64_t time) {
        if (const auto id = number(target)) {
            edges_.push_back({source_, *id, cost, time});
        }
    }

    void addDelays(const CornerNode& node, std::int64_t rate) {
        add({node.at, node.viewState, space_.next(node.region), node.corner}, 0, 0);
        CornerNode opposite = node;
        for (int& value : opposite.corner) {
            ++value;
        }
        add(opposite, rate, 1);
    }

    void addStep(const CornerNode& node, const Step& step, std::int64_t rate) {
        CornerNode next{step.target, node.viewState, space_.set(node.region, step.resets, 0, scale_), node.corner};
        for (const ClockReset& reset : step.resets) {
            next.corner[index(reset.clock)] = reset.value * scale_;
        }
        std::int64_t cost = view_ ? 0 : step.cost;
        if (view_ && view_->states[node.viewState].symbol(step.event) != View::unseen) {
            const std::size_t first = network_.clocks().size();
            const View::Move& move =
                *std::ranges::find_if(view_->states[node.viewState].moves[index(step.event)],
                                      [&](const View::Move& each) { return node.region.meets(each.guard, first); });
            for (const ClockId clock : move.resets) {
                next.region = space_.set(next.region, first + index(clock));
                next.corner[first + index(clock)] = 0;
            }
            next.viewState = move.target;
            cost = move.cost;
        }
        const std::int64_t time = network_.logicalTime() ? 1 : 0;
        add(next, cost * scale_ + rate * time, time);
    }

    /// The cost and time of a cycle among the edges that last improved each node.
    [[nodiscard]] static std::optional<std::pair<std::int64_t, std::int64_t>>
    cycleAmong(const std::vector<const CornerEdge*>& parent) {
        std::vector<std::size_t> walk(parent.size(), parent.size());
        for (std::size_t start = 0; start < parent.size(); ++start) {
            std::size_t node = start;
            for (; parent[node] && walk[node] == parent.size(); node = parent[node]->source) {
                walk[node] = start;
            }
            if (walk[node] == start) {
                std::pair sums{parent[node]->cost, parent[node]->time};
                for (std::size_t at = parent[node]->source; at != node; at = parent[at]->source) {
                    sums = {sums.first + parent[at]->cost, sums.second + parent[at]->time};
                }
                return sums;
            }
        }
        return std::nullopt;
    }

    /// Bellman and Ford's search for a cycle beyond the ratio, again and again.
    [[nodiscard]] std::string extreme(int sign, std::int64_t cost) const {
        std::int64_t time = 1;
        std::vector<std::int64_t> best(nodes_.size());
        std::vector<const CornerEdge*> parent(nodes_.size());
        for (bool changed = true; std::exchange(changed, false);) {
            for (const CornerEdge& edge : edges_) {
                const std::int64_t offer = best[edge.source] + sign * (edge.cost * time - edge.time * cost);
                if (offer > best[edge.target]) {
                    best[edge.target] = offer;
                    parent[edge.target] = &edge;
                    changed = true;
                }
            }
            if (const auto cycle = cycleAmong(parent)) {
                std::tie(cost, time) = *cycle;
                if (time == 0) {
                    return "inf";
                }
                std::ranges::fill(best, 0);
                std::ranges::fill(parent, nullptr);
            }
        }
        return toString(fraction(cost, time));
    }

    const Network& network_;
    const View* view_;
    int scale_;
    std::size_t clocks_;
    RegionSpace space_;
    std::map<CornerNode, std::size_t> numbers_;
    std::vector<CornerNode> nodes_;
    std::vector<CornerEdge> edges_;
    std::size_t source_ = 0;
};

} // namespace

std::optional<CostRange> meanCosts(const Network& network, const View* view, std::size_t mostNodes) {
    LiteralCornerGraph graph(network, view);
    return graph.explore(mostNodes) ? std::optional(graph.range()) : std::nullopt;
}

} // namespace faultscope::reference
