#include "core/simulation/simulation.h"

#include <algorithm>

namespace faultscope {
namespace {

constexpr std::uint64_t ordinaryStepWeight = 8;

void requireBounds(DelayRange& range, const ClockConstraint& constraint, const std::vector<Rational>& clocks) {
    for (const ClockBound& bound : constraint) {
        range.require(clocks[index(bound.clock)], bound.relation, bound.value);
    }
}

/// Narrows the range to the delays after which the step's target is entered within its invariant.
bool requireEntry(DelayRange& range, const Step& step, const ClockConstraint& invariant,
                  const std::vector<Rational>& clocks) {
    for (const ClockBound& bound : invariant) {
        const auto reset = std::ranges::find(step.resets, bound.clock, &ClockReset::clock);
        if (reset == step.resets.end()) {
            range.require(clocks[index(bound.clock)], bound.relation, bound.value);
            continue;
        }
        DelayRange onEntry;
        onEntry.require(reset->value, bound.relation, bound.value);
        if (!onEntry.contains(0)) {
            return false;
        }
    }
    return !range.empty();
}

/// Ends on a multiple of a tenth where the range has one, so that times stay short however long the run is.
Rational randomDelay(DelayRange range, const Rational& now, std::int32_t patience, std::mt19937_64& random) {
    if (!range.highest) {
        range.highest = range.lowest + patience;
    }
    if (*range.highest == range.lowest) {
        return range.lowest;
    }
    for (Rational tick = fraction(1, 10);; tick /= 10) {
        mpz_class first(Rational((now + range.lowest) / tick));
        mpz_class last(Rational((now + *range.highest) / tick));
        first += range.contains(first * tick - now) ? 0 : 1;
        last -= range.contains(last * tick - now) ? 0 : 1;
        if (first <= last) {
            const mpz_class chosen = first + mpz_class(random()) % (last - first + 1);
            return chosen * tick - now;
        }
    }
}

Error delayNotAllowed(const Rational& delay) {
    return Error(phrase("delay-not-allowed", "The model does not allow a delay of %1 here."), {toString(delay)});
}

} // namespace

std::vector<Configuration> Simulation::starts(const Network& network) {
    const std::vector<Rational> zero(network.clocks().size());
    std::vector<Configuration> result = network.initial();
    std::erase_if(result, [&](const Configuration& start) {
        DelayRange range;
        requireBounds(range, network.invariant(start), zero);
        return !range.contains(0);
    });
    return result;
}

Simulation::Simulation(Network network, View view, std::size_t start)
    : network_(std::move(network)), view_(std::move(view)) {
    const std::vector<Configuration> choices = starts(network_);
    if (start >= choices.size()) {
        throw Error(phrase("no-initial-state", "The model has no initial state that meets its invariants."));
    }
    run_.start = choices[start];
    rewind(0);
}

const Configuration& Simulation::configuration() const {
    return run_.steps.empty() ? run_.start : run_.steps.back().configuration;
}

DelayRange Simulation::waits() const {
    DelayRange range;
    if (network_.logicalTime() || network_.frozen(configuration())) {
        range.highest = 0;
    } else {
        requireBounds(range, network_.invariant(configuration()), clocks_);
    }
    return range;
}

std::vector<Simulation::Option> Simulation::options() const {
    const DelayRange stay = waits();
    const Steps steps = network_.steps(configuration());
    std::vector<Option> result;
    for (std::uint32_t choice = 0; choice < steps.steps.size(); ++choice) {
        const Step& step = steps.steps[choice];
        DelayRange delays = stay;
        requireBounds(delays, step.guard, clocks_);
        if (requireEntry(delays, step, network_.invariant(step.target), clocks_)) {
            const bool seen = view_.states[viewPosition_.state].symbol(step.event) != View::unseen;
            result.push_back({choice, step.event, step.edges, delays, seen});
        }
    }
    for (std::uint32_t choice = 0; choice < steps.failing.size(); ++choice) {
        const FailingStep& step = steps.failing[choice];
        DelayRange delays = stay;
        requireBounds(delays, step.guard, clocks_);
        if (!delays.empty()) {
            result.push_back({choice, idleEvent, step.edges, delays, false, step.error});
        }
    }
    return result;
}

void Simulation::wait(const Rational& delay) {
    if (!waits().contains(delay)) {
        throw delayNotAllowed(delay);
    }
    for (Rational& clock : clocks_) {
        clock += delay;
    }
    viewPosition_.wait(delay);
    run_.end += delay;
}

void Simulation::take(const Option& option, const Rational& delay) {
    if (!option.delays.contains(delay)) {
        throw delayNotAllowed(delay);
    }
    if (option.failure) {
        Run failing = run_;
        failing.end += delay;
        throw ModelError(*option.failure, std::move(failing));
    }
    const Step step = network_.steps(configuration()).steps.at(option.choice);
    wait(delay);
    if (network_.logicalTime()) {
        run_.end += 1;
    }
    for (const ClockReset& reset : step.resets) {
        clocks_[index(reset.clock)] = reset.value;
    }
    const View::Symbol symbol = viewPosition_.see(view_, step.event);
    observations_.push_back({symbol, viewPosition_});
    run_.steps.push_back({run_.end, step.event, step.edges, option.choice, step.target, clocks_});
}

bool Simulation::takeRandom(std::mt19937_64& random, bool faults) {
    const std::vector<Option> choices = options();
    std::vector<std::uint64_t> weightsUpTo;
    std::uint64_t total = 0;
    for (const Option& option : choices) {
        total += network_.faultTypeOf(option.event) == noFault ? ordinaryStepWeight : std::uint64_t{faults};
        weightsUpTo.push_back(total);
    }
    if (total == 0) {
        return false;
    }
    // The standard's distributions differ between libraries; the generator does not.
    const Option& chosen = choices[std::ranges::upper_bound(weightsUpTo, random() % total) - weightsUpTo.begin()];
    take(chosen, randomDelay(chosen.delays, now(), std::max(network_.greatestConstant(), 1), random));
    return true;
}

void Simulation::rewind(std::size_t steps) {
    run_.steps.resize(std::min(steps, run_.steps.size()));
    observations_.resize(run_.steps.size());
    const bool atStart = run_.steps.empty();
    run_.end = atStart ? Rational() : run_.steps.back().time;
    clocks_ = atStart ? std::vector<Rational>(network_.clocks().size()) : run_.steps.back().clocks;
    viewPosition_ = atStart ? ViewPosition::initial(view_) : observations_.back().after;
}

} // namespace faultscope
