#pragma once

#include "core/diagnosis/monitor.h"
#include "core/monitor/possible_states.h"

#include <functional>
#include <vector>

namespace faultscope {

/// The states that a plant can be in now, each marked with whether it has had a fault of one type (Tripakis, 2002).
///
/// Zones count ticks, the coarsest unit in which the delays so far are whole. They hold no absolute time, only a
/// stopwatch after the plant's clocks, which is zero between calls.
class StateEstimate {
public:
    /// Hears of a new verdict after that delay into a silence, or just after it.
    using Listener = std::function<void(const Rational& delay, bool justAfter, Diagnosis)>;

    /// Without `everyChange`, the listener hears only of the verdicts Faulty and Impossible.
    StateEstimate(DiscreteGraph& graph, FaultTypeId fault, const View::State& view, Progress& progress,
                  Listener listener, bool everyChange);

    /// Nothing was seen for so long. Throws Stopped.
    void wait(const Rational& delay);
    /// The symbol was seen, and the view has moved on.
    void see(View::Symbol symbol, const View::State& after);

    [[nodiscard]] Diagnosis diagnosis() const { return diagnosis_; }

private:
    using State = PossibleStates::State;

    void countIn(const Rational& delay);
    void coarsenTicks();
    [[nodiscard]] WideInt nextStretch() const;
    bool passStretch(WideInt length);
    bool explore(WideInt length);
    template <class Wanted>
    std::size_t follow(PossibleStates& states, std::size_t position, WideInt length, Wanted wanted);
    std::size_t enter(WideInt length);
    void loadCeilings(ConfigurationId configuration, WideInt length);
    void reportChanges(WideInt length);
    void settle();

    DiscreteGraph& graph_;
    FaultTypeId fault_;
    const View::State* view_;
    Progress& progress_;
    Listener listener_;
    bool everyChange_;

    std::size_t stopwatch_;
    WideInt ticksPerUnit_ = 1;
    std::size_t mostSteps_;
    int strideExponent_; ///< A silence is explored in stretches of the constants' common factor times 2 to this.
    PossibleStates now_;
    PossibleStates ahead_;
    Diagnosis diagnosis_ = Diagnosis::Impossible;

    mpz_class ticksPassed_; ///< Of the present silence.
    mpz_class ticksLeft_;
    bool changed_ = false; ///< Whether a change has been reported since this was last cleared.
    State candidate_;
    std::vector<WideInt> lower_;
    std::vector<WideInt> upper_;
};

} // namespace faultscope
