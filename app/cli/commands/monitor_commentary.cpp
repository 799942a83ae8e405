#include "app/cli/commands/monitor_commentary.h"

#include "app/cli/wording.h"
#include "core/formats/logs/log_writer.h"

#include <algorithm>
#include <array>
#include <utility>

namespace faultscope::cli {
namespace {

/// The answer must not grow with the log.
constexpr std::size_t mostMisfitsListed = 100;
constexpr std::size_t mostExpectedListed = 100;
constexpr std::size_t mostExpectedTold = 8;

Json timeJson(const std::optional<Rational>& time) {
    return time ? Json(toString(*time)) : Json();
}

std::string intervalWords(const ExpectedEvent& expected) {
    if (expected.from == expected.to && !expected.mayGoOn) {
        return " at " + toDecimal(expected.from);
    }
    return (expected.fromExcluded ? " after " : " from ") + toDecimal(expected.from) +
           (expected.toExcluded ? " until before " : " until ") + toDecimal(expected.to) +
           (expected.mayGoOn ? " at least" : "");
}

} // namespace

Commentary::Commentary(Invocation& call, const Monitor& monitor, const View& view, Rational latency, std::string file)
    : call_(call), network_(call.network()), monitor_(monitor), view_(view), latency_(std::move(latency)),
      file_(std::move(file)), told_(network_.faultTypes().size()),
      spool_(std::make_shared<VerdictSpool>(network_.faultTypes())) {}

void Commentary::afterEntry(const LogEntry& entry, bool seen, std::int64_t ignored) {
    const bool unknown = std::exchange(ignored_, ignored) != ignored;
    if (++rows_ == 1 && !network_.logicalTime() && entry.time > greatestClockConstant &&
        !call_.arguments().has("--start") && (monitor_.impossibleSince() || entry.sampled)) {
        call_.warn({{"log-unix-times", "These look like Unix times. Say with --start when the plant started."}});
    }
    if (entry.event != idleEvent) {
        count(entry.event, seen, entry.line);
    } else if (!entry.sampled && !unknown && !std::exchange(warnedOfEmpty_, true)) {
        call_.warn({{"log-empty-event", "A row without an event only says that its time has come."},
                    {},
                    {.file = file_, .line = entry.line}});
    }
    for (const EventId change : entry.changes) {
        count(change, view_.states.front().symbol(change) != View::unseen, entry.line);
    }
    tellNews(&entry);
}

void Commentary::count(EventId event, bool seen, int line) {
    ++events_;
    if (call_.wantsJson()) {
        spool_->add(monitor_);
    }
    if (!seen && ++unseen_ == 1) {
        call_.warn({{"log-unseen", "“%1” is not seen here. Of such rows only the time counts."},
                    {nameOf(event)},
                    {.file = file_, .line = line}});
    }
}

void Commentary::afterResuming() {
    ++resumed_;
    toldMisfit_ = false;
    call_.say(moment(monitor_.now()) + ": going on from any state that the plant can reach");
}

void Commentary::afterEnd() {
    if (events_ == 0) {
        const Message warning{{"log-without-events", "The log has no events."}, {}, {.file = file_}};
        call_.warn(warning);
        // Scripts may look for it under either code.
        call_.json()["warnings"].push_back(toJson(Message{{"log-empty", warning.what.text}, {}, warning.place}));
    }
    if (call_.wantsJson()) {
        spool_->add(monitor_);
    }
    tellNews(nullptr);
    call_.say((network_.logicalTime() ? "After " : "At time " + toDecimal(monitor_.now()) + ", after ") +
              counted(events_, "event") + (ignored_ > 0 ? " and " + counted(ignored_, "unknown one") : "") +
              (resumed_ > 0 ? ", resumed " + counted(resumed_, "time") : "") +
              (latency_ > 0 ? ", with a latency of " + toDecimal(latency_) : "") + ':');
    for (std::size_t type = 0; type < told_.size(); ++type) {
        call_.say("  " + conclusion(idAt<FaultTypeId>(type)));
    }
}

void Commentary::fillJson() const {
    Json& json = call_.json();
    const bool diagnoser = std::ranges::any_of(view_.states, [](const View::State& state) {
        return std::ranges::any_of(state.alarms, [](const auto& conditions) { return !conditions.empty(); });
    });
    Json foreseen = Json::object();
    for (std::size_t type = 0; type < told_.size(); ++type) {
        const std::string& name = network_.faultTypes()[type];
        const auto fault = idAt<FaultTypeId>(type);
        json["alarms"][name] = timeJson(monitor_.alarm(fault));
        if (diagnoser) {
            json["diagnoser_alarms"][name] = timeJson(monitor_.viewAlarm(fault));
        }
        if (monitor_.canForesee(fault)) {
            foreseen[name] = timeJson(monitor_.firstForeseen(fault));
        }
    }
    json.update({{"events", events_},
                 {"unseen", unseen_},
                 {"end", toString(monitor_.now())},
                 {"impossible", misfits_.empty() ? Json() : misfits_.front()},
                 {"foreseen", foreseen},
                 {"rows", rows_},
                 {"ignored", ignored_},
                 {"latency", toString(latency_)},
                 {"resumed", resumed_}});
    if (resumed_ > 0) {
        json["misfits"] = misfits_;
    }
    call_.streamJson("verdicts", [spool = spool_] { spool->print(); });
}

std::string Commentary::namesIn(const LogEntry& entry) const {
    std::string names = entry.event == idleEvent ? "" : nameOf(entry.event);
    for (const EventId change : entry.changes) {
        names += (names.empty() ? "" : " and ") + nameOf(change);
    }
    return names;
}

std::string Commentary::moment(const Rational& time) const {
    return (network_.logicalTime() ? "event " : "time ") + toDecimal(time);
}

void Commentary::tellNews(const LogEntry* entry) {
    if (!call_.wantsJson()) {
        for (std::size_t type = 0; type < told_.size(); ++type) {
            tellOfType(idAt<FaultTypeId>(type), entry);
        }
    }
    if (const std::optional<Rational>& since = monitor_.impossibleSince(); since && !std::exchange(toldMisfit_, true)) {
        tellMisfit(*since, entry);
    }
}

void Commentary::tellOfType(FaultTypeId fault, const LogEntry* entry) {
    Told& told = told_[index(fault)];
    const std::string& name = network_.faultTypes()[index(fault)];
    if (const auto& time = monitor_.firstForeseen(fault); time && !std::exchange(told.foreseen, true)) {
        call_.say(moment(*time) + ": FORESEEN, the plant cannot go on for ever without the fault " + name);
    }
    if (const auto& time = monitor_.alarm(fault); time && !std::exchange(told.alarm, true)) {
        call_.say(moment(*time) + ": ALARM, the fault " + name + " has happened");
    }
    if (const auto& time = monitor_.viewAlarm(fault); time && !std::exchange(told.viewAlarm, true)) {
        call_.say(moment(*time) + ": the diagnoser raises its alarm for " + name);
    }
    const Diagnosis diagnosis = monitor_.diagnosis(fault);
    const bool open = diagnosis == Diagnosis::Normal || diagnosis == Diagnosis::Uncertain;
    if (std::exchange(told.diagnosis, diagnosis) != diagnosis && open && entry != nullptr) {
        const std::string names = namesIn(*entry);
        call_.say(moment(monitor_.now()) + (names.empty() ? "" : ", " + names) + ": " + name + " is " +
                  verdictName(diagnosis));
    }
}

void Commentary::tellMisfit(const Rational& since, const LogEntry* entry) {
    Json misfit{{"since", toString(since)}};
    std::string text = moment(since) + ": IMPOSSIBLE, ";
    if (const std::string names = entry != nullptr ? namesIn(*entry) : ""; names.empty()) {
        text += "the model cannot stay silent any longer";
    } else {
        misfit.update({{"index", events_ - std::max<std::int64_t>(1, std::ssize(entry->changes))},
                       {"line", entry->line},
                       {"time", toString(monitor_.now())},
                       {"event", nameOf(entry->sampled ? entry->changes.front() : entry->event)}});
        text += (since < monitor_.now() ? "the model cannot stay silent until " : "the model cannot show ") + names +
                " at " + moment(monitor_.now());
    }
    if (entry != nullptr && entry->sampled) {
        misfit["line"] = entry->line;
        misfit["changes"] = eventNames(network_, entry->changes);
    }
    call_.say(text + (entry != nullptr && misfit.contains("line")
                          ? " (" + file_ + ':' + std::to_string(entry->line) + ')'
                          : ""));
    misfit["expected"] = tellExpected();
    if (misfits_.size() < mostMisfitsListed) {
        misfits_.push_back(std::move(misfit));
    }
}

Json Commentary::tellExpected() {
    Json list = Json::array();
    std::string words;
    for (const ExpectedEvent& expected : monitor_.expected()) {
        if (list.size() == mostExpectedListed) {
            break;
        }
        if (list.size() < mostExpectedTold) {
            words += (words.empty() ? "" : "; ") + nameOf(expected.event) +
                     (network_.logicalTime() ? "" : intervalWords(expected));
        }
        list.push_back({{"event", nameOf(expected.event)}});
        if (!network_.logicalTime()) {
            list.back().update({{"from", toString(expected.from)},
                                {"to", toString(expected.to)},
                                {"from_excluded", expected.fromExcluded},
                                {"to_excluded", expected.toExcluded},
                                {"may_go_on", expected.mayGoOn}});
        }
    }
    call_.say(words.empty() ? "  No event was due."
                            : "  What could have come: " + words + (list.size() > mostExpectedTold ? "; …" : "."));
    return list;
}

std::string Commentary::conclusion(FaultTypeId fault) const {
    static constexpr std::array meanings{"it has not happened", "it has happened", "it may have happened",
                                         "the model cannot produce this log"};
    const Diagnosis diagnosis = monitor_.diagnosis(fault);
    std::string meaning = meanings[index(diagnosis)];
    if (diagnosis == Diagnosis::Normal && latency_ > 0) {
        meaning = "it did not happen before " + moment(std::max<Rational>(monitor_.now() - latency_, 0));
    }
    const std::optional<Rational>& alarm = monitor_.alarm(fault);
    return network_.faultTypes()[index(fault)] + ": " + verdictName(diagnosis) + ", " + meaning +
           (monitor_.foreseen(fault) ? ", and it is foreseen" : "") +
           (alarm ? " (alarm at " + moment(*alarm) + ")." : ".");
}

} // namespace faultscope::cli
