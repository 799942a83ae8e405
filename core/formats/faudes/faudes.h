#pragma once

// libFAUDES generators, plain and timed, in token and in XML form.

#include "core/formats/formats.h"

namespace faultscope {

/// Several generators in one file run in parallel. A <FailureTypes> section in the file names the faults.
LoadedModel readFaudes(std::string_view text, const std::string& file);

/// Marks the faults that a failure-type map in a file of its own names. Returns notes on what was skipped.
/// Throws Error, and leaves the model as it was, if the map names an event that the model's table lacks.
std::vector<Message> applyFailureTypes(Model& model, const std::filesystem::path& path);

} // namespace faultscope
