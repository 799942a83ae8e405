#pragma once

#include "core/formats/formats.h"

#include <functional>
#include <optional>
#include <string>

namespace faultscope::probing {

std::filesystem::path sample(const std::string& name);

/// "line:column code" of the Error that `work` throws, or "accepted".
std::string refusal(const std::function<void()>& work);
/// The same for reading and compiling a text.
std::string refusal(const std::string& text, Format format);

std::uint64_t reachable(const Model& model);

/// Per fault type: "f: 3 attained;", "f: 3;" or "f: never;".
std::string verdicts(const Model& model);

/// The codes of the messages, between spaces.
std::string codes(const std::vector<Message>& messages);

/// A model with a value in every field that a document of version 1 has.
Model everythingOfVersionOne();
/// The same for today's version.
Model everything();

} // namespace faultscope::probing
