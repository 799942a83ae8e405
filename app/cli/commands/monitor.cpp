#include "core/diagnosis/monitor.h"

#include "app/cli/commands.h"
#include "app/cli/commands/log_input.h"
#include "app/cli/commands/verdict_spool.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/logs/log_reader.h"
#include "core/formats/logs/log_writer.h"

#include <algorithm>

namespace faultscope::cli {
namespace {

Json timeJson(const std::optional<Rational>& time) {
    return time ? Json(toString(*time)) : Json();
}

/// Follows a monitor through a log. In words it tells only what is new, as soon as it is known.
class Commentary {
public:
    Commentary(Invocation& call, const Monitor& monitor, std::string file)
        : call_(call), network_(call.network()), monitor_(monitor), file_(std::move(file)),
          told_(network_.faultTypes().size()), spool_(std::make_shared<VerdictSpool>(network_.faultTypes())) {}

    void afterEntry(const LogEntry& entry, bool seen) {
        if (entry.event != idleEvent) {
            ++events_;
            unseen_ += seen ? 0 : 1;
            keepVerdicts();
        }
        if (!seen) {
            warnOfUnseen(entry);
        }
        tellNews(&entry);
    }

    void afterEnd() {
        if (events_ == 0) {
            call_.warn({{"log-empty", "The log has no events."}, {}, {.file = file_}});
        }
        keepVerdicts();
        tellNews(nullptr);
        call_.say((network_.logicalTime() ? "After " : "At time " + toDecimal(monitor_.now()) + ", after ") +
                  counted(events_, "event") + ':');
        for (std::size_t type = 0; type < told_.size(); ++type) {
            call_.say("  " + conclusion(idAt<FaultTypeId>(type)));
        }
    }

    void fillJson() const {
        Json& json = call_.json();
        const auto& states = call_.view().states;
        const bool diagnoser = std::ranges::any_of(states, [](const View::State& state) {
            return std::ranges::any_of(state.alarms, [](const auto& conditions) { return !conditions.empty(); });
        });
        for (std::size_t type = 0; type < told_.size(); ++type) {
            const std::string& name = network_.faultTypes()[type];
            json["alarms"][name] = timeJson(monitor_.alarm(idAt<FaultTypeId>(type)));
            if (diagnoser) {
                json["diagnoser_alarms"][name] = timeJson(monitor_.viewAlarm(idAt<FaultTypeId>(type)));
            }
        }
        json.update(
            {{"events", events_}, {"unseen", unseen_}, {"end", toString(monitor_.now())}, {"impossible", misfit_}});
        call_.streamJson("verdicts", [spool = spool_] { spool->print(); });
    }

private:
    struct Told {
        std::optional<Diagnosis> diagnosis;
        bool alarm = false;
        bool viewAlarm = false;
    };

    [[nodiscard]] std::string nameOf(EventId event) const { return network_.events()[index(event)].name; }

    [[nodiscard]] std::string moment(const Rational& time) const {
        return (network_.logicalTime() ? "event " : "time ") + toDecimal(time);
    }

    void keepVerdicts() {
        if (call_.wantsJson()) {
            spool_->add(monitor_);
        }
    }

    void warnOfUnseen(const LogEntry& entry) {
        if (entry.event == idleEvent && !std::exchange(warnedOfEmpty_, true)) {
            call_.warn({{"log-empty-event", "A row without an event only says that its time has come."},
                        {},
                        {.file = file_, .line = entry.line}});
        } else if (entry.event != idleEvent && unseen_ == 1) {
            call_.warn({{"log-unseen", "“%1” is not seen here. Of such rows only the time counts."},
                        {nameOf(entry.event)},
                        {.file = file_, .line = entry.line}});
        }
    }

    /// `entry` is null at the end.
    void tellNews(const LogEntry* entry) {
        if (!call_.wantsJson()) {
            for (std::size_t type = 0; type < told_.size(); ++type) {
                tellOfType(idAt<FaultTypeId>(type), entry);
            }
        }
        if (const std::optional<Rational>& since = monitor_.impossibleSince(); since && misfit_.is_null()) {
            tellMisfit(*since, entry);
        }
    }

    void tellOfType(FaultTypeId fault, const LogEntry* entry) {
        Told& told = told_[index(fault)];
        const std::string& name = network_.faultTypes()[index(fault)];
        if (const auto& time = monitor_.alarm(fault); time && !std::exchange(told.alarm, true)) {
            call_.say(moment(*time) + ": ALARM, the fault " + name + " has happened");
        }
        if (const auto& time = monitor_.viewAlarm(fault); time && !std::exchange(told.viewAlarm, true)) {
            call_.say(moment(*time) + ": the diagnoser raises its alarm for " + name);
        }
        const Diagnosis diagnosis = monitor_.diagnosis(fault);
        const bool open = diagnosis == Diagnosis::Normal || diagnosis == Diagnosis::Uncertain;
        if (std::exchange(told.diagnosis, diagnosis) != diagnosis && open && entry != nullptr) {
            call_.say(moment(monitor_.now()) + (entry->event == idleEvent ? "" : ", " + nameOf(entry->event)) + ": " +
                      name + " is " + verdictName(diagnosis));
        }
    }

