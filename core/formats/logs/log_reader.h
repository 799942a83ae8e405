#pragma once

// Logs: CSV with the columns `time` and `event`, as people and their programs save it.

#include "core/diagnosis/monitor.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

struct LogOptions {
    std::string file; ///< For the places of messages.
    /// When the plant started, written like the log's times: a number or an ISO 8601 date. Empty: 0.
    /// A log of dates needs it.
    std::string start;
    char decimalMark = '\0'; ///< '.' or ','. Unstated, it is found out, and a doubtful number is an error.
};

/// Reads a log entry by entry, never further than it must, so that it can follow a stream.
class LogReader {
public:
    /// Gives the next bytes, as few as it likes, valid until the next call; none at the end.
    using Source = std::function<std::string_view()>;

    /// Throws Error if the start is not a time.
    LogReader(const Network& network, Source source, LogOptions options);
    ~LogReader();
    LogReader(const LogReader&) = delete;
    LogReader& operator=(const LogReader&) = delete;

    /// The next entry, valid until the next call, or null at the end. Throws Error with the line and column.
    const LogEntry* next();
    /// A time written like the log's, such as the end of the observation, as time since the start. Throws Error.
    [[nodiscard]] Rational sinceStart(std::string_view time) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// All entries of a log file's bytes. Throws Error.
std::vector<LogEntry> readLog(const Network& network, std::string_view bytes, const LogOptions& options = {});

} // namespace faultscope
