#include "ui/diagram/hit.h"

#include <algorithm>
#include <cmath>

namespace faultscope::ui {
namespace {

using Part = Hit::Part;

constexpr double reachInPixels = 7;
constexpr double rimInPixels = 11;

Hit nailAt(const Edge& edge, Point point, double reach) {
    for (std::size_t i = 0; i < edge.nails.size(); ++i) {
        if (norm(edge.nails[i] - point) <= reach) {
            return {Part::Nail, edge.id, i};
        }
    }
    return {};
}

Hit handleAt(const Diagram& diagram, ItemId id, Point point, double reach) {
    const EdgeShape* shape = diagram.drawing().edge(id);
    if (shape == nullptr || shape->line.empty()) {
        return {};
    }
    if (norm(shape->line.back() - point) <= reach) {
        return {Part::TargetEnd, id};
    }
    if (norm(shape->line.front() - point) <= reach) {
        return {Part::SourceEnd, id};
    }
    return nailAt(*diagram.automaton().edge(id), point, reach);
}

template <class Shape>
Hit labelAt(const std::vector<Shape>& shapes, Point point) {
    for (const Shape& shape : shapes) {
        for (std::size_t i = 0; shape.bounds.contains(point) && i < shape.labels.size(); ++i) {
            if (shape.labels[i].box.grown(1).contains(point)) {
                return {Part::Label, shape.id, i};
            }
        }
    }
    return {};
}

Hit lineAt(const Diagram& diagram, Point point, double reach) {
    const std::vector<EdgeShape>& edges = diagram.drawing().edges;
    const Box around = Box::at(point, {}).grown(reach);
    Hit nearest;
    double least = reach;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const double distance = edges[i].bounds.meets(around) ? distanceToLine(point, edges[i].line) : HUGE_VAL;
        if (distance <= least) {
            const Hit nail = nailAt(diagram.automaton().edges[i], point, reach);
            nearest = nail.part == Part::Nail ? nail : Hit{Part::Line, edges[i].id};
            least = distance;
        }
    }
    return nearest;
}

} // namespace

Hit hitAt(const Diagram& diagram, Point point, double zoom, const std::set<ItemId>& selected) {
    const Drawing& drawing = diagram.drawing();
    const double reach = reachInPixels / zoom;
    // From far away there is no room for handles and rims: the whole location is for moving it.
    const bool close = zoom >= 0.35;
    if (const Hit handle = close && selected.size() == 1 ? handleAt(diagram, *selected.begin(), point, reach) : Hit{};
        handle.part != Part::None) {
        return handle;
    }
    const LocationShape* location = drawing.location(locationNear(drawing, point, rimInPixels / zoom));
    const double depth = location != nullptr ? location->distanceTo(point) : HUGE_VAL;
    if (location != nullptr && (!close || depth < -4)) {
        return {Part::Body, location->id};
    }
    for (const Hit label : {labelAt(drawing.locations, point), labelAt(drawing.edges, point)}) {
        if (label.part != Part::None && depth > 2 && close) {
            return label;
        }
    }
    return location != nullptr ? Hit{Part::Rim, location->id} : lineAt(diagram, point, reach);
}

ItemId locationNear(const Drawing& drawing, Point point, double reach) {
    const Box around = Box::at(point, {}).grown(reach);
    ItemId nearest{};
    for (const LocationShape& location : drawing.locations) {
        if (location.body.meets(around) && location.distanceTo(point) <= reach) {
            reach = location.distanceTo(point);
            nearest = location.id;
        }
    }
    return nearest;
}

const std::vector<LabelShape>& labelsOfItem(const Drawing& drawing, ItemId item) {
    static const std::vector<LabelShape> none;
    if (const LocationShape* location = drawing.location(item)) {
        return location->labels;
    }
    const EdgeShape* edge = drawing.edge(item);
    return edge != nullptr ? edge->labels : none;
}

Point centreOfItem(const Drawing& drawing, ItemId item) {
    if (const LocationShape* location = drawing.location(item)) {
        return location->body.centre();
    }
    const EdgeShape* edge = drawing.edge(item);
    return edge != nullptr ? along(edge->line, 0.5).point : Point{};
}

std::set<ItemId> itemsIn(const Drawing& drawing, const Box& box) {
    std::set<ItemId> items;
    const auto holds = [&](std::size_t location) { return box.contains(drawing.locations[location].body.centre()); };
    for (std::size_t i = 0; i < drawing.locations.size(); ++i) {
        if (holds(i)) {
            items.insert(drawing.locations[i].id);
        }
    }
    const bool touchIsEnough = items.empty();
    for (const EdgeShape& edge : drawing.edges) {
        if (!edge.line.empty() && (touchIsEnough ? box.crossedBy(edge.line)
                                                 : (holds(edge.source) && holds(edge.target)) ||
                                                       box.united(Box::holding(edge.line)) == box)) {
            items.insert(edge.id);
        }
    }
    return items;
}

ItemId itemTowards(const Drawing& drawing, Point from, Point direction, bool locationsOnly) {
    ItemId best{};
    double least = HUGE_VAL;
    const auto consider = [&](ItemId id, Point point) {
        const double ahead = dot(point - from, direction);
        const double distance = ahead + 2.5 * std::abs(dot(point - from, leftOf(direction)));
        if (ahead > 4 && distance < least) {
            least = distance;
            best = id;
        }
    };
    for (const LocationShape& location : drawing.locations) {
        consider(location.id, location.body.centre());
    }
    for (const EdgeShape& edge : drawing.edges) {
        if (!locationsOnly && !edge.line.empty()) {
            consider(edge.id, along(edge.line, 0.5).point);
        }
    }
    return best;
}

} // namespace faultscope::ui
