#pragma once

#include "core/base/progress.h"
#include "core/network/network.h"

namespace faultscope {

/// How many combinations of locations and integer values the plant can reach. Throws Stopped and ModelError.
std::uint64_t countReachable(const Network& network, Progress& progress);

/// Throws ModelError if the plant can take a step that fails, and Stopped.
void requireNoFailingStep(const Network& network, Progress& progress);

} // namespace faultscope
