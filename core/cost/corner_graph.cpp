#include "core/cost/corner_graph.h"

#include "core/explore/timed_view.h"

#include <algorithm>
#include <numeric>

namespace faultscope {
namespace {

OnlookerClocks clocksOf(const View& view) {
    OnlookerClocks clocks{.count = view.clocks.size(), .timescale = view.timescale, .ceilings = viewCeilings(view)};
    for (const View::State& state : view.states) {
        for (const View::Move& move : state.moves | std::views::join) {
            for (const ClockBound& bound : move.guard) {
                clocks.commonFactor = std::gcd(clocks.commonFactor, bound.value);
            }
        }
    }
    return clocks;
}

} // namespace

CornerGraph::CornerGraph(const Network& network, const View* view, Progress& progress)
    : view_(view), progress_(progress), plant_(network, progress) {
    // Without strict bounds the extreme runs have whole times, and there are far fewer of those.
    if (!explore(CornerSpace::Points::Whole)) {
        explore(CornerSpace::Points::Corners);
    }
}

bool CornerGraph::explore(CornerSpace::Points points) {
    space_ = std::make_unique<CornerSpace>(plant_, view_ ? clocksOf(*view_) : OnlookerClocks{}, points, progress_);
    graph_ = PricedGraph(space_->tick());
    space_->initial(view_ ? view_->initial : 0);
    roots_ = space_->size();
    while (graph_.size() < space_->size()) {
        for (const Transition& transition : transitions(CornerId{graph_.size()})) {
            graph_.addEdge(index(transition.target), transition.price);
        }
        graph_.closeNode(progress_);
        if (points == CornerSpace::Points::Whole && space_->metStrictBound()) {
            return false;
        }
    }
    return true;
}

const std::vector<CornerGraph::Transition>& CornerGraph::transitions(CornerId from) {
    transitions_.clear();
    const Price tick{.rate = rate(from), .tick = true};
    if (const auto delay = space_->later(from)) {
        transitions_.push_back({delay->target, delay->tick ? tick : Price{}});
    }
    const Price step = plant_.network().logicalTime() ? tick : Price{};
    for (const DiscreteGraph::Arc& arc : plant_.arcs(space_->configuration(from))) {
        if (!space_->enables(from, arc)) {
            continue;
        }
        const View::Move* reaction = reactionTo(from, arc.event);
        const auto target = reaction ? space_->after(from, arc, reaction->target, reaction->resets)
                                     : space_->after(from, arc, space_->onlookerState(from), {});
        if (target) {
            const std::int64_t unseenCost = view_ ? 0 : arc.cost;
            transitions_.push_back(
                {*target, {reaction ? reaction->cost : unseenCost, step.rate, step.tick}, &arc, reaction});
        }
    }
    return transitions_;
}

const View::Move* CornerGraph::reactionTo(CornerId at, EventId event) {
    const View::State* state = view_ ? &view_->states[space_->onlookerState(at)] : nullptr;
    if (!state || state->symbol(event) == View::unseen) {
        return nullptr;
    }
    // Every guard is tried: one that fails on a strict bound shows that whole times are not enough.
    const View::Move* found = nullptr;
    for (const View::Move& move : state->moves[index(event)]) {
        found = space_->onlookerMeets(at, move.guard) ? &move : found;
    }
    return found;
}

std::int64_t CornerGraph::rate(CornerId at) const {
    return view_ ? view_->states[space_->onlookerState(at)].rate : plant_.node(space_->configuration(at)).rate;
}

std::vector<EventId> CornerGraph::edgeEvents() {
    Pulse pulse(progress_);
    std::vector<EventId> events;
    for (PricedGraph::Node node = 0; node < graph_.size(); ++node) {
        pulse();
        for (const Transition& transition : transitions(CornerId{node})) {
            events.push_back(transition.arc ? transition.arc->event : idleEvent);
        }
    }
    return events;
}

std::vector<PricedGraph::EdgeIndex> CornerGraph::wayTo(PricedGraph::Node node) const {
    // Nodes are numbered breadth first, so the edges that discovered them come in the order of their numbers.
    std::vector<PricedGraph::EdgeIndex> discovery(roots_);
    for (PricedGraph::EdgeIndex edge = 0; discovery.size() <= node; ++edge) {
        if (graph_.edge(edge).target == discovery.size()) {
            discovery.push_back(edge);
        }
    }
    std::vector<PricedGraph::EdgeIndex> way;
    for (; node >= roots_; node = graph_.source(way.back())) {
        way.push_back(discovery[node]);
    }
    std::ranges::reverse(way);
    return way;
}

void CornerGraph::follow(PricedGraph::EdgeIndex edge, PricedRun& run, Rational& now) {
    progress_.poll();
    const PricedGraph::Node source = graph_.source(edge);
    const Transition taken = transitions(CornerId{source})[edge - *graph_.edgesFrom(source).begin()];
    if (taken.price.tick) {
        now += graph_.tick();
    }
    if (!taken.arc) {
        return;
    }
    const auto choice = taken.arc - plant_.arcs(space_->configuration(CornerId{source})).data();
    run.moves.push_back({.step = {.time = now,
                                  .event = taken.arc->event,
                                  .edges = taken.arc->edges,
                                  .choice = static_cast<std::uint32_t>(choice),
                                  .configuration = plant_.node(taken.arc->target).configuration},
                         .cost = taken.price.cost,
                         .rate = rate(taken.target),
                         .seen = taken.reaction != nullptr,
                         .viewEdge = taken.reaction ? taken.reaction->edge : ItemId{},
                         .viewState = space_->onlookerState(taken.target)});
}

PricedRun CornerGraph::runThrough(const PricedCycle& cycle) {
    const std::vector<PricedGraph::EdgeIndex> way = wayTo(graph_.source(cycle.edges.front()));
    const CornerId root{graph_.source(way.empty() ? cycle.edges.front() : way.front())};
    PricedRun run{.start = plant_.node(space_->configuration(root)).configuration,
                  .viewStart = space_->onlookerState(root),
                  .startRate = rate(root)};
    Rational now;
    for (const PricedGraph::EdgeIndex edge : way) {
        follow(edge, run, now);
    }
    run.cycle.first = run.moves.size();
    run.cycle.start = now;
    for (const PricedGraph::EdgeIndex edge : cycle.edges) {
        follow(edge, run, now);
        run.cycle.cost += graph_.wholeCost(graph_.prices()[graph_.edge(edge).price]);
    }
    run.cycle.cost /= graph_.tick().get_den();
    run.cycle.length = run.moves.size() - run.cycle.first;
    run.cycle.duration = now - run.cycle.start;
    return withRounds(plant_.network(), view_, run, 1);
}

} // namespace faultscope
