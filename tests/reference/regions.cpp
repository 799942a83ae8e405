#include "tests/reference/regions.h"

#include <algorithm>
#include <set>

namespace faultscope::reference {
namespace {

Region withoutGaps(Region region) {
    std::set<int> used(region.order.begin(), region.order.end());
    used.insert(0);
    for (int& rank : region.order) {
        rank = static_cast<int>(std::distance(used.begin(), used.find(rank)));
    }
    return region;
}

} // namespace

bool Region::meets(const ClockConstraint& constraint, std::size_t first, int scale) const {
    return std::ranges::all_of(constraint, [&](const ClockBound& atom) {
        const int past = halves[first + index(atom.clock)] - (2 * atom.value * scale);
        return past == 0 ? !atom.isStrict() : (past < 0) == atom.isUpper();
    });
}

Region RegionSpace::origin() const {
    return {std::vector<int>(ceilings_.size()), std::vector<int>(ceilings_.size())};
}

bool RegionSpace::above(const Region& region, std::size_t clock) const {
    return region.halves[clock] > 2 * ceilings_[clock];
}

Region RegionSpace::next(Region region) const {
    const bool someWhole = std::ranges::any_of(region.halves, [](int half) { return half % 2 == 0; });
    const int foremost = region.order.empty() ? 0 : std::ranges::max(region.order);
    for (std::size_t clock = 0; clock < ceilings_.size(); ++clock) {
        if (above(region, clock)) {
            continue;
        }
        if (someWhole) {
            region.halves[clock] |= 1;
            region.order[clock] = above(region, clock) ? 0 : region.order[clock] + 1;
        } else if (region.order[clock] == foremost) {
            ++region.halves[clock];
            region.order[clock] = 0;
        }
    }
    return withoutGaps(std::move(region));
}

Region RegionSpace::set(Region region, std::size_t clock, int value) const {
    region.halves[clock] = std::min(2 * value, (2 * ceilings_[clock]) + 1);
    region.order[clock] = 0;
    return withoutGaps(std::move(region));
}

Region RegionSpace::set(Region region, const std::vector<ClockReset>& resets, std::size_t first, int scale) const {
    for (const ClockReset& reset : resets) {
        region = set(std::move(region), first + index(reset.clock), reset.value * scale);
    }
    return region;
}

} // namespace faultscope::reference
