#pragma once

#include "core/synthesis/strategy/cells.h"
#include "core/synthesis/strategy/effort.h"
#include "core/zones/zone.h"

namespace faultscope::synthesis {

/// Relates cells to zones in which the observer's clocks have the indices from 1 on.
class ZoneCells {
public:
    explicit ZoneCells(const Resource& resource) : clocks_(resource.clocks), top_(topCell(resource)) {}

    /// Returns whether anything is left.
    bool confine(Zone& zone, const CellBox& box) const;
    /// The least box around the zone.
    [[nodiscard]] CellBox hull(const Zone& zone) const;
    /// Exactly the cells that the zone meets.
    [[nodiscard]] CellBoxes cells(const Zone& zone, Effort& effort) const;

private:
    bool confine(Zone& zone, std::size_t clock, CellRange range) const;
    void collect(const Zone& zone, std::size_t clock, CellBoxes& boxes, Effort& effort) const;

    std::size_t clocks_;
    std::int32_t top_;
};

} // namespace faultscope::synthesis
