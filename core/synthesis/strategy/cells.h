#pragma once

// Cells, the paper's minimal guards. In units of 1/granularity, a clock's cell has the code 2k at the point k
// and 2k + 1 between k and k + 1. The last code, topCell, stands for all values above the greatest constant.

#include "core/synthesis/options.h"

namespace faultscope {

/// A code per clock.
using Cell = std::vector<std::int32_t>;

/// The codes from `first` to `last`, both included.
struct CellRange {
    std::int32_t first = 0;
    std::int32_t last = 0;

    auto operator<=>(const CellRange&) const = default;
};

/// A range per clock: the cells of one guard. With no clock it is empty, and stands for the only cell.
using CellBox = std::vector<CellRange>;
using CellBoxes = std::vector<CellBox>;

std::int32_t topCell(const Resource& resource);
CellBox everyCell(const Resource& resource);

bool contains(const CellBox& box, const Cell& cell);
bool includes(const CellBox& outer, const CellBox& inner);
bool overlap(const CellBox& left, const CellBox& right);
bool overlap(const CellBoxes& left, const CellBoxes& right);
std::optional<CellBox> intersection(const CellBox& left, const CellBox& right);
/// The least box around both.
CellBox hullOf(const CellBox& left, const CellBox& right);
/// The cells of `boxes` outside `hole`.
CellBoxes without(const CellBoxes& boxes, const CellBox& hole);
CellBoxes without(CellBoxes boxes, const CellBoxes& holes);
/// The same cells in disjoint boxes, sorted, with neighbours joined.
CellBoxes joined(const CellBoxes& boxes);

/// The box as a guard, in units of 1/granularity.
ClockConstraint guardOf(const CellBox& box, const Resource& resource);
/// The cells that satisfy a guard whose constants are in units of 1/granularity and within the resource. None if it
/// is never true.
std::optional<CellBox> cellsOf(const ClockConstraint& guard, const Resource& resource);

/// "y" for an only clock, else "y1", "y2", ...
std::string observerClockName(std::size_t clock, std::size_t clocks);
/// A guard as an observer's label, with its constants as they are: "y>1 && y<=4". Empty for every cell.
std::string guardLabel(const ClockConstraint& guard, std::size_t clocks);
/// "y>1/2 && y<=2", in time units, for people to read. Empty for every cell.
std::string guardText(const CellBox& box, const Resource& resource);

} // namespace faultscope
