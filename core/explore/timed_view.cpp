#include "core/explore/timed_view.h"

#include "core/explore/timed_plant.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

TimedView::Move compileViewMove(const View::Move& move, Timing timing) {
    for (const ClockBound& atom : move.guard) {
        require(timing, atom, 1);
    }
    for (const ClockId clock : move.resets) {
        timing.stamps.push_back({index(clock), 0});
    }
    return {&move, std::move(timing)};
}

} // namespace

std::vector<std::vector<std::int32_t>> viewCeilings(const View& view) {
    std::vector<std::vector<std::int32_t>> ceilings(view.states.size(),
                                                    std::vector<std::int32_t>(view.clocks.size(), -1));
    bool changed = !view.clocks.empty();
    const auto raise = [&](std::int32_t& ceiling, std::int32_t value) {
        changed = changed || value > ceiling;
        ceiling = std::max(ceiling, value);
    };
    const auto propagate = [&](std::vector<std::int32_t>& own, const View::Move& move) {
        for (const ClockBound& atom : move.guard) {
            raise(own[index(atom.clock)], atom.value);
        }
        for (std::size_t clock = 0; clock < own.size(); ++clock) {
            if (std::ranges::count(move.resets, idAt<ClockId>(clock)) == 0) {
                raise(own[clock], ceilings[move.target][clock]);
            }
        }
    };
    while (std::exchange(changed, false)) {
        for (std::size_t state = view.states.size(); state-- > 0;) {
            for (const std::vector<View::Move>& moves : view.states[state].moves) {
                std::ranges::for_each(moves, [&](const View::Move& move) { propagate(ceilings[state], move); });
            }
        }
    }
    return ceilings;
}

TimedView::TimedView(const View& view, const Tuning& tuning)
    : view_(view), ordersAll_(!tuning.localTime), sometimesSeen_(view.states.front().symbols.size()) {
    const bool orders = ordersAll_ || view.states.size() > 1 || !view.clocks.empty();
    const auto group = static_cast<Anchor>(view.clocks.size());
    if (orders) {
        joinGroup(order_, group);
    }
    const auto ceilings = viewCeilings(view);
    for (std::size_t state = 0; state < view.states.size(); ++state) {
        Stance& stance = stances_.emplace_back();
        if (orders) {
            addGroup(stance, group);
        }
        for (Anchor clock = 0; clock < group; ++clock) {
            addClock(stance, clock, {ceilings[state][clock], ceilings[state][clock]}, 1);
            greatestConstant_ = std::max<std::int64_t>(greatestConstant_, ceilings[state][clock]);
        }
        auto& compiled = moves_.emplace_back(sometimesSeen_.size());
        for (std::size_t event = 0; event < compiled.size(); ++event) {
            if (view.states[state].symbols[event] == View::unseen) {
                continue;
            }
            sometimesSeen_[event] = orders;
            for (const View::Move& move : view.states[state].moves[event]) {
                compiled[event].push_back(compileViewMove(move, order_));
            }
        }
    }
}

} // namespace faultscope
