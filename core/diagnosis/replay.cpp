// The checker of witnesses. It runs the network and the view on exact clock values, and shares no zone, table or
// cache with the search, so that a mistake there ends in "unknown" and not in a wrong pair.

#include "core/diagnosis/confusing_pair.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace faultscope {
namespace {

struct Flaw {
    const char* what;
};

void expect(bool condition, const char* what) {
    if (!condition) {
        throw Flaw{what};
    }
}

bool valuesMeet(const std::vector<Rational>& clocks, const ClockConstraint& constraint, int timescale = 1) {
    return std::ranges::all_of(constraint, [&](const ClockBound& atom) {
        const int sign = cmp(clocks[index(atom.clock)] * timescale, atom.value);
        return sign == 0 ? !atom.isStrict() : (sign < 0) == atom.isUpper();
    });
}

void replayRun(const Network& network, const Run& run) {
    const std::vector<Configuration> initial = network.initial();
    expect(std::ranges::find(initial, run.start) != initial.end(), "a run does not start in an initial state");
    Configuration at = run.start;
    std::vector<Rational> clocks(network.clocks().size());
    Rational now;
    const auto waitUntil = [&](const Rational& time) {
        const ClockConstraint invariant = network.invariant(at);
        expect(valuesMeet(clocks, invariant), "a location is entered against its invariant");
        expect(time == now || (time > now && !network.frozen(at)), "time passes where it cannot");
        for (Rational& clock : clocks) {
            clock += time - now;
        }
        now = time;
        expect(valuesMeet(clocks, invariant), "a run waits past an invariant");
    };
    for (std::size_t k = 0; k < run.steps.size(); ++k) {
        const RunStep& taken = run.steps[k];
        if (network.logicalTime()) {
            expect(taken.time == k + 1, "a step is misnumbered");
        } else {
            waitUntil(taken.time);
        }
        const std::vector<Step> steps = network.steps(at).steps;
        expect(taken.choice < steps.size(), "a step does not exist");
        const Step& step = steps[taken.choice];
        expect(step.event == taken.event && step.edges == taken.edges, "a step is misnamed");
        expect(valuesMeet(clocks, step.guard), "a step is taken against its guard");
        for (const ClockReset& reset : step.resets) {
            clocks[index(reset.clock)] = reset.value;
        }
        at = step.target;
        expect(at == taken.configuration && clocks == taken.clocks, "a step leads to another state");
    }
    if (!network.logicalTime()) {
        waitUntil(run.end);
    }
}

void replayView(const Network& network, const View& view, const ConfusingPair& pair) {
    std::uint32_t at = view.initial;
    std::vector<Rational> clocks(view.clocks.size());
    Rational now;
    for (const ConfusingPair::Move& move : pair.moves) {
        if (!network.logicalTime()) {
            expect(move.time() >= now && (!move.faulty || !move.normal || move.faulty->time == move.normal->time),
                   "the runs are out of step");
            for (Rational& clock : clocks) {
                clock += move.time() - now;
            }
            now = move.time();
        }
        const View::State& state = view.states[at];
        const View::Symbol shown = move.faulty ? state.symbol(move.faulty->event) : View::unseen;
        expect(shown == (move.normal ? state.symbol(move.normal->event) : View::unseen) &&
                   move.seen() == (shown != View::unseen),
               "the runs look different");
        if (move.faulty && move.normal) {
            const auto& reactions = state.moves[index(move.faulty->event)];
            const auto reaction = std::ranges::find_if(
                reactions, [&](const View::Move& one) { return valuesMeet(clocks, one.guard, view.timescale); });
            expect(reaction != reactions.end(), "the observer has no move");
            for (const ClockId clock : reaction->resets) {
                clocks[index(clock)] = 0;
            }
            at = reaction->target;
        }
        expect(at == move.viewState && clocks == move.viewClocks, "the observer is in another state");
    }
}

void checkFault(const Network& network, const ConfusingPair& pair) {
    const auto isFault = [&](const std::optional<RunStep>& step) {
        return step && network.faultTypeOf(step->event) == pair.fault;
    };
    const auto first = std::ranges::find_if(pair.moves, isFault, &ConfusingPair::Move::faulty);
    expect(pair.fault != noFault && first != pair.moves.end() &&
               std::cmp_equal(first - pair.moves.begin(), pair.faultMove),
           "the first fault is not where it is said to be");
    expect(std::ranges::none_of(pair.moves, isFault, &ConfusingPair::Move::normal), "the normal run has the fault");
    expect(!network.logicalTime() || pair.end == pair.faultyRun().steps.size(),
           "the end is not the faulty run's length");
}

void checkLoop(const Network& network, const ConfusingPair& pair, const ConfusingPair::Loop& loop) {
    const std::size_t count = pair.moves.size();
    expect(loop.first > pair.faultMove && loop.first <= count && loop.length <= count &&
               (loop.length == 0 || loop.rounds <= count) && loop.rounds > 0 &&
               loop.first + (loop.length * loop.rounds) == count,
           "the loop does not fit the pair");
    const auto stateAfter = [&](std::size_t moves) {
        std::tuple state(pair.faultyStart, pair.normalStart, pair.moves[moves - 1].viewState);
        for (std::size_t k = 0; k < moves; ++k) {
            const ConfusingPair::Move& move = pair.moves[k];
            std::get<0>(state) = move.faulty ? move.faulty->configuration : std::get<0>(state);
            std::get<1>(state) = move.normal ? move.normal->configuration : std::get<1>(state);
        }
        return state;
    };
    const auto start = stateAfter(loop.first);
    expect(start == stateAfter(loop.first + loop.length), "the loop does not close");
    const auto canRest = [&](const Configuration& at) {
        return !network.logicalTime() && !network.frozen(at) &&
               std::ranges::none_of(network.invariant(at), &ClockBound::isUpper);
    };
    expect(loop.length > 0 || (canRest(std::get<0>(start)) && canRest(std::get<1>(start))),
           "the runs cannot wait for ever");
}

} // namespace

std::optional<std::string> replayFlaw(const Network& network, const View& view, const ConfusingPair& pair) {
    try {
        expect(
            std::ranges::all_of(pair.moves, [](const ConfusingPair::Move& move) { return move.faulty || move.normal; }),
            "a move is empty");
        replayRun(network, pair.faultyRun());
        replayRun(network, pair.normalRun());
        replayView(network, view, pair);
        checkFault(network, pair);
        if (pair.loop) {
            checkLoop(network, pair, *pair.loop);
        }
    } catch (const Flaw& flaw) {
        return flaw.what;
    }
    return std::nullopt;
}

} // namespace faultscope
