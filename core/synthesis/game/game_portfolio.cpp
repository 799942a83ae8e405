#include "core/synthesis/game/game_portfolio.h"

#include "core/sensors/sensor_sets.h"

#include <algorithm>
#include <chrono>
#include <set>
#include <utility>

namespace faultscope::synthesis {
namespace {

constexpr std::uint64_t firstTurn = 100'000;

/// Watches `first` until one of those events happens, and `later` from then on.
View switchingView(const Network& network, const SensorSet& first, const SensorSet& later) {
    View view = View::sensors(network, first);
    if (first != later) {
        view.states.push_back(View::sensors(network, later).states[0]);
        for (View::State& state : view.states) {
            for (std::vector<View::Move>& moves : state.moves) {
                std::ranges::for_each(moves, [](View::Move& move) { move.target = 1; });
            }
        }
    }
    return view;
}

SensorSet outside(const SensorSet& all, const SensorSet& some) {
    SensorSet rest;
    std::ranges::set_difference(all, some, std::back_inserter(rest));
    return rest;
}

} // namespace

Win fixedSensors(const SensorSet& sensors) {
    Strategy::State state{sensors};
    for (const EventId event : sensors) {
        state.moves.push_back({event});
    }
    return {.strategy = {{state}}, .checked = true};
}

GamePortfolio::GamePortfolio(const Network& network, const SynthesisOptions& options, Progress& progress)
    : network_(network), options_(options),
      bound_(boundsSensors(network, options) ? Bound(options.maxSensors) : Bound()),
      clocks_(network.logicalTime() ? 0 : options.resource.clocks), effort_(progress), checker_(network, {}, progress),
      graph_(network, progress), faultReachability_(graph_, effort_),
      pairs_(graph_, faultReachability_, options, effort_) {}

const std::optional<SensorSet>& GamePortfolio::fixedSet() {
    constexpr std::chrono::milliseconds patience{3000};
    if (!std::exchange(searchedFixed_, true)) {
        // Under a bound the set may be the answer. Without one it only makes the observer nicer.
        const auto half = effort_.progress().limits().time.value_or(patience) / 2;
        Progress briefly(effort_.progress(), {.time = bound_ ? std::max(patience, half) : patience});
        fixed_ = findSensorSets(network_, {.delay = options_.delay, .size = options_.maxSensors}, briefly).sensors;
        effort_.progress().poll();
    }
    return fixed_;
}

Arena& GamePortfolio::arena(int clocks) {
    SynthesisOptions smaller = options_;
    smaller.resource.clocks = clocks;
    return arenas_.try_emplace(clocks, graph_, faultReachability_, smaller, effort_).first->second;
}

Solver& GamePortfolio::solver(Bound bound, int clocks) {
    return solvers_.try_emplace({bound, clocks}, arena(clocks), pairs_, Solver::Rules{bound}).first->second;
}

/// Whether the plant's first observable event is plainly one of these, whatever the clocks.
bool GamePortfolio::missesNothing(const SensorSet& first) {
    constexpr std::size_t mostConfigurations = 5000;
    std::vector<ConfigurationId> order = graph_.initial();
    std::set<ConfigurationId> seen(order.begin(), order.end());
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const DiscreteGraph::Arc& arc : graph_.arcs(order[next])) {
            effort_.spend();
            if (watches(first, arc.event)) {
                continue;
            }
            if (watches(network_.observableEvents(), arc.event) || order.size() > mostConfigurations) {
                return false;
            }
            if (seen.insert(arc.target).second) {
                order.push_back(arc.target);
            }
        }
    }
    return true;
}

/// The clause that a confusing pair makes: one of the observable events that it takes unseen.
std::optional<SensorSet> GamePortfolio::refuteByPair(const SensorSet& first, const SensorSet& later) {
    const SensorSet& all = network_.observableEvents();
    if (later == all && (first == all || missesNothing(first))) {
        return std::nullopt;
    }
    const CheckResult result = checker_.check(switchingView(network_, first, later),
                                              {.delay = options_.delay, .warnings = false, .everyType = false});
    if (result.diagnosable == Answer::Yes) {
        return std::nullopt;
    }
    if (!result.witness) {
        throw Stopped(result.stopped.value_or(outOfMemory()));
    }
    std::vector<EventId> unseen;
    for (const ConfusingPair::Move& move : result.witness->moves) {
        const std::optional<RunStep>& step = move.faulty ? move.faulty : move.normal;
        if (!move.seen() && step && watches(all, step->event)) {
            unseen.push_back(step->event);
        }
    }
    return asSensorSet(std::move(unseen));
}

