#pragma once

// Logs of events and recordings of signals, as people and their machines save them.

#include "core/diagnosis/monitor.h"
#include "core/formats/logs/log_rows.h"
#include "core/model/log_settings.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

struct LogOptions {
    std::string file; ///< For the places of messages.
    LogSettings settings;
    bool whole = false; ///< All of it is there, so it can be read ahead to see whether the newest row is first.
    std::function<void(const Message&)> warn;
};

/// Reads a log entry by entry, never further than it must, so that it can follow a stream.
class LogReader {
public:
    /// Throws Error at a setting that cannot be read.
    LogReader(const Network& network, LogSource source, LogOptions options);
    ~LogReader();
    LogReader(const LogReader&) = delete;
    LogReader& operator=(const LogReader&) = delete;

    /// The next entry, valid until the next call, or null at the end. Throws Error with the line and column.
    const LogEntry* next();
    /// A time that the user typed, such as the end of the observation, in the model's units since the start.
    /// Call next() first, since the log may fix both. Throws Error.
    [[nodiscard]] Rational sinceStart(std::string_view time) const;
    /// The view without the events that no rule shows: a recording says nothing of them. Warns of those.
    [[nodiscard]] View narrowed(View view) const;
    /// Rows so far whose event the model does not have.
    [[nodiscard]] std::int64_t ignored() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Hands out the bytes piece by piece, and polls in between. Both must outlive it.
LogSource logSourceOf(std::string_view bytes, Progress& progress);

} // namespace faultscope
