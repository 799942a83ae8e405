#pragma once

// Which column of a log holds what.

#include "core/formats/logs/log_table.h"
#include "core/model/log_settings.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

struct LogLayout {
    char separator = ',';
    std::vector<std::string> headings; ///< Their numbers from 1, if the log has no header.
    bool headed = true;

    std::vector<std::size_t> time;   ///< Joined with spaces. Logical time can do without.
    std::optional<std::size_t> date; ///< One that was not chosen, but stands beside the time.
    bool dateMaySuffice = false;     ///< If it has a time of day too. A column "T" may well be a temperature.
    std::optional<std::size_t> event;
    std::optional<std::size_t> tag; ///< With `value`, for rows of time, tag and value.
    std::optional<std::size_t> value;
    std::vector<std::size_t> sampled; ///< Otherwise, a column per name in the rules.

    std::optional<Message> flaw; ///< Why the log cannot be read so.
};

/// What a log must have.
struct LogNeeds {
    const LogSettings& settings;
    std::vector<std::string> signalNames; ///< The names in the rules.
    bool time = true;
    std::function<bool(std::string_view)> isEvent;
};

/// Reads past the header, and leaves the rows after it to come. If no line will do, the result has a flaw, and is for
/// the line that comes nearest. None if the log is empty. Throws Error.
std::optional<LogLayout> findLogLayout(LogTable& table, const LogNeeds& needs);

/// The layout that the present row gives as a header.
LogLayout layoutOfHeader(const LogTable& table, char separator, const LogNeeds& needs);

/// "ms" for "time [ms]", "Time (ms)", "time_ms" or "t/ms". Empty if the heading names no unit of time.
std::string unitOfHeading(std::string_view heading);

/// Such columns are found in any row, whether it is a header or not.
bool choosesColumnsByNumber(const LogSettings& settings);

/// Lines such as "# restarted".
bool isLogComment(std::string_view line);

} // namespace faultscope
