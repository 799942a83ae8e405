#pragma once

// The solver treats neighbouring cells as one observation, and parts them only when that loses.

#include "core/synthesis/game/knowledge.h"

namespace faultscope::synthesis {

using Arrivals = std::span<const Closure::Arrival>;

/// The least box around the parts of the arrivals that lie within `box`.
std::optional<CellBox> hullWithin(const Arena& arena, Arrivals arrivals, const CellBox& box);

/// Smaller boxes that hold all the arrivals of this one. None if it is a single cell.
CellBoxes splitCells(const Arena& arena, Arrivals arrivals, const CellBox& box);

} // namespace faultscope::synthesis
