#include "ui/simulator/estimate.h"

#include "ui/style/text.h"

#include <algorithm>
#include <map>

namespace faultscope::ui {
namespace {

using Band = Timeline::Band; // lupdate would take a qualified return type for the context of tr().

struct EstimateWords {
    Q_DECLARE_TR_FUNCTIONS(Estimate)

public:
    static Band band(const Moment& from, Diagnosis diagnosis) {
        switch (diagnosis) {
        case Diagnosis::Normal:
            return {from, tr("normal"), &Theme::good, &Theme::goodFill};
        case Diagnosis::Faulty:
            return {from, tr("faulty"), &Theme::bad, &Theme::badFill};
        case Diagnosis::Uncertain:
            return {from, tr("uncertain"), &Theme::warning, &Theme::warningFill};
        case Diagnosis::Impossible:
            break;
        }
        return {from, tr("impossible"), &Theme::text, &Theme::raised};
    }
};

/// Null before the first change.
const Estimate::Change* changeInForce(const Estimate::Type& type, const Moment& moment) {
    const auto later = std::ranges::partition_point(type.changes, [&](const Estimate::Change& change) {
        return change.at < moment || (change.at == moment && !change.justAfter);
    });
    return later == type.changes.begin() ? nullptr : &*std::prev(later);
}

Timeline::Lane verdictLane(const Trace& trace, const Estimate& estimate, std::size_t type) {
    const Moment& start = trace.frames.front().moment;
    const Moment& end = trace.frames.back().moment;
    Timeline::Lane lane{.title = EstimateWords::tr("Verdict on %1").arg(qt(trace.plant.network.faultTypes()[type])),
                        .bands = {{start}}};
    if (type >= estimate.types.size()) {
        return lane;
    }
    for (const Estimate::Change& change : estimate.types[type].changes) {
        if (end < change.at) {
            break;
        }
        if (change.at < start) {
            lane.bands.clear();
        }
        lane.bands.push_back(EstimateWords::band(std::max(start, change.at), change.diagnosis));
    }
    if (estimate.until < end) {
        lane.bands.push_back({std::max(start, estimate.until)});
    }
    return lane;
}

void tellVerdicts(Trace& trace, const Estimate& estimate) {
    const std::vector<std::string>& names = trace.plant.network.faultTypes();
    for (Frame& frame : trace.frames) {
        std::map<Diagnosis, QStringList> typesWith;
        for (std::size_t i = 0; i < estimate.types.size() && !(estimate.until < frame.moment); ++i) {
            if (const Estimate::Change* change = changeInForce(estimate.types[i], frame.moment)) {
                typesWith[change->diagnosis] << qt(names[i]);
            }
        }
        QStringList verdicts;
        for (const auto& [diagnosis, types] : typesWith) {
            const QString word = EstimateWords::band({}, diagnosis).label;
            if (typesWith.size() == 1) {
                verdicts << word;
            } else if (diagnosis != Diagnosis::Normal) {
                verdicts << word + " (" + types.join(", ") + ')';
            }
        }
        if (!verdicts.isEmpty()) {
            frame.story += ' ' + EstimateWords::tr("Verdict: %1.").arg(verdicts.join(", "));
        }
    }
}

QStringList logSummary(const ObservedPlant& plant, const std::vector<LogEntry>& entries, const Estimate& found) {
    QStringList lines;
    for (std::size_t i = 0; i < found.types.size(); ++i) {
        const QString name = qt(plant.network.faultTypes()[i]);
        const Estimate::Type& type = found.types[i];
        if (type.alarm) {
            lines << EstimateWords::tr("%1 has happened: the alarm is at %2.").arg(name, exactText(type.alarm->time));
        } else if (const Estimate::Change* last = changeInForce(type, found.until);
                   last != nullptr && !found.impossible) {
            lines << EstimateWords::tr("No alarm for %1. Last verdict: %2.")
                         .arg(name, EstimateWords::band({}, last->diagnosis).label);
        }
    }
    if (found.impossible) {
        lines
            << EstimateWords::tr("No run of the model fits the log from %1 on.").arg(exactText(found.impossible->time));
        if (found.misfit) {
            const LogEntry& entry = entries[*found.misfit];
            lines << EstimateWords::tr("The first event that does not fit is %1, on line %2.")
                         .arg(plant.eventName(entry.event), QString::number(entry.line));
        }
    }
    if (found.stopped) {
        lines << translated(*found.stopped) + ' ' +
                     EstimateWords::tr("The verdicts end at %1.").arg(exactText(found.until.time));
    }
    return lines;
}

LogExcerpt excerptOf(const ObservedPlant& plant, const std::vector<LogEntry>& entries, const Rational& end,
                     const Estimate& found) {
    constexpr std::size_t mostEntries = 2000;
    constexpr std::size_t entriesAfter = 100;
    std::size_t focus = found.impossible.value_or(found.until).steps;
    for (const Estimate::Type& type : found.types) {
        focus = std::min(focus, type.alarm.value_or(found.until).steps);
    }
    const std::size_t last = std::min(entries.size(), std::max(mostEntries, focus + entriesAfter));
    const std::size_t first = last - std::min(last, mostEntries);
    LogExcerpt excerpt{.view = ViewPosition::initial(plant.view),
                       .end = last == entries.size() ? end : entries[last - 1].time};
    for (std::size_t i = 0; i < last; ++i) {
        if (i >= first) {
            excerpt.entries.push_back(entries[i]);
            continue;
        }
        excerpt.view.wait(entries[i].time - excerpt.start.time);
        excerpt.view.see(plant.view, entries[i].event);
        excerpt.start = {entries[i].time, i + 1};
    }
    return excerpt;
}

} // namespace

void Estimate::cutAt(const Moment& moment) {
    until = std::min(until, moment);
    for (Type& type : types) {
        std::erase_if(type.changes, [&](const Change& change) {
            return moment < change.at || (moment == change.at && change.justAfter);
        });
        for (std::optional<Moment>* alarm : {&type.alarm, &type.viewAlarm}) {
            if (*alarm && !(**alarm < moment)) {
                alarm->reset();
            }
        }
    }
}

Estimate estimate(const ObservedPlant& plant, const std::vector<LogEntry>& entries, const Rational& end,
                  Progress& progress) {
    Estimate found{.types = std::vector<Estimate::Type>(plant.network.faultTypes().size())};
    Moment now;
    // In logical time the monitor counts seen events only, whereas the axis counts every step.
    const auto place = [&](const Rational& time) {
        return plant.network.logicalTime() ? now : Moment{time, now.steps};
    };
    const auto note = [&](std::optional<Moment>& moment, const std::optional<Rational>& time) {
        if (time && !moment) {
            moment = place(*time);
        }
    };
    const auto catchUp = [&](const Monitor& monitor) {
        for (std::size_t i = 0; i < found.types.size(); ++i) {
            note(found.types[i].alarm, monitor.alarm(idAt<FaultTypeId>(i)));
            note(found.types[i].viewAlarm, monitor.viewAlarm(idAt<FaultTypeId>(i)));
        }
        note(found.impossible, monitor.impossibleSince());
        found.until = now;
    };
    found.stopped = runUntilStopped([&] {
        Monitor monitor(plant.network, plant.view, progress, [&](const DiagnosisChange& change) {
            found.types[index(change.fault)].changes.push_back(
                {place(change.time), change.justAfter, change.diagnosis});
        });
        catchUp(monitor);
        for (const LogEntry& entry : entries) {
            now.time = entry.time;
            monitor.waitUntil(entry.time);
            catchUp(monitor);
            ++now.steps;
            if (entry.event != idleEvent) {
                monitor.observe(entry);
            }
            catchUp(monitor);
            if (found.impossible && !found.misfit) {
                found.misfit = now.steps - 1;
            }
        }
        now.time = end;
        monitor.waitUntil(end);
        catchUp(monitor);
    });
    return found;
}

void addEstimate(Trace& trace, const Estimate& estimate) {
    const std::vector<std::string>& names = trace.plant.network.faultTypes();
    const auto flag = [&](const std::optional<Moment>& at, const QString& text, std::size_t type, ThemeRole colour) {
        if (at && !(*at < trace.frames.front().moment) && !(trace.frames.back().moment < *at)) {
            trace.timeline.flags.push_back(
                {*at, names.size() > 1 ? text + " (" + qt(names[type]) + ')' : text, colour});
        }
    };
    for (std::size_t i = 0; i < names.size(); ++i) {
        trace.timeline.lanes.push_back(verdictLane(trace, estimate, i));
    }
    for (std::size_t i = 0; i < estimate.types.size(); ++i) {
        flag(estimate.types[i].alarm, EstimateWords::tr("Alarm"), i, &Theme::bad);
        flag(estimate.types[i].viewAlarm, EstimateWords::tr("Diagnoser's own alarm"), i, &Theme::invariant);
    }
    tellVerdicts(trace, estimate);
}

DiagnosedLog diagnose(ObservedPlant plant, std::vector<LogEntry> entries, std::optional<Rational> until,
                      const QString& title, Progress& progress) {
    requireFault(plant.network);
    Rational end = entries.empty() ? Rational(0) : entries.back().time;
    std::erase_if(entries, [](const LogEntry& entry) { return entry.event == idleEvent; });
    if (plant.network.logicalTime()) {
        end = 0;
        for (LogEntry& entry : entries) {
            entry.time = ++end;
        }
    } else if (until && *until < end) {
        throw Error(phrase("log-ends-later", "The log goes on until %1, so it cannot end before that."),
                    {toString(end)});
    } else if (until) {
        end = *until;
    }
    const Estimate found = estimate(plant, entries, end, progress);
    const LogExcerpt excerpt = excerptOf(plant, entries, end, found);
    QStringList lines = logSummary(plant, entries, found);
    if (excerpt.entries.size() < entries.size()) {
        lines << EstimateWords::tr("The timeline shows lines %1 to %2.")
                     .arg(excerpt.entries.front().line)
                     .arg(excerpt.entries.back().line);
    }
    DiagnosedLog log{logTrace(std::move(plant), excerpt, title), lines.join('\n')};
    log.alarming = found.impossible ||
                   std::ranges::any_of(found.types, [](const Estimate::Type& type) { return type.alarm.has_value(); });
    addEstimate(log.trace, found);
    return log;
}

} // namespace faultscope::ui
