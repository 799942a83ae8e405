#pragma once

// Clock differences as discrete state (Bérard, Diekert, Gastin and Petit, 1998). A difference changes only when one of
// its clocks is set, and then a bound on the other clock says what it becomes. So no analysis ever meets one.

#include "core/network/tables.h"

namespace faultscope::compiled {

/// The step, cut by its guard into pieces whose targets know their differences. One that no process can test any more
/// is 0.
std::vector<Step> withDifferences(const Tables& tables, Step step);

} // namespace faultscope::compiled
