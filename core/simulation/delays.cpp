// The concrete clock arithmetic that simulations and monitors share.

#include "core/simulation/simulation.h"

#include <algorithm>

namespace faultscope {
namespace {

DelayRange delaysMeeting(const View& view, const ClockConstraint& condition, const std::vector<Rational>& clocks) {
    DelayRange range;
    for (const ClockBound& bound : condition) {
        range.require(clocks[index(bound.clock)], bound.relation, fraction(bound.value, view.timescale));
    }
    return range;
}

} // namespace

bool DelayRange::empty() const {
    return highest && (*highest < lowest || (*highest == lowest && (lowestExcluded || highestExcluded)));
}

bool DelayRange::contains(const Rational& delay) const {
    const bool lateEnough = lowestExcluded ? delay > lowest : delay >= lowest;
    return lateEnough && (!highest || (highestExcluded ? delay < *highest : delay <= *highest));
}

Rational DelayRange::earliest() const {
    if (!lowestExcluded || empty()) {
        return lowest;
    }
    Rational margin = fraction(1, 2);
    while (!contains(lowest + margin)) {
        margin /= 10;
    }
    return lowest + margin;
}

void DelayRange::require(const Rational& value, Relation relation, const Rational& limit) {
    const Rational delay = limit - value;
    const ClockBound bound{.relation = relation};
    if (bound.isUpper()) {
        if (!highest || delay < *highest || (delay == *highest && bound.isStrict())) {
            highest = delay;
            highestExcluded = bound.isStrict();
        }
    } else if (delay > lowest || (delay == lowest && bound.isStrict())) {
        lowest = delay;
        lowestExcluded = bound.isStrict();
    }
}

ViewPosition ViewPosition::initial(const View& view) {
    return {view.initial, std::vector<Rational>(view.clocks.size())};
}

void ViewPosition::wait(const Rational& delay) {
    for (Rational& clock : clocks) {
        clock += delay;
    }
}

View::Symbol ViewPosition::see(const View& view, EventId event) {
    const View::State& here = view.states[state];
    const View::Symbol symbol = here.symbol(event);
    if (symbol == View::unseen) {
        return symbol;
    }
    for (const View::Move& move : here.moves[index(event)]) {
        if (move.guard.empty() || delaysMeeting(view, move.guard, clocks).contains(0)) {
            state = move.target;
            for (const ClockId clock : move.resets) {
                clocks[index(clock)] = 0;
            }
            break;
        }
    }
    return symbol;
}

std::optional<Rational> ViewPosition::delayToAlarm(const View& view, FaultTypeId fault, const Rational& within) const {
    const auto& alarms = view.states[state].alarms;
    std::optional<Rational> first;
    if (index(fault) >= alarms.size()) {
        return first;
    }
    for (const ClockConstraint& condition : alarms[index(fault)]) {
        DelayRange range = delaysMeeting(view, condition, clocks);
        range.require(0, Relation::LessEqual, within);
        if (!range.empty() && (!first || range.lowest < *first)) {
            first = range.lowest;
        }
    }
    return first;
}

} // namespace faultscope
