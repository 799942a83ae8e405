#pragma once

#include "app/cli/command.h"

#include <string>
#include <vector>

namespace faultscope::cli {

struct Request {
    const Command* command = nullptr; ///< Null if only `help` is to be printed.
    Arguments arguments;
    std::string help;
};

/// `words` is the command line without the program's name. Throws Error.
Request parseCommandLine(const std::vector<Command>& commands, const std::vector<std::string>& words);

} // namespace faultscope::cli
