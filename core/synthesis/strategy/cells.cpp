#include "core/synthesis/strategy/cells.h"

#include "core/base/rational.h"

#include <algorithm>
#include <functional>

namespace faultscope {
namespace {

bool rangesMeet(CellRange left, CellRange right) {
    return left.first <= right.last && right.first <= left.last;
}

CellBoxes joinedRanges(CellBoxes boxes) {
    std::ranges::sort(boxes);
    CellBoxes result;
    for (CellBox& box : boxes) {
        if (!result.empty() && box[0].first <= result.back()[0].last + 1) {
            result.back()[0].last = std::max(result.back()[0].last, box[0].last);
        } else {
            result.push_back(std::move(box));
        }
    }
    return result;
}

/// What the boxes allow the other clocks when the first has this code.
CellBoxes sliceAt(const CellBoxes& boxes, std::int32_t code) {
    CellBoxes slice;
    for (const CellBox& box : boxes) {
        if (rangesMeet(box[0], {code, code})) {
            slice.emplace_back(box.begin() + 1, box.end());
        }
    }
    return joined(slice);
}

const char* relationSign(Relation relation) {
    switch (relation) {
    case Relation::Less:
        return "<";
    case Relation::LessEqual:
        return "<=";
    case Relation::GreaterEqual:
        return ">=";
    case Relation::Greater:
        break;
    }
    return ">";
}

std::string conjunctionText(const ClockConstraint& guard, std::size_t clocks, std::int32_t unitsPerTime) {
    std::string text;
    for (std::size_t i = 0; i < guard.size(); ++i) {
        const ClockBound& bound = guard[i];
        const bool point =
            i + 1 < guard.size() && guard[i + 1].clock == bound.clock && guard[i + 1].value == bound.value;
        const bool zero = bound.relation == Relation::LessEqual && bound.value == 0;
        text += (text.empty() ? "" : " && ") + observerClockName(index(bound.clock), clocks);
        text += point || zero ? "==" : relationSign(bound.relation);
        text += toString(fraction(bound.value, unitsPerTime));
        i += point ? 1 : 0;
    }
    return text;
}

} // namespace

std::int32_t topCell(const Resource& resource) {
    return (2 * resource.greatestConstant * resource.granularity) + 1;
}

CellBox everyCell(const Resource& resource) {
    CellBox box(resource.clocks, {0, topCell(resource)});
    return box;
}

bool contains(const CellBox& box, const Cell& cell) {
    return std::ranges::equal(box, cell,
                              [](CellRange range, std::int32_t code) { return rangesMeet(range, {code, code}); });
}

bool includes(const CellBox& outer, const CellBox& inner) {
    return std::ranges::equal(outer, inner,
                              [](CellRange a, CellRange b) { return a.first <= b.first && b.last <= a.last; });
}

bool overlap(const CellBox& left, const CellBox& right) {
    return std::ranges::equal(left, right, rangesMeet);
}

bool overlap(const CellBoxes& left, const CellBoxes& right) {
    return std::ranges::any_of(left, [&](const CellBox& one) {
        return std::ranges::any_of(right, [&](const CellBox& other) { return overlap(one, other); });
    });
}

std::optional<CellBox> intersection(const CellBox& left, const CellBox& right) {
    if (!overlap(left, right)) {
        return std::nullopt;
    }
    CellBox box = left;
    for (std::size_t clock = 0; clock < box.size(); ++clock) {
        box[clock] = {std::max(left[clock].first, right[clock].first), std::min(left[clock].last, right[clock].last)};
    }
    return box;
}

CellBox hullOf(const CellBox& left, const CellBox& right) {
    CellBox box = left;
    for (std::size_t clock = 0; clock < box.size(); ++clock) {
        box[clock] = {std::min(left[clock].first, right[clock].first), std::max(left[clock].last, right[clock].last)};
    }
    return box;
}

CellBoxes without(const CellBoxes& boxes, const CellBox& hole) {
    CellBoxes result;
    for (CellBox rest : boxes) {
        if (!overlap(rest, hole)) {
            result.push_back(std::move(rest));
            continue;
        }
        for (std::size_t clock = 0; clock < rest.size(); ++clock) {
            if (rest[clock].first < hole[clock].first) {
                result.emplace_back(rest)[clock].last = hole[clock].first - 1;
                rest[clock].first = hole[clock].first;
            }
            if (rest[clock].last > hole[clock].last) {
                result.emplace_back(rest)[clock].first = hole[clock].last + 1;
                rest[clock].last = hole[clock].last;
            }
        }
    }
    return result;
}

CellBoxes without(CellBoxes boxes, const CellBoxes& holes) {
    for (const CellBox& hole : holes) {
        boxes = without(boxes, hole);
    }
    return boxes;
}

CellBoxes joined(const CellBoxes& boxes) {
    if (boxes.size() <= 1) {
        return boxes;
    }
    if (boxes[0].size() <= 1) {
        return boxes[0].empty() ? CellBoxes(1) : joinedRanges(boxes);
    }
    std::vector<std::int32_t> cuts;
    for (const CellBox& box : boxes) {
        cuts.insert(cuts.end(), {box[0].first, box[0].last + 1});
    }
    std::ranges::sort(cuts);
    cuts.erase(std::ranges::unique(cuts).begin(), cuts.end());
    CellBoxes result;
    CellBoxes slice;
    std::int32_t since = 0;
    for (const std::int32_t cut : cuts) {
        CellBoxes next = sliceAt(boxes, cut);
        if (next != slice) {
            for (CellBox& box : slice) {
                box.insert(box.begin(), {since, cut - 1});
                result.push_back(std::move(box));
            }
            slice = std::move(next);
            since = cut;
        }
    }
    return result;
}

ClockConstraint guardOf(const CellBox& box, const Resource& resource) {
    ClockConstraint guard;
    for (std::size_t clock = 0; clock < box.size(); ++clock) {
        const auto [first, last] = box[clock];
        if (first > 0) {
            guard.push_back(
                {idAt<ClockId>(clock), first % 2 == 0 ? Relation::GreaterEqual : Relation::Greater, first / 2});
        }
        if (last < topCell(resource)) {
            guard.push_back(
                {idAt<ClockId>(clock), last % 2 == 0 ? Relation::LessEqual : Relation::Less, (last + 1) / 2});
        }
    }
    return guard;
}

std::optional<CellBox> cellsOf(const ClockConstraint& guard, const Resource& resource) {
    CellBox box = everyCell(resource);
    for (const ClockBound& bound : guard) {
        CellRange& range = box[index(bound.clock)];
        const std::int32_t strict = bound.isStrict() ? 1 : 0;
        if (bound.isUpper()) {
            range.last = std::min(range.last, (2 * bound.value) - strict);
        } else {
            range.first = std::max(range.first, (2 * bound.value) + strict);
        }
        if (range.first > range.last) {
            return std::nullopt;
        }
    }
    return box;
}

std::string observerClockName(std::size_t clock, std::size_t clocks) {
    return clocks == 1 ? "y" : "y" + std::to_string(clock + 1);
}

std::string guardLabel(const ClockConstraint& guard, std::size_t clocks) {
    return conjunctionText(guard, clocks, 1);
}

std::string guardText(const CellBox& box, const Resource& resource) {
    return conjunctionText(guardOf(box, resource), box.size(), resource.granularity);
}

} // namespace faultscope
