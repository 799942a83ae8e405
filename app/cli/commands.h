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
Command estimatorCommand();
Command costCommand();
Command optimizeCommand();
Command convertCommand();

/// In the order of the help.
inline std::vector<Command> commands() {
    return {
        infoCommand(),    checkCommand(),      predictCommand(),   marginCommand(), sensorsCommand(),  maskCommand(),
        monitorCommand(), synthesizeCommand(), estimatorCommand(), costCommand(),   optimizeCommand(), convertCommand(),
    };
}

} // namespace faultscope::cli
