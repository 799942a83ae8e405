#pragma once

// Zones count ticks, the coarsest unit in which the latency and the delays so far are whole. They hold no absolute
// time, only a stopwatch after the plant's clocks. It shows the plant's own time, from the latency before the start
// of a silence: so the runs that fit the log d ticks into it are those whose stopwatch is from d to d + latency.
//
// A moment is 2d at tick d and 2d + 1 just after it, which makes a zone's bounds a half-open interval of moments.

#include "core/diagnosis/monitor.h"
#include "core/monitor/foresight.h"
#include "core/monitor/possible_states.h"

#include <map>
#include <optional>
#include <vector>

namespace faultscope {

/// No constant and no stretch of silence is longer in ticks, so that sums of bounds cannot overflow.
inline constexpr int tickBits = 120;
inline constexpr WideInt mostTicks = WideInt{1} << tickBits;

/// All that is said of one fault type at one time.
struct Outlook {
    Diagnosis diagnosis = Diagnosis::Impossible;
    bool foreseen = false;

    bool operator==(const Outlook&) const = default;
};

/// A stretch of time in which nothing is seen but the changes of one sampled row, and all that can happen in it.
struct Silence {
    struct Mark {
        WideInt moment = 0;
        Outlook outlook; ///< From then on.
    };

    const View::State* view = nullptr;
    std::vector<View::Symbol> changes;
    PossibleStates kernel; ///< What it starts from.

    WideInt length = -1;     ///< How far it has been explored.
    bool longest = false;    ///< What comes later needs a new silence.
    PossibleStates states;   ///< The kernel, closed under unseen steps and delays.
    std::vector<Mark> marks; ///< In order, from moment 0. None if there are changes.

    bool recurring = false;                       ///< It is kept for the next time that its kernel comes up.
    std::map<View::Symbol, PossibleStates> exits; ///< If recurring: the states just after a symbol, at any time.
};

/// The operations on zones that state estimation needs, for one fault type.
class SilenceExplorer {
public:
    /// The moments from `first` to before `end`, at which the log could show the event.
    struct Chance {
        EventId event{};
        WideInt first = 0;
        WideInt end = 0;
    };

    /// `foresight` may be null.
    SilenceExplorer(DiscreteGraph& graph, FaultTypeId fault, Foresight* foresight, Progress& progress);

    [[nodiscard]] WideInt ticksPerUnit() const { return ticksPerUnit_; }
    void setTicks(WideInt perUnit, WideInt latency);

    void start(PossibleStates& kernel);
    /// Every state that the plant can reach.
    void startAnywhere(PossibleStates& kernel);
    /// Explores at least that far, or else as far as is worth it and makes the silence `longest`.
    void lengthen(Silence& silence, WideInt length);
    /// The states that fit `offset` ticks into the silence.
    void cut(const Silence& silence, WideInt offset, PossibleStates& kernel);
    /// Those of them in which all its changes have happened. The silence is of no more use afterwards.
    void cutAfterChanges(Silence& silence, WideInt offset, PossibleStates& kernel);
    /// The states just after the symbol, if it is logged `offset` ticks into the silence.
    void leave(Silence& silence, WideInt offset, View::Symbol symbol, PossibleStates& kernel);
    [[nodiscard]] bool fits(const PossibleStates::State& state, WideInt offset) const;
    /// Exact up to the silence's length. They may overlap.
    std::vector<Chance> chances(const Silence& silence);

private:
    using State = PossibleStates::State;
    /// As a horizon: the stopwatch does not count.
    static constexpr WideInt endless = -1;

    [[nodiscard]] WideInt stride() const;
    bool explore(Silence& silence, WideInt length);
    std::size_t expand(const Silence& silence, std::size_t position, WideInt horizon);
    bool take(const State& state, const DiscreteGraph::Arc& arc);
    std::size_t enter(PossibleStates& into, WideInt horizon);
    void keepFitting(const State& state, WideInt offset, PossibleStates& kernel);
    void loadCeilings(ConfigurationId configuration, WideInt horizon);
    [[nodiscard]] WideInt firstMoment(const FineZone& zone) const;
    WideInt endWithin(const Silence& silence, Foresight::Values Foresight::Prospect::* values, WideInt end);
    void mark(Silence& silence);

    DiscreteGraph& graph_;
    FaultTypeId fault_;
    Foresight* foresight_;
    Progress& progress_;
    std::size_t stopwatch_;
    std::size_t mostSteps_;
    WideInt ticksPerUnit_ = 1;
    WideInt latency_ = 0;
    int strideExponent_ = tickBits; ///< A silence is at most the constants' common factor times 2 to this long.
    std::optional<PossibleStates> anywhere_;
    std::vector<const Foresight::Prospect*> prospects_; ///< Per configuration, as they are needed.

    PossibleStates ahead_;
    State candidate_;
    std::vector<WideInt> lower_;
    std::vector<WideInt> upper_;
    std::vector<std::pair<WideInt, int>> bounds_;
};

} // namespace faultscope
