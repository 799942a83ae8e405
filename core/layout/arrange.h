#pragma once

#include "core/layout/drawing.h"

namespace faultscope {

/// Whether every location has a position.
bool isPlaced(const Automaton& automaton);

/// Replaces all positions, nails and label offsets by a Graphviz layout.
void arrange(Automaton& automaton, const DrawingContext& context = {});

/// The same without Graphviz, in about linear time.
void arrangeQuickly(Automaton& automaton, const DrawingContext& context = {});

/// Arranges an automaton that has no positions. If only some are missing, they are set below the rest.
void placeMissing(Automaton& automaton, const DrawingContext& context = {},
                  void (*arrangeAll)(Automaton&, const DrawingContext&) = arrange);

} // namespace faultscope
