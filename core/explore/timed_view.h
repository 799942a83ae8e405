#pragma once

#include "core/explore/timed_plant.h"
#include "core/network/view.h"

namespace faultscope {

/// Per state and clock, the greatest constant that the clock is compared with before its next reset; -1 for none.
std::vector<std::vector<std::int32_t>> viewCeilings(const View& view);

/// A view compiled for Timestamps. Its anchors follow those of two copies of the plant: its clocks, then its last
/// change. A step that changes an observer comes after all before it, and a step that it might see comes after its
/// last change. A fixed sensor set or mask never changes, and so orders nothing.
class TimedView {
public:
    struct Move {
        const View::Move* source = nullptr;
        Timing timing;
    };

    TimedView(const View& view, const TimedPlant& plant, const Tuning& tuning);

    [[nodiscard]] const View& view() const { return view_; }
    [[nodiscard]] Anchor lastAnchor() const { return firstAnchor_ + static_cast<Anchor>(view_.clocks.size()); }
    [[nodiscard]] std::int64_t greatestConstant() const { return greatestConstant_; }
    [[nodiscard]] const StateBounds& stateBounds(std::uint32_t state) const { return stateBounds_[state]; }
    /// For an event that is seen in that state.
    [[nodiscard]] const std::vector<Move>& moves(std::uint32_t state, EventId event) const {
        return moves_[state][index(event)];
    }
    /// Its share of an unseen step: none, unless the step could be seen at some other time.
    [[nodiscard]] const Timing* overlooking(EventId event) const {
        return ordersAll_ || (index(event) < sometimesSeen_.size() && sometimesSeen_[index(event)]) ? &order_ : nullptr;
    }

private:
    [[nodiscard]] Move compile(const View::Move& move, std::size_t state) const;

    const View& view_;
    Anchor firstAnchor_;
    bool ordersAll_;
    Timing order_;
    Timing change_;
    std::int64_t greatestConstant_ = 0;
    std::vector<bool> sometimesSeen_;
    std::vector<StateBounds> stateBounds_;
    std::vector<std::vector<std::vector<Move>>> moves_;
};

} // namespace faultscope
