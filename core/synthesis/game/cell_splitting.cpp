#include "core/synthesis/game/cell_splitting.h"

#include <algorithm>
#include <set>

namespace faultscope::synthesis {
namespace {

/// The codes at which to start new parts of a range: where some arrival begins or ends.
std::set<std::int32_t> naturalCuts(const Arena& arena, Arrivals arrivals, const CellBox& box, std::size_t clock) {
    std::set<std::int32_t> cuts;
    for (const Closure::Arrival& arrival : arrivals) {
        if (const std::optional<CellBox> hull = arena.hull(arrival.state, box)) {
            cuts.insert({(*hull)[clock].first, (*hull)[clock].last + 1});
        }
    }
    cuts.erase(box[clock].first);
    cuts.erase(box[clock].last + 1);
    return cuts;
}

std::set<std::int32_t> evenCuts(CellRange range) {
    constexpr std::int64_t mostParts = 32;
    const std::int64_t width = std::int64_t{range.last} - range.first + 1;
    const std::int64_t parts = std::min(width, mostParts);
    std::set<std::int32_t> cuts;
    for (std::int64_t part = 1; part < parts; ++part) {
        cuts.insert(static_cast<std::int32_t>(range.first + (width * part / parts)));
    }
    return cuts;
}

} // namespace

std::optional<CellBox> hullWithin(const Arena& arena, Arrivals arrivals, const CellBox& box) {
    std::optional<CellBox> around;
    for (const Closure::Arrival& arrival : arrivals) {
        if (const std::optional<CellBox> hull = arena.hull(arrival.state, box)) {
            around = around ? hullOf(*around, *hull) : *hull;
        }
    }
    return around;
}

CellBoxes splitCells(const Arena& arena, Arrivals arrivals, const CellBox& box) {
    std::set<std::int32_t> cuts;
    std::size_t along = 0;
    for (std::size_t attempt = 0; attempt < 2 * box.size() && cuts.empty(); ++attempt) {
        along = attempt % box.size();
        cuts = attempt < box.size() ? naturalCuts(arena, arrivals, box, along) : evenCuts(box[along]);
    }
    CellBoxes parts;
    if (cuts.empty()) {
        return parts;
    }
    cuts.insert(box[along].last + 1);
    CellBox part = box;
    for (const std::int32_t cut : cuts) {
        part[along].last = cut - 1;
        if (std::optional<CellBox> hull = hullWithin(arena, arrivals, part)) {
            parts.push_back(std::move(*hull));
        }
        part[along].first = cut;
    }
    return parts;
}

} // namespace faultscope::synthesis
