#pragma once

// The .fsm files of DESUMA, UMDES and MDESops: one automaton without clocks.

#include "core/formats/formats.h"

namespace faultscope {

/// The tag of the locations that these tools and libFAUDES call marked.
inline constexpr std::string_view markedTag = "marked";

LoadedModel readDesuma(std::string_view text, const std::string& file);
std::string writeDesuma(const Model& model);
std::vector<Message> droppedByDesuma(const Model& model);

} // namespace faultscope
