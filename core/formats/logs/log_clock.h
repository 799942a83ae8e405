#pragma once

#include "core/formats/logs/log_layout.h"
#include "core/formats/logs/log_times.h"

#include <functional>
#include <optional>
#include <string>

namespace faultscope {

/// Turns the time cells of a log's rows into the model's time units since the start.
class LogClock {
public:
    using Warn = std::function<void(Message)>;

    /// Throws Error if the start or a unit cannot be read. `numbers` must outlive it.
    LogClock(const LogSettings& settings, LogNumbers& numbers, Warn warn);

    /// The unit that a heading or a row of units names. It counts unless the settings state one.
    void noteUnit(std::string unit, const Place& place);
    /// The present row's time, in seconds or as its number stands. Throws an Error without a place.
    void read(const LogTable& table, const LogLayout& layout, Rational& value);
    /// As it was written.
    [[nodiscard]] const std::string& lastText() const { return text_; }
    /// For a value just read. The first one fixes the start, if that depends on the log. Throws as read() does.
    void convert(Rational& value);
    /// For a time that the user typed.
    [[nodiscard]] Rational convertTyped(std::string_view text) const;

private:
    struct Typed {
        TimeKind kind = TimeKind::Number;
        Rational value;
    };
    enum class DateUse : std::uint8_t { Undecided, Joined, Constant, Ignored, Alone };

    [[nodiscard]] Typed readTyped(std::string_view text) const;
    void takeDate(std::string_view date, const LogTable& table);
    DateUse useOfDate(std::string_view date);
    void fixStart(const Rational& first);
    void chooseScale();
    void sinceStart(TimeKind kind, std::string_view text, Rational& value) const;

    LogSettings settings_;
    LogNumbers& numbers_;
    Warn warn_;
    LogTimes times_;
    std::optional<Rational> modelUnit_; ///< In seconds.
    std::string logUnit_;
    Place unitPlace_;
    std::optional<Typed> start_;
    bool started_ = false;
    Rational scale_ = 1;

    DateUse dateUse_ = DateUse::Undecided;
    std::string firstDate_;
    std::optional<Rational> firstMidnight_; ///< A time of day that is typed falls on the log's first date.
    bool first_ = true;
    std::string text_;
    TimeKind kind_ = TimeKind::Number;
};

} // namespace faultscope
