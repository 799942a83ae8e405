#include "core/formats/logs/log_times.h"

#include "core/base/message.h"
#include "core/formats/common/strings.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <clocale>
#include <ctime>
#include <optional>
#include <string>
#include <utility>

namespace faultscope {
namespace {

constexpr std::size_t longestTime = 400;
constexpr std::int64_t greatestExponent = 400;

/// Takes a date apart from the left. Once something is missing, it stays wrong.
class DateScanner {
public:
    explicit DateScanner(std::string_view text) : rest_(text) {}

    bool skip(std::string_view anyOf) {
        const bool found = !rest_.empty() && anyOf.find(rest_.front()) != std::string_view::npos;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(std::string_view anyOf) { wrong_ = !skip(anyOf) || wrong_; }

    std::string_view digits(std::size_t fewest, std::size_t most) {
        const std::string_view found = rest_.substr(0, std::min(most, rest_.find_first_not_of("0123456789")));
        rest_.remove_prefix(found.size());
        wrong_ = wrong_ || found.size() < fewest;
        return found;
    }

    int number(std::size_t fewest, std::size_t most, int greatest) {
        const auto value = static_cast<int>(wholeNumber(digits(fewest, most)).value_or(0));
        wrong_ = wrong_ || value > greatest;
        return value;
    }

    Rational secondsOfDay() {
        int hours = number(1, 2, 23);
        expect(":");
        Rational seconds = number(2, 2, 59) * 60;
        if (skip(":")) {
            seconds += number(2, 2, 59);
            seconds += skip(".,") ? parseRational("0." + std::string(digits(1, longestTime))).value_or(0) : 0;
        }
        // Recent versions of Windows and of browsers put a narrow no-break space before AM and PM.
        rest_.remove_prefix(rest_.starts_with("\u202F") ? std::string_view("\u202F").size() : 0);
        skip(" ");
        if (const std::string half = lowerCase(rest_.substr(0, 2)); half == "am" || half == "pm") {
            rest_.remove_prefix(2);
            wrong_ = wrong_ || hours > 12;
            hours = (hours % 12) + (half == "pm" ? 12 : 0);
        }
        return seconds + (hours * 3600);
    }

    /// Seconds ahead of UTC.
    std::optional<int> zone() {
        skip(" ");
        if (rest_ == "Z" || rest_ == "z" || rest_ == "UTC") {
            rest_ = {};
            return 0;
        }
        const int sign = rest_.starts_with('-') ? -1 : 1;
        if (!skip("+-")) {
            return std::nullopt;
        }
        const int hours = number(2, 2, 23);
        return sign * ((hours * 3600) + (skip(":") || !rest_.empty() ? number(2, 2, 59) * 60 : 0));
    }

    [[nodiscard]] bool complete() const { return !wrong_ && rest_.empty(); }

private:
    std::string_view rest_;
    bool wrong_ = false;
};

Rational secondsAt(std::chrono::year_month_day date) {
    return std::chrono::sys_seconds(std::chrono::sys_days(date)).time_since_epoch().count();
}

std::chrono::year_month_day calendarDate(int year, int month, int day) {
    return std::chrono::year(year) / month / day;
}

std::optional<TimeKind> readDate(std::string_view text, LogTimes::DateOrder& order, Rational& value) {
    using enum LogTimes::DateOrder;
    if (DateScanner clock(text); text.find(':') < 3) {
        value = clock.secondsOfDay();
        // "12:30" could as well be minutes and seconds.
        const bool clear = std::ranges::count(text, ':') == 2 || !isAsciiDigit(text.back());
        return clock.complete() && clear ? std::optional(TimeKind::TimeOfDay) : std::nullopt;
    }
    const std::size_t firstMark = text.find_first_not_of("0123456789");
    if (firstMark == std::string_view::npos ||
        std::string_view("-/.").find(text[firstMark]) == std::string_view::npos) {
        return std::nullopt;
    }
    const bool yearFirst = firstMark == 4;
    const bool dotted = text[firstMark] == '.';
    DateScanner scanner(text);
    const int first = yearFirst ? scanner.number(4, 4, 9999) : scanner.number(1, 2, 31);
    scanner.expect(dotted ? "." : "-/");
    const int second = scanner.number(1, 2, 31);
    scanner.expect(dotted ? "." : "-/");
    const std::string_view last = yearFirst ? scanner.digits(1, 2) : scanner.digits(dotted ? 2 : 4, 4);
    const int third = static_cast<int>(wholeNumber(last).value_or(0));
    const bool comma = scanner.skip(",");
    bool timed = false;
    while (scanner.skip(timed ? " " : "Tt ")) {
        timed = true;
    }
    value = timed || comma ? scanner.secondsOfDay() : 0;
    const std::optional<int> zone = scanner.zone();
    if (!scanner.complete() || last.size() == 3) {
        return std::nullopt;
    }
    if (!yearFirst && !dotted && order == Unknown && first != second) {
        if (std::max(first, second) <= 12) {
            throw Error(phrase("log.ambiguous-date",
                               "In “%1” either the day or the month could come first. State the time format."),
                        {excerpt(text)});
        }
        order = first > 12 ? DayFirst : MonthFirst;
    }
    const int year = last.size() == 2 ? third + (third < 69 ? 2000 : 1900) : third;
    const bool monthFirst = !dotted && order == MonthFirst;
    const auto date = yearFirst ? calendarDate(first, second, third)
                                : calendarDate(year, monthFirst ? first : second, monthFirst ? second : first);
    if (!date.ok()) {
        return std::nullopt;
    }
    value += secondsAt(date) - zone.value_or(0);
    return zone ? TimeKind::ZonedDate : TimeKind::LocalDate;
}

/// The offset after what the format matches. Names of months are English, whatever the user's locale.
std::optional<std::size_t> matchFormat(const std::string& text, const std::string& format, std::tm& fields) {
    static const locale_t english = newlocale(LC_TIME_MASK, "C", nullptr);
    const char* end = strptime_l(text.c_str(), format.c_str(), &fields, english);
    return end != nullptr ? std::optional<std::size_t>(end - text.c_str()) : std::nullopt;
}

/// The offset of the format's first conversion with one of these letters.
std::size_t findConversion(std::string_view format, std::string_view letters) {
    std::size_t at = format.find('%');
    while (at < format.size() - 1 && letters.find(format[at + 1]) == std::string_view::npos) {
        at = format.find('%', at + 2);
    }
    return at < format.size() - 1 ? at : std::string_view::npos;
}

/// strptime knows only whole seconds, so their decimals are taken out: at %f, or else straight after the seconds.
Rational takeDecimals(std::string& text, std::string& format) {
    std::size_t at = findConversion(format, "f");
    const bool stated = at != std::string::npos;
    if (stated) {
        format.erase(at, 2);
    } else if (at = findConversion(format, "ST"); at == std::string::npos) {
        return 0;
    } else {
        at += 2;
    }
    std::tm ignored{};
    const std::size_t start = matchFormat(text, format.substr(0, at), ignored).value_or(text.size());
    if (!stated && ((text[start] != '.' && text[start] != ',') || text[start] == format[at])) {
        return 0;
    }
    const std::size_t first = start + (stated ? 0 : 1);
    const std::size_t end = std::min(text.find_first_not_of("0123456789", first), text.size());
    Rational decimals = parseRational("0." + text.substr(first, end - first)).value_or(0);
    text.erase(start, end - start);
    return decimals;
}

std::optional<TimeKind> readInFormat(std::string text, std::string format, int year, Rational& value) {
    value = takeDecimals(text, format);
    std::tm fields{.tm_mday = 1, .tm_year = year - 1900};
    if (matchFormat(text, format, fields) != text.size() || findConversion(format, "s") != std::string::npos) {
        return std::nullopt;
    }
    value += (fields.tm_hour * 3600) + (fields.tm_min * 60) + fields.tm_sec - fields.tm_gmtoff;
    if (findConversion(format, "dejDFcx") == std::string::npos) {
        return TimeKind::TimeOfDay;
    }
    const bool byDayOfYear = findConversion(format, "j") != std::string::npos;
    const auto date = byDayOfYear ? calendarDate(fields.tm_year + 1900, 1, 1)
                                  : calendarDate(fields.tm_year + 1900, fields.tm_mon + 1, fields.tm_mday);
    if (!date.ok()) {
        return std::nullopt;
    }
    value += secondsAt(date) + (byDayOfYear ? fields.tm_yday * secondsPerDay : 0);
    return findConversion(format, "z") != std::string::npos ? TimeKind::ZonedDate : TimeKind::LocalDate;
}

/// "1,234,567" with any one mark for its groups, as plain digits.
std::optional<std::string> withoutGrouping(std::string_view whole) {
    const std::size_t first = whole.find_first_not_of("0123456789");
    std::string digits(whole.substr(0, first));
    if (first == std::string_view::npos) {
        return digits;
    }
    const std::string_view mark = whole.substr(first, whole.find_first_of("0123456789", first) - first);
    constexpr std::array<std::string_view, 6> marks{",", ".", " ", "'", "\u00A0", "\u202F"};
    if (first == 0 || first > 3 || whole[0] == '0' || std::ranges::find(marks, mark) == marks.end()) {
        return std::nullopt;
    }
    for (whole.remove_prefix(first); !whole.empty(); whole.remove_prefix(mark.size() + 3)) {
        if (!whole.starts_with(mark) || whole.size() < mark.size() + 3) {
            return std::nullopt;
        }
        digits += whole.substr(mark.size(), 3);
    }
    return std::ranges::all_of(digits, isAsciiDigit) ? std::optional(digits) : std::nullopt;
}

} // namespace

TimeKind LogTimes::read(std::string_view text, LogNumbers& numbers, Rational& value) {
    const bool anyNumber = format_ == "%s";
    if (!format_.empty() && !anyNumber) {
        const std::optional<TimeKind> kind =
            text.size() <= longestTime ? readInFormat(std::string(text), format_, year_, value) : std::nullopt;
        if (!kind) {
            throw Error(phrase("log.other-format", "“%1” is not a time in the format “%2”."),
                        {excerpt(text), excerpt(format_)});
        }
        return *kind;
    }
    if (!anyNumber && text.starts_with('0') && !compactTimeFormat(text).empty()) {
        throw compactTimeError(text);
    }
    if (numbers.readPlain(text, value)) {
        return TimeKind::Number;
    }
    if (const std::optional<TimeKind> kind =
            text.size() <= longestTime ? readDate(text, order_, value) : std::nullopt) {
        return *kind;
    }
    if (numbers.read(text, value)) {
        return TimeKind::Number;
    }
    for (const char* format : {"%d %b %Y %T", "%d-%b-%Y %T", "%b %d %Y %T", "%b %d, %Y %T", "%a %b %d %T %Y"}) {
        // %Y would take the 24 of "1 Mar 24" for a year of antiquity.
        if (text.size() <= longestTime && readInFormat(std::string(text), format, year_, value) && sgn(value) >= 0) {
            return TimeKind::LocalDate;
        }
    }
    throw Error(phrase("log.not-a-time",
                       "“%1” is not a time. Write a number such as 2.5 or 5/2, or a date such as 2024-01-31T08:00:00."),
                {excerpt(text)});
}

std::string_view compactTimeFormat(std::string_view text) {
    const std::string_view digits = text.substr(0, text.find_first_of(".,"));
    if ((digits.size() != 6 && digits.size() != 14 && digits.size() != 17) ||
        !std::ranges::all_of(digits, isAsciiDigit)) {
        return {};
    }
    const auto within = [&](std::size_t at, std::string_view lowest, std::string_view highest) {
        return digits.substr(at, 2) >= lowest && digits.substr(at, 2) <= highest;
    };
    const std::size_t hours = digits.size() == 6 ? 0 : 8;
    if (!within(hours, "00", "23") || !within(hours + 2, "00", "59") || !within(hours + 4, "00", "59")) {
        return {};
    }
    if (hours == 0) {
        return "%H%M%S";
    }
    if (!within(0, "19", "20") || !within(4, "01", "12") || !within(6, "01", "31")) {
        return {};
    }
    return digits.size() == 14 ? "%Y%m%d%H%M%S" : "%Y%m%d%H%M%S%f";
}

Error compactTimeError(std::string_view text) {
    return Error(phrase("log.compact-time",
                        "“%1” could be a number or a time without colons. State the time format: %2 for a time, "
                        "with that of any date before it, or %3 for a number."),
                 {excerpt(text), std::string(compactTimeFormat(text)), "%s"});
}

bool looksLikeTimeOfDay(std::string_view text) {
    return text.find(':') < 3 && isAsciiDigit(text[0]);
}

std::optional<Rational> secondsIn(std::string_view duration) {
    struct Unit {
        std::string_view names; ///< Each between spaces.
        std::int64_t seconds;
        std::int64_t parts;
    };
    static constexpr std::array<Unit, 7> units{{{" ns nsec nanos nanosecond ", 1, 1'000'000'000},
                                                {" us µs μs usec µsec micros microsecond ", 1, 1'000'000},
                                                {" ms msec millis millisecond ", 1, 1000},
                                                {" s sec second sek ", 1, 1},
                                                {" min minute ", 60, 1},
                                                {" h hr hrs hour ", 3600, 1},
                                                {" d day ", secondsPerDay, 1}}};
    duration = trimmed(duration);
    const std::size_t digits = std::min(duration.find_first_not_of("0123456789./"), duration.size());
    const std::optional<Rational> count = digits == 0 ? Rational(1) : parseRational(duration.substr(0, digits));
    const std::string name = lowerCase(trimmed(duration.substr(digits)));
    const std::string word = ' ' + name + ' ';
    // "mss" is no plural.
    const std::string singular =
        name.size() > 3 && name.ends_with('s') ? ' ' + name.substr(0, name.size() - 1) + ' ' : word;
    for (const Unit& unit : units) {
        const bool named =
            unit.names.find(word) != std::string_view::npos || unit.names.find(singular) != std::string_view::npos;
        if (named && count && sgn(*count) > 0 && name.find(' ') == std::string::npos) {
            return *count * fraction(unit.seconds, unit.parts);
        }
    }
    return std::nullopt;
}

bool LogNumbers::readPlain(std::string_view text, Rational& value) const {
    constexpr std::size_t mostDigits = 19;
    unsigned long numerator = 0;
    unsigned long denominator = 1;
    bool afterMark = false;
    if (text.empty() || text.size() > mostDigits || !isAsciiDigit(text[0])) {
        return false;
    }
    for (const char c : text) {
        if (isAsciiDigit(c)) {
            numerator = (numerator * 10) + (c - '0');
            denominator *= afterMark ? 10 : 1;
        } else if (c != known_ || std::exchange(afterMark, true)) {
            return false;
        }
    }
    mpq_set_ui(value.get_mpq_t(), numerator, denominator);
    value.canonicalize();
    return true;
}

bool LogNumbers::read(std::string_view text, Rational& value) {
    if (readPlain(text, value)) {
        return true;
    }
    // What is plainly no number must not teach a decimal mark.
    if (text.size() > longestTime ||
        text.find_first_not_of("0123456789+-.,/eE' \u00A0\u202F") != std::string_view::npos) {
        return false;
    }
    if (text.find('/') != std::string_view::npos) {
        const std::optional<Rational> fraction = parseRational(text);
        value = fraction.value_or(0);
        return fraction.has_value();
    }
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative || text.starts_with('+') ? 1 : 0);
    const std::size_t letter = text.find_first_of("eE");
    std::string_view power = letter == std::string_view::npos ? "0" : text.substr(letter + 1);
    power.remove_prefix(power.starts_with('+') ? 1 : 0);
    const std::int64_t exponent = wholeNumber(power).value_or(greatestExponent + 1);
    if (exponent > greatestExponent || exponent < -greatestExponent) {
        return false;
    }
    const std::string_view digits = text.substr(0, letter);
    const std::size_t mark =
        letter == std::string_view::npos ? digits.find(decimalMarkOf(digits)) : digits.find_first_of(".,");
    const std::optional<std::string> whole = withoutGrouping(digits.substr(0, mark));
    const std::string decimals(mark == std::string_view::npos ? "" : digits.substr(mark + 1));
    const std::optional<Rational> mantissa = whole ? parseRational(*whole + '.' + decimals) : std::nullopt;
    if (!mantissa) {
        return false;
    }
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, std::abs(exponent));
    value = (exponent < 0 ? Rational(*mantissa / scale) : Rational(*mantissa * scale)) * (negative ? -1 : 1);
    return true;
}

char LogNumbers::decimalMarkOf(std::string_view digits) {
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string_view::npos) {
        return '.';
    }
    const char mark = digits[last];
    const char other = mark == '.' ? ',' : '.';
    if (!withoutGrouping(digits)) {
        known_ = known_ == '\0' ? mark : known_;
        return mark;
    }
    if (std::ranges::count(digits, mark) > 1 || known_ == other) {
        return other;
    }
    if (known_ != mark && usual_ != mark) {
        const std::string text(digits);
        throw Error(
            phrase("log.ambiguous-number", "In “%1” the mark could separate thousands or decimals. Write %2 or %3."),
            {text, text.substr(0, last) + text.substr(last + 1), text + '0'});
    }
    return known_ = mark;
}

} // namespace faultscope
