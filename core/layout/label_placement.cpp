#include "core/layout/label_placement.h"

#include "core/layout/edge_curves.h"
#include "core/layout/obstacles.h"

#include <algorithm>
#include <cmath>

namespace faultscope {
namespace {

constexpr double chipGap = 3;
constexpr double widestChipRow = 150;
constexpr int underPinned = -1;

constexpr std::array<Point, 8> locationSides{{{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
constexpr std::array edgeFractions{0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

/// A place for a stack.
struct Slot {
    Box box;
    double lean = 0; ///< Its rows are flush left at 1, centred at 0 and flush right at -1.
};

struct Row {
    std::vector<std::size_t> labels;
    Extent extent;
};

/// One label a row, except that chips share theirs.
std::vector<Row> rowsOf(const std::vector<LabelShape>& labels) {
    std::vector<Row> rows;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (labels[i].pinned) {
            continue;
        }
        const Box& box = labels[i].box;
        const bool chip = labels[i].field == Field::Watched;
        if (chip && !rows.empty() && labels[rows.back().labels[0]].field == Field::Watched &&
            rows.back().extent.width + box.width() < widestChipRow) {
            rows.back().labels.push_back(i);
            rows.back().extent.width += chipGap + box.width();
        } else {
            rows.push_back({{i}, {box.width(), box.height() + (chip ? chipGap : 0)}});
        }
    }
    return rows;
}

void stackInto(std::vector<LabelShape>& labels, const Slot& slot) {
    double top = slot.box.top;
    for (const Row& row : rowsOf(labels)) {
        double left = slot.box.left + (slot.box.width() - row.extent.width) * (1 - slot.lean) / 2;
        for (const std::size_t i : row.labels) {
            Box& box = labels[i].box;
            box = Box::at(rounded({left, top}), {box.width(), box.height()});
            left += box.width() + chipGap;
        }
        top += row.extent.height;
    }
}

std::optional<Slot> slotUnderPinned(const std::vector<LabelShape>& labels, Extent stack) {
    std::optional<Slot> slot;
    for (const LabelShape& label : labels) {
        if (label.pinned && (!slot || label.box.bottom > slot->box.top)) {
            slot = Slot{Box::at({label.box.left, label.box.bottom}, stack), 1};
        }
    }
    return slot;
}

/// The first eight slots touch the location; the next eight stand further out.
Slot slotAt(const LocationShape& location, int index, Extent stack) {
    const Point side = locationSides.at(index % locationSides.size());
    const bool corner = side.x != 0 && side.y != 0;
    const double gap = (corner ? 3 : 5) + (index >= std::ssize(locationSides) ? 14 : 0);
    const Point offset{side.x * ((location.body.width() + stack.width) / 2 + gap),
                       side.y * ((location.body.height() + stack.height) / 2 + gap)};
    return {Box::around(location.body.centre() + offset, stack), side.x};
}

/// Even slots are to the left of the edge, odd ones to its right.
Slot slotAt(const EdgeShape& edge, int index, Extent stack) {
    const double fraction = edgeFractions.at(index / 2);
    const Point point = along(edge.line, fraction).point;
    const Point ahead = along(edge.line, fraction + 0.08).point - along(edge.line, fraction - 0.08).point;
    const Point side = leftOf(ahead) * (index % 2 == 0 ? 1 : -1);
    // The stack turns a corner, or the middle of a side, towards the edge, then backs away until it is clear of it.
    const Point lean{std::clamp(side.x * 1.6, -1.0, 1.0), std::clamp(side.y * 1.6, -1.0, 1.0)};
    const Point offset{lean.x * stack.width / 2, lean.y * stack.height / 2};
    const double clear = (std::abs(side.x) * (stack.width + 4) + std::abs(side.y) * stack.height) / 2 + 3.5;
    return {Box::around(point + offset + side * (clear - dot(offset, side)), stack), std::round(lean.x)};
}

std::vector<int> slotsOf(const LocationShape& /*location*/) {
    return {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
}

/// The outer side of the bend comes first.
std::vector<int> slotsOf(const EdgeShape& edge) {
    const Heading middle = along(edge.line, 0.5);
    const Point inner = (edge.line.front() + edge.line.back()) * 0.5;
    const int outer = dot(middle.point - inner, leftOf(middle.direction)) < -1 ? 1 : 0;
    std::vector<int> slots;
    for (int i = 0; i < 2 * std::ssize(edgeFractions); ++i) {
        slots.push_back(i ^ outer);
    }
    return slots;
}

template <class Shape>
void stackLabels(Shape& shape) {
    const Extent stack = stackExtent(shape.labels);
    if (stack.height > 0) {
        const auto under = shape.slot == underPinned ? slotUnderPinned(shape.labels, stack) : std::nullopt;
        stackInto(shape.labels, under ? *under : slotAt(shape, std::max(shape.slot, 0), stack));
    }
    for (const LabelShape& label : shape.labels) {
        shape.bounds = shape.bounds.united(label.box.grown(2));
    }
}

template <class Shape>
void chooseSlot(Shape& shape, Obstacles& obstacles) {
    const Extent stack = stackExtent(shape.labels);
    const auto under = slotUnderPinned(shape.labels, stack);
    if (under && obstacles.harm(under->box.grown(-1)) == 0) {
        shape.slot = underPinned;
    } else if (stack.height > 0) {
        double least = HUGE_VAL;
        for (const int slot : slotsOf(shape)) {
            const Box box = slotAt(shape, slot, stack).box;
            const double harm = obstacles.harm({box.left - 3, box.top - 1, box.right + 3, box.bottom + 1});
            if (harm < least) {
                least = harm;
                shape.slot = slot;
            }
            if (harm == 0) {
                break;
            }
        }
    }
    placeLabels(shape);
    for (const LabelShape& label : shape.labels) {
        if (!label.pinned) {
            obstacles.add(label.box);
        }
    }
}

Obstacles fixedObstacles(const Drawing& drawing) {
    Box area = drawing.locations.front().body;
    for (const LocationShape& location : drawing.locations) {
        area = area.united(location.body);
    }
    Obstacles obstacles(area.grown(200));
    const auto addPinned = [&](const std::vector<LabelShape>& labels) {
        for (const LabelShape& label : labels) {
            if (label.pinned) {
                obstacles.add(label.box);
            }
        }
    };
    for (const LocationShape& location : drawing.locations) {
        obstacles.add(location.body);
        if (location.entry) {
            obstacles.add(Box::holding(location.entry->points).grown(3));
        }
        addPinned(location.labels);
    }
    for (const EdgeShape& edge : drawing.edges) {
        if (!edge.line.empty()) {
            // No label can dodge thousands of long edges, and filing them would take most of the time.
            if (drawing.edges.size() < 1000 || norm(edge.line.back() - edge.line.front()) < 800) {
                obstacles.add(edge.line);
            }
            obstacles.add(Box::holding(edge.arrow).grown(-1));
            addPinned(edge.labels);
        }
    }
    return obstacles;
}

} // namespace

Extent stackExtent(const std::vector<LabelShape>& labels) {
    Extent stack;
    for (const Row& row : rowsOf(labels)) {
        stack = {std::max(stack.width, row.extent.width), stack.height + row.extent.height};
    }
    return stack;
}

void placeLabels(LocationShape& location) {
    // Badges stand out from the rim.
    location.bounds = location.body.grown(5);
    if (location.entry) {
        location.bounds = location.bounds.united(Box::holding(location.entry->points).grown(5));
    }
    stackLabels(location);
}

void placeLabels(EdgeShape& edge) {
    edge.bounds = Box::holding(edge.line).united(Box::holding(edge.arrow)).grown(2);
    stackLabels(edge);
}

void chooseSlots(Drawing& drawing) {
    if (drawing.locations.empty()) {
        return;
    }
    Obstacles obstacles = fixedObstacles(drawing);
    for (LocationShape& location : drawing.locations) {
        chooseSlot(location, obstacles);
    }
    for (EdgeShape& edge : drawing.edges) {
        if (!edge.line.empty()) {
            chooseSlot(edge, obstacles);
        }
    }
}

std::set<ItemId> clutteredItems(const Drawing& drawing) {
    std::vector<std::pair<ItemId, Box>> labels;
    const auto collect = [&](const auto& shape) {
        for (const LabelShape& label : shape.labels) {
            labels.emplace_back(shape.id, label.box.grown(-1));
        }
    };
    std::ranges::for_each(drawing.locations, collect);
    std::ranges::for_each(drawing.edges, collect);
    std::set<ItemId> cluttered;
    for (const auto& label : labels) {
        const Box& box = label.second;
        if (std::ranges::any_of(labels,
                                [&](const auto& other) { return &other != &label && box.meets(other.second); }) ||
            std::ranges::any_of(drawing.locations, [&](const auto& location) { return box.meets(location.body); }) ||
            std::ranges::any_of(drawing.edges,
                                [&](const auto& e) { return box.meets(e.bounds) && box.crossedBy(e.line); })) {
            cluttered.insert(label.first);
        }
    }
    for (const EdgeShape& edge : drawing.edges) {
        for (std::size_t i = 0; i < drawing.locations.size(); ++i) {
            if (i != edge.source && i != edge.target && runsOver(edge.line, drawing.locations[i])) {
                cluttered.insert(edge.id);
            }
        }
    }
    return cluttered;
}

} // namespace faultscope
