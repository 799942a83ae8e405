#pragma once

#include "core/layout/drawing.h"

namespace faultscope {

/// See DrawingContext::arguments. It reads the system's text without compiling it; a draft that cannot be read has
/// none.
decltype(DrawingContext::arguments) templateArguments(const Model& model);

} // namespace faultscope
