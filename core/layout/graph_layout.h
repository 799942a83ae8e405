#pragma once

// Graphviz in, plain geometry out.

#include "core/layout/geometry.h"

#include <cstddef>
#include <vector>

namespace faultscope {

/// A directed graph with the room that its nodes and labels need. Graphviz sees sizes only, never users' text.
struct LayoutGraph {
    struct Arc {
        std::size_t source = 0;
        std::size_t target = 0;
        Extent label;
    };
    std::vector<Extent> nodes;
    std::vector<Arc> arcs;
    std::size_t root = 0; ///< The node where reading starts.
    bool topDown = false; ///< Otherwise from left to right.
};

struct GraphLayout {
    struct Route {
        std::vector<Bezier> curve; ///< From source to target. Empty: a straight line, or a loop left to the caller.
        Point label;               ///< The centre of the label.
    };
    std::vector<Point> nodes; ///< Centres.
    std::vector<Route> arcs;
};

/// Graphviz's layered layout; `placeQuickly` for a graph too large for it, or if it fails. Calls take turns, and
/// cannot be cancelled: the window goes through ui/document/layout_thread.h.
GraphLayout layOut(const LayoutGraph& graph);

/// The nodes by their distance from the root, arcs taken either way. Each further component follows in the same way.
std::vector<std::vector<std::size_t>> layersOf(const LayoutGraph& graph);

/// Breadth-first layers without routes, in about linear time.
GraphLayout placeQuickly(const LayoutGraph& graph);

} // namespace faultscope
