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

CornerGraph::CornerGraph(const Network& network, const View* view, Progress& progress, const std::optional<Part>& part)
    : view_(view), progress_(progress), plant_(network, progress) {
    // Without strict bounds the extreme runs have whole times, and there are far fewer of those.
    if (!explore(CornerSpace::Points::Whole, part)) {
        explore(CornerSpace::Points::Corners, part);
    }
}

bool CornerGraph::explore(CornerSpace::Points points, const std::optional<Part>& part) {
    space_ = std::make_unique<CornerSpace>(plant_, view_ ? clocksOf(*view_) : OnlookerClocks{}, points, progress_);
    graph_ = PricedGraph(space_->tick());
    const std::vector<CornerId> roots = space_->initial(view_ ? view_->initial : 0);
    if (part) {
        choose(roots, *part);
    }
    const auto numbered = [&] { return part ? corners_.size() : space_->size(); };
    roots_ = numbered();
    while (graph_.size() < numbered()) {
        for (const Transition& transition : transitions(cornerOf(graph_.size()))) {
            graph_.addEdge(nodeOf(transition.target), transition.price);
        }
        graph_.closeNode(progress_);
        if (points == CornerSpace::Points::Whole && space_->metStrictBound()) {
            return false;
        }
    }
    return true;
}

/// Lets time pass before anything else. In `bursts`, a step is followed by all others that are possible at that
/// instant, which brings independent cycles into step.
bool CornerGraph::dive(const std::vector<CornerId>& roots, const Part& part, bool bursts, std::vector<bool>& chosen) {
    std::vector<bool> visited;
    std::vector<std::pair<CornerId, bool>> waiting;
    std::ranges::for_each(roots, [&](CornerId root) { waiting.emplace_back(root, false); });
    for (std::size_t count = 0; !waiting.empty() && 2 * count < part.nodes;) {
        const auto [corner, afterStep] = waiting.back();
        waiting.pop_back();
        visited.resize(space_->size());
        chosen.resize(space_->size());
        if (visited[index(corner)] || (part.within && !part.within(space_->onlookerState(corner)))) {
            continue;
        }
        progress_.advance();
        ++count;
        visited[index(corner)] = chosen[index(corner)] = true;
        const auto first = std::ssize(waiting);
        for (const Transition& transition : transitions(corner) | std::views::reverse) {
            waiting.emplace_back(transition.target, transition.arc != nullptr);
        }
        if (bursts && afterStep && std::ssize(waiting) > first && !waiting.back().second) {
            std::rotate(waiting.begin() + first, waiting.end() - 1, waiting.end());
        }
    }
    return waiting.empty();
}

void CornerGraph::choose(const std::vector<CornerId>& roots, const Part& part) {
    chosen_.reset();
    std::vector<bool> chosen;
    whole_ = dive(roots, part, false, chosen) || dive(roots, part, true, chosen);
    chosen_ = std::move(chosen);
    corners_.clear();
    nodes_.assign(space_->size(), std::nullopt);
    std::ranges::for_each(roots, [this](CornerId root) { nodeOf(root); });
}

PricedGraph::Node CornerGraph::nodeOf(CornerId corner) {
    if (!chosen_) {
        return index(corner);
    }
    std::optional<PricedGraph::Node>& node = nodes_[index(corner)];
    if (!node) {
        node = static_cast<PricedGraph::Node>(corners_.size());
        corners_.push_back(corner);
    }
    return *node;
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
    if (chosen_) {
        std::erase_if(transitions_, [&](const Transition& transition) {
            return index(transition.target) >= chosen_->size() || !(*chosen_)[index(transition.target)];
        });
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
        for (const Transition& transition : transitions(cornerOf(node))) {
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
    const Transition taken = transitions(cornerOf(source))[edge - *graph_.edgesFrom(source).begin()];
    if (taken.price.tick) {
        now += graph_.tick();
    }
    if (!taken.arc) {
        return;
    }
    const auto choice = taken.arc - plant_.arcs(space_->configuration(cornerOf(source))).data();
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
    const CornerId root = cornerOf(graph_.source(way.empty() ? cycle.edges.front() : way.front()));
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
