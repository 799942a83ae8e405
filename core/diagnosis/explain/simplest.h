#pragma once

// The witness to show: one without the steps and the other faults that it can do without.

#include "core/diagnosis/check.h"

namespace faultscope {

/// A pair for the same question as `pair`, with no more fault types. It has been replayed. If the analysis is stopped,
/// it is the simplest so far. A pair under conditions other than a bound on faults, or against prediction, is left as
/// it is.
ConfusingPair simplest(const Network& network, const View& view, ConfusingPair pair, const CheckOptions& options,
                       Progress& progress);

/// `check`, with the simplest witnesses.
CheckResult checkWithSimplest(const Network& network, const View& view, const CheckOptions& options,
                              Progress& progress);

} // namespace faultscope
