#pragma once

// Runs, pairs and logs in the form in which they are stepped through.

#include "core/diagnosis/explain/cause.h"
#include "core/diagnosis/monitor.h"
#include "core/simulation/simulation.h"
#include "ui/timeline/timeline.h"
#include "ui/traces/observed_plant.h"
#include "ui/workspace/workspace.h"

namespace faultscope::ui {

/// Where one run stands.
struct RunState {
    Configuration configuration; ///< Empty if it is not known, as in a log.
    std::vector<Rational> clocks;
    std::vector<EdgeRef> edges; ///< Of its last step.
    /// Without a configuration: per process, the positions in Process::locations where it may be. All are lit.
    std::shared_ptr<const std::vector<std::vector<std::uint32_t>>> possible;
    EventId event = idleEvent; ///< Of its last step.
    bool moved = false;        ///< Whether that step led to this frame.
    bool fault = false;        ///< Whether it was one.

    static RunState after(const RunStep& step, bool fault);
    /// Where the process is or may be.
    [[nodiscard]] std::vector<std::uint32_t> locationsOf(std::size_t process) const;
};

/// One stop of the cursor.
struct Frame {
    Moment moment;
    std::vector<RunState> runs; ///< One per side.
    ViewPosition view;
    bool seen = false; ///< Whether the step that led here was.
    QString story;     ///< What just happened and what the sensors saw.

    /// The same state at a later time, with no story yet.
    [[nodiscard]] Frame waitedUntil(const Rational& time) const;
};

struct Trace {
    struct Side {
        QString title;
        ThemeRole colour = &Theme::text;
    };

    ObservedPlant plant;
    QString title;
    std::vector<Side> sides;
    std::vector<Frame> frames; ///< The start, each step, and the end if time passes after the last step.
    Timeline timeline;         ///< Its stops are the frames' moments.
    std::vector<Exportable::Text> texts;
    std::optional<Cause> cause; ///< Of a pair.

    /// The processes, those whose runs differ first.
    [[nodiscard]] std::vector<std::size_t> processOrder() const;
    /// Whether its runs do. False for any other number, such as the observer's.
    [[nodiscard]] bool differs(std::size_t process) const;

    /// The first frame, with every run in its start.
    void begin(const std::vector<Configuration>& starts, const QString& story);
    /// Adds the stops, the axis's title and, as lane `at`, a band of the sensors that are on.
    void completeTimeline(std::optional<std::size_t> sensorLaneAt);
};

/// `delay` is the bound that the pair exceeds, if the question had one.
Trace pairTrace(ObservedPlant plant, const ConfusingPair& pair, std::optional<std::int64_t> delay);

/// Its lanes are the run, what the sensors show, and which are on. If `views` is given, it says where the view is after
/// each step: times that lie on a strict bound do not tell which way an observer went.
Trace runTrace(ObservedPlant plant, const Run& run, const QString& title, const std::vector<ViewPosition>& views = {});

/// A stretch of a log. In logical time, its times count the entries.
struct LogExcerpt {
    std::vector<LogEntry> entries;
    Rational end;
};

Trace logTrace(ObservedPlant plant, const LogExcerpt& log, const QString& title);

} // namespace faultscope::ui
