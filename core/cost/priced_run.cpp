#include "core/cost/priced_run.h"

#include "core/network/clock_constraints.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

/// Follows a run's moves to give them their clock values, and notices where it lies on a strict bound.
class ClockReplay {
public:
    ClockReplay(const Network& network, const View* view, const PricedRun& run)
        : network_(network), view_(view), at_(run.start), viewState_(run.viewStart), clocks_(network.clocks().size()),
          viewClocks_(view ? view->clocks.size() : 0) {}

    void waitUntil(const Rational& time) {
        if (network_.logicalTime()) {
            return;
        }
        const ClockConstraint invariant = network_.invariant(at_);
        test(invariant);
        for (std::vector<Rational>* clocks : {&clocks_, &viewClocks_}) {
            for (Rational& clock : *clocks) {
                clock += time - now_;
            }
        }
        now_ = time;
        test(invariant);
    }

    void take(PricedRun::Move& move) {
        waitUntil(move.step.time);
        const Step step = network_.steps(at_).steps[move.step.choice];
        test(step.guard);
        for (const ClockReset& reset : step.resets) {
            clocks_[index(reset.clock)] = reset.value;
        }
        if (move.seen) {
            react(move);
        }
        at_ = step.target;
        move.step.clocks = clocks_;
        move.viewClocks = viewClocks_;
    }

    [[nodiscard]] bool onStrictBound() const { return onStrictBound_; }

private:
    void react(const PricedRun::Move& move) {
        const View::Move* taken = nullptr;
        bool allowed = false;
        // Staying put may be several moves, each with a part of what the edges leave over.
        for (const View::Move& candidate : view_->states[viewState_].moves[index(move.step.event)]) {
            if (candidate.edge == move.viewEdge) {
                taken = &candidate;
                allowed = allowed || holds(candidate.guard, viewClocks_, view_->timescale);
            }
        }
        onStrictBound_ = onStrictBound_ || !allowed;
        if (taken) {
            for (const ClockId clock : taken->resets) {
                viewClocks_[index(clock)] = 0;
            }
        }
        viewState_ = move.viewState;
    }

    static bool holds(const ClockConstraint& constraint, const std::vector<Rational>& clocks, std::int32_t scale) {
        return std::ranges::all_of(constraint, [&](const ClockBound& bound) {
            return holdsAt(bound, Rational(clocks[index(bound.clock)] * scale));
        });
    }

    void test(const ClockConstraint& constraint) { onStrictBound_ = onStrictBound_ || !holds(constraint, clocks_, 1); }

    const Network& network_;
    const View* view_;
    Configuration at_;
    std::uint32_t viewState_;
    std::vector<Rational> clocks_;
    std::vector<Rational> viewClocks_;
    Rational now_;
    bool onStrictBound_ = false;
};

} // namespace

Run PricedRun::plantRun() const {
    Run run{.start = start, .end = end()};
    for (const Move& move : moves) {
        run.steps.push_back(move.step);
    }
    return run;
}

PricedRun withRounds(const Network& network, const View* view, const PricedRun& run, std::size_t rounds) {
    PricedRun longer = run;
    longer.cycle.rounds = std::max<std::size_t>(rounds, 1);
    longer.moves.resize(run.cycle.first + run.cycle.length * longer.cycle.rounds);
    ClockReplay replay(network, view, run);
    for (std::size_t i = 0; i < longer.moves.size(); ++i) {
        if (i >= run.cycle.first + run.cycle.length) {
            longer.moves[i] = longer.moves[i - run.cycle.length];
            longer.moves[i].step.time += run.cycle.duration;
        }
        replay.take(longer.moves[i]);
    }
    replay.waitUntil(longer.end());
    longer.limit = replay.onStrictBound();
    return longer;
}

std::vector<SensorSpan> sensorSpans(const View& view, const PricedRun& run) {
    std::vector<SensorSpan> spans;
    for (std::size_t position = 0; position < view.states[run.viewStart].symbols.size(); ++position) {
        const auto sensor = idAt<EventId>(position);
        bool on = false;
        const auto enter = [&](std::uint32_t state, const Rational& time) {
            const bool wasOn = std::exchange(on, view.states[state].symbol(sensor) != View::unseen);
            if (on && !wasOn) {
                spans.push_back({sensor, time, run.end()});
            } else if (wasOn && !on) {
                spans.back().to = time;
            }
        };
        enter(run.viewStart, 0);
        for (const PricedRun::Move& move : run.moves) {
            enter(move.viewState, move.step.time);
        }
    }
    return spans;
}

} // namespace faultscope
