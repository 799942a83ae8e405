#pragma once

// A piece of a diagram on its way through the clipboard. It is a small model of its own: one automaton with the items,
// and the declarations and events that surrounded them.

#include "ui/document/diagram_ref.h"

#include <optional>

namespace faultscope::ui {

/// The items, the edges between their locations, and the locations at the ends of their edges.
Model fragmentOf(const Model& model, DiagramRef diagram, const std::set<ItemId>& items);

/// Adds the fragment's items, shifted and with ids and names of their own, and declares what they need and the model
/// lacks. Returns the new items.
std::set<ItemId> insertFragment(Model& model, DiagramRef diagram, const Model& fragment, Point shift);

void putOnClipboard(const Model& fragment);
bool clipboardHasFragment();
/// None if the clipboard holds no fragment that we can read, or an empty one.
std::optional<Model> fragmentOnClipboard();

} // namespace faultscope::ui
