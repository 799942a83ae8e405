#include "core/diagnosis/monitor.h"

#include "core/monitor/state_estimate.h"
#include "core/simulation/simulation.h"

#include <algorithm>

namespace faultscope {

struct Monitor::State {
    /// One estimate per fault type keeps the work linear in their number.
    struct Watch {
        StateEstimate estimate;
        std::optional<Rational> alarm;
        std::optional<Rational> viewAlarm;
    };

    State(const Network& network, View seenThrough, Progress& progress, Listener heard)
        : graph(network, progress), view(std::move(seenThrough)), position(ViewPosition::initial(view)),
          listener(std::move(heard)) {}

    void note(const DiagnosisChange& change) {
        std::optional<Rational>& alarm = watches[index(change.fault)].alarm;
        if (change.diagnosis == Diagnosis::Faulty && !alarm) {
            alarm = change.time;
        } else if (change.diagnosis == Diagnosis::Impossible && !impossibleSince) {
            impossibleSince = change.time;
        }
        if (listener) {
            listener(change);
        }
    }

    void noteViewAlarms(const Rational& within) {
        for (std::size_t type = 0; type < watches.size(); ++type) {
            if (watches[type].viewAlarm) {
                continue;
            }
            if (const std::optional<Rational> after = position.delayToAlarm(view, idAt<FaultTypeId>(type), within)) {
                watches[type].viewAlarm = now + *after;
            }
        }
    }

    DiscreteGraph graph;
    View view;
    ViewPosition position;
    Listener listener;
    std::vector<Watch> watches;
    Rational now;
    Rational delay; ///< Kept to spare its allocation.
    std::optional<Rational> impossibleSince;
};

Monitor::Monitor(const Network& network, const View& view, Progress& progress, Listener listener) {
    requireFault(network);
    state_ = std::make_unique<State>(network, view, progress, std::move(listener));
    State& state = *state_;
    for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
        const auto fault = idAt<FaultTypeId>(type);
        const auto duringSilence = [&state, fault](const Rational& delay, bool justAfter, Diagnosis diagnosis) {
            state.note({fault, state.now + delay, justAfter, diagnosis});
        };
        state.watches.push_back({StateEstimate(state.graph, fault, state.view.states[view.initial], progress,
                                               duringSilence, state.listener != nullptr)});
        state.note({.fault = fault, .diagnosis = diagnosis(fault)});
    }
    state.noteViewAlarms(state.now);
}

Monitor::~Monitor() = default;

void Monitor::waitUntil(const Rational& time) {
    State& state = *state_;
    if (state.graph.network().logicalTime()) {
        return;
    }
    state.delay = time - state.now;
    if (sgn(state.delay) < 0) {
        throw Error(phrase("log.backwards", "Time goes backwards, from %1 to %2."),
                    {toString(state.now), toString(time)});
    }
    for (State::Watch& watch : state.watches) {
        watch.estimate.wait(state.delay);
    }
    state.noteViewAlarms(state.delay);
    state.position.wait(state.delay);
    state.now = time;
}

bool Monitor::observe(const LogEntry& entry) {
    State& state = *state_;
    waitUntil(entry.time);
    if (state.graph.network().logicalTime() && entry.event != idleEvent) {
        state.now += 1;
    }
    const View::Symbol symbol = state.position.see(state.view, entry.event);
    if (symbol == View::unseen) {
        return false;
    }
    for (std::size_t type = 0; type < state.watches.size(); ++type) {
        StateEstimate& estimate = state.watches[type].estimate;
        const Diagnosis before = estimate.diagnosis();
        estimate.see(symbol, state.view.states[state.position.state]);
        if (estimate.diagnosis() != before) {
            state.note({idAt<FaultTypeId>(type), state.now, false, estimate.diagnosis()});
        }
    }
    state.delay = 0;
    state.noteViewAlarms(state.delay);
    return true;
}

const Rational& Monitor::now() const {
    return state_->now;
}

Diagnosis Monitor::diagnosis(FaultTypeId fault) const {
    return state_->watches[index(fault)].estimate.diagnosis();
}

const std::optional<Rational>& Monitor::alarm(FaultTypeId fault) const {
    return state_->watches[index(fault)].alarm;
}

const std::optional<Rational>& Monitor::viewAlarm(FaultTypeId fault) const {
    return state_->watches[index(fault)].viewAlarm;
}

const std::optional<Rational>& Monitor::impossibleSince() const {
    return state_->impossibleSince;
}

std::uint32_t Monitor::viewState() const {
    return state_->position.state;
}

LogDiagnosis diagnoseLog(const Network& network, const View& view, const std::vector<LogEntry>& log,
                         const std::optional<Rational>& until, Progress& progress) {
    const std::size_t types = network.faultTypes().size();
    LogDiagnosis result{.atEnd = std::vector(types, Diagnosis::Uncertain)};
    result.bands.resize(types);
    result.alarms.resize(types);
    result.viewAlarms.resize(types);
    const auto keep = [&](const Monitor& monitor) {
        result.end = monitor.now();
        result.impossibleSince = monitor.impossibleSince();
        for (std::size_t type = 0; type < types; ++type) {
            result.atEnd[type] = monitor.diagnosis(idAt<FaultTypeId>(type));
            result.alarms[type] = monitor.alarm(idAt<FaultTypeId>(type));
            result.viewAlarms[type] = monitor.viewAlarm(idAt<FaultTypeId>(type));
        }
    };
    result.stopped = runUntilStopped([&] {
        Monitor monitor(network, view, progress,
                        [&](const DiagnosisChange& change) { result.bands[index(change.fault)].push_back(change); });
        keep(monitor);
        for (const LogEntry& entry : log) {
            progress.advance();
            const bool seen = monitor.observe(entry);
            keep(monitor);
            if (result.impossibleSince && !result.firstMisfit) {
                result.firstMisfit = result.entries.size();
            }
            result.entries.push_back({seen, monitor.viewState(), result.atEnd});
        }
        monitor.waitUntil(until.value_or(monitor.now()));
        keep(monitor);
    });
    for (std::vector<DiagnosisChange>& band : result.bands) {
        std::erase_if(band, [&](const DiagnosisChange& change) { return change.time > result.end; });
    }
    return result;
}

} // namespace faultscope