/// The games take turns of growing length, and one with another clock joins after each round of turns.
std::optional<SensorSet> GamePortfolio::refuteByGames(const SensorSet& first) {
    std::set<Bound> bounds{bound_};
    if (!options_.staticSensors) {
        bounds.insert(first.size());
    }
    std::vector<std::pair<Bound, int>> games;
    int clocks = 0;
    for (std::uint64_t turn = firstTurn;; turn += games.empty() ? 0 : turn) {
        if (clocks <= clocks_ && (clocks <= mostGameClocks || games.empty())) {
            std::ranges::for_each(bounds, [&](Bound bound) { games.emplace_back(bound, clocks); });
            ++clocks;
        }
        for (const auto& game : std::vector(games)) {
            Solver& player = solver(game.first, game.second);
            std::optional<SensorSet> clause;
            if (!effort_.within(turn, [&] { clause = player.refute(player.initial(), first); })) {
                continue;
            }
            if (!clause) {
                winners_[first] = &player;
            }
            if (!clause || game == std::pair(bound_, clocks_)) {
                return clause;
            }
            std::erase(games, game);
        }
    }
}

std::optional<SensorSet> GamePortfolio::refute(const SensorSet& first) {
    if (std::optional<SensorSet> clause = refuteByPair(first, network_.observableEvents())) {
        // Sharpening takes several checks, which pays only once plain clauses have proved slow to converge.
        return ++refuted_ <= network_.observableEvents().size() ? clause : sharpened(*clause);
    }
    // Without a bound nothing beats watching everything from the first event on, and that takes no clock.
    if (!options_.diagnoser && (!bound_ || !refuteByPair(first, first))) {
        return std::nullopt;
    }
    const std::optional<SensorSet> later = options_.diagnoser ? std::nullopt : fixedSet();
    if (later && !first.empty() && !refuteByPair(first, *later)) {
        laterSets_[first] = *later;
        return std::nullopt;
    }
    return refuteByGames(first);
}

/// Drops the events that do not help even when all events outside the clause are watched too.
SensorSet GamePortfolio::sharpened(SensorSet clause) {
    const SensorSet& all = network_.observableEvents();
    for (const EventId event : clause.size() > 2 ? clause : SensorSet()) {
        if (watches(clause, event)) {
            clause = refuteByPair(outside(all, outside(clause, {event})), all).value_or(clause);
        }
    }
    return clause;
}

std::vector<SensorSet> GamePortfolio::firstChoices(std::size_t most) {
    const SensorSet& all = network_.observableEvents();
    if (options_.staticSensors) {
        if (safe_.empty() && !bound_ && !refute(all)) {
            safe_.insert(all);
        }
        return knownChoices();
    }
    const auto judge = [&](const SensorSet& first) {
        if (safe_.contains(first)) {
            return true;
        }
        if (const std::optional<SensorSet> clause = refute(first)) {
            ++lost_;
            clauses_.add(*clause);
            return false;
        }
        safe_.insert(first);
        return safe_.size() < most;
    };
    while (safe_.size() < most && !clauses_.forEachMinimal(bound_.value_or(all.size()), effort_, judge)) {
    }
    return knownChoices();
}

std::vector<SensorSet> GamePortfolio::knownChoices() const {
    std::vector<SensorSet> sorted(safe_.begin(), safe_.end());
    std::ranges::stable_sort(sorted, {}, &SensorSet::size);
    return sorted;
}

Win GamePortfolio::win(const SensorSet& first) {
    if (const auto later = laterSets_.find(first); later != laterSets_.end()) {
        Strategy strategy{{fixedSensors(first).strategy.states[0], fixedSensors(later->second).strategy.states[0]}};
        for (Strategy::State& state : strategy.states) {
            std::ranges::for_each(state.moves, [](Strategy::Move& move) { move.target = 1; });
        }
        return {.strategy = std::move(strategy), .checked = true};
    }
    const auto found = winners_.find(first);
    if (found == winners_.end()) {
        return fixedSensors(bound_ ? first : network_.observableEvents());
    }
    Solver& winner = *found->second;
    return {winner.strategy(winner.initial(), first), winner.arena().resource()};
}

std::optional<Win> GamePortfolio::winWithin(std::size_t sensors, int clocks) {
    Solver& player = solver(sensors, clocks);
    const Knowledge initial = player.initial();
    SensorClauses clauses = clauses_;
    while (const std::optional<SensorSet> first = clauses.smallest(sensors, effort_)) {
        const std::optional<SensorSet> clause = player.refute(initial, *first);
        if (!clause) {
            return Win{player.strategy(initial, *first), player.arena().resource()};
        }
        clauses.add(*clause);
    }
    return std::nullopt;
}

} // namespace faultscope::synthesis
