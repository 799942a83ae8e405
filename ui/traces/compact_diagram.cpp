#include "ui/traces/compact_diagram.h"

#include <algorithm>

namespace faultscope::ui {
namespace {

Automaton squeezed(Automaton automaton, Point factors) {
    const auto squeeze = [&](Point& point) { point = {point.x * factors.x, point.y * factors.y}; };
    for (Location& location : automaton.locations) {
        if (location.position) {
            squeeze(*location.position);
        }
    }
    for (Edge& edge : automaton.edges) {
        std::ranges::for_each(edge.nails, squeeze);
    }
    return automaton;
}

bool crosses(const std::vector<Point>& line, const Box& box) {
    return std::ranges::adjacent_find(line, [&](Point from, Point to) { return box.crossedBy(from, to); }) !=
           line.end();
}

/// How many things are in each other's way.
std::ptrdiff_t clutterOf(const Drawing& drawing) {
    constexpr double shortestEdge = 34;
    std::vector<Box> boxes;
    const auto addLabels = [&](const auto& shape) {
        std::ranges::transform(shape.labels, std::back_inserter(boxes),
                               [](const LabelShape& label) { return label.box.grown(-1); });
    };
    std::ranges::for_each(drawing.locations, addLabels);
    std::ranges::for_each(drawing.edges, addLabels);
    for (const LocationShape& location : drawing.locations) {
        boxes.push_back(location.body);
    }
    std::ptrdiff_t clutter = 0;
    for (auto box = boxes.begin(); box != boxes.end(); ++box) {
        clutter += std::count_if(boxes.begin(), box, [&](const Box& other) { return other.meets(*box); });
    }
    for (const EdgeShape& edge : drawing.edges) {
        clutter += std::ranges::count_if(boxes, [&](const Box& box) {
            const bool end = box == drawing.locations[edge.source].body || box == drawing.locations[edge.target].body;
            return !end && crosses(edge.line, box);
        });
        if (edge.source != edge.target && !edge.line.empty() &&
            norm(edge.line.back() - edge.line.front()) < shortestEdge) {
            ++clutter;
        }
    }
    return clutter;
}

} // namespace

Diagram compactDiagram(const Automaton& automaton, const DrawingContext& context) {
    // Each try takes quadratic time, and larger drawings have to be zoomed into anyway.
    constexpr std::size_t mostItems = 80;
    Diagram best(automaton, context);
    if (automaton.locations.size() + automaton.edges.size() > mostItems) {
        return best;
    }
    const std::ptrdiff_t allowed = clutterOf(best.drawing());
    Point factors{1, 1};
    for (const double factor : {0.85, 0.72, 0.6, 0.5}) {
        for (double Point::* axis : {&Point::x, &Point::y}) {
            Point tighter = factors;
            tighter.*axis = factor;
            if (Diagram tried(squeezed(automaton, tighter), context); clutterOf(tried.drawing()) <= allowed) {
                best = std::move(tried);
                factors = tighter;
            }
        }
    }
    return best;
}

} // namespace faultscope::ui
