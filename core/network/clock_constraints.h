#pragma once

#include "core/network/step.h"

namespace faultscope {

/// At most one lower and one upper bound per clock, sorted by clock; none if no clock values meet the constraint.
std::optional<ClockConstraint> tightened(ClockConstraint constraint);

/// The same for both constraints together.
std::optional<ClockConstraint> bothOf(ClockConstraint first, const ClockConstraint& second);

/// Disjoint constraints that together hold exactly when none of these does. Throws Error past limits::branching.
std::vector<ClockConstraint> noneOf(const std::vector<ClockConstraint>& constraints);

} // namespace faultscope
