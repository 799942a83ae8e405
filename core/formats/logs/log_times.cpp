#include "core/formats/logs/log_times.h"

#include "core/base/message.h"
#include "core/formats/common/strings.h"

#include <algorithm>
#include <chrono>
#include <optional>
#include <string>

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
        int seconds = number(1, 2, 23) * 3600;
        expect(":");
        seconds += number(2, 2, 59) * 60;
        if (!skip(":")) {
            return seconds;
        }
        seconds += number(2, 2, 59);
        return seconds + (skip(".,") ? parseRational("0." + std::string(digits(1, longestTime))).value_or(0) : 0);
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

std::optional<TimeKind> readDate(std::string_view text, Rational& value) {
    if (DateScanner clock(text); text.find(':') < 3) {
        value = clock.secondsOfDay();
        // "12:30" could as well be minutes and seconds.
        return clock.complete() && std::ranges::count(text, ':') == 2 ? std::optional(TimeKind::TimeOfDay)
                                                                      : std::nullopt;
    }
    DateScanner scanner(text);
    const std::chrono::year year(scanner.number(4, 4, 9999));
    scanner.expect("-/");
    const std::chrono::month month(scanner.number(1, 2, 12));
    scanner.expect("-/");
    const std::chrono::year_month_day date(year, month, std::chrono::day(scanner.number(1, 2, 31)));
    value = scanner.skip("Tt ") ? scanner.secondsOfDay() : 0;
    const std::optional<int> zone = scanner.zone();
    if (!scanner.complete() || !date.ok()) {
        return std::nullopt;
    }
    value += std::chrono::sys_seconds(std::chrono::sys_days(date)).time_since_epoch().count() - zone.value_or(0);
    return zone ? TimeKind::ZonedDate : TimeKind::LocalDate;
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

TimeKind LogTimes::read(std::string_view text, Rational& value) {
    if (readPlainNumber(text, value)) {
        return TimeKind::Number;
    }
    if (text.size() <= longestTime) {
        if (const std::optional<TimeKind> kind = readDate(text, value)) {
            return *kind;
        }
        if (readNumber(text, value)) {
            return TimeKind::Number;
        }
    }
    throw Error(phrase("log.not-a-time",
                       "“%1” is not a time. Write a number such as 2.5 or 5/2, or a date such as 2024-01-31T08:00:00."),
                {excerpt(text)});
}

/// Nearly every time of a long log takes this path, which allocates nothing.
bool LogTimes::readPlainNumber(std::string_view text, Rational& value) {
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

bool LogTimes::readNumber(std::string_view text, Rational& value) {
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

char LogTimes::decimalMarkOf(std::string_view digits) {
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
