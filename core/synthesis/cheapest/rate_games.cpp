#include "core/synthesis/cheapest/rate_games.h"

#include "core/cost/corner_graph.h"
#include "core/sensors/sensor_sets.h"
#include "core/synthesis/game/solver.h"

#include <algorithm>
#include <map>

namespace faultscope::cheapest {
namespace {

using namespace synthesis;

/// The twin plant under an observer without clocks.
struct ClocklessTwin {
    ClocklessTwin(const Network& network, const SynthesisOptions& options, Progress& progress)
        : effort(progress), graph(network, progress), faultReachability(graph, effort),
          pairs(graph, faultReachability, {.delay = options.delay}, effort),
          arena(graph, faultReachability, {.delay = options.delay}, effort),
          bound(boundsSensors(network, options) ? std::optional<std::size_t>(options.maxSensors) : std::nullopt) {}

    Effort effort;
    DiscreteGraph graph;
    FaultReachability faultReachability;
    DiagnoserPruning pairs;
    Arena arena;
    std::optional<std::size_t> bound;
};

/// The least whole rate that is no saving, or that needs no choice.
std::int64_t uselessRate(const Network& network, const Cost& upper) {
    const std::int64_t everything = totalRate(network, network.observableEvents());
    if (upper.infinite || upper.value > everything) {
        return everything + 1;
    }
    const mpz_class whole(upper.value);
    return whole.get_si() + (whole == upper.value ? 0 : 1);
}

/// An event that no pair can show ends all doubt, so the sensors go off.
Strategy switchedOffWhenSure(Strategy strategy) {
    const auto off = static_cast<std::uint32_t>(strategy.states.size());
    for (Strategy::State& state : strategy.states) {
        for (const EventId event : state.watched) {
            if (std::ranges::find(state.moves, event, &Strategy::Move::event) == state.moves.end()) {
                state.moves.push_back({.event = event, .target = off});
            }
        }
    }
    strategy.states.emplace_back();
    return strategy;
}

/// Says whether the game is won.
bool playAtRate(ClocklessTwin& twin, const Solver::Rules& rules, const BoundListener& listener) {
    Solver solver(twin.arena, twin.pairs, rules);
    const std::optional<Strategy> strategy = solver.win(solver.initial());
    if (!strategy) {
        return false;
    }
    const auto allowed = [&](const Strategy::State& state) {
        return !twin.bound || state.watched.size() <= *twin.bound;
    };
    const auto dear = [&](const Strategy::State& state) {
        return totalRate(twin.arena.network(), state.watched) > rules.rate;
    };
    if (std::ranges::all_of(strategy->states, allowed)) {
        listener.offer(std::ranges::any_of(strategy->states, dear) ? switchedOffWhenSure(*strategy) : *strategy,
                       twin.effort.progress());
    }
    return true;
}

/// The knowledge of the observer that watches everything, as a view whose rates are the least that each needs.
class NeededRates {
public:
    NeededRates(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                Progress& progress)
        : network_(network), listener_(listener), twin_(network, options, progress),
          solver_(twin_.arena, twin_.pairs, {}), view_(View::sensors(network, {})),
          watchful_(View::everything(network).states[0]) {
        view_.initial = stateOf(solver_.initial());
    }

    /// Says whether any knowledge is left.
    bool explore(std::size_t most) {
        for (; explored_ < std::min(most, knowledge_.size()) && !listener_.satisfied(); ++explored_) {
            const Knowledge& knowledge = *knowledge_[explored_];
            const Closure closure = close(twin_.arena, knowledge, network_.observableEvents());
            View::State state = watchful_;
            state.rate = leastRate(knowledge);
            for (const EventId event : network_.observableEvents()) {
                state.moves[index(event)] = {
                    {.target = stateOf(afterEvent(twin_.arena, closure.arrivalsOn(event), {}, 0))}};
            }
            if (std::ranges::any_of(closure.states, [&](StateId one) { return twin_.arena.mayWaitForEver(one); })) {
                listener_.onLower({state.rate});
            }
            greatest_ = std::max(greatest_, state.rate);
            view_.states[explored_ + 1] = std::move(state);
        }
        return explored_ < knowledge_.size();
    }

    /// By the cycles in a part of the corner-point graph. Says whether a larger part might give more.
    bool price(std::size_t nodes) {
        if (listener_.satisfied() || listener_.lower() >= Cost{greatest_}) {
            return false;
        }
        const CornerGraph::Part part{nodes, [this](std::uint32_t state) { return state != 0 && state <= explored_; }};
        const CornerGraph corners(network_, &view_, twin_.effort.progress(), part);
        if (const std::optional<ExtremeCycles> cycles = extremeCycles(corners.graph(), twin_.effort.progress())) {
            listener_.onLower(cycles->greatest.ratio);
        }
        return !corners.whole();
    }

private:
    /// The first state is for where no doubt is left. Like those not explored yet, it costs nothing.
    std::uint32_t stateOf(const Knowledge& knowledge) {
        if (knowledge.empty()) {
            return 0;
        }
        const auto [entry, fresh] = states_.try_emplace(knowledge, static_cast<std::uint32_t>(view_.states.size()));
        if (fresh) {
            knowledge_.push_back(&entry->first);
            view_.states.push_back(view_.states[0]);
        }
        return entry->second;
    }

    /// More than the best observer costs would prove no more on a cycle of one rate, so it stops there.
    std::int64_t leastRate(const Knowledge& knowledge) {
        const std::int64_t enough = uselessRate(network_, listener_.upper());
        SensorClauses clauses;
        while (const auto watched = clauses.cheapest(network_, enough - 1, twin_.bound, twin_.effort)) {
            const std::optional<SensorSet> clause = solver_.refute(knowledge, *watched);
            if (!clause) {
                return totalRate(network_, *watched);
            }
            clauses.add(*clause);
        }
        return enough;
    }

    const Network& network_;
    const BoundListener& listener_;
    ClocklessTwin twin_;
    Solver solver_;
    View view_;
    View::State watchful_;
    std::map<Knowledge, std::uint32_t> states_;
    std::vector<const Knowledge*> knowledge_; ///< Of each state of the view but the first.
    std::size_t explored_ = 0;
    std::int64_t greatest_ = 0;
};

} // namespace

void playRateGames(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                   Progress& progress) {
    ClocklessTwin twin(network, options, progress);
    for (const bool briefExcess : {true, false}) {
        // The lower bound is often right, so it is tried before bisecting.
        std::int64_t low = listener.lower().infinite ? 0 : mpz_class(listener.lower().value).get_si();
        std::int64_t high = uselessRate(network, listener.upper());
        for (std::int64_t rate = low; low < high && !listener.satisfied(); rate = low + ((high - low) / 2)) {
            if (playAtRate(twin, {.bound = twin.bound, .rate = rate, .briefExcess = briefExcess}, listener)) {
                high = std::min(rate, uselessRate(network, listener.upper()));
                continue;
            }
            low = rate + 1;
            if (briefExcess) {
                listener.onLower({low});
            }
        }
    }
}

void boundByNeededRates(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                        Progress& progress) {
    constexpr std::size_t nodesPerKnowledge = 1000;
    NeededRates rates(network, options, listener, progress);
    if (options.resource.clocks > 0) {
        rates.explore(1);
        return;
    }
    bool more = true;
    for (std::size_t most = 16; more && !listener.satisfied(); most *= 4) {
        more = rates.explore(most);
        more = rates.price(most * nodesPerKnowledge) || more;
    }
}

} // namespace faultscope::cheapest
