// Delta debugging (Zeller and Hildebrandt, IEEE TSE 2002) on a pair: drop a move or a cycle, then whatever can no
// longer happen, and keep the result if it is still a witness. The other moves keep their times.

#include "core/diagnosis/explain/pruning.h"

#include "core/simulation/simulation.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace faultscope {
namespace {

class PairPruner {
public:
    PairPruner(const Network& network, const View& view, const ConfusingPair& pair, std::optional<std::int64_t> beyond,
               Progress& progress)
        : network_(network), view_(view), pair_(pair), beyond_(beyond), progress_(progress) {
        for (const View::State& state : view.states) {
            for (const std::vector<View::Move>& moves : state.moves) {
                for (const View::Move& move : moves) {
                    for (const ClockBound& atom : move.guard) {
                        viewCeiling_ = std::max<Rational>(viewCeiling_, fraction(atom.value, view.timescale));
                    }
                }
            }
        }
    }

    ConfusingPair prune() {
        if (pair_.moves.size() > mostHopsTried / 2) {
            return pair_;
        }
        adoptPair();
        for (std::size_t k = 0; k < distinctHops();) {
            const auto& steps = best_.hops[k].steps;
            const bool dropped = (isOtherFault(steps[0]) || isOtherFault(steps[1])) && attempt({k, k + 1});
            k += dropped ? 0 : 1;
        }
        for (bool shorter = true; shorter;) {
            shorter = false;
            for (std::size_t k = 0; k < distinctHops();) {
                const bool dropped = dropCycleAt(k) || attempt({k, k + 1});
                shorter |= dropped;
                k += dropped ? 0 : 1;
            }
        }
        return best_.hops.size() < pair_.moves.size() ? asPair() : pair_;
    }

private:
    static constexpr std::size_t mostHopsTried = 20'000;
    static constexpr std::size_t longestCycle = 64;

    struct Node {
        Configuration configuration;
        std::vector<Step> steps;
        ClockConstraint invariant;
        bool frozen = false;
    };
    struct Side {
        const Node* at = nullptr;
        std::vector<Rational> zeroAt; ///< Per clock, the time at which it showed 0.
        Rational since;
    };
    struct State {
        std::array<Side, 2> sides;
        ViewPosition view;
        Rational now;
    };
    /// A move, with the faulty run's part first. In logical time all times are 0.
    struct Hop {
        std::array<const Step*, 2> steps{};
        std::array<const Node*, 2> from{};
        Rational time;
    };
    struct Draft {
        std::vector<Hop> hops;
        Rational end;
        std::optional<ConfusingPair::Loop> loop;
        State loopEntry;
    };
    /// Drops the hops from `first` up to `last`, in every round if they are in the loop, and brings the later ones
    /// forward by `gain`.
    struct Cut {
        std::size_t first = 0;
        std::size_t last = 0;
        Rational gain;
    };

    const Node* nodeOf(const Configuration& at) {
        auto found = nodes_.find(at);
        if (found == nodes_.end()) {
            found = nodes_.emplace(at, Node{at, network_.steps(at).steps, network_.invariant(at), network_.frozen(at)})
                        .first;
        }
        return &found->second;
    }

    State start() {
        const std::vector<Rational> zeros(network_.clocks().size());
        return {{Side{nodeOf(pair_.faultyStart), zeros}, Side{nodeOf(pair_.normalStart), zeros}},
                ViewPosition::initial(view_)};
    }

    void adoptPair() {
        const bool logical = network_.logicalTime();
        best_ = {.end = logical ? Rational(0) : pair_.end, .loop = pair_.loop};
        State state = start();
        for (const ConfusingPair::Move& move : pair_.moves) {
            if (pair_.loop && best_.hops.size() == pair_.loop->first) {
                best_.loopEntry = state;
            }
            Hop& hop = best_.hops.emplace_back(
                Hop{.from = {state.sides[0].at, state.sides[1].at}, .time = logical ? Rational(0) : move.time()});
            hop.steps = {move.faulty ? &hop.from[0]->steps[move.faulty->choice] : nullptr,
                         move.normal ? &hop.from[1]->steps[move.normal->choice] : nullptr};
            take(state, hop);
        }
    }

    [[nodiscard]] std::size_t prefixLength() const { return best_.loop ? best_.loop->first : best_.hops.size(); }
    [[nodiscard]] std::size_t distinctHops() const { return prefixLength() + (best_.loop ? best_.loop->length : 0); }

    [[nodiscard]] bool isFault(const Step* step) const {
        return step != nullptr && network_.faultTypeOf(step->event) == pair_.fault;
    }
    [[nodiscard]] bool isOtherFault(const Step* step) const {
        return step != nullptr && network_.faultTypeOf(step->event) != noFault && !isFault(step);
    }

    static bool holds(const ClockConstraint& constraint, const std::vector<Rational>& zeroAt, const Rational& time) {
        Rational value;
        return std::ranges::all_of(constraint, [&](const ClockBound& atom) {
            value = time - zeroAt[index(atom.clock)];
            const int sign = cmp(value, atom.value);
            return sign == 0 ? !atom.isStrict() : (sign < 0) == atom.isUpper();
        });
    }

