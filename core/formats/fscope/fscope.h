#pragma once

// Our own document: JSON that holds every field of a Model.

#include "core/formats/formats.h"

namespace faultscope {

/// Raise it when a document could hold something that the version before would lose.
inline constexpr int documentVersion = 2;

LoadedModel readFscope(std::string_view text, const std::string& file);
std::string writeFscope(const Model& model);

} // namespace faultscope
