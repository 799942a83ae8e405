// The solver stops at the first strategy that wins. Here changes that no merge of states could justify are simply
// tried out, by running the changed strategy against the plant.

#include "core/synthesis/readable/polish.h"
#include "core/synthesis/strategy/simplify.h"

#include <algorithm>
#include <bit>
#include <set>

namespace faultscope::synthesis {
namespace {

/// Runs a widened strategy against the plant.
class Trial {
public:
    Trial(Arena& arena, const Strategy& strategy)
        : arena_(arena), strategy_(strategy), reached_(strategy.states.size(), Antichain(arena)) {}

    /// If it wins, the same strategy with only the moves that are used and the alarms that are owed.
    std::optional<Strategy> run() {
        for (const Strategy::State& state : strategy_.states) {
            used_.states.push_back({state.watched, {}, alarmCells(arena_, {})});
        }
        for (const StateId state : arena_.initial()) {
            reach(0, state);
        }
        for (; !waiting_.empty() && !lost_; waiting_.pop_front()) {
            const auto [at, state] = waiting_.front();
            if (reached_[at].holds(state)) {
                expand(at, state);
            }
        }
        if (lost_) {
            return std::nullopt;
        }
        for (const auto& [move, cells] : moves_) {
            used_.states[move.first].moves.emplace_back(strategy_.states[move.first].moves[move.second]).cells = cells;
        }
        return std::move(used_);
    }

private:
    void reach(std::uint32_t at, StateId state) {
        if (!reached_[at].add(state)) {
            return;
        }
        waiting_.emplace_back(at, state);
        if (arena_.twin()) {
            lost_ = lost_ || arena_.late(state);
            return;
        }
        const Arena::Site& site = arena_.site(state);
        AlarmCells& alarm = used_.states[at].alarms[index(site.type)];
        CellBoxes& known = site.faulty ? alarm.on : alarm.off;
        const CellBoxes cells = site.faulty ? arena_.lateCells(state) : arena_.cells(state);
        lost_ = lost_ || overlap(cells, site.faulty ? alarm.off : alarm.on);
        known.insert(known.end(), cells.begin(), cells.end());
        known = joined(known);
    }

    void expand(std::uint32_t at, StateId state) {
        const std::vector<Arena::Step>& steps = arena_.steps(state);
        for (std::size_t step = 0; step < steps.size(); ++step) {
            if (steps[step].seen != watches(strategy_.states[at].watched, steps[step].event)) {
                continue;
            }
            const std::optional<StateId> target = arena_.target(state, step);
            if (target && steps[step].seen) {
                observe(at, steps[step].event, *target);
            } else if (target) {
                reach(at, *target);
            }
        }
    }

    void observe(std::uint32_t at, EventId event, StateId arrival) {
        const std::vector<Strategy::Move>& moves = strategy_.states[at].moves;
        for (std::size_t position = 0; position < moves.size(); ++position) {
            const Strategy::Move& move = moves[position];
            const std::optional<CellBox> hull = move.event == event ? arena_.hull(arrival, move.cells) : std::nullopt;
            if (const auto next = hull ? arena_.enter(arrival, *hull, move.resets) : std::nullopt) {
                CellBox& cells = moves_.try_emplace({at, position}, *hull).first->second;
                cells = hullOf(cells, *hull);
                reach(move.target, *next);
            }
        }
    }

    Arena& arena_;
    const Strategy& strategy_;
    std::vector<Antichain> reached_;
    std::deque<std::pair<std::uint32_t, StateId>> waiting_;
    std::map<std::pair<std::uint32_t, std::size_t>, CellBox> moves_;
    Strategy used_;
    bool lost_ = false;
};

class Pruner {
public:
    Pruner(Strategy& strategy, const Resource& resource, Effort& effort, const StrategyTrial& trial)
        : best_(strategy), resource_(resource), effort_(effort), trial_(trial) {}

    /// Keeps the result of an edit if it wins and is smaller.
    template <class Edit>
    bool attempt(Edit edit) {
        effort_.spend(20 * best_.states.size());
        Strategy changed = best_;
        edit(changed);
        const std::optional<Strategy> used = trial_(changed);
        if (!used) {
            return false;
        }
        changed = simplified(*used, resource_, effort_);
        const bool smaller = Bulk::of(changed) < Bulk::of(best_);
        if (smaller) {
            best_ = std::move(changed);
        }
        return smaller;
    }

