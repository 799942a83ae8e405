#pragma once

#include "core/formats/logs/log_layout.h"
#include "core/formats/logs/log_times.h"
#include "core/formats/logs/signal_rule.h"
#include "core/network/step.h"

#include <functional>
#include <string>
#include <vector>

namespace faultscope {

/// The last value of each signal that the rules read, and the events that their changes show.
class LogSignals {
public:
    /// `eventNamed` throws Error if there is none. So does this, at a rule that cannot be read.
    LogSignals(const std::vector<std::string>& rules, const std::function<EventId(const std::string&)>& eventNamed);

    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    /// Per rule.
    [[nodiscard]] const std::vector<EventId>& events() const { return events_; }

    /// Takes the values of the present row. A signal without one there keeps its last. Throws Error.
    void take(const LogTable& table, const LogLayout& layout, LogNumbers& numbers);
    /// Adds the events of the rules that fire on the values taken since the last call. Throws Error.
    void fire(std::vector<EventId>& changes);
    /// Whether the present row, of a tag and a value, is for a signal that has had one since then.
    [[nodiscard]] bool repeats(const LogTable& table, const LogLayout& layout) const;
    /// Throws Error if a rule reads a signal that never had a value: its events would only seem not to happen.
    void requireValues(const std::string& file) const;

private:
    struct Sample {
        bool taken = false; ///< Since the rules last fired, as is `changed`.
        bool changed = false;
        Place place; ///< Of its last value that is no number.
    };

    [[nodiscard]] std::size_t signalTagged(std::string_view tag) const;
    void take(std::size_t signal, const LogTable& table, std::size_t column, LogNumbers& numbers);

    std::vector<std::string> names_;
    std::vector<SignalRule> rules_;
    std::vector<EventId> events_;
    std::vector<SignalValue> values_; ///< Per name, as are the samples. Empty until there is one.
    std::vector<Sample> samples_;
    std::vector<std::string> otherTags_; ///< The first few, for a suggestion.
    Place row_;
};

} // namespace faultscope
