#pragma once

// What the labels of a drawing say, and how large they are.

#include "core/layout/drawing.h"

#include <string_view>

namespace faultscope {

/// "x<=3&&y>1" as "x ≤ 3 && y > 1", in its own lines or else broken into some, and cut short if it is very long.
std::string prettyText(std::string_view text);

/// The event or channel that an edge's label names: "c" for "c[i]?".
std::string eventName(std::string_view label);

/// An edge of a template is a fault if it can be one in some instance, and unseen if it is in all.
EdgeLook lookOf(const Edge& edge, const DrawingContext& context, const std::string& automaton = {});

/// The shape of a location with its labels. Those that are pinned are in place, the others at the origin.
LocationShape shapeOf(const Location& location, const DrawingContext& context);

/// The labels of an edge. Those that are pinned are placed around the origin, the others at it.
std::vector<LabelShape> labelsOf(const Edge& edge, EdgeLook look, const DrawingContext& context);

/// The label in a field of a location or an edge; null if there is none. `key` tells alarms apart.
Label* findLabel(Automaton& automaton, ItemId item, Field field, const std::string& key = {});

/// Leaves all labels of an item to be placed automatically.
void clearOffsets(Location& location);
void clearOffsets(Edge& edge);

} // namespace faultscope
