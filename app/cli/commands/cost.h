#pragma once

// What `cost` shares with `optimize`.

#include "app/cli/invocation.h"
#include "core/cost/mean_cost.h"

#include <string>

namespace faultscope::cli {

/// "7/2 per time unit" or, in logical time, "per step".
std::string costWords(const Network& network, const Cost& cost);

/// Prints the cycle and the way to it, and stores them under `key`. `view` is null for the plant's own costs.
void showCycle(Invocation& call, const std::string& key, const std::string& subject, const View* view,
               const ExtremeCost& extreme);

inline constexpr const char* undefinedCostWords = "Mean costs are undefined, because time cannot pass for ever.";

} // namespace faultscope::cli
