#pragma once

#include "core/base/progress.h"
#include "core/network/view.h"

namespace faultscope {

/// Whether a diagnoser's alarms are off on every run without the fault, and on in every run that is more than `delay`
/// past it. A plain zone search that shares nothing with the games. Throws Stopped and ModelError.
bool alarmsAreRight(const Network& network, const View& diagnoser, std::int64_t delay, Progress& progress);

/// Checks an observer that we made before anyone gets it. Throws Stopped if it fails: no answer beats a wrong one.
void requireSound(const Network& network, const Observer& observer, std::int64_t delay, bool diagnoser,
                  Progress& progress);

} // namespace faultscope
