#pragma once

// Confusing pairs and runs as JSON, laid out as in docs/command-line.md.

#include "core/diagnosis/confusing_pair.h"

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <string_view>

namespace faultscope {

nlohmann::ordered_json pairJson(const Network& network, const ConfusingPair& pair);
/// With an `indent` of -1, on one line.
std::string pairToJson(const Network& network, const ConfusingPair& pair, int indent = -1);

/// Gives back what pairToJson was given. Throws Error if the text is damaged or its steps are not this network's.
/// Whether the times and the view still fit is for replayFlaw to say.
ConfusingPair pairFromJson(const Network& network, std::string_view text);

/// `start`, `steps` and `end`, with steps as in a pair.
nlohmann::ordered_json runJson(const Network& network, const Run& run);
std::string runToJson(const Network& network, const Run& run, int indent = -1);

} // namespace faultscope
