#pragma once

#include "core/explore/tuning.h"
#include "core/network/view.h"
#include "core/zones/timestamps.h"

namespace faultscope {

/// Per state and clock, the greatest constant that the clock is compared with before its next reset; -1 for none.
std::vector<std::vector<std::int32_t>> viewCeilings(const View& view);

/// A view compiled for Timestamps. Its anchors are its clocks, then the last step that it had a say in.
/// A fixed sensor set or mask has a say in none, and so orders nothing.
class TimedView {
public:
    struct Move {
        const View::Move* source = nullptr;
        Timing timing;
    };

    TimedView(const View& view, const Tuning& tuning);

    [[nodiscard]] const View& view() const { return view_; }
    [[nodiscard]] std::size_t anchors() const { return view_.clocks.size() + 1; }
    [[nodiscard]] std::int64_t greatestConstant() const { return greatestConstant_; }
    [[nodiscard]] const Stance& stance(std::uint32_t state) const { return stances_[state]; }
    /// For an event that is seen in that state.
    [[nodiscard]] const std::vector<Move>& moves(std::uint32_t state, EventId event) const {
        return moves_[state][index(event)];
    }
    /// Its share of an unseen step: none, unless the step could be seen at some other time.
    [[nodiscard]] const Timing* overlooking(EventId event) const {
        return ordersAll_ || (index(event) < sometimesSeen_.size() && sometimesSeen_[index(event)]) ? &order_ : nullptr;
    }

private:
    const View& view_;
    bool ordersAll_;
    Timing order_;
    std::int64_t greatestConstant_ = 0;
    std::vector<bool> sometimesSeen_;
    std::vector<Stance> stances_;
    std::vector<std::vector<std::vector<Move>>> moves_;
};

} // namespace faultscope
