#include "core/formats/logs/log_clock.h"

#include "core/formats/common/strings.h"

#include <utility>

namespace faultscope {
namespace {

std::optional<Rational> statedUnit(const std::string& text) {
    std::optional<Rational> seconds = secondsIn(text);
    if (!seconds && !text.empty()) {
        throw Error(phrase("log.not-a-unit", "“%1” is not a unit of time. Write one such as 1s, 100ms, 5min or 1h."),
                    {excerpt(text)});
    }
    return seconds;
}

/// For a format without a year, as syslog's.
int yearOf(std::string_view start) {
    const bool dated = start.find('-') == 4;
    return static_cast<int>(dated ? wholeNumber(start.substr(0, 4)).value_or(1970) : 1970);
}

} // namespace

LogClock::LogClock(const LogSettings& settings, LogNumbers& numbers, Warn warn)
    : settings_(settings), numbers_(numbers), warn_(std::move(warn)),
      times_(settings.timeFormat, yearOf(settings.start)), modelUnit_(statedUnit(settings.timeUnit)),
      logUnit_(statedUnit(settings.logUnit) ? settings.logUnit : "") {
    if (!settings.start.empty() && settings.start != "first") {
        start_ = readTyped(settings.start);
    }
}

LogClock::Typed LogClock::readTyped(std::string_view text) const {
    Typed typed;
    LogNumbers numbers;
    try {
        typed.kind = LogTimes(settings_.timeFormat == "%s" ? "%s" : "").read(trimmed(text), numbers, typed.value);
    } catch (const Error&) {
        if (settings_.timeFormat.empty()) {
            throw;
        }
        typed.kind = LogTimes(times_).read(trimmed(text), numbers, typed.value);
    }
    return typed;
}

void LogClock::noteUnit(std::string unit, const Place& place) {
    if (!settings_.logUnit.empty() || unit.empty()) {
        return;
    }
    if (!first_ && kind_ == TimeKind::Number && secondsIn(unit) != secondsIn(logUnit_) && !logUnit_.empty()) {
        throw Error(phrase("log.other-unit", "The unit of the times changes from %1 to %2."), {logUnit_, unit}, place);
    }
    logUnit_ = std::move(unit);
    unitPlace_ = place;
}

void LogClock::read(const LogTable& table, const LogLayout& layout, Rational& value) {
    if (first_ && layout.date && layout.dateMaySuffice &&
        table.cell(*layout.date).find(':') != std::string_view::npos) {
        dateUse_ = DateUse::Alone;
    }
    if (dateUse_ == DateUse::Alone && layout.date) {
        text_ = table.cell(*layout.date);
        kind_ = times_.read(text_, numbers_, value);
        return;
    }
    text_.clear();
    for (const std::size_t column : layout.time) {
        if (table.cell(column).empty()) {
            throw Error(phrase("log.no-time", "The time is missing."));
        }
        text_.append(text_.empty() ? "" : " ").append(table.cell(column));
    }
    // Without a leading zero such digits are usually a number, but not beside a date, nor if they spell one.
    if (std::exchange(first_, false) && settings_.timeFormat.empty()) {
        const std::string_view last = table.cell(layout.time.back());
        const std::string_view format = compactTimeFormat(last);
        if (!format.empty() && (layout.date || layout.time.size() > 1 || format.starts_with("%Y"))) {
            throw compactTimeError(last);
        }
    }
    if (layout.date) {
        takeDate(table.cell(*layout.date), table);
    }
    kind_ = times_.read(text_, numbers_, value);
}

void LogClock::takeDate(std::string_view date, const LogTable& table) {
    if (dateUse_ == DateUse::Undecided) {
        firstDate_ = date;
        dateUse_ = useOfDate(date);
    }
    if (dateUse_ == DateUse::Joined) {
        if (date.empty()) {
            throw Error(phrase("log.no-date", "The date is missing."));
        }
        text_.insert(0, " ").insert(0, date);
    } else if (dateUse_ == DateUse::Constant && date != firstDate_) {
        const Message changes{
            phrase("log.date-changes",
                   "The date changes from “%1” to “%2”, but only the time column is read. If the date "
                   "counts, choose both columns and state the time format."),
            {excerpt(firstDate_), excerpt(date)},
            table.placeOf(0)};
        if (kind_ != TimeKind::Number) {
            throw Error(changes);
        }
        warn_(changes);
        dateUse_ = DateUse::Ignored;
    }
}

LogClock::DateUse LogClock::useOfDate(std::string_view date) {
    const auto kindOf = [this](const std::string& text) -> std::optional<TimeKind> {
        try {
            Rational ignored;
            LogNumbers numbers = numbers_;
            return LogTimes(times_).read(text, numbers, ignored);
        } catch (const Error&) {
            return std::nullopt;
        }
    };
    const std::optional<TimeKind> alone = kindOf(text_);
    if (alone == TimeKind::LocalDate || alone == TimeKind::ZonedDate) {
        return DateUse::Ignored;
    }
    if (alone != TimeKind::Number && kindOf(std::string(date) + ' ' + text_)) {
        return DateUse::Joined;
    }
    // A date that cannot be read does no harm while it stays the same, unless the start is a date too.
    const bool needed = start_ ? start_->kind != TimeKind::TimeOfDay : !date.empty();
    return looksLikeTimeOfDay(text_) && needed && settings_.timeFormat.empty() ? DateUse::Joined : DateUse::Constant;
}

void LogClock::convert(Rational& value) {
    if (!started_) {
        fixStart(value);
        chooseScale();
        started_ = true;
    }
    sinceStart(kind_, text_, value);
}

void LogClock::fixStart(const Rational& first) {
    if (kind_ == TimeKind::LocalDate) {
        mpz_class days;
        mpz_fdiv_q(days.get_mpz_t(), first.get_num_mpz_t(), mpz_class(first.get_den() * secondsPerDay).get_mpz_t());
        firstMidnight_ = days * secondsPerDay;
    }
    if (start_ && start_->kind == TimeKind::TimeOfDay && firstMidnight_) {
        start_ = Typed{kind_, start_->value + *firstMidnight_};
    }
    if (!start_ && (settings_.start == "first" || (settings_.running && kind_ != TimeKind::Number))) {
        start_ = Typed{kind_, first};
    }
}

void LogClock::chooseScale() {
    if (kind_ != TimeKind::Number) {
        scale_ = 1 / modelUnit_.value_or(1);
    } else if (modelUnit_ && !logUnit_.empty()) {
        scale_ = secondsIn(logUnit_).value_or(1) / *modelUnit_;
    } else if (!logUnit_.empty()) {
        warn_({phrase("log-unit", "The log's times count %1, but the model has no time unit, so nothing is converted."),
               {logUnit_},
               unitPlace_});
    } else if (modelUnit_) {
        warn_({phrase("log-without-unit", "The log names no unit, so its times count the model's unit of %1."),
               {settings_.timeUnit}});
    }
}

void LogClock::sinceStart(TimeKind kind, std::string_view text, Rational& value) const {
    if (!start_ && kind != TimeKind::Number) {
        throw Error(phrase("log.needs-start", "To read times such as “%1”, state when the plant started."),
                    {excerpt(text)});
    }
    if (start_ && kind != start_->kind) {
        throw Error(
            phrase(
                "log.other-kind",
                "“%1” cannot be compared with the start, “%2”. Write both in the same form, with a time zone or without."),
            {excerpt(text), settings_.start});
    }
    if (start_) {
        value -= start_->value;
    }
    if (sgn(value) < 0) {
        throw Error(phrase("log.before-start", "The time %1 is before the start."), {excerpt(text)});
    }
    if (scale_ != 1) {
        value *= scale_;
    }
}

Rational LogClock::convertTyped(std::string_view text) const {
    Typed typed = readTyped(text);
    if (typed.kind == TimeKind::TimeOfDay && firstMidnight_) {
        typed = {TimeKind::LocalDate, typed.value + *firstMidnight_};
    }
    if (started_) {
        sinceStart(typed.kind, text, typed.value);
        return typed.value;
    }
    // The log has no rows.
    LogClock clock = *this;
    clock.kind_ = typed.kind;
    clock.text_ = text;
    clock.convert(typed.value);
    return typed.value;
}

} // namespace faultscope
