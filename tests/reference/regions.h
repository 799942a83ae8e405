#pragma once

// Alur and Dill's regions, written for plainness: the yardstick for the zone algorithms.

#include "core/network/step.h"

#include <vector>

namespace faultscope::reference {

struct Region {
    /// Per clock: 2n at the integer n, 2n + 1 between n and n + 1, and twice the ceiling plus 1 above it.
    std::vector<int> halves;
    /// Per clock: the rank of its fractional part, from 1; 0 for clocks at an integer or above their ceiling.
    std::vector<int> order;

    /// ClockId 0 is clock `first`, and constants are multiplied by `scale`.
    [[nodiscard]] bool meets(const ClockConstraint& constraint, std::size_t first = 0, int scale = 1) const;
    auto operator<=>(const Region&) const = default;
};

class RegionSpace {
public:
    explicit RegionSpace(std::vector<int> ceilings) : ceilings_(std::move(ceilings)) {}

    [[nodiscard]] Region origin() const;
    /// The region that waiting leads to next; the same one when all clocks are above their ceilings.
    [[nodiscard]] Region next(Region region) const;
    /// A value past the ceiling parks the clock above it.
    [[nodiscard]] Region set(Region region, std::size_t clock, int value = 0) const;
    [[nodiscard]] Region set(Region region, const std::vector<ClockReset>& resets, std::size_t first, int scale) const;
    [[nodiscard]] bool above(const Region& region, std::size_t clock) const;

private:
    std::vector<int> ceilings_;
};

} // namespace faultscope::reference
