#pragma once

// The courses of edges: through their nails or, without any, bent to keep clear of each other and of locations.

#include "core/layout/drawing.h"

namespace faultscope {

/// Chooses the bend of each edge without nails and the arrow into each initial location.
/// The drawing has its locations, and its edges have their ends and labels.
void chooseBends(Drawing& drawing, const Automaton& automaton);

/// Sets the curve, line, arrow and anchor of `shape`, given its bend.
void traceEdge(EdgeShape& shape, const Edge& edge, const LocationShape& source, const LocationShape& target);

/// The head of an arrow that ends a line, tip first.
std::array<Point, 3> arrowHead(std::span<const Point> line);

/// Whether a line runs over a location or grazes it.
bool runsOver(std::span<const Point> line, const LocationShape& location);

} // namespace faultscope
