#pragma once

#include "core/base/progress.h"
#include "core/network/network.h"

namespace faultscope {

/// How many combinations of locations and integer values the plant can reach. Throws Stopped and ModelError.
std::uint64_t countReachable(const Network& network, Progress& progress);

/// Throws ModelError if the plant can take a step that fails, and Stopped.
void requireNoFailingStep(const Network& network, Progress& progress);

/// The same, but it gives up quietly after `budget` zones.
void lookForFailingStep(const Network& network, Progress& progress, std::uint64_t budget);

} // namespace faultscope
