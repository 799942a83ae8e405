#pragma once

#include "app/cli/command.h"

#include <vector>

namespace faultscope::cli {

Command infoCommand();
Command checkCommand();
Command predictCommand();
Command marginCommand();
Command sensorsCommand();
Command maskCommand();
Command monitorCommand();
Command synthesizeCommand();
Command costCommand();
Command optimizeCommand();
Command convertCommand();

/// In the order of the help.
inline std::vector<Command> commands() {
    return {
        infoCommand(),    checkCommand(),      predictCommand(), marginCommand(),   sensorsCommand(), maskCommand(),
        monitorCommand(), synthesizeCommand(), costCommand(),    optimizeCommand(), convertCommand(),
    };
}

} // namespace faultscope::cli
