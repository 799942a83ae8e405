#pragma once

// The options that commands share, the overview, and what to say when the command line is wrong.

#include "app/cli/command.h"

#include <string>
#include <vector>

namespace faultscope::cli {

struct OptionGroup {
    std::string title;
    std::vector<Option> options;
};

/// All that the command takes, MODEL first.
std::vector<OptionGroup> optionGroups(const Command& command);

std::string overview(const std::vector<Command>& commands);

/// Throws Error.
const Command& findCommand(const std::vector<Command>& commands, const std::string& name);

Error wrongUsage(const Command& command, const std::string& what);
Error unexpectedWord(const Command& command, const std::string& word);

} // namespace faultscope::cli
