#include "core/synthesis/game/advice.h"

namespace faultscope {

void addWhatToReduce(std::optional<Message>& stopped, const SynthesisOptions& options) {
    if (!stopped || stopped->is("cancelled") || stopped->is("observer-check-failed")) {
        return;
    }
    stopped->details.push_back(
        {options.resource.clocks > 0
             ? phrase(
                   "reduce-resource",
                   "The game is smaller with fewer clocks, a lower greatest constant, a coarser granularity or fewer observable events.")
             : phrase("reduce-plant",
                      "The game is smaller with fewer observable events, a shorter delay or fewer automata.")});
}

} // namespace faultscope
