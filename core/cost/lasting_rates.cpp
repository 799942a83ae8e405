#include "core/cost/lasting_rates.h"

#include "core/cost/priced_graph.h"
#include "core/explore/discrete_graph.h"
#include "core/zones/active_clocks.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace faultscope {
namespace {

/// The zone graph with subsumption, in which every run has a path. The view's clocks are left out, which adds paths.
class CoveringGraph {
public:
    CoveringGraph(const Network& network, const View* view, bool timePasses, Progress& progress)
        : plant_(network, progress), view_(view), timePasses_(timePasses), progress_(progress) {}

    bool explore(std::size_t mostZones) {
        for (const ConfigurationId start : plant_.initial()) {
            Place& place = placeOf(start, view_ ? view_->initial : 0);
            arrive(place, Zone::zero(place.clocks.end() - 1));
        }
        for (std::uint32_t next = 0; next < nodes_.size(); ++next) {
            if (nodes_.size() > mostZones) {
                return false;
            }
            progress_.advance();
            expand(next);
        }
        return true;
    }

    LastingRates rates() {
        GraphComponents components = keepCycles();
        rates_.stepsCost = std::ranges::any_of(edges_, &Edge::costs);
        while (dropBlockedEdges(components)) {
            components = keepCycles();
        }
        for (const Edge& edge : edges_) {
            const Place& place = *nodes_[edge.source].place;
            if (!place.node->frozen) {
                note(place);
            }
        }
        return rates_;
    }

private:
    struct Place {
        ConfigurationId configuration{};
        std::uint32_t viewState = 0;
        const DiscreteGraph::Node* node = nullptr;
        ActiveClocks clocks;
        bool resting = false;
        std::vector<std::int64_t> lower = {0};
        std::vector<std::int64_t> upper = {0};
        std::vector<std::uint32_t> largest; ///< Its nodes that no other covers.
    };

    struct Node {
        Place* place = nullptr;
        Zone zone;
        std::optional<std::uint32_t> coveredBy;
    };

    struct Edge {
        std::uint32_t source = 0;
        std::uint32_t target = 0;
        const DiscreteGraph::Arc* arc = nullptr; ///< Null on the way to a node that covers the source.
        bool costs = false;
    };

    [[nodiscard]] bool rests(std::uint32_t state) const {
        return view_ != nullptr && timePasses_ &&
               std::ranges::all_of(view_->states[state].moves | std::views::join,
                                   [&](const View::Move& move) { return move.target == state && move.cost == 0; });
    }

    Place& placeOf(ConfigurationId configuration, std::uint32_t viewState) {
        const std::pair key(configuration, viewState);
        if (const auto known = places_.find(key); known != places_.end()) {
            return known->second;
        }
        const DiscreteGraph::Node& node = plant_.node(configuration);
        Place place{configuration, viewState, &node, ActiveClocks(node.ceilings, 1), rests(viewState)};
        place.clocks.appendCeilings(place.lower, place.upper);
        return places_.emplace(key, std::move(place)).first->second;
    }

    void note(const Place& place) {
        const std::int64_t rate = view_ ? view_->states[place.viewState].rate : place.node->rate;
        rates_.least = std::min(rates_.least.value_or(rate), rate);
        rates_.greatest = std::max(rates_.greatest, rate);
    }

    std::optional<std::uint32_t> arrive(Place& place, Zone zone) {
        if (!place.clocks.constrain(zone, place.node->invariant)) {
            return std::nullopt;
        }
        const bool mayWait = !place.node->frozen && !plant_.network().logicalTime();
        if (place.resting || (mayWait && std::ranges::none_of(place.node->invariant, &ClockBound::isUpper))) {
            note(place);
        }
        if (place.resting) {
            return std::nullopt;
        }
        if (mayWait) {
            zone.elapse();
            place.clocks.constrain(zone, place.node->invariant);
        }
        zone.extrapolate(place.lower, place.upper);
        for (const std::uint32_t other : place.largest) {
            if (nodes_[other].zone.simulates(zone, place.lower, place.upper)) {
                return other;
            }
        }
        const auto fresh = static_cast<std::uint32_t>(nodes_.size());
        std::erase_if(place.largest, [&](std::uint32_t other) {
            if (zone.simulates(nodes_[other].zone, place.lower, place.upper)) {
                nodes_[other].coveredBy = fresh;
            }
            return nodes_[other].coveredBy.has_value();
        });
        place.largest.push_back(fresh);
        nodes_.push_back({&place, std::move(zone)});
        return fresh;
    }

    void expand(std::uint32_t source) {
        const Node& from = nodes_[source];
        if (from.coveredBy) {
            edges_.push_back({source, *from.coveredBy});
            return;
        }
        const std::uint32_t state = from.place->viewState;
        for (const DiscreteGraph::Arc& arc : plant_.arcs(from.place->configuration)) {
            Zone zone = from.zone;
            if (!from.place->clocks.constrain(zone, arc.guard)) {
                continue;
            }
            const auto take = [&](std::uint32_t nextState, std::int64_t cost) {
                Place& place = placeOf(arc.target, nextState);
                if (const auto target = arrive(place, place.clocks.after(zone, from.place->clocks, arc.resets))) {
                    edges_.push_back({source, *target, &arc, cost > 0});
                }
            };
            if (view_ == nullptr || view_->states[state].symbol(arc.event) == View::unseen) {
                take(state, view_ ? 0 : arc.cost);
                continue;
            }
            for (const View::Move& move : view_->states[state].moves[index(arc.event)]) {
                take(move.target, move.cost);
            }
        }
    }

    /// Drops the edges that lie on no cycle.
    GraphComponents keepCycles() {
        PricedGraph graph(1);
        for (auto edge = edges_.begin(); graph.size() < nodes_.size(); graph.closeNode(progress_)) {
            for (; edge != edges_.end() && edge->source == graph.size(); ++edge) {
                graph.addEdge(edge->target, {});
            }
        }
        GraphComponents components = componentsOf(graph, progress_);
        std::erase_if(edges_,
                      [&](const Edge& edge) { return components.of[edge.source] != components.of[edge.target]; });
        return components;
    }

    bool dropBlockedEdges(const GraphComponents& components) {
        std::set<std::pair<std::uint32_t, ClockId>> reset;
        for (const Edge& edge : edges_) {
            for (const ClockReset& one : edge.arc ? std::span(edge.arc->resets) : std::span<const ClockReset>()) {
                reset.emplace(components.of[edge.source], one.clock);
            }
        }
        const auto blocked = [&](const Edge& edge) {
            const auto blocks = [&](const ClockBound& bound) {
                return bound.isUpper() && !reset.contains({components.of[edge.source], bound.clock});
            };
            return std::ranges::any_of(nodes_[edge.source].place->node->invariant, blocks) ||
                   (edge.arc != nullptr && std::ranges::any_of(edge.arc->guard, blocks));
        };
        return std::erase_if(edges_, blocked) > 0;
    }

    DiscreteGraph plant_;
    const View* view_;
    bool timePasses_;
    Progress& progress_;
    std::map<std::pair<ConfigurationId, std::uint32_t>, Place> places_;
    std::deque<Node> nodes_;
    std::vector<Edge> edges_; ///< By their sources.
    LastingRates rates_;
};

} // namespace

std::optional<LastingRates> lastingRates(const Network& network, const View* view, bool timePasses,
                                         std::size_t mostZones, Progress& progress) {
    CoveringGraph graph(network, view, timePasses, progress);
    return graph.explore(mostZones) ? std::optional(graph.rates()) : std::nullopt;
}

} // namespace faultscope
