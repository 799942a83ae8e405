#pragma once

// The diagnoser's verdicts along a run or a log, placed among its steps.

#include "core/diagnosis/monitor.h"
#include "ui/traces/trace.h"

#include <optional>
#include <vector>

namespace faultscope::ui {

struct Estimate {
    struct Change {
        Moment at;
        bool justAfter = false;
        Diagnosis diagnosis = Diagnosis::Normal;
        bool foreseen = false;
    };
    struct Type {
        std::vector<Change> changes;
        std::optional<Moment> alarm;
        std::optional<Moment> viewAlarm; ///< The one that a diagnoser raises by itself.
        std::optional<Moment> foreseen;
    };

    std::vector<Type> types; ///< In the order of Network::faultTypes.
    Moment until;            ///< How far it goes.
    std::optional<Message> stopped;
    bool foresightGivenUp = false;

    /// Forgets what comes later.
    void cutAt(const Moment& moment);
};

/// Feeds a monitor, and keeps what it says in an Estimate. It throws what a Monitor does.
class Estimator {
public:
    /// `found` must outlive it, and holds what was found even if this has thrown.
    Estimator(const ObservedPlant& plant, const View& view, const MonitorOptions& options, Progress& progress,
              Estimate& found);

    /// The entry makes that many steps on the axis. In logical time the axis counts steps, whatever its time is.
    void add(const LogEntry& entry, std::size_t steps);
    void resume();
    [[nodiscard]] const Monitor& monitor() const { return monitor_; }

private:
    [[nodiscard]] Moment place(const Rational& time) const;
    void catchUp();

    bool logicalTime_;
    Estimate& found_;
    Moment now_;
    Monitor monitor_; ///< Last, since it speaks as soon as it is made.
};

/// There is an entry per step, with idleEvent for one that is not logged.
Estimate estimate(const ObservedPlant& plant, const std::vector<LogEntry>& entries, const Rational& end,
                  MonitorOptions::Foresight foresight, Progress& progress);

/// Adds a band per fault type and the alarms to the timeline, and the verdicts to the stories.
void addEstimate(Trace& trace, const Estimate& estimate);

/// "normal", or "uncertain, foreseen".
QString verdictText(const Estimate::Change& change);

} // namespace faultscope::ui