    static bool canWait(const Side& side, const Rational& time) {
        return time == side.since || (!side.at->frozen && holds(side.at->invariant, side.zeroAt, time));
    }

    /// The step along the same edges from where the side is now, if its guard holds.
    static const Step* sameStep(const Side& side, const Step& old, const Rational& time) {
        const Step* found = nullptr;
        for (const Step& step : side.at->steps) {
            if (step.event == old.event && step.edges == old.edges && holds(step.guard, side.zeroAt, time) &&
                (found == nullptr || &step == &old)) {
                found = &step;
            }
        }
        return found;
    }

    /// None if the move can no longer happen.
    [[nodiscard]] std::optional<Hop> sameHop(const State& state, const Hop& old, const Rational& time) const {
        Hop hop{.from = {state.sides[0].at, state.sides[1].at}, .time = time};
        std::array symbols{View::unseen, View::unseen};
        for (std::size_t side = 0; side < 2; ++side) {
            if (old.steps[side] != nullptr) {
                hop.steps[side] = sameStep(state.sides[side], *old.steps[side], time);
                if (hop.steps[side] == nullptr) {
                    return std::nullopt;
                }
                symbols[side] = view_.states[state.view.state].symbol(hop.steps[side]->event);
            }
        }
        const bool both = hop.steps[0] != nullptr && hop.steps[1] != nullptr;
        return symbols[0] == symbols[1] && both == (symbols[0] != View::unseen) ? std::optional(hop) : std::nullopt;
    }

    /// False if an invariant forbids it.
    bool take(State& state, const Hop& hop) {
        state.view.wait(hop.time - state.now);
        state.now = hop.time;
        if (hop.steps[0] != nullptr) {
            state.view.see(view_, hop.steps[0]->event);
        }
        for (std::size_t k = 0; k < 2; ++k) {
            Side& side = state.sides[k];
            if (hop.steps[k] == nullptr) {
                continue;
            }
            for (const ClockReset& reset : hop.steps[k]->resets) {
                side.zeroAt[index(reset.clock)] = hop.time - reset.value;
            }
            side.at = nodeOf(hop.steps[k]->target);
            side.since = hop.time;
            if (!holds(side.at->invariant, side.zeroAt, hop.time)) {
                return false;
            }
        }
        return true;
    }

    /// Whether the same delays and steps are possible from both: clocks differ only above their ceilings.
    [[nodiscard]] bool alike(const State& one, const State& other) const {
        const auto same = [](const Rational& a, const Rational& b, const Rational& ceiling) {
            return a == b || (a > ceiling && b > ceiling);
        };
        for (std::size_t k = 0; k < 2; ++k) {
            if (one.sides[k].at != other.sides[k].at) {
                return false;
            }
            const std::vector<ClockCeiling> ceilings = network_.ceilings(one.sides[k].at->configuration);
            for (std::size_t clock = 0; clock < ceilings.size(); ++clock) {
                if (!same(one.now - one.sides[k].zeroAt[clock], other.now - other.sides[k].zeroAt[clock],
                          ceilings[clock].greatest())) {
                    return false;
                }
            }
        }
        return one.view.state == other.view.state &&
               std::ranges::equal(one.view.clocks, other.view.clocks,
                                  [&](const Rational& a, const Rational& b) { return same(a, b, viewCeiling_); });
    }

    /// The loop is the one known to go on, entered alike; or its last round ends as it began, and takes time.
    [[nodiscard]] bool goesOnForEver(const Draft& draft, const ConfusingPair::Loop& loop, const State& lastRound,
                                     const State& end) const {
        if (loop.length == 0) {
            return !network_.logicalTime() && std::ranges::all_of(end.sides, [](const Side& side) {
                return !side.at->frozen && std::ranges::none_of(side.at->invariant, &ClockBound::isUpper);
            });
        }
        const auto round = draft.hops.begin() + static_cast<std::ptrdiff_t>(loop.first);
        const auto roundEnd = round + static_cast<std::ptrdiff_t>(loop.length);
        const auto sameSteps = [](const Hop& a, const Hop& b) { return a.steps == b.steps; };
        if (draft.hops.size() != loop.first + (loop.length * loop.rounds) ||
            !std::equal(roundEnd, draft.hops.end(), round, sameSteps)) {
            return false;
        }
        if (loop.length == distinctHops() - prefixLength() && alike(draft.loopEntry, best_.loopEntry) &&
            std::equal(round, roundEnd, best_.hops.begin() + static_cast<std::ptrdiff_t>(prefixLength()), sameSteps)) {
            return true;
        }
        const bool advances = network_.logicalTime()
                                  ? std::any_of(round, roundEnd, [](const Hop& hop) { return hop.steps[0] != nullptr; })
                                  : end.now > lastRound.now;
        return advances && alike(lastRound, end);
    }

