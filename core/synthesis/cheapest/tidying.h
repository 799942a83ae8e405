#pragma once

#include "core/cost/mean_cost.h"
#include "core/synthesis/strategy/strategy.h"

namespace faultscope::cheapest {

/// Makes a strategy smaller by changes that keep it winning and its cost at most `cost`. Each change is kept at once,
/// so the strategy is good also when this throws Stopped.
void tidy(Strategy& strategy, const Cost& cost, const Network& network, const SynthesisOptions& options,
          Progress& progress);

} // namespace faultscope::cheapest
