#pragma once

#include "core/network/step.h"

namespace faultscope {

/// Whether the bound holds for a clock of that value, an integer or a rational.
template <class Number>
bool holdsAt(const ClockBound& atom, const Number& value) {
    return value == atom.value ? !atom.isStrict() : (value < atom.value) == atom.isUpper();
}

/// At most one lower and one upper bound per clock, sorted by clock; none if no clock values meet the constraint.
std::optional<ClockConstraint> tightened(ClockConstraint constraint);

/// The same for both constraints together.
std::optional<ClockConstraint> bothOf(ClockConstraint first, const ClockConstraint& second);

/// Disjoint constraints that together hold exactly when one of these does.
std::vector<ClockConstraint> disjoint(const std::vector<ClockConstraint>& constraints);

/// Disjoint constraints that together hold exactly when none of these does. Throws Error past limits::branching.
std::vector<ClockConstraint> noneOf(const std::vector<ClockConstraint>& constraints);

} // namespace faultscope
