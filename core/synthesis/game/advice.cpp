#include "core/synthesis/game/advice.h"

#include <string_view>

namespace faultscope {

void addWhatToReduce(std::optional<Message>& stopped, const SynthesisOptions& options, const Progress& progress) {
    if (!stopped || stopped->is("cancelled") || stopped->is("observer-check-failed")) {
        return;
    }
    // What a check on the way has proved is about a question that the user did not ask. Its advice holds.
    std::erase_if(stopped->details, [](const Message& detail) {
        const std::string_view code = detail.what.code;
        return !code.starts_with("game-") && !code.starts_with("reduce-");
    });
    stopped->details.push_back({phrase("game-states", "States explored: %1."), {std::to_string(progress.states())}});
    stopped->details.push_back(
        {options.resource.clocks > 0
             ? phrase(
                   "reduce-resource",
                   "The game is smaller with fewer clocks, a lower greatest constant, a coarser granularity or fewer observable events.")
             : phrase("reduce-plant",
                      "The game is smaller with fewer observable events, a shorter delay or fewer automata.")});
}

} // namespace faultscope
