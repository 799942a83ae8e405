#pragma once

// The automatic labels of an item form one stack, which takes the first of a few places around the item that is free.
// Only something that gets in its way, or out of it, moves a label.

#include "core/layout/drawing.h"

namespace faultscope {

/// The size of the stack of those labels that are not pinned.
Extent stackExtent(const std::vector<LabelShape>& labels);

/// Chooses every item's slot. The edges are traced and the pinned labels are in place.
void chooseSlots(Drawing& drawing);

/// Moves the stack into the item's slot and works out the item's bounds.
void placeLabels(LocationShape& location);
void placeLabels(EdgeShape& edge);

/// The items that are hard to read: a label on another label, a location or an edge, or an edge over a location.
/// It takes quadratic time.
std::set<ItemId> clutteredItems(const Drawing& drawing);

} // namespace faultscope
