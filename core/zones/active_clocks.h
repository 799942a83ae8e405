#pragma once

// Zones over only the clocks that can still be read before they are next set (Daws and Yovine, "Reducing the number of
// clock variables of timed automata", 1996). A ring of a hundred automata has a handful at a time.

#include "core/network/network.h"
#include "core/zones/zone.h"

#include <cstdint>
#include <span>
#include <vector>

namespace faultscope {

/// Where the active clocks of one configuration are in a zone: side by side, in the order of their ids.
class ActiveClocks {
public:
    /// Constants are multiplied by `scale`.
    ActiveClocks(std::span<const ClockCeiling> ceilings, std::size_t first, std::int64_t scale = 1);

    /// The index after its last clock.
    [[nodiscard]] std::size_t end() const { return first_ + clocks_.size(); }
    /// Puts its clocks' ceilings at the end of those of the indices before.
    void appendCeilings(std::vector<std::int64_t>& lower, std::vector<std::int64_t>& upper) const;
    /// Returns whether anything is left.
    bool constrain(Zone& zone, std::span<const ClockBound> constraint) const;

    /// A step is taken in two parts. This one says, for Zone::select, where its clocks were before the step.
    void appendSources(const ActiveClocks& before, std::vector<std::size_t>& sources) const;
    /// This one gives their values to the clocks of the selected zone that the step sets or wakes.
    void arrive(Zone& zone, const ActiveClocks& before, std::span<const ClockReset> resets) const;
    /// Both parts, for a zone that ends with these clocks.
    [[nodiscard]] Zone after(const Zone& zone, const ActiveClocks& before, std::span<const ClockReset> resets) const;

private:
    struct Clock {
        ClockId id{};
        ClockCeiling ceiling;
    };

    /// 0 for an inactive one.
    [[nodiscard]] std::size_t indexOf(ClockId clock) const;

    std::vector<Clock> clocks_;
    std::size_t first_;
    std::int64_t scale_;
};

} // namespace faultscope
