#include "core/diagnosis/monitor.h"

#include "core/explore/reduced_runs.h"
#include "core/monitor/state_estimate.h"
#include "core/network/conditions.h"
#include "core/simulation/simulation.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

/// Some tenths of a second.
constexpr std::uint64_t quickForesightBudget = 60'000'000;

/// Where it is depends on the exact times and order of events.
bool isDynamic(const View& view) {
    return view.states.size() > 1 || !view.clocks.empty();
}

/// A monitor may well follow a plant that is too large to search for failing steps, so none may be hidden.
ReducedPlant reducedForMonitor(const Network& network, const MonitorOptions& options, Progress& progress) {
    ReducedPlant plant(network);
    if (plant.hidesFailures()) {
        plant = ReducedPlant(network, {.unusedVariables = false, .deadVariables = false});
    }
    return options.locations ? plant : plant.merged(mostMergedStates, progress);
}

} // namespace

struct Monitor::State {
    /// One estimate per fault type keeps the work linear in their number.
    struct Watch {
        StateEstimate estimate;
        std::optional<Rational> alarm;
        std::optional<Rational> viewAlarm;
        std::optional<Rational> foreseen;
    };

    State(ReducedPlant reduced, View seenThrough, Progress& progress, Listener heard)
        : plant(std::move(reduced)), graph(plant.network(), progress), view(std::move(seenThrough)),
          position(ViewPosition::initial(view)), listener(std::move(heard)) {}

    void note(std::size_t type, const Rational& time, bool justAfter, Outlook outlook) {
        Watch& watch = watches[type];
        if (outlook.diagnosis == Diagnosis::Faulty && !watch.alarm) {
            watch.alarm = time;
        } else if (outlook.diagnosis == Diagnosis::Impossible && !impossibleSince) {
            impossibleSince = time;
        } else if (outlook.foreseen && !watch.foreseen) {
            watch.foreseen = time;
        }
        if (listener) {
            listener({idAt<FaultTypeId>(type), time, justAfter, outlook.diagnosis, outlook.foreseen});
        }
    }

    /// Does the same to every estimate, and notes what that has changed at `time`.
    template <class Change>
    void update(const Rational& time, Change change) {
        const bool fitted = !impossibleSince;
        for (std::size_t type = 0; type < watches.size(); ++type) {
            StateEstimate& estimate = watches[type].estimate;
            const Outlook before = estimate.outlook();
            withOriginalErrors(plant, [&] { change(estimate); });
            if (estimate.outlook() != before) {
                note(type, time, false, estimate.outlook());
            }
        }
        explainMisfit(fitted);
    }

