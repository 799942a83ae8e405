#pragma once

#include "ui/diagram/diagram.h"

namespace faultscope::ui {

/// What is under the pointer.
struct Hit {
    enum class Part : std::uint8_t { None, Body, Rim, Label, Line, Nail, SourceEnd, TargetEnd };

    Part part = Part::None;
    ItemId item{};
    std::size_t index = 0; ///< Of the nail, or of the label in its shape.

    [[nodiscard]] bool onLocation() const { return part == Part::Body || part == Part::Rim; }
    bool operator==(const Hit&) const = default;
};

/// Things are as easy to hit at any zoom. The ends of an edge can be taken only while it alone is `selected`.
Hit hitAt(const Diagram& diagram, Point point, double zoom, const std::set<ItemId>& selected = {});

/// The location that a point is on or beside; 0 if none.
ItemId locationNear(const Drawing& drawing, Point point, double reach);

/// The labels of a location or an edge.
const std::vector<LabelShape>& labelsOfItem(const Drawing& drawing, ItemId item);

/// The centre of a location or the middle of an edge.
Point centreOfItem(const Drawing& drawing, ItemId item);

/// The locations whose centre is in the box, and the edges that are wholly in it or join two such locations.
/// A box that holds no location takes the edges that it touches.
std::set<ItemId> itemsIn(const Drawing& drawing, const Box& box);

/// The nearest item from a point in a direction; 0 if none.
ItemId itemTowards(const Drawing& drawing, Point from, Point direction, bool locationsOnly);

} // namespace faultscope::ui