    [[nodiscard]] bool lastsLongEnough(const Draft& draft) const {
        const auto fault = std::ranges::find_if(draft.hops, [&](const Hop& hop) { return isFault(hop.steps[0]); });
        if (fault == draft.hops.end() ||
            (draft.loop && std::cmp_less_equal(draft.loop->first, fault - draft.hops.begin()))) {
            return false;
        }
        const Rational lasts = network_.logicalTime()
                                   ? Rational(std::count_if(fault + 1, draft.hops.end(),
                                                            [](const Hop& hop) { return hop.steps[0] != nullptr; }))
                                   : Rational(draft.end - fault->time);
        return !beyond_ || lasts > *beyond_ || lasts >= pair_.lasts();
    }

    /// Makes the cut, if what is left is a witness.
    bool attempt(const Cut& cut) {
        if (hopsTried_ > mostHopsTried) {
            return false;
        }
        progress_.poll();
        const std::size_t prefix = prefixLength();
        const std::size_t length = distinctHops() - prefix;
        Draft draft{.end = best_.end - cut.gain};
        State state = start();
        State lastRound;
        ConfusingPair::Loop loop{.rounds = best_.loop ? best_.loop->rounds : 0};
        for (std::size_t k = 0; k < best_.hops.size(); ++k, ++hopsTried_) {
            if (k == prefix) {
                draft.loopEntry = state;
            }
            if (k + length == best_.hops.size()) {
                lastRound = state;
            }
            const std::size_t rank = k < prefix ? k : prefix + ((k - prefix) % length);
            if (rank >= cut.first && rank < cut.last) {
                continue;
            }
            const Rational time = k < cut.last ? best_.hops[k].time : Rational(best_.hops[k].time - cut.gain);
            if (time < state.now || !canWait(state.sides[0], time) || !canWait(state.sides[1], time)) {
                return false;
            }
            if (std::optional<Hop> hop = sameHop(state, best_.hops[k], time)) {
                if (!take(state, draft.hops.emplace_back(std::move(*hop)))) {
                    return false;
                }
                loop.first += k < prefix ? 1 : 0;
                loop.length += k >= prefix && k < prefix + length ? 1 : 0;
            }
        }
        if (best_.loop) {
            draft.loop = loop.length > 0 || length == 0 ? loop : ConfusingPair::Loop{draft.hops.size(), 0, 1};
        }
        if (draft.end < state.now || !canWait(state.sides[0], draft.end) || !canWait(state.sides[1], draft.end) ||
            !lastsLongEnough(draft) || (draft.loop && !goesOnForEver(draft, *draft.loop, lastRound, state))) {
            return false;
        }
        best_ = std::move(draft);
        return true;
    }

    /// A stretch before the loop that brings both runs back to where they were goes with the time that it takes.
    bool dropCycleAt(std::size_t first) {
        const std::vector<Hop>& hops = best_.hops;
        const std::size_t most = std::min({first + longestCycle, prefixLength(), hops.size() - 1});
        for (std::size_t last = first + 1; last <= most; ++last) {
            if (hops[last].from == hops[first].from) {
                const Rational entered = first > 0 ? hops[first - 1].time : Rational(0);
                return attempt({first, last, hops[last - 1].time - entered}) ||
                       attempt({first, last, hops[last].time - hops[first].time}) || attempt({first, last});
            }
        }
        return false;
    }

    ConfusingPair asPair() {
        const bool logical = network_.logicalTime();
        ConfusingPair pair{.fault = pair_.fault,
                           .faultyStart = pair_.faultyStart,
                           .normalStart = pair_.normalStart,
                           .loop = best_.loop,
                           .conditions = pair_.conditions};
        State state = start();
        std::array<long, 2> counts{};
        for (const Hop& hop : best_.hops) {
            take(state, hop);
            const auto stepOf = [&](std::size_t side) -> std::optional<RunStep> {
                const Step* step = hop.steps[side];
                if (step == nullptr) {
                    return std::nullopt;
                }
                RunStep taken{logical ? Rational(++counts[side]) : hop.time, step->event, step->edges,
                              static_cast<std::uint32_t>(step - hop.from[side]->steps.data()), step->target};
                for (const Rational& zeroAt : state.sides[side].zeroAt) {
                    taken.clocks.emplace_back(hop.time - zeroAt);
                }
                return taken;
            };
            pair.moves.push_back({stepOf(0), stepOf(1), state.view.state, state.view.clocks});
        }
        pair.faultMove = std::ranges::find_if(best_.hops, [&](const Hop& hop) { return isFault(hop.steps[0]); }) -
                         best_.hops.begin();
        pair.end = logical ? Rational(counts[0]) : best_.end;
        return pair;
    }

    const Network& network_;
    const View& view_;
    const ConfusingPair& pair_;
    std::optional<std::int64_t> beyond_;
    Progress& progress_;
    Rational viewCeiling_;
    std::map<Configuration, Node> nodes_;
    Draft best_;
    std::size_t hopsTried_ = 0;
};

} // namespace

ConfusingPair pruned(const Network& network, const View& view, const ConfusingPair& pair,
                     std::optional<std::int64_t> beyond, Progress& progress) {
    return PairPruner(network, view, pair, beyond, progress).prune();
}

} // namespace faultscope
