#include "app/cli/commands/log_options.h"

#include <array>
#include <utility>

namespace faultscope::cli {

std::vector<Option> logOptions() {
    return {{"--start", "T", "When the plant started: a number, an ISO date, or first (default: 0)"},
            {"--latency", "R", "An event reaches the log at most this long after it happens"},
            {"--running", "", "The log starts while the plant is at work, in any state"},
            {"--resume", "", "After a row that is impossible, go on as with --running"},
            {"--signal", "RULE", "Turn sampled values into an event: 'full=rises(depth > 20)'"},
            {"--time-column", "NAME", "The column of the times; again for a second one"},
            {"--event-column", "NAME", "The column of the events"},
            {"--tag-column", "NAME", "For rows of time, tag and value: the column of the tags"},
            {"--value-column", "NAME", "The column of their values"},
            {"--time-format", "FORMAT", "As for strptime, with %f for decimals of a second"},
            {"--time-unit", "UNIT", "One time unit of the model, such as 100ms"},
            {"--log-unit", "UNIT", "What the log's numbers count, where its header does not say"},
            {"--decimal-mark", ".|,", "The log's decimal mark, where it cannot be told"},
            {"--ignore-unknown", "", "Of an event that the model does not have, only the time counts"},
            {"--ignore-settings", "", "Leave aside the latency and log settings that the document stores"}};
}

LogSettings logSettingsOf(const Arguments& arguments, const Model& model) {
    LogSettings settings = arguments.has("--ignore-settings") ? LogSettings() : model.log;
    for (const auto& [option, text] : {std::pair{"--start", &settings.start},
                                       {"--event-column", &settings.eventColumn},
                                       {"--tag-column", &settings.tagColumn},
                                       {"--value-column", &settings.valueColumn},
                                       {"--time-format", &settings.timeFormat},
                                       {"--time-unit", &settings.timeUnit},
                                       {"--log-unit", &settings.logUnit},
                                       {"--decimal-mark", &settings.decimalMark}}) {
        *text = arguments.text(option).value_or(*text);
    }
    for (const auto& [option, list] :
         {std::pair{"--time-column", &settings.timeColumns}, {"--signal", &settings.signalRules}}) {
        if (arguments.has(option)) {
            *list = arguments.list(option);
        }
    }
    for (const auto& [option, flag] : {std::pair{"--ignore-unknown", &settings.ignoreUnknown},
                                       {"--running", &settings.running},
                                       {"--resume", &settings.resume}}) {
        *flag = *flag || arguments.has(option);
    }
    return settings;
}

std::string logLatencyOf(const Arguments& arguments, const Model& model) {
    return arguments.text("--latency").value_or(arguments.has("--ignore-settings") ? "" : model.conditions.latency);
}

Message withOptionHint(Message message) {
    static constexpr std::array<std::pair<const char*, const char*>, 13> hints{{
        {"log.needs-start", "Use --start, with a time or “first”."},
        {"log.ambiguous-number", "Or use --decimal-mark."},
        {"log.ambiguous-date", "Use --time-format, such as '%d/%m/%Y %H:%M:%S' or '%m/%d/%Y %I:%M:%S %p'."},
        {"log.compact-time", "Use --time-format."},
        {"log.not-a-time", "For other forms use --time-format."},
        {"log.date-changes", "Use --time-column twice, and --time-format."},
        {"log.no-time-column", "Use --time-column."},
        {"log.no-event-column", "Use --event-column or --signal."},
        {"log.no-tag-column", "Use --tag-column and --value-column."},
        {"log.two-columns", "--time-column, --event-column and rules also take a column's number."},
        {"log.unknown-event", "--ignore-unknown passes over such rows."},
        {"log-unit", "Use --time-unit."},
        {"log-without-unit", "If they do not, use --log-unit."},
    }};
    for (const auto& [code, hint] : hints) {
        // An unknown event without a line is in a rule.
        if (message.is(code) && (message.place.line > 0 || !message.is("log.unknown-event"))) {
            message.details.push_back({{"hint", hint}});
        }
    }
    return message;
}

} // namespace faultscope::cli
