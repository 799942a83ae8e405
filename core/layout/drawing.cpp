#include "core/layout/drawing.h"

#include "core/layout/edge_curves.h"
#include "core/layout/label_placement.h"
#include "core/layout/label_text.h"
#include "core/layout/template_arguments.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace faultscope {
namespace {

template <class Shape>
const Shape* findShape(const std::vector<Shape>& shapes, ItemId id) {
    const auto found = std::ranges::find(shapes, id, &Shape::id);
    return found == shapes.end() ? nullptr : &*found;
}

bool lists(const std::vector<std::string>& names, const std::string& name) {
    return std::ranges::find(names, name) != names.end();
}

bool viewCanSee(const Model& model, const std::string& event) {
    const ViewChoice& view = model.view;
    if (view.kind == ViewChoice::Kind::Sensors) {
        return !lists(view.sensorsOff, event);
    }
    if (view.kind == ViewChoice::Kind::Mask) {
        return std::ranges::any_of(view.mask, [&](const auto& group) { return lists(group, event); });
    }
    const auto observer =
        std::ranges::find_if(model.observers, [&](const Observer& o) { return o.automaton.name == view.observer; });
    return observer == model.observers.end() ||
           std::ranges::any_of(observer->automaton.locations,
                               [&](const Location& l) { return lists(l.watched, event); });
}

void anchorPinnedLabels(EdgeShape& edge) {
    for (LabelShape& label : edge.labels) {
        if (label.pinned) {
            label.box = label.box.moved(edge.anchor);
        }
    }
}

void redrawLocation(LocationShape& shape, const Location& location, const DrawingContext& context) {
    LocationShape fresh = shapeOf(location, context);
    fresh.slot = shape.slot;
    if (shape.entry) {
        const Point by = fresh.body.centre() - shape.body.centre();
        fresh.entry = Bezier::line(shape.entry->points[0] + by, shape.entry->points[3] + by);
    }
    shape = std::move(fresh);
    placeLabels(shape);
}

void translate(EdgeShape& edge, Point by) {
    const auto shift = [by](Point& point) { point = point + by; };
    for (Bezier& piece : edge.curve) {
        std::ranges::for_each(piece.points, shift);
    }
    std::ranges::for_each(edge.line, shift);
    std::ranges::for_each(edge.arrow, shift);
    shift(edge.anchor);
    for (LabelShape& label : edge.labels) {
        label.box = label.box.moved(by);
    }
    edge.bounds = edge.bounds.moved(by);
}

} // namespace

DrawingContext plantContext(const Model& model) {
    DrawingContext context{.arguments = templateArguments(model)};
    if (model.view.kind == ViewChoice::Kind::Sensors) {
        // A channel needs no row in the event table to be switched off.
        context.unseen.insert(model.view.sensorsOff.begin(), model.view.sensorsOff.end());
    }
    for (const Event& event : model.events) {
        if (event.kind == EventKind::Fault) {
            context.faults.insert(event.name);
        } else if (event.kind == EventKind::Hidden || !viewCanSee(model, event.name)) {
            context.unseen.insert(event.name);
        } else if (event.name.ends_with(']')) {
            context.seen.insert(event.name);
        }
    }
    return context;
}

DrawingContext observerContext() {
    return {.observer = true};
}

double LocationShape::distanceTo(Point point) const {
    if (!square) {
        return distanceToCapsule(point, body);
    }
    const Point offset = point - body.centre();
    return std::max(std::abs(offset.x) - body.width() / 2, std::abs(offset.y) - body.height() / 2);
}

bool EdgeShape::reaches(const Box& area) const {
    return bounds.meets(area) && (area.crossedBy(line) || std::ranges::any_of(labels, [&](const LabelShape& label) {
                                      return label.box.meets(area);
                                  }));
}

const LocationShape* Drawing::location(ItemId id) const {
    return findShape(locations, id);
}

const EdgeShape* Drawing::edge(ItemId id) const {
    return findShape(edges, id);
}

Box Drawing::bounds() const {
    Box box = locations.empty() ? Box{} : locations.front().bounds;
    for (const LocationShape& shape : locations) {
        box = box.united(shape.bounds);
    }
    for (const EdgeShape& shape : edges) {
        box = shape.line.empty() ? box : box.united(shape.bounds);
    }
    return box;
}

Drawing draw(const Automaton& automaton, const DrawingContext& context) {
    Drawing drawing;
    std::unordered_map<ItemId, std::size_t> ranks;
    for (const Location& location : automaton.locations) {
        ranks.emplace(location.id, drawing.locations.size());
        drawing.locations.push_back(shapeOf(location, context));
    }
    const std::size_t missing = drawing.locations.size();
    const auto rank = [&](ItemId id) { return ranks.try_emplace(id, missing).first->second; };
    drawing.edges.reserve(automaton.edges.size());
    for (const Edge& edge : automaton.edges) {
        EdgeShape shape{.id = edge.id, .source = rank(edge.source), .target = rank(edge.target)};
        if (shape.source != missing && shape.target != missing) {
            // A branch has no event of its own, but is no hidden step either.
            const EdgeLook usual =
                automaton.locations[shape.source].branchPoint ? EdgeLook::Seen : lookOf(edge, context, automaton.name);
            shape.look = drawing.locations[shape.target].fault ? EdgeLook::Fault : usual;
            shape.labels = labelsOf(edge, shape.look, context);
        }
        drawing.edges.push_back(std::move(shape));
    }
    chooseBends(drawing, automaton);
    std::ranges::for_each(drawing.edges, anchorPinnedLabels);
    chooseSlots(drawing);
    return drawing;
}

void redraw(Drawing& drawing, const Automaton& automaton, const DrawingContext& context,
            const std::set<ItemId>& moved) {
    std::vector<std::optional<Point>> shifts(drawing.locations.size());
    for (std::size_t i = 0; i < drawing.locations.size(); ++i) {
        LocationShape& shape = drawing.locations[i];
        if (moved.contains(shape.id)) {
            const Point before = shape.body.centre();
            redrawLocation(shape, automaton.locations[i], context);
            shifts[i] = shape.body.centre() - before;
        }
    }
    for (std::size_t i = 0; i < drawing.edges.size(); ++i) {
        EdgeShape& shape = drawing.edges[i];
        if (shape.line.empty()) {
            continue;
        }
        const std::optional<Point>& atSource = shifts[shape.source];
        const std::optional<Point>& atTarget = shifts[shape.target];
        if (atSource && atTarget && norm(*atSource - *atTarget) < 1e-6) {
            translate(shape, *atSource);
        } else if (atSource || atTarget || moved.contains(shape.id)) {
            const Edge& edge = automaton.edges[i];
            traceEdge(shape, edge, drawing.locations[shape.source], drawing.locations[shape.target]);
            shape.labels = labelsOf(edge, shape.look, context);
            anchorPinnedLabels(shape);
            placeLabels(shape);
        }
    }
}

} // namespace faultscope
