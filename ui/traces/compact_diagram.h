#pragma once

#include "ui/diagram/diagram.h"

namespace faultscope::ui {

/// The user's own layout, with its locations drawn together as far as nothing more gets hidden. In a small pane
/// that keeps the labels larger than zooming out would.
Diagram compactDiagram(const Automaton& automaton, const DrawingContext& context);

} // namespace faultscope::ui
