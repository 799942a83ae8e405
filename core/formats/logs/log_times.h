#pragma once

// The ways in which logs write a time.

#include "core/base/message.h"
#include "core/base/rational.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace faultscope {

/// Only times of one kind can be compared.
enum class TimeKind : std::uint8_t { Number, TimeOfDay, LocalDate, ZonedDate };

inline constexpr int secondsPerDay = 86'400;

/// Reads the numbers of one log. It learns the decimal mark from the first one that leaves no doubt.
class LogNumbers {
public:
    /// `usualMark` is believed even before exactly three digits, unless the log has shown that it uses the other.
    /// With `certain`, the log need not show anything.
    explicit LogNumbers(char usualMark = '.', bool certain = false)
        : usual_(usualMark), known_(certain ? usualMark : '\0') {}

    /// False if it is no number. Throws an Error without a place if it could be two.
    bool read(std::string_view text, Rational& value);
    /// Only digits and the known mark. Nearly every number of a long log takes this path, which allocates nothing.
    bool readPlain(std::string_view text, Rational& value) const;

private:
    char decimalMarkOf(std::string_view digits);

    char usual_;
    char known_;
};

/// Reads the times of one log. Dates count seconds.
class LogTimes {
public:
    /// Whether 01/02/2024 is in February, as far as the log has shown.
    enum class DateOrder : std::uint8_t { Unknown, DayFirst, MonthFirst };

    /// `format` is as for strptime, with %f for the decimals of a second; empty for the usual forms.
    /// `year` is for a format that has none.
    explicit LogTimes(std::string format = {}, int year = 1970) : format_(std::move(format)), year_(year) {}

    /// Throws an Error without a place.
    TimeKind read(std::string_view text, LogNumbers& numbers, Rational& value);

private:
    std::string format_;
    int year_;
    DateOrder order_ = DateOrder::Unknown;
};

/// The format under which these digits are a time of day or a date, such as "%H%M%S" for 080010; empty if none.
std::string_view compactTimeFormat(std::string_view text);
Error compactTimeError(std::string_view text);
/// "08:00", "8:00:10.5 PM", "08:00:10+01:00".
bool looksLikeTimeOfDay(std::string_view text);

/// The seconds in "100ms", "2.5 min" or "h".
std::optional<Rational> secondsIn(std::string_view duration);

} // namespace faultscope
