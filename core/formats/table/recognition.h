#pragma once

#include "core/formats/formats.h"

namespace faultscope {

/// By how a decoded text begins and, for UPPAAL's textual format, by its `process` declarations.
std::optional<Format> recogniseFormat(std::string_view text);

} // namespace faultscope
