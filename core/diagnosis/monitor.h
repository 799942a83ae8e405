#pragma once

// Definition 3 of the paper: what a log of events says about the faults.

#include "core/base/progress.h"
#include "core/base/rational.h"
#include "core/network/view.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace faultscope {

/// Of the runs that show the log so far: none has the fault, all have, some have, or there is no such run.
enum class Diagnosis : std::uint8_t { Normal, Faulty, Uncertain, Impossible };

struct LogEntry {
    Rational time;             ///< Since the plant started. Not used in logical time.
    EventId event = idleEvent; ///< idleEvent only says that this time has come.
    int line = 0;              ///< In the file that it was read from.
};

/// From `time` on, or from just after it, the verdict on a fault type is this one.
struct DiagnosisChange {
    FaultTypeId fault{};
    Rational time; ///< In logical time, the number of events read.
    bool justAfter = false;
    Diagnosis diagnosis = Diagnosis::Normal;
};

/// Exact state estimation, one event at a time, in memory that does not grow with the log.
/// After it has thrown Stopped or ModelError, only its const functions may be called.
class Monitor {
public:
    /// Hears each type's first verdict and every change, those between events too, in order for each type.
    /// With a listener, long silences cannot be skipped over while a verdict keeps changing.
    using Listener = std::function<void(const DiagnosisChange&)>;

    /// Throws Error if the plant has no fault. `progress` must outlive the monitor.
    Monitor(const Network& network, const View& view, Progress& progress, Listener listener = {});
    ~Monitor();
    Monitor(const Monitor&) = delete;
    Monitor& operator=(const Monitor&) = delete;

    /// Nothing was seen until `time`. Throws Error if that is before now(). Does nothing in logical time.
    void waitUntil(const Rational& time);
    /// Waits until the entry's time and takes its event in; under a mask any event of a class stands for the class.
    /// The view filters the log: of an event that it does not see now, only the time counts, and the result is false.
    bool observe(const LogEntry& entry);

    /// In logical time, the number of events read.
    [[nodiscard]] const Rational& now() const;
    [[nodiscard]] Diagnosis diagnosis(FaultTypeId fault) const;
    /// The infimum of the times at which the verdict was Faulty.
    [[nodiscard]] const std::optional<Rational>& alarm(FaultTypeId fault) const;
    /// The same for the alarm that the view raises by itself, if it is a diagnoser.
    [[nodiscard]] const std::optional<Rational>& viewAlarm(FaultTypeId fault) const;
    /// The infimum of the times at which the verdict was Impossible: before an event's time if the silence was too
    /// long.
    [[nodiscard]] const std::optional<Rational>& impossibleSince() const;
    /// A position in View::states.
    [[nodiscard]] std::uint32_t viewState() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// All that a monitor says of a whole log. Vectors "per type" are in the order of Network::faultTypes.
struct LogDiagnosis {
    struct Entry {
        bool seen = true;
        std::uint32_t viewState = 0;      ///< After it.
        std::vector<Diagnosis> diagnoses; ///< After it, per type.
    };

    std::vector<Entry> entries;                      ///< One per entry of the log; fewer if stopped.
    Rational end;                                    ///< How far it got.
    std::vector<Diagnosis> atEnd;                    ///< Per type.
    std::vector<std::vector<DiagnosisChange>> bands; ///< Per type, from time 0 to `end`.
    std::vector<std::optional<Rational>> alarms;     ///< Per type.
    std::vector<std::optional<Rational>> viewAlarms; ///< Per type.
    std::optional<Rational> impossibleSince;
    std::optional<std::size_t> firstMisfit; ///< The first entry after which the verdict is Impossible.
    std::optional<Message> stopped;
};

/// Without `until`, the end is the last entry's time. Throws Error and ModelError.
LogDiagnosis diagnoseLog(const Network& network, const View& view, const std::vector<LogEntry>& log,
                         const std::optional<Rational>& until, Progress& progress);

} // namespace faultscope
