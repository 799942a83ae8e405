#include "core/explore/timed_view.h"

#include <algorithm>
#include <utility>

namespace faultscope {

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

TimedView::Move TimedView::compile(const View::Move& move, std::size_t state) const {
    Timing timing = move.target != state || !move.resets.empty() ? change_ : order_;
    for (const ClockBound& atom : move.guard) {
        require(timing, {idAt<ClockId>(firstAnchor_ + index(atom.clock)), atom.relation, atom.value}, 1);
    }
    for (const ClockId clock : move.resets) {
        timing.stamps.push_back({firstAnchor_ + index(clock), 0});
    }
    return {&move, std::move(timing)};
}

TimedView::TimedView(const View& view, const TimedPlant& plant, const Tuning& tuning)
    : view_(view), firstAnchor_(static_cast<Anchor>(2 * plant.anchors())), ordersAll_(!tuning.localTime),
      sometimesSeen_(view.states.front().symbols.size()) {
    const bool orders = ordersAll_ || view.states.size() > 1 || !view.clocks.empty();
    const Anchor group = lastAnchor();
    joinGroup(change_, group);
    for (Anchor anchor = 0; anchor < firstAnchor_; ++anchor) {
        if (anchor % plant.anchors() >= plant.network().clocks().size()) {
            change_.earliest.push_back({anchor, bound::zero<std::int64_t>});
        }
    }
    if (ordersAll_) {
        joinGroup(order_, group);
    } else if (orders) {
        order_.earliest.push_back({group, bound::zero<std::int64_t>});
    }
    const auto ceilings = viewCeilings(view);
    for (std::size_t state = 0; state < view.states.size(); ++state) {
        StateBounds& bounds = stateBounds_.emplace_back();
        if (orders) {
            addGroup(bounds, group);
        }
        for (Anchor clock = 0; clock < view.clocks.size(); ++clock) {
            addClock(bounds, firstAnchor_ + clock, {ceilings[state][clock], ceilings[state][clock]}, 1);
            greatestConstant_ = std::max<std::int64_t>(greatestConstant_, ceilings[state][clock]);
        }
        auto& compiled = moves_.emplace_back(sometimesSeen_.size());
        for (std::size_t event = 0; event < compiled.size(); ++event) {
            if (view.states[state].symbols[event] == View::unseen) {
                continue;
            }
            sometimesSeen_[event] = orders;
            for (const View::Move& move : view.states[state].moves[event]) {
                compiled[event].push_back(compile(move, state));
            }
        }
    }
}

} // namespace faultscope
