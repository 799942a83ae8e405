#pragma once

#include "core/formats/logs/log_reader.h"

#include <string>
#include <string_view>
#include <vector>

namespace faultscope::test {

/// As from a file. The codes of the warnings go to `warnings`.
inline std::vector<LogEntry> readLog(const Network& network, std::string_view bytes, const LogSettings& settings = {},
                                     std::string* warnings = nullptr) {
    Progress progress;
    const auto warn = [warnings](const Message& warning) {
        if (warnings != nullptr) {
            *warnings += warning.what.code;
        }
    };
    LogReader reader(network, logSourceOf(bytes, progress), {{}, settings, true, warn});
    std::vector<LogEntry> log;
    while (const LogEntry* entry = reader.next()) {
        log.push_back(*entry);
    }
    return log;
}

} // namespace faultscope::test
