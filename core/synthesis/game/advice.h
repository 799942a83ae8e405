#pragma once

#include "core/synthesis/options.h"

namespace faultscope {

/// If a limit was reached, adds a sentence on what makes the game smaller.
void addWhatToReduce(std::optional<Message>& stopped, const SynthesisOptions& options);

} // namespace faultscope
