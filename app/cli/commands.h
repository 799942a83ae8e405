#pragma once

#include "app/cli/command.h"

#include <vector>

namespace faultscope::cli {

Command infoCommand();
Command checkCommand();
Command sensorsCommand();
Command maskCommand();
Command monitorCommand();
Command synthesizeCommand();
Command costCommand();
Command optimizeCommand();

/// In the order of the help.
inline std::vector<Command> commands() {
    return {
        infoCommand(),    checkCommand(),      sensorsCommand(), maskCommand(),
        monitorCommand(), synthesizeCommand(), costCommand(),    optimizeCommand(),
    };
}

} // namespace faultscope::cli
