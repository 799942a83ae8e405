#pragma once

// TChecker's format, with the attributes of docs/formats.md.

#include "core/formats/formats.h"

namespace faultscope {

LoadedModel readTck(std::string_view text, const std::string& file);
Observer readTckObserver(std::string_view text, const std::string& file);
std::string writeTck(const Model& model);
std::vector<Message> droppedByTck(const Model& model);

} // namespace faultscope
