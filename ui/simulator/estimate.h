#pragma once

// The diagnoser's verdicts along a run or a log, placed among its steps.

#include "ui/traces/trace.h"

namespace faultscope::ui {

struct Estimate {
    struct Change {
        Moment at;
        bool justAfter = false;
        Diagnosis diagnosis = Diagnosis::Normal;
    };
    struct Type {
        std::vector<Change> changes;
        std::optional<Moment> alarm;
        std::optional<Moment> viewAlarm; ///< The one that a diagnoser raises by itself.
    };

    std::vector<Type> types; ///< In the order of Network::faultTypes.
    Moment until;            ///< How far it goes.
    std::optional<Moment> impossible;
    std::optional<std::size_t> misfit; ///< The first entry after which no run fits.
    std::optional<Message> stopped;

    /// Forgets what comes later.
    void cutAt(const Moment& moment);
};

/// There is an entry per step, with idleEvent for one that is not logged. In logical time their times count them.
Estimate estimate(const ObservedPlant& plant, const std::vector<LogEntry>& entries, const Rational& end,
                  Progress& progress);

/// Adds a band per fault type and the alarms to the timeline, and the verdicts to the stories.
void addEstimate(Trace& trace, const Estimate& estimate);

/// A log as it is shown: its trace with the verdicts, and what they come to in a few sentences.
struct DiagnosedLog {
    Trace trace;
    QString summary;
    bool alarming = false; ///< There is an alarm, or no run fits.
};

/// Of a long log, the trace shows the stretch around the first alarm or misfit, or else the end. Throws Error.
DiagnosedLog diagnose(ObservedPlant plant, std::vector<LogEntry> entries, std::optional<Rational> until,
                      const QString& title, Progress& progress);

} // namespace faultscope::ui
