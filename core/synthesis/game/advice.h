#pragma once

#include "core/base/progress.h"
#include "core/synthesis/options.h"

namespace faultscope {

/// If a limit was reached, says how far the search got and what makes the game smaller.
void addWhatToReduce(std::optional<Message>& stopped, const SynthesisOptions& options, const Progress& progress);

} // namespace faultscope
