#pragma once

#include <string>
#include <vector>

namespace faultscope {

/// How the plant's logs are laid out, as typed. What is empty is found out from the log.
struct LogSettings {
    std::string timeUnit; ///< One time unit of the model, such as "100ms".
    std::vector<std::string> timeColumns;
    std::string eventColumn;
    std::string timeFormat;               ///< As for strptime.
    std::string start;                    ///< A time, or "first".
    std::vector<std::string> signalRules; ///< Each as in "full=rises(depth > 20)".
    bool ignoreUnknown = false;
    bool running = false;  ///< The log starts while the plant is at work.
    bool resume = false;   ///< Go on after an impossible event.
    std::string logUnit;   ///< What the log's numbers count, such as "ms", where its header does not say.
    std::string tagColumn; ///< With `valueColumn`, for rows of time, tag and value.
    std::string valueColumn;
    std::string decimalMark; ///< "." or ",".

    bool operator==(const LogSettings&) const = default;
};

} // namespace faultscope
