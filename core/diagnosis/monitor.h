#pragma once

// Definition 3 of the paper: what a log of events says about the faults.

#include "core/base/progress.h"
#include "core/base/rational.h"
#include "core/network/view.h"

#include <cstdint>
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
    /// A row of sampled signals. It has no `event`, and there is no verdict between it and the entry before.
    bool sampled = false;
    /// Of a sampled row: they happened in any order, each at some time from the entry before to this one.
    std::vector<EventId> changes;
};

/// Their orders are all tried, so a sampled row may have no more changes than this that the view sees.
inline constexpr std::size_t mostChangesInRow = 12;

struct MonitorOptions {
    /// How hard to look for the states that are healthy, which foreseeing a fault needs.
    enum class Foresight : std::uint8_t { Off, IfQuick, Always };

    Rational latency;     ///< A seen event reaches the log at most this long after it happens.
    bool running = false; ///< At time 0 the plant may be in any state that it can reach.
    Foresight foresight = Foresight::Off;
    bool locations = false; ///< Monitor::possibleLocations will be asked, so no locations may be merged.
};

/// An event that would have fitted, with an interval of the log's times. In logical time there is no interval.
struct ExpectedEvent {
    EventId event{};
    Rational from;
    Rational to;
    bool fromExcluded = false;
    bool toExcluded = false;
    bool mayGoOn = false; ///< Times after `to` were not looked at.
};

/// From `time` on, or from just after it, the verdict on a fault type is this one.
struct DiagnosisChange {
    FaultTypeId fault{};
    Rational time; ///< In logical time, the number of events read.
    bool justAfter = false;
    Diagnosis diagnosis = Diagnosis::Normal;
    bool foreseen = false; ///< See Monitor::foreseen. With foresight, a change of this alone is heard too.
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
    /// Also throws Error at a latency in logical time or with an observer.
    Monitor(const Network& network, const View& view, const MonitorOptions& options, Progress& progress,
            Listener listener = {});
    ~Monitor();
    Monitor(const Monitor&) = delete;
    Monitor& operator=(const Monitor&) = delete;

    /// Nothing was seen until `time`. Throws Error if that is before now(). Does nothing in logical time.
    void waitUntil(const Rational& time);
    /// Waits until the entry's time and takes its event in; under a mask any event of a class stands for the class.
    /// The view filters the log: of an event that it does not see now, only the time counts, and the result is false.
    /// For a sampled row it is false if any change is not seen; too many changes, or an observer, throw Error.
    bool observe(const LogEntry& entry);
    /// Goes on after the verdict Impossible. The plant may be in any state that it can reach; if the last entry was
    /// an event that it can show at all, it has just shown it. Alarms stay.
    void resume();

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
    /// While the verdict is Impossible: what could have come after the last entry that fitted, earliest first.
    [[nodiscard]] const std::vector<ExpectedEvent>& expected() const;
    /// False if foresight is off, or was given up as too slow.
    [[nodiscard]] bool canForesee(FaultTypeId fault) const;
    /// No run that fits can go on for ever without the fault, and one that has not had it can still reach it.
    [[nodiscard]] bool foreseen(FaultTypeId fault) const;
    /// The infimum of the times at which that held.
    [[nodiscard]] const std::optional<Rational>& firstForeseen(FaultTypeId fault) const;
    /// Per process, the sorted positions in Process::locations where it may be. Needs MonitorOptions::locations.
    [[nodiscard]] std::vector<std::vector<std::uint32_t>> possibleLocations() const;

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
