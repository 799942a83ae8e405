#pragma once

// How `monitor` is told about its log: by the document's settings, and by options on top of them.

#include "app/cli/command.h"
#include "core/model/model.h"

#include <string>
#include <vector>

namespace faultscope::cli {

std::vector<Option> logOptions();

LogSettings logSettingsOf(const Arguments& arguments, const Model& model);
/// As typed; empty for none.
std::string logLatencyOf(const Arguments& arguments, const Model& model);

/// Adds the option that settles what a message about a log complains of. Core names none, since the window has none.
Message withOptionHint(Message message);

} // namespace faultscope::cli
