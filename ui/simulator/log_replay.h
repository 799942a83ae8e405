#pragma once

#include "core/diagnosis/monitor.h"
#include "ui/traces/trace.h"

#include <QString>

#include <string>

namespace faultscope::ui {

/// A log as it is shown: all its events with the verdicts, and what they come to in a few sentences.
struct ReplayedLog {
    Trace trace;
    std::size_t focus = 0; ///< The frame of the first alarm or misfit, or else the last.
    QString summary;
    QString warnings;
    bool alarming = false; ///< There is an alarm, or a row that does not fit.
    bool stuck = false;    ///< The verdict has become impossible, and stays so.
    bool foresightGivenUp = false;
};

/// Reads the log under the settings and the latency of the plant's model. `end` may be empty. Throws Error.
ReplayedLog replayLog(const ObservedPlant& plant, const QString& path, const QString& end,
                      MonitorOptions::Foresight foresight, Progress& progress);

/// Of a file, or of a resource of the program. Throws Error.
std::string logBytes(const QString& path);

} // namespace faultscope::ui
