#pragma once

// UPPAAL's XML and its textual format. No DTD is ever fetched and no entity expanded.

#include "core/formats/formats.h"

namespace faultscope {

/// Our locations are this much larger than UPPAAL's.
inline constexpr double uppaalScale = 1.5;

LoadedModel readUppaal(std::string_view text, const std::string& file);
/// Both the syntax of UPPAAL 3 (.ta) and that of later versions (.xta).
LoadedModel readUppaalText(std::string_view text, const std::string& file);
std::string writeUppaal(const Model& model);
std::vector<Message> droppedByUppaal(const Model& model);

} // namespace faultscope
