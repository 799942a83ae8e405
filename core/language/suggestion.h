#pragma once

#include "core/base/message.h"

namespace faultscope {

/// The name that `typed` is most likely a slip for, if any is close: letter case, or a letter or two.
std::optional<std::string> closestName(std::string_view typed, const std::vector<std::string>& names);

/// An error whose first argument is `typed`, with the detail "Did you mean ...?" if one of `names` is close.
Error unknownName(Phrase what, const std::string& typed, const std::vector<std::string>& names, Place place = {});

} // namespace faultscope