    void explainMisfit(bool fitted) {
        if (fitted && impossibleSince) {
            expected = withOriginalErrors(plant, [this] { return watches.front().estimate.expected(now); });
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

    void measureDelay(const Rational& time) {
        delay = time - now;
        if (sgn(delay) < 0) {
            throw Error(phrase("log.backwards", "Time goes backwards, from %1 to %2."),
                        {toString(now), toString(time)});
        }
    }

    bool sample(const LogEntry& entry) {
        if (isDynamic(view)) {
            throw Error(phrase("monitor.signals-observer", "Signals need a sensor set or a mask, not an observer."));
        }
        changes.clear();
        for (const EventId event : entry.changes) {
            changes.push_back(view.states.front().symbol(event));
        }
        std::erase(changes, View::unseen);
        if (changes.size() > mostChangesInRow) {
            throw Error(phrase("monitor.many-changes",
                               "This row has %1 changes, and the limit is %2. Sample faster, or use fewer rules."),
                        {std::to_string(changes.size()), std::to_string(mostChangesInRow)}, {.line = entry.line});
        }
        if (graph.network().logicalTime()) {
            now += entry.changes.size();
        }
        const Rational& time = graph.network().logicalTime() ? now : entry.time;
        measureDelay(time);
        update(time, [this](StateEstimate& estimate) { estimate.sample(delay, changes); });
        now = time;
        return changes.size() == entry.changes.size();
    }

    ReducedPlant plant;
    DiscreteGraph graph;
    View view;
    ViewPosition position;
    Listener listener;
    std::optional<Foresight> foresight;
    std::vector<Watch> watches;
    Rational now;
    std::optional<Rational> impossibleSince;
    std::vector<ExpectedEvent> expected;
    View::Symbol lastSymbol = View::unseen; ///< If the last entry was an event that is seen.
    std::uint32_t viewStateBefore = 0;      ///< Before that event.
    Rational delay;                         ///< These two are kept to spare their allocation.
    std::vector<View::Symbol> changes;
};

Monitor::Monitor(const Network& network, const View& view, Progress& progress, Listener listener)
    : Monitor(network, view, MonitorOptions(), progress, std::move(listener)) {}

Monitor::Monitor(const Network& network, const View& view, const MonitorOptions& options, Progress& progress,
                 Listener listener) {
    requireFault(network);
    View seen = viewUnder(network, view, {.latency = options.latency});
    state_ = std::make_unique<State>(reducedForMonitor(network, options, progress), std::move(seen), progress,
                                     std::move(listener));
    State& state = *state_;
    if (options.foresight != MonitorOptions::Foresight::Off) {
        state.foresight.emplace(state.graph.network(), progress,
                                options.foresight == MonitorOptions::Foresight::Always ? UINT64_MAX
                                                                                       : quickForesightBudget);
    }
    const StateEstimate::Setting setting{state.graph, progress, options, state.foresight ? &*state.foresight : nullptr,
                                         state.listener != nullptr};
    for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
        const auto duringSilence = [&state, type](const Rational& delay, bool justAfter, Outlook outlook) {
            state.note(type, state.now + delay, justAfter, outlook);
        };
        state.watches.push_back({withOriginalErrors(state.plant, [&] {
            return StateEstimate(setting, idAt<FaultTypeId>(type), state.view.states[view.initial], duringSilence);
        })});
        state.note(type, state.now, false, state.watches.back().estimate.outlook());
    }
    state.noteViewAlarms(state.now);
}

Monitor::~Monitor() = default;

void Monitor::waitUntil(const Rational& time) {
    State& state = *state_;
    state.lastSymbol = View::unseen;
    if (state.graph.network().logicalTime()) {
        return;
    }
    state.measureDelay(time);
    const bool fitted = !state.impossibleSince;
    for (State::Watch& watch : state.watches) {
        withOriginalErrors(state.plant, [&] { watch.estimate.wait(state.delay); });
    }
    state.explainMisfit(fitted);
    state.noteViewAlarms(state.delay);
    state.position.wait(state.delay);
    state.now = time;
}

bool Monitor::observe(const LogEntry& entry) {
    State& state = *state_;
    if (entry.sampled) {
        state.lastSymbol = View::unseen;
        return state.sample(entry);
    }
    waitUntil(entry.time);
    if (state.graph.network().logicalTime() && entry.event != idleEvent) {
        state.now += 1;
    }
    state.viewStateBefore = state.position.state;
    state.lastSymbol = state.position.see(state.view, entry.event);
    if (state.lastSymbol == View::unseen) {
        return false;
    }
    state.update(state.now, [&state](StateEstimate& estimate) {
        estimate.see(state.lastSymbol, state.view.states[state.position.state]);
    });
    state.delay = 0;
    state.noteViewAlarms(state.delay);
    return true;
}

void Monitor::resume() {
    State& state = *state_;
    if (!state.impossibleSince || state.graph.initial().empty()) {
        return;
    }
    state.impossibleSince.reset();
    state.expected.clear();
    state.update(state.now, [&state](StateEstimate& estimate) {
        const View::State& here = state.view.states[state.position.state];
        if (state.lastSymbol != View::unseen) {
            estimate.restart(state.view.states[state.viewStateBefore]);
            estimate.see(state.lastSymbol, here);
        }
        if (estimate.outlook().diagnosis == Diagnosis::Impossible) {
            estimate.restart(here);
        }
    });
}

const Rational& Monitor::now() const {
    return state_->now;
}

Diagnosis Monitor::diagnosis(FaultTypeId fault) const {
    return state_->watches[index(fault)].estimate.outlook().diagnosis;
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

const std::vector<ExpectedEvent>& Monitor::expected() const {
    return state_->expected;
}

bool Monitor::canForesee(FaultTypeId fault) const {
    return state_->foresight && state_->foresight->knows(fault);
}

bool Monitor::foreseen(FaultTypeId fault) const {
    return state_->watches[index(fault)].estimate.outlook().foreseen;
}

const std::optional<Rational>& Monitor::firstForeseen(FaultTypeId fault) const {
    return state_->watches[index(fault)].foreseen;
}

std::vector<std::vector<std::uint32_t>> Monitor::possibleLocations() const {
    std::vector<std::vector<std::uint32_t>> locations(state_->graph.network().processes().size());
    for (const ConfigurationId id : state_->watches.front().estimate.configurations()) {
        const Configuration& configuration = state_->graph.node(id).configuration;
        for (std::size_t process = 0; process < locations.size(); ++process) {
            std::vector<std::uint32_t>& known = locations[process];
            const auto location = static_cast<std::uint32_t>(configuration[process]);
            if (const auto place = std::ranges::lower_bound(known, location);
                place == known.end() || *place != location) {
                known.insert(place, location);
            }
        }
    }
    return locations;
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
