#include "ui/simulator/log_replay.h"

#include "core/diagnosis/warnings.h"
#include "core/formats/common/text_file.h"
#include "core/formats/logs/log_reader.h"
#include "core/network/conditions.h"
#include "ui/simulator/estimate.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QStringList>

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace faultscope::ui {
namespace {

/// Takes a log row by row, and keeps a step for each event.
class LogFollower {
    Q_DECLARE_TR_FUNCTIONS(LogReplay)

public:
    LogFollower(const ObservedPlant& plant, MonitorOptions::Foresight foresight, Progress& progress)
        : plant_(plant), settings_(plant.model->log), progress_(progress),
          options_{.running = settings_.running, .foresight = foresight, .locations = true} {
        if (const std::string& latency = plant.model->conditions.latency; !latency.empty()) {
            options_.latency = parseLatency(latency);
        }
    }

    void follow(LogReader& reader, const std::string& end) {
        view_ = reader.narrowed(plant_.view);
        const std::optional<Message> stopped = runUntilStopped([&] {
            Estimator estimator(plant_, view_, options_, progress_, found_);
            lit_.push_back(possibleLocations(estimator));
            while (const LogEntry* entry = reader.next()) {
                add(estimator, *entry);
            }
            const Rational last = estimator.monitor().now();
            const Rational until = end.empty() || plant_.network.logicalTime() ? last : reader.sinceStart(end);
            if (until < last) {
                throw Error(phrase("log-ends-later", "The log goes on until %1, so it cannot end before that."),
                            {exactText(last).toStdString()});
            }
            add(estimator, {.time = until, .sampled = !settings_.signalRules.empty()}, false);
            lit_.push_back(possibleLocations(estimator));
        });
        found_.stopped = stopped;
    }

    [[nodiscard]] ReplayedLog result(const QString& title) {
        ObservedPlant seen = plant_;
        seen.view = view_;
        const LogExcerpt whole{.entries = std::move(steps_), .end = found_.until.time};
        ReplayedLog log{.trace = logTrace(std::move(seen), whole, title),
                        .summary = summary(),
                        .stuck = stuck_,
                        .foresightGivenUp = found_.foresightGivenUp};
        std::vector<Frame>& frames = log.trace.frames;
        for (std::size_t i = 0; i < std::min(frames.size(), lit_.size()); ++i) {
            frames[i].runs.front().possible = lit_[i];
        }
        addPauses(log.trace);
        addEstimate(log.trace, found_);
        std::optional<Moment> first = misfit_;
        for (const Estimate::Type& type : found_.types) {
            first = type.alarm && (!first || *type.alarm < *first) ? type.alarm : first;
        }
        log.alarming = first.has_value();
        log.focus = first ? std::ranges::lower_bound(frames, *first, std::less<>(), &Frame::moment) - frames.begin()
                          : frames.size() - 1;
        return log;
    }

private:
    using Locations = std::vector<std::vector<std::uint32_t>>;

    /// A long log has a few sets many times over.
    std::shared_ptr<const Locations> possibleLocations(const Estimator& estimator) {
        const auto [known, isNew] = locationSets_.try_emplace(estimator.monitor().possibleLocations());
        if (isNew) {
            known->second = std::make_shared<const Locations>(known->first);
        }
        return known->second;
    }

    /// So that the cursor can stand where a silence has raised an alarm.
    void pauseAtAlarm(const Estimator& estimator) {
        const auto alarms =
            std::ranges::count_if(found_.types, [](const Estimate::Type& type) { return type.alarm.has_value(); });
        if (std::exchange(alarms_, alarms) != alarms) {
            pauses_.emplace_back(found_.until, possibleLocations(estimator));
        }
    }

    void addPauses(Trace& trace) const {
        for (const auto& [moment, lit] : pauses_) {
            const auto later = std::ranges::lower_bound(trace.frames, moment, std::less<>(), &Frame::moment);
            if (later != trace.frames.end() && later != trace.frames.begin() && later->moment != moment) {
                Frame frame = std::prev(later)->waitedUntil(moment.time);
                frame.runs.front().possible = lit;
                frame.story = tr("Time passes until %1.").arg(exactText(moment.time));
                trace.timeline.stops.insert(trace.timeline.stops.begin() + (later - trace.frames.begin()), moment);
                trace.frames.insert(later, std::move(frame));
            }
        }
    }

    void add(Estimator& estimator, const LogEntry& entry, bool mayResume = true) {
        const std::vector<EventId> events = entry.event != idleEvent ? std::vector{entry.event} : entry.changes;
        if (!entry.sampled && !events.empty()) {
            estimator.add({entry.time}, 0);
            pauseAtAlarm(estimator);
        }
        estimator.add(entry, events.size());
        pauseAtAlarm(estimator);
        if (const std::optional<Rational>& since = estimator.monitor().impossibleSince(); since && !stuck_) {
            if (++misfits_ == 1) {
                misfit_ = plant_.network.logicalTime()
                              ? found_.until
                              : Moment{*since, steps_.size() + (*since < entry.time ? 0 : events.size())};
                misfitText_ = misfitText(events, entry.line) + expectedText(estimator.monitor().expected());
            }
            if (settings_.resume && mayResume) {
                estimator.resume();
            }
            stuck_ = estimator.monitor().impossibleSince().has_value();
        }
        for (const EventId event : events) {
            steps_.push_back(
                {plant_.network.logicalTime() ? Rational(steps_.size() + 1) : entry.time, event, entry.line});
            lit_.push_back(possibleLocations(estimator));
            // The frames are made later, so at the memory limit the log ends here while there is room for them.
            if (constexpr std::size_t bytesPerFrame = 3000; steps_.size() % 4096 == 0) {
                progress_.reserve(steps_.size() * bytesPerFrame);
            }
        }
    }

    [[nodiscard]] QStringList misfitText(const std::vector<EventId>& events, int line) const {
        QStringList lines{
            tr("No run of the model fits the log from %1 on.").arg(exactText(misfit_.value_or(Moment()).time))};
        QStringList names;
        for (const EventId event : events) {
            names << plant_.eventName(event);
        }
        if (!names.isEmpty()) {
            lines << tr("The first event that does not fit is %1, on line %2.")
                         .arg(names.join(" + "), QString::number(line));
        }
        return lines;
    }

    [[nodiscard]] QStringList expectedText(const std::vector<ExpectedEvent>& expected) const {
        constexpr qsizetype mostListed = 6;
        QStringList items;
        for (const ExpectedEvent& one : expected) {
            const QString name = plant_.eventName(one.event);
            if (items.size() == mostListed) {
                items << "…";
                break;
            }
            if (plant_.network.logicalTime()) {
                items << name;
            } else if (one.from == one.to && !one.mayGoOn) {
                items << tr("%1 at %2").arg(name, exactText(one.from));
            } else {
                const QString range = (one.fromExcluded ? "(" : "[") + exactText(one.from) + ", " + exactText(one.to) +
                                      (one.mayGoOn ? "…" : "") + (one.toExcluded ? ")" : "]");
                items << tr("%1 in %2").arg(name, range);
            }
        }
        return {items.isEmpty() ? tr("No event was due.") : tr("What could have come: %1.").arg(items.join("; "))};
    }

    [[nodiscard]] QString summary() const {
        QStringList lines;
        for (std::size_t i = 0; i < found_.types.size(); ++i) {
            const QString name = qt(plant_.network.faultTypes()[i]);
            const Estimate::Type& type = found_.types[i];
            if (type.foreseen) {
                lines << tr("%1 is foreseen at %2.").arg(name, exactText(type.foreseen->time));
            }
            if (type.alarm) {
                lines << tr("%1 has happened: the alarm is at %2.").arg(name, exactText(type.alarm->time));
            } else if (type.changes.empty() || stuck_) {
                continue;
            } else if (type.changes.back().diagnosis == Diagnosis::Normal && options_.latency > 0) {
                lines << tr("No alarm for %1. It did not happen before %2.")
                             .arg(name, exactText(std::max<Rational>(found_.until.time - options_.latency, 0)));
            } else {
                lines << tr("No alarm for %1. Last verdict: %2.").arg(name, verdictText(type.changes.back()));
            }
        }
        lines << misfitText_;
        if (settings_.resume && misfits_ > 0) {
            lines << tr("Rows that do not fit: %1. The diagnosis starts afresh after each.").arg(misfits_);
        }
        if (options_.latency > 0) {
            lines << tr("Timestamps may be up to %1 late.").arg(exactText(options_.latency));
        }
        if (found_.stopped) {
            lines << translated(*found_.stopped) + ' ' +
                         tr("The verdicts end at %1.").arg(exactText(found_.until.time));
        }
        return lines.join('\n');
    }

    const ObservedPlant& plant_;
    const LogSettings& settings_;
    Progress& progress_;
    MonitorOptions options_;
    View view_;
    Estimate found_;
    std::vector<LogEntry> steps_;
    std::vector<std::shared_ptr<const Locations>> lit_; ///< Per frame.
    std::vector<std::pair<Moment, std::shared_ptr<const Locations>>> pauses_;
    std::ptrdiff_t alarms_ = 0;
    std::map<Locations, std::shared_ptr<const Locations>> locationSets_;
    std::optional<Moment> misfit_; ///< The first.
    QStringList misfitText_;
    qint64 misfits_ = 0;
    bool stuck_ = false;
};

} // namespace

ReplayedLog replayLog(const ObservedPlant& plant, const QString& path, const QString& end,
                      MonitorOptions::Foresight foresight, Progress& progress) {
    requireFault(plant.network);
    const std::string bytes = logBytes(path);
    QStringList warnings;
    const auto warn = [&](const Message& warning) { warnings << translated(warning); };
    LogReader reader(plant.network, logSourceOf(bytes, progress), {path.toStdString(), plant.model->log, true, warn});
    LogFollower follower(plant, foresight, progress);
    follower.follow(reader, end.toStdString());
    ReplayedLog log = follower.result(QFileInfo(path).fileName());
    if (log.trace.frames.back().moment.steps == 0) {
        warn({phrase("log-without-events", "The log has no events.")});
    }
    try {
        std::ranges::for_each(emptyVerdictWarnings(plant.network, progress), warn);
    } catch (const ModelError& error) { // No run that fits the log comes to that step, so the verdicts stand.
        warn(error.message());
    }
    log.warnings = warnings.join('\n');
    return log;
}

std::string logBytes(const QString& path) {
    if (QFile resource(path); path.startsWith(":/") && resource.open(QIODevice::ReadOnly)) {
        return resource.readAll().toStdString();
    }
    return readBytes(toPath(path));
}

} // namespace faultscope::ui