    void tellMisfit(const Rational& since, const LogEntry* entry) {
        misfit_ = {{"since", toString(since)}};
        std::string text = moment(since) + ": IMPOSSIBLE, ";
        if (entry == nullptr || entry->event == idleEvent) {
            call_.say(text + "the model cannot stay silent any longer");
            return;
        }
        misfit_.update({{"index", events_ - 1},
                        {"line", entry->line},
                        {"time", toString(monitor_.now())},
                        {"event", nameOf(entry->event)}});
        text += since < monitor_.now() ? "the model cannot stay silent until " : "the model cannot show ";
        call_.say(text + nameOf(entry->event) + " at " + moment(monitor_.now()) + " (" + file_ + ':' +
                  std::to_string(entry->line) + ')');
        if (events_ == 1 && entry->time > greatestClockConstant && !call_.arguments().has("--start")) {
            call_.warn({{"log-unix-times", "These look like Unix times. Say with --start when the plant started."}});
        }
    }

    [[nodiscard]] std::string conclusion(FaultTypeId fault) const {
        static constexpr std::array meanings{"it has not happened", "it has happened", "it may have happened",
                                             "the model cannot produce this log"};
        const Diagnosis diagnosis = monitor_.diagnosis(fault);
        const std::optional<Rational>& alarm = monitor_.alarm(fault);
        return network_.faultTypes()[index(fault)] + ": " + verdictName(diagnosis) + ", " + meanings[index(diagnosis)] +
               (alarm ? " (alarm at " + moment(*alarm) + ")." : ".");
    }

    Invocation& call_;
    const Network& network_;
    const Monitor& monitor_;
    std::string file_;
    std::vector<Told> told_;
    std::shared_ptr<VerdictSpool> spool_;
    std::int64_t events_ = 0;
    std::int64_t unseen_ = 0;
    bool warnedOfEmpty_ = false;
    Json misfit_;
};

LogOptions logOptionsOf(const Arguments& arguments, const std::string& file) {
    const std::optional<std::string> mark = arguments.text("--decimal-mark");
    if (mark && mark != "." && mark != ",") {
        throw Error({"bad-mark", "--decimal-mark can only be “.” or “,”, not “%1”."}, {*mark});
    }
    return {file, arguments.text("--start").value_or(""), mark ? mark->front() : '\0'};
}

void followLog(Invocation& call, LogInput& input, Monitor& monitor, Commentary& commentary) {
    LogReader reader(call.network(), [&] { return input.read(); }, logOptionsOf(call.arguments(), input.name()));
    const std::optional<std::string> given = call.arguments().text("--until");
    const std::optional<Rational> until =
        given && !call.network().logicalTime() ? std::optional(reader.sinceStart(*given)) : std::nullopt;
    while (const LogEntry* entry = reader.next()) {
        if (until && entry->time > *until) {
            throw Error({"log-after-end", "This row is later than --until %1."}, {given.value_or("")},
                        {.file = input.name(), .line = entry->line});
        }
        commentary.afterEntry(*entry, monitor.observe(*entry));
    }
    monitor.waitUntil(until.value_or(monitor.now()));
    commentary.afterEnd();
}

/// Core's words name no option, since the window has none.
Error withOptionHint(const Error& error) {
    Message message = error.message();
    if (message.is("log.needs-start")) {
        message.details.push_back({{"hint", "Use --start."}});
    } else if (message.is("log.ambiguous-number")) {
        message.details.push_back({{"hint", "Or use --decimal-mark."}});
    }
    return Error(std::move(message));
}

ExitStatus runMonitor(Invocation& call) {
    LogInput input(call.arguments().text("LOG").value_or("-"), call.progress());
    Monitor monitor(call.network(), call.view(), call.progress());
    Commentary commentary(call, monitor, input.name());
    std::optional<Message> stopped;
    try {
        stopped = runUntilStopped([&] { followLog(call, input, monitor, commentary); });
    } catch (const ModelError&) {
        throw;
    } catch (const Error& error) {
        throw withOptionHint(error);
    }
    commentary.fillJson();
    return stopped ? call.stopped(*stopped) : ExitStatus::Yes;
}

} // namespace

Command monitorCommand() {
    return {.name = "monitor",
            .summary = "Diagnose a log of events, from a file or as it comes",
            .options = {{"LOG", "", "CSV with the columns time and event, or - for standard input"},
                        {"--until", "T", "Nothing more was seen until this time"},
                        {"--start", "T", "When the plant started, as a number or an ISO date (default: 0)"},
                        {"--decimal-mark", ".|,", "The log's decimal mark, where it cannot be told"}},
            .takesView = true,
            .run = runMonitor};
}

} // namespace faultscope::cli
