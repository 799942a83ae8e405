#include "core/formats/logs/log_signals.h"

#include "core/formats/common/strings.h"
#include "core/language/suggestion.h"

#include <algorithm>
#include <array>
#include <utility>

namespace faultscope {
namespace {

constexpr std::size_t mostTagsRemembered = 200;

std::optional<Rational> truthIn(const std::string& word) {
    static constexpr std::array<std::string_view, 10> words{"false", "true",   "off",  "on",   "no",
                                                            "yes",   "falsch", "wahr", "faux", "vrai"};
    const auto* found = std::ranges::find(words, word);
    return found != words.end() ? std::optional<Rational>((found - words.begin()) % 2) : std::nullopt;
}

} // namespace

LogSignals::LogSignals(const std::vector<std::string>& rules,
                       const std::function<EventId(const std::string&)>& eventNamed) {
    for (const std::string& rule : rules) {
        events_.push_back(eventNamed(rules_.emplace_back(rule, names_).event()));
    }
    values_.resize(names_.size());
    samples_.resize(names_.size());
}

/// Past the last if there is none.
std::size_t LogSignals::signalTagged(std::string_view tag) const {
    return std::ranges::find(names_, tag) - names_.begin();
}

void LogSignals::take(const LogTable& table, const LogLayout& layout, LogNumbers& numbers) {
    if (row_.line == 0) {
        row_.file = table.placeOf(0).file;
    }
    row_.line = table.row().line;
    for (std::size_t signal = 0; signal < layout.sampled.size(); ++signal) {
        take(signal, table, layout.sampled[signal], numbers);
    }
    if (!layout.tag || !layout.value) {
        return;
    }
    const std::string_view tag = table.cell(*layout.tag);
    if (const std::size_t signal = signalTagged(tag); signal < names_.size()) {
        take(signal, table, *layout.value, numbers);
    } else if (otherTags_.size() < mostTagsRemembered && std::ranges::find(otherTags_, tag) == otherTags_.end()) {
        otherTags_.emplace_back(tag);
    }
}

void LogSignals::take(std::size_t signal, const LogTable& table, std::size_t column, LogNumbers& numbers) {
    if (column >= table.cells().size()) {
        throw Error(phrase("log.short-row", "This row ends before the value of “%1”."), {excerpt(names_[signal])},
                    table.placeOf(column));
    }
    const std::string_view text = table.cell(column);
    SignalValue& value = values_[signal];
    samples_[signal].taken = true;
    if (text.empty() || text == value.text) {
        return;
    }
    Rational number;
    try {
        if (numbers.read(text, number)) {
            value.number = std::move(number);
        } else if (const std::string word = lowerCase(text); word == "nan" || word == "null" || word.ends_with("n/a")) {
            return;
        } else if (value.number = truthIn(word); !value.number) {
            samples_[signal].place = table.placeOf(column);
        }
    } catch (const Error& error) {
        Message message = error.message();
        message.place = table.placeOf(column);
        throw Error(std::move(message));
    }
    value.text = text;
    samples_[signal].changed = true;
}

void LogSignals::fire(std::vector<EventId>& changes) {
    const auto changed = [this](std::size_t signal) { return samples_[signal].changed; };
    const auto unknown = [this](std::size_t signal) { return values_[signal].text.empty(); };
    try {
        for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
            const std::vector<std::size_t>& read = rules_[rule].signals();
            if (std::ranges::any_of(read, changed) && std::ranges::none_of(read, unknown) &&
                rules_[rule].fires(values_)) {
                changes.push_back(events_[rule]);
            }
        }
    } catch (SignalFailure& failure) {
        failure.message.place = failure.signal ? samples_[*failure.signal].place : row_;
        throw Error(std::move(failure.message));
    }
    for (Sample& sample : samples_) {
        sample.taken = sample.changed = false;
    }
}

bool LogSignals::repeats(const LogTable& table, const LogLayout& layout) const {
    const std::size_t signal = signalTagged(table.cell(layout.tag.value_or(0)));
    return signal < names_.size() && samples_[signal].taken;
}

void LogSignals::requireValues(const std::string& file) const {
    for (std::size_t signal = 0; signal < names_.size(); ++signal) {
        if (values_[signal].text.empty()) {
            throw unknownName(phrase("log.no-value", "No row of the log has a value for “%1”."),
                              excerpt(names_[signal]), otherTags_, {.file = file});
        }
    }
}

} // namespace faultscope
