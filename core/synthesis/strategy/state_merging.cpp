// Greedy merging of the states of an incompletely specified automaton, as in automata learning: a merge is tried
// together with all the merges of targets that it forces, and undone at the first contradiction.

#include "core/synthesis/strategy/simplify.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <span>
#include <tuple>

namespace faultscope::synthesis {
namespace {

class StateMerger {
public:
    StateMerger(Strategy strategy, Effort& effort)
        : states_(std::move(strategy.states)), mergedInto_(states_.size()), effort_(effort) {
        std::iota(mergedInto_.begin(), mergedInto_.end(), 0U);
    }

    Strategy run() {
        std::map<SensorSet, std::vector<std::uint32_t>> kept;
        for (std::uint32_t state = 0; state < states_.size(); ++state) {
            std::vector<std::uint32_t>& alike = kept[states_[state].watched];
            if (find(state) == state &&
                std::ranges::none_of(
                    std::span(alike).first(hurried() ? std::min(alike.size(), shortTry) : alike.size()),
                    [&](std::uint32_t other) { return tryMerge(other, state); })) {
                alike.push_back(state);
            }
        }
        for (Strategy::State& state : states_) {
            for (Strategy::Move& move : state.moves) {
                move.target = find(move.target);
            }
        }
        return {std::move(states_)};
    }

private:
    static constexpr std::size_t manyStates = 300;
    static constexpr std::size_t mostUndone = 30'000;
    static constexpr std::size_t shortTry = 8;

    using StatePair = std::pair<std::uint32_t, std::uint32_t>;

    struct Merge {
        std::uint32_t kept = 0;
        std::uint32_t absorbed = 0;
        std::size_t movesBefore = 0;
        std::vector<AlarmCells> alarmsBefore;
    };

    /// On a long chain, each of the many tries fails only at its far end. So after many steps only short ones are made.
    [[nodiscard]] bool hurried() const { return states_.size() > manyStates && undone_ > mostUndone; }

    [[nodiscard]] std::uint32_t find(std::uint32_t state) const {
        while (mergedInto_[state] != state) {
            state = mergedInto_[state];
        }
        return state;
    }

    bool tryMerge(std::uint32_t first, std::uint32_t second) {
        std::vector<StatePair> forced{{first, second}};
        std::vector<Merge> done;
        for (std::size_t next = 0; next < forced.size(); ++next) {
            const std::uint32_t one = find(forced[next].first);
            const std::uint32_t other = find(forced[next].second);
            if (one == other) {
                continue;
            }
            if ((hurried() && done.size() > shortTry) || !compatible(states_[one], states_[other], forced)) {
                undone_ += 1 + done.size();
                undo(done);
                return false;
            }
            done.push_back(absorb(std::min(one, other), std::max(one, other)));
        }
        return true;
    }

    bool compatible(const Strategy::State& one, const Strategy::State& other, std::vector<StatePair>& forced) {
        effort_.spend(1 + (one.moves.size() * other.moves.size() / 4));
        const auto agree = [](const AlarmCells& a, const AlarmCells& b) {
            return !overlap(a.on, b.off) && !overlap(a.off, b.on);
        };
        if (one.watched != other.watched || !std::ranges::equal(one.alarms, other.alarms, agree)) {
            return false;
        }
        for (const Strategy::Move& a : one.moves) {
            for (const Strategy::Move& b : other.moves) {
                if (a.event == b.event && overlap(a.cells, b.cells)) {
                    if (a.resets != b.resets) {
                        return false;
                    }
                    forced.emplace_back(a.target, b.target);
                }
            }
        }
        return true;
    }

    Merge absorb(std::uint32_t kept, std::uint32_t absorbed) {
        Strategy::State& into = states_[kept];
        const Strategy::State& from = states_[absorbed];
        Merge merge{kept, absorbed, into.moves.size(), into.alarms};
        mergedInto_[absorbed] = kept;
        for (const Strategy::Move& move : from.moves) {
            const auto repeats = [&](const Strategy::Move& known) {
                return known.event == move.event && includes(known.cells, move.cells);
            };
            if (std::ranges::none_of(into.moves, repeats)) {
                into.moves.push_back(move);
            }
        }
        for (std::size_t type = 0; type < into.alarms.size(); ++type) {
            addCells(into.alarms[type].on, from.alarms[type].on);
            addCells(into.alarms[type].off, from.alarms[type].off);
        }
        return merge;
    }

    static void addCells(CellBoxes& boxes, const CellBoxes& more) {
        if (more.empty() || more == boxes) {
            return;
        }
        boxes.insert(boxes.end(), more.begin(), more.end());
        boxes = joined(boxes);
    }

    void undo(std::vector<Merge>& done) {
        for (; !done.empty(); done.pop_back()) {
            Merge& merge = done.back();
            mergedInto_[merge.absorbed] = merge.absorbed;
            states_[merge.kept].moves.resize(merge.movesBefore);
            states_[merge.kept].alarms = std::move(merge.alarmsBefore);
        }
    }

    std::vector<Strategy::State> states_;
    std::vector<std::uint32_t> mergedInto_;
    Effort& effort_;
    std::size_t undone_ = 0;
};

std::vector<Strategy::Move> joinedMoves(const std::vector<Strategy::Move>& moves) {
    std::map<std::tuple<EventId, ClockSet, std::uint32_t>, CellBoxes> alike;
    for (const Strategy::Move& move : moves) {
        alike[{move.event, move.resets, move.target}].push_back(move.cells);
    }
    std::vector<Strategy::Move> result;
    for (const auto& [what, boxes] : alike) {
        for (CellBox& box : joined(boxes)) {
            result.push_back({std::get<0>(what), std::move(box), std::get<1>(what), std::get<2>(what)});
        }
    }
    std::ranges::sort(result, {}, [](const Strategy::Move& move) { return std::tie(move.event, move.cells); });
    return result;
}

} // namespace

Strategy reachablePart(const Strategy& strategy) {
    std::vector<std::uint32_t> order{0};
    std::map<std::uint32_t, std::uint32_t> positions{{0, 0}};
    Strategy result;
    for (std::size_t next = 0; next < order.size(); ++next) {
        const Strategy::State& state = strategy.states[order[next]];
        std::vector<Strategy::Move> moves = joinedMoves(state.moves);
        for (Strategy::Move& move : moves) {
            const auto [found, fresh] = positions.try_emplace(move.target, order.size());
            if (fresh) {
                order.push_back(move.target);
            }
            move.target = found->second;
        }
        result.states.push_back({state.watched, std::move(moves), state.alarms});
    }
    return result;
}

Strategy mergeStates(const Strategy& strategy, Effort& effort) {
    return reachablePart(StateMerger(reachablePart(strategy), effort).run());
}

} // namespace faultscope::synthesis