    bool dropSensor(std::uint32_t state) {
        return std::ranges::any_of(SensorSet(best_.states[state].watched), [&](EventId event) {
            return attempt([&](Strategy& strategy) {
                std::erase(strategy.states[state].watched, event);
                std::erase_if(strategy.states[state].moves,
                              [&](const Strategy::Move& move) { return move.event == event; });
            });
        });
    }

    bool dropState(std::uint32_t state) {
        for (std::uint32_t other = 0; other < best_.states.size(); ++other) {
            const auto redirect = [&](Strategy& strategy) {
                for (Strategy::State& source : strategy.states) {
                    for (Strategy::Move& move : source.moves) {
                        move.target = move.target == state ? other : move.target;
                    }
                }
                if (state == 0) {
                    strategy.states[0] = strategy.states[other];
                }
            };
            if (other != state && best_.states[other].watched.size() <= best_.states[state].watched.size() &&
                attempt(redirect)) {
                return true;
            }
        }
        return false;
    }

    /// Does the same on an event whatever the clocks say: what is done in some cell, or nothing.
    bool dropGuards(std::uint32_t state) {
        std::set<std::tuple<EventId, ClockSet, std::uint32_t>> actions;
        for (const Strategy::Move& move : best_.states[state].moves) {
            if (!stays(move, state)) {
                actions.insert(
                    {{move.event, move.resets, move.target}, {move.event, 0, move.target}, {move.event, 0, state}});
            }
        }
        return std::ranges::any_of(actions, [&](const auto& action) {
            return attempt([&](Strategy& strategy) {
                std::vector<Strategy::Move>& moves = strategy.states[state].moves;
                const EventId event = std::get<0>(action);
                std::erase_if(moves, [&](const Strategy::Move& move) { return move.event == event; });
                moves.push_back({event, everyCell(resource_), std::get<1>(action), std::get<2>(action)});
            });
        });
    }

    /// Lets a move take over the cells of the next one on its event, or the other way round.
    bool joinGuards(std::uint32_t state) {
        std::vector<Strategy::Move> moves = best_.states[state].moves;
        std::ranges::sort(moves, {}, [](const Strategy::Move& move) { return std::tie(move.event, move.cells); });
        const auto takeOver = [&](std::size_t kept, std::size_t dropped) {
            return attempt([&](Strategy& strategy) {
                Strategy::Move& move = (strategy.states[state].moves = moves)[dropped];
                move.resets = moves[kept].resets;
                move.target = moves[kept].target;
            });
        };
        for (std::size_t next = 1; next < moves.size(); ++next) {
            if (moves[next - 1].event == moves[next].event && (takeOver(next - 1, next) || takeOver(next, next - 1))) {
                return true;
            }
        }
        return false;
    }

    /// Last states first: they have the least hanging on them.
    bool sweep(bool (Pruner::*edit)(std::uint32_t)) {
        bool changed = false;
        for (auto state = static_cast<std::uint32_t>(best_.states.size()); state-- > 0;) {
            while (state < best_.states.size() && (this->*edit)(state)) {
                changed = true;
            }
        }
        return changed;
    }

private:
    Strategy& best_;
    Resource resource_;
    Effort& effort_;
    const StrategyTrial& trial_;
};

} // namespace

Bulk Bulk::of(const Strategy& strategy) {
    Bulk bulk{.locations = strategy.states.size()};
    for (std::size_t source = 0; source < strategy.states.size(); ++source) {
        const Strategy::State& state = strategy.states[source];
        bulk.peakSensors = std::max(bulk.peakSensors, state.watched.size());
        bulk.sensors += state.watched.size();
        for (const Strategy::Move& move : state.moves) {
            bulk.edges += stays(move, source) ? 0 : 1;
            bulk.resets += std::popcount(move.resets);
        }
    }
    return bulk;
}

void prune(Arena& arena, Strategy& strategy, bool keepSensors) {
    prune(strategy, arena.resource(), arena.effort(), keepSensors,
          [&](const Strategy& changed) { return Trial(arena, changed).run(); });
}

void prune(Strategy& strategy, const Resource& resource, Effort& effort, bool keepSensors, const StrategyTrial& trial) {
    Pruner pruner(strategy, resource, effort, trial);
    pruner.attempt([](Strategy&) {});
    for (bool changed = true; changed;) {
        changed = !keepSensors && pruner.sweep(&Pruner::dropSensor);
        for (const auto edit : {&Pruner::dropGuards, &Pruner::dropState, &Pruner::joinGuards}) {
            changed = pruner.sweep(edit) || changed;
        }
    }
}

} // namespace faultscope::synthesis
