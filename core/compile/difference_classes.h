#pragma once

#include "core/network/ranges.h"
#include "core/network/tables.h"

#include <array>

namespace faultscope::compiled {

/// Lists in Program::differences the pairs of clocks that any term may compare, each with a hidden variable.
/// Gives, per pair, the greatest constants that keeping track of it can bound its two clocks by, or -1.
std::vector<std::array<std::int32_t, 2>> classifyDifferences(Tables& tables, Ranges& ranges);

} // namespace faultscope::compiled
