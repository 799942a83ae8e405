// The checker of witnesses. It runs the network and the view on exact clock values, and shares no zone, table or
// cache with the search, so that a mistake there ends in "unknown" and not in a wrong pair.

#include "core/diagnosis/confusing_pair.h"

#include <algorithm>
#include <array>
#include <set>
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
    std::array<std::set<View::Symbol>, 2> failed;
    for (std::size_t k = 0; k < pair.moves.size(); ++k) {
        const ConfusingPair::Move& move = pair.moves[k];
        if (pair.conditions.latency > 0) {
            expect(!move.seen() || abs(move.faulty->time - move.normal->time) <= pair.conditions.latency,
                   "matching events are too far apart");
        } else if (!network.logicalTime()) {
            expect(move.time() >= now && (!move.faulty || !move.normal || move.faulty->time == move.normal->time),
                   "the runs are out of step");
            for (Rational& clock : clocks) {
                clock += move.time() - now;
            }
            now = move.time();
        }
        const View::State& state = view.states[at];
        const View::Symbol shown = move.faulty ? state.symbol(move.faulty->event) : View::unseen;
        const View::Symbol other = move.normal ? state.symbol(move.normal->event) : View::unseen;
        if (pair.parting && k >= pair.parting->moves) {
            expect(!move.seen(), "the runs are compared after they have parted");
        } else if (move.missed) {
            std::set<View::Symbol>& own = failed[move.faulty ? 0 : 1];
            own.insert(move.faulty ? shown : other);
            expect(!move.seen() && std::ssize(own) <= pair.conditions.failingSensors, "too many sensors fail");
        } else {
            expect(shown == other && move.seen() == (shown != View::unseen), "the runs look different");
        }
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
        return step && pair.conditions.isFault(network, pair.fault, step->event, step->edges);
    };
    const auto first = std::ranges::find_if(pair.moves, isFault, &ConfusingPair::Move::faulty);
    expect(pair.fault != noFault && first != pair.moves.end() &&
               std::cmp_equal(first - pair.moves.begin(), pair.faultMove),
           "the first fault is not where it is said to be");
    expect(std::ranges::none_of(pair.moves, isFault, &ConfusingPair::Move::normal), "the normal run has the fault");
    expect(!network.logicalTime() || pair.end == pair.faultyRun().steps.size(),
           "the end is not the faulty run's length");
}

void checkConditions(const Network& network, const ConfusingPair& pair) {
    const Conditions& conditions = pair.conditions;
    std::optional<std::size_t> indicator;
    std::array<int, 2> faults{};
    for (std::size_t k = 0; k < pair.moves.size(); ++k) {
        const ConfusingPair::Move& move = pair.moves[k];
        if (!indicator && k > pair.faultMove && move.faulty && conditions.indicates(pair.fault, move.faulty->event)) {
            indicator = k;
        }
        for (std::size_t side = 0; conditions.maxFaults && side < 2; ++side) {
            const std::optional<RunStep>& step = side == 0 ? move.faulty : move.normal;
            if (step && conditions.isFault(network, std::nullopt, step->event, step->edges)) {
                expect(++faults[side] <= *conditions.maxFaults && !(pair.loop && k >= pair.loop->first),
                       "a run has too many faults");
            }
        }
    }
    expect(indicator == pair.indicatorMove && indicator.has_value() == conditions.hasIndicators(pair.fault),
           "the indicator is not where it is said to be");
}

void checkParting(const Network& network, const ConfusingPair& pair, const ConfusingPair::Parting& parting) {
    expect(pair.loop && parting.moves <= pair.faultMove, "the runs part after the fault");
    long steps = 0;
    for (std::size_t k = 0; k < pair.moves.size(); ++k) {
        const ConfusingPair::Move& move = pair.moves[k];
        expect(k <= pair.faultMove || !move.faulty, "the faulty run goes on after its fault");
        expect(network.logicalTime() || (k < parting.moves ? move.time() <= parting.time : move.time() >= parting.time),
               "the runs part at another time");
        steps += k < parting.moves && move.faulty ? 1 : 0;
    }
    expect(!network.logicalTime() || parting.time == steps, "the runs part at another step");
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
    expect(loop.length > 0 || ((pair.parting || canRest(std::get<0>(start))) && canRest(std::get<1>(start))),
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
        const std::vector<std::vector<EventId>>& sites = pair.conditions.sites;
        expect(pair.site < std::max<std::size_t>(sites.size(), 1), "there is no such site");
        replayView(network, sites.empty() ? view : View::sensors(network, sites[pair.site]), pair);
        checkFault(network, pair);
        checkConditions(network, pair);
        if (pair.parting) {
            checkParting(network, pair, *pair.parting);
        }
        for (const ConfusingPair& other : pair.otherSites) {
            const auto same = [](const RunStep& a, const RunStep& b) {
                return a.time == b.time && a.choice == b.choice;
            };
            expect(other.conditions == pair.conditions && other.end == pair.end &&
                       other.faultyStart == pair.faultyStart &&
                       std::ranges::equal(other.faultyRun().steps, pair.faultyRun().steps, same),
                   "the sites have different faulty runs");
            if (auto flaw = replayFlaw(network, view, other)) {
                return flaw;
            }
        }
        if (pair.loop) {
            checkLoop(network, pair, *pair.loop);
        }
    } catch (const Flaw& flaw) {
        return flaw.what;
    }
    return std::nullopt;
}

} // namespace faultscope
