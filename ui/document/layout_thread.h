#pragma once

// Graphviz cannot be cancelled and is not thread-safe, so the window runs it on one thread kept for that.

#include "core/layout/drawing.h"

#include <QFont>
#include <QObject>

#include <functional>

namespace faultscope::ui {

inline constexpr double diagramLineHeight = 16;

/// The font of every label, in canvas units.
QFont diagramFont();

/// The same context, measuring with `diagramFont()`.
DrawingContext withDiagramFont(DrawingContext context);

/// `done` is called later on the window's thread, unless `receiver` is gone by then.
void arrangeLater(Automaton automaton, DrawingContext context, QObject* receiver, std::function<void(Automaton)> done);

/// Gives every location a position before it returns. What Graphviz has not arranged within a moment is placed quickly.
void placeNow(Automaton& automaton, const DrawingContext& context);
void placeNow(Model& model);

} // namespace faultscope::ui
