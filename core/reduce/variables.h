#pragma once

// Variables that cannot matter keep their initial values, so that they multiply no states.

#include "core/network/tables.h"

namespace faultscope::compiled {

struct UnusedVariables {
    std::vector<std::uint32_t> variables; ///< Positions in Tables::variables, sorted. None is written any more.
    bool mayHaveFailed = false;           ///< Some statement that is gone may fail.
};

/// Drops the statements on which no guard, invariant, channel, clock or cost depends (Weiser's program slicing).
/// With `only`, variables without that mark count as used.
UnusedVariables dropUnusedVariables(Tables& tables, bool Cell::* only = nullptr);

/// Per process and location, its own variables that it will write before it reads them.
using DeadVariables = std::vector<std::vector<std::vector<std::uint32_t>>>;

/// Makes each edge clear those of its target (Bozga, Fernandez and Ghirvu, SAS 1999). Empty if there are none.
DeadVariables clearDeadVariables(Tables& tables);

} // namespace faultscope::compiled
