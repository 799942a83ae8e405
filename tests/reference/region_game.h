#pragma once

// The paper's section V, step by step: the region graph of the plant with its fault's age and the observer's clocks,
// its projection on what is seen, the subset construction, and the safety game.

#include "core/synthesis/options.h"

#include <set>

namespace faultscope::reference {

/// Every sensor set with which a winning observer can start. None if the construction outgrows `mostStates`.
std::optional<std::set<SensorSet>> safeFirstChoices(const Network& network, const SynthesisOptions& options,
                                                    std::size_t mostStates);

} // namespace faultscope::reference
