#pragma once

#include "core/diagnosis/check.h"
#include "core/explore/tuning.h"

namespace faultscope {

/// check() with some optimisations switched off, for tests and benchmarks.
CheckResult check(const Network& network, const View& view, const CheckOptions& options, const Tuning& tuning,
                  Progress& progress);

} // namespace faultscope
