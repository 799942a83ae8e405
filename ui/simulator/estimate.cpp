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
        lane.bands.back().label = verdictText(change);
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
        QStringList foreseen;
        for (std::size_t i = 0; i < estimate.types.size() && !(estimate.until < frame.moment); ++i) {
            if (const Estimate::Change* change = changeInForce(estimate.types[i], frame.moment)) {
                typesWith[change->diagnosis] << qt(names[i]);
                foreseen << (change->foreseen ? QStringList(qt(names[i])) : QStringList());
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
        if (!foreseen.isEmpty()) {
            frame.story += ' ' + EstimateWords::tr("Foreseen: %1.").arg(foreseen.join(", "));
        }
    }
}

} // namespace

void Estimate::cutAt(const Moment& moment) {
    until = std::min(until, moment);
    for (Type& type : types) {
        std::erase_if(type.changes, [&](const Change& change) {
            return moment < change.at || (moment == change.at && change.justAfter);
        });
        for (std::optional<Moment>* alarm : {&type.alarm, &type.viewAlarm, &type.foreseen}) {
            if (*alarm && !(**alarm < moment)) {
                alarm->reset();
            }
        }
    }
}

Estimator::Estimator(const ObservedPlant& plant, const View& view, const MonitorOptions& options, Progress& progress,
                     Estimate& found)
    : logicalTime_(plant.network.logicalTime()),
      found_(found = {.types = std::vector<Estimate::Type>(plant.network.faultTypes().size())}),
      monitor_(plant.network, view, options, progress, [this](const DiagnosisChange& change) {
          found_.types[index(change.fault)].changes.push_back(
              {place(change.time), change.justAfter, change.diagnosis, change.foreseen});
      }) {
    found_.foresightGivenUp = !monitor_.canForesee(idAt<FaultTypeId>(found_.types.size() - 1));
    catchUp();
}

/// In logical time the monitor counts seen events only, whereas the axis counts every step.
Moment Estimator::place(const Rational& time) const {
    return logicalTime_ ? now_ : Moment{time, now_.steps};
}

void Estimator::catchUp() {
    const auto note = [this](std::optional<Moment>& moment, const std::optional<Rational>& time) {
        if (time && !moment) {
            moment = place(*time);
        }
    };
    for (std::size_t i = 0; i < found_.types.size(); ++i) {
        note(found_.types[i].alarm, monitor_.alarm(idAt<FaultTypeId>(i)));
        note(found_.types[i].viewAlarm, monitor_.viewAlarm(idAt<FaultTypeId>(i)));
        note(found_.types[i].foreseen, monitor_.firstForeseen(idAt<FaultTypeId>(i)));
    }
    found_.until = now_;
}

void Estimator::add(const LogEntry& entry, std::size_t steps) {
    now_.time = logicalTime_ ? Rational(now_.steps + steps) : entry.time;
    if (!entry.sampled) {
        monitor_.waitUntil(entry.time);
        catchUp();
    }
    now_.steps += steps;
    monitor_.observe(entry);
    catchUp();
}

void Estimator::resume() {
    monitor_.resume();
    catchUp();
}

Estimate estimate(const ObservedPlant& plant, const std::vector<LogEntry>& entries, const Rational& end,
                  MonitorOptions::Foresight foresight, Progress& progress) {
    Estimate found;
    const std::optional<Message> stopped = runUntilStopped([&] {
        Estimator estimator(plant, plant.view, {.foresight = foresight}, progress, found);
        for (const LogEntry& entry : entries) {
            estimator.add(entry, 1);
        }
        estimator.add({end}, 0);
    });
    found.stopped = stopped;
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
        flag(estimate.types[i].foreseen, EstimateWords::tr("Foreseen"), i, &Theme::warning);
        flag(estimate.types[i].alarm, EstimateWords::tr("Alarm"), i, &Theme::bad);
        flag(estimate.types[i].viewAlarm, EstimateWords::tr("Diagnoser's own alarm"), i, &Theme::invariant);
    }
    tellVerdicts(trace, estimate);
}

QString verdictText(const Estimate::Change& change) {
    const QString word = EstimateWords::band({}, change.diagnosis).label;
    return change.foreseen ? EstimateWords::tr("%1, foreseen").arg(word) : word;
}

} // namespace faultscope::ui
