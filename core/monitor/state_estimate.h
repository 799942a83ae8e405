#pragma once

#include "core/monitor/silence_cache.h"

#include <functional>
#include <memory>
#include <vector>

namespace faultscope {

/// The states that a plant can be in now, each marked with whether it has had a fault of one type (Tripakis, 2002).
/// They are held as an explored silence and how far into it the log has come.
class StateEstimate {
public:
    /// Hears of a new outlook after that delay into a wait, or just after it.
    using Listener = std::function<void(const Rational& delay, bool justAfter, Outlook)>;

    /// What the estimates of all fault types share.
    struct Setting {
        DiscreteGraph& graph;
        Progress& progress;
        const MonitorOptions& options;
        Foresight* foresight = nullptr;
        bool everyChange = false; ///< Without it, the listener need not hear of changes between Normal and Uncertain.
    };

    StateEstimate(const Setting& setting, FaultTypeId fault, const View::State& view, Listener listener);

    /// Nothing was seen for so long. Throws Stopped.
    void wait(const Rational& delay);
    /// The symbol was seen, and the view has moved on.
    void see(View::Symbol symbol, const View::State& after);
    /// Within the delay these were seen, in any order. The listener hears nothing.
    void sample(const Rational& delay, const std::vector<View::Symbol>& changes);
    /// The plant may be in any state that it can reach.
    void restart(const View::State& view);

    [[nodiscard]] Outlook outlook() const { return outlook_; }
    /// Call it straight after the wait, event or sample that made the verdict Impossible, which began at `time`.
    std::vector<ExpectedEvent> expected(const Rational& time);
    /// Some may come more than once.
    [[nodiscard]] std::vector<ConfigurationId> configurations() const;

private:
    void countIn(const Rational& delay);
    void refineTicks(const mpz_class& denominator);
    void coarsenTicks();
    void setTicks(WideInt perUnit);
    void begin(std::shared_ptr<Silence> silence);
    void lengthen(Silence& silence, WideInt length);
    void pass(bool telling);
    bool moveTo(WideInt offset, bool telling);

    const Network& network_;
    Rational latency_;
    Listener listener_;
    bool everyChange_;
    SilenceExplorer explorer_;
    SilenceCache cache_;

    std::shared_ptr<Silence> silence_;
    WideInt offset_ = 0;
    Outlook outlook_;
    mpz_class ticksPassed_; ///< Of the present wait.
    mpz_class ticksLeft_;
    std::shared_ptr<Silence> lastFit_; ///< The last silence without changes that some run could start.
    mpz_class lastFitStart_;           ///< In ticks from the start of the present wait.
};

} // namespace faultscope
