#pragma once

#include "core/formats/logs/log_layout.h"
#include "core/formats/logs/log_reader.h"

#include <optional>
#include <string>
#include <vector>

namespace faultscope {

/// The first rows of a log, and what the settings make of them.
struct LogPreview {
    struct Row {
        int line = 0;
        std::vector<std::string> cells;
        std::optional<LogEntry> entry;
    };

    LogLayout layout;
    std::vector<Row> rows; ///< They are there even if the settings do not fit.
    std::optional<Message> error;
    std::vector<Message> warnings;
};

/// Throws only Stopped.
LogPreview previewLog(const Network& network, std::string_view bytes, LogOptions options, std::size_t rows,
                      Progress& progress);

} // namespace faultscope
