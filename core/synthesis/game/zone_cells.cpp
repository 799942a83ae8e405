#include "core/synthesis/game/zone_cells.h"

#include <algorithm>
#include <numeric>

namespace faultscope::synthesis {

bool ZoneCells::confine(Zone& zone, std::size_t clock, CellRange range) const {
    return zone.constrain(0, clock + 1, bound::make<std::int64_t>(-(range.first / 2), range.first % 2 != 0)) &&
           (range.last == top_ ||
            zone.constrain(clock + 1, 0, bound::make<std::int64_t>((range.last + 1) / 2, range.last % 2 != 0)));
}

bool ZoneCells::confine(Zone& zone, const CellBox& box) const {
    for (std::size_t clock = 0; clock < clocks_; ++clock) {
        if (!confine(zone, clock, box[clock])) {
            return false;
        }
    }
    return true;
}

// A packed upper bound is one more than the last code that it allows, and a packed lower one is one minus the first.
CellBox ZoneCells::hull(const Zone& zone) const {
    const auto capped = [&](std::int64_t code) {
        return static_cast<std::int32_t>(std::min<std::int64_t>(code, top_));
    };
    CellBox box;
    for (std::size_t clock = 1; clock <= clocks_; ++clock) {
        box.push_back({capped(1 - zone.at(0, clock)), capped(zone.at(clock, 0) - 1)});
    }
    return box;
}

void ZoneCells::collect(const Zone& zone, std::size_t clock, CellBoxes& boxes, Effort& effort) const {
    const CellBox around = hull(zone);
    if (clock + 1 >= clocks_) {
        boxes.push_back(around);
        return;
    }
    for (std::int32_t code = around[clock].first; code <= around[clock].last; ++code) {
        effort.spend(4);
        if (Zone slice = zone; confine(slice, clock, {code, code})) {
            collect(slice, clock + 1, boxes, effort);
        }
    }
}

CellBoxes ZoneCells::cells(const Zone& zone, Effort& effort) const {
    if (clocks_ <= 1) {
        return {hull(zone)};
    }
    std::vector<std::size_t> own(clocks_ + 1);
    std::iota(own.begin(), own.end(), 0);
    CellBoxes boxes;
    collect(zone.select(own), 0, boxes, effort);
    return joined(boxes);
}

} // namespace faultscope::synthesis
