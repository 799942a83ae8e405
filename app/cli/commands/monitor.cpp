#include "core/diagnosis/monitor.h"

#include "app/cli/commands.h"
#include "app/cli/commands/log_input.h"
#include "app/cli/commands/log_options.h"
#include "app/cli/commands/monitor_commentary.h"
#include "app/cli/invocation.h"
#include "core/diagnosis/warnings.h"
#include "core/explore/run.h"
#include "core/formats/logs/log_reader.h"
#include "core/network/conditions.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace faultscope::cli {
namespace {

void followLog(Invocation& call, LogReader& reader, const LogSettings& settings, Monitor& monitor,
               Commentary& commentary) {
    const LogEntry* entry = reader.next();
    const std::optional<std::string> given = call.arguments().text("--until");
    const std::optional<Rational> until =
        given && !call.network().logicalTime() ? std::optional(reader.sinceStart(*given)) : std::nullopt;
    for (; entry != nullptr; entry = reader.next()) {
        if (until && entry->time > *until) {
            throw Error({"log-after-end", "This row is later than --until %1."}, {given.value_or("")},
                        {.line = entry->line});
        }
        const bool seen = monitor.observe(*entry);
        commentary.afterEntry(*entry, seen, reader.ignored());
        if (settings.resume && monitor.impossibleSince()) {
            monitor.resume();
            if (!monitor.impossibleSince()) {
                commentary.afterResuming();
            }
        }
    }
    monitor.observe({.time = until.value_or(monitor.now()), .sampled = !settings.signalRules.empty()});
    commentary.afterEnd();
    if (monitor.impossibleSince() && !settings.resume) {
        call.say("With --resume, the monitor goes on after a row that does not fit.");
    }
}

void warnOfLimits(Invocation& call, const Monitor& monitor) {
    const std::size_t last = call.network().faultTypes().size() - 1;
    if (!monitor.canForesee(idAt<FaultTypeId>(last))) {
        call.warn({{"no-foresight",
                    "The plant is too large to see quickly when a fault is foreseen. --foresee takes the time."}});
    }
    try {
        for (const Message& warning : emptyVerdictWarnings(call.network(), call.progress())) {
            call.warn(warning);
        }
    } catch (const ModelError& error) { // No run that fits the log comes to that step, so the answer stands.
        call.warn(error.message());
    }
}

ExitStatus diagnoseInput(Invocation& call, LogInput& input) {
    const LogSettings settings = logSettingsOf(call.arguments(), call.model());
    const std::string latency = logLatencyOf(call.arguments(), call.model());
    const MonitorOptions options{.latency = latency.empty() ? Rational(0) : parseLatency(latency),
                                 .running = settings.running,
                                 .foresight = call.arguments().has("--foresee") ? MonitorOptions::Foresight::Always
                                                                                : MonitorOptions::Foresight::IfQuick};
    LogReader reader(
        call.network(), [&] { return input.read(); },
        {input.name(), settings, input.isFile(), [&](const Message& warning) { call.warn(withOptionHint(warning)); }});
    const View view = reader.narrowed(call.view());
    Monitor monitor(call.network(), view, options, call.progress());
    Commentary commentary(call, monitor, view, options.latency, input.name());
    const std::optional<Message> stopped =
        runUntilStopped([&] { followLog(call, reader, settings, monitor, commentary); });
    commentary.fillJson();
    if (stopped) {
        return call.stopped(*stopped);
    }
    warnOfLimits(call, monitor);
    return ExitStatus::Yes;
}

ExitStatus runMonitor(Invocation& call) {
    LogInput input(call.arguments().text("LOG").value_or("-"), call.progress());
    try {
        return diagnoseInput(call, input);
    } catch (const ModelError&) {
        throw;
    } catch (const Error& error) {
        Message message = withOptionHint(error.message());
        if (message.place.file.empty() && message.place.line > 0) {
            message.place.file = input.name();
        }
        if (message.is("log.backwards") && !input.isFile()) {
            message.details.push_back({{"hint", "Only a file can have its newest row first."}});
        }
        throw Error(std::move(message));
    }
}

} // namespace

Command monitorCommand() {
    std::vector<Option> options{{"LOG", "", "CSV or JSON lines with events or signals, or - for standard input"},
                                {"--until", "T", "Nothing more was seen until this time"}};
    std::ranges::move(logOptions(), std::back_inserter(options));
    options.push_back({"--foresee", "", "Say when a fault is foreseen, however long that takes to prepare"});
    return {.name = "monitor",
            .summary = "Diagnose a log of events or signals, from a file or as it comes",
            .options = std::move(options),
            .takesView = true,
            .run = runMonitor};
}

} // namespace faultscope::cli
