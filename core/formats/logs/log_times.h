#pragma once

// The ways in which logs write a time.

#include "core/base/rational.h"

#include <cstdint>
#include <string_view>

namespace faultscope {

/// Only times of one kind can be compared.
enum class TimeKind : std::uint8_t { Number, TimeOfDay, LocalDate, ZonedDate };

/// Reads the times of one log. It learns the decimal mark from the first number that leaves no doubt.
class LogTimes {
public:
    /// `usualMark` is believed even before exactly three digits, unless the log has shown that it uses the other.
    /// With `certain`, the log need not show anything.
    explicit LogTimes(char usualMark = '.', bool certain = false)
        : usual_(usualMark), known_(certain ? usualMark : '\0') {}

    /// Dates count seconds. Throws an Error without a place.
    TimeKind read(std::string_view text, Rational& value);

private:
    bool readPlainNumber(std::string_view text, Rational& value);
    bool readNumber(std::string_view text, Rational& value);
    char decimalMarkOf(std::string_view digits);

    char usual_;
    char known_;
};

} // namespace faultscope
