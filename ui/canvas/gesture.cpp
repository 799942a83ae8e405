#include "ui/canvas/gesture.h"

#include "core/layout/label_text.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/edge_gesture.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <algorithm>

namespace faultscope::ui {
namespace {

/// Moves things within the diagram. The preview and the edit are made by the same function.
class Reshaping : public Gesture {
public:
    using Change = std::function<void(Automaton&, const Pointer&)>;

    Reshaping(Canvas& canvas, QString text, std::set<ItemId> moved, Change change)
        : canvas_(canvas), text_(std::move(text)), moved_(std::move(moved)), change_(std::move(change)) {}

    void move(const Pointer& pointer) override {
        canvas_.reshape(moved_, [&](Automaton& automaton) { change_(automaton, pointer); });
    }

    void finish(const Pointer& pointer) override {
        canvas_.edited().edit(text_, [&](Automaton& automaton) { change_(automaton, pointer); });
    }

private:
    Canvas& canvas_;
    QString text_;
    std::set<ItemId> moved_;
    Change change_;
};

class RubberBand : public Gesture {
public:
    RubberBand(Canvas& canvas, Point from) : canvas_(canvas), from_(from), box_(Box::at(from, {})) {}

    void move(const Pointer& pointer) override { box_ = Box::holding(std::array{from_, pointer.at}); }

    void finish(const Pointer& pointer) override {
        move(pointer);
        std::set<ItemId> items = itemsIn(canvas_.diagram().drawing(), box_);
        items.insert(canvas_.edited().selected().begin(), canvas_.edited().selected().end());
        canvas_.edited().select(std::move(items));
    }

    void paint(QPainter& painter) const override {
        painter.setPen(QPen(Theme::current().selection, 0));
        painter.setBrush(faded(Theme::current().selection, 0.1));
        painter.drawRect(toQt(box_));
    }

private:
    Canvas& canvas_;
    Point from_;
    Box box_;
};

/// The grabbed location lands on the grid, and the others keep their distance from it.
std::unique_ptr<Gesture> moveSelection(Canvas& canvas, ItemId grabbed, Point from) {
    const LocationShape* location = canvas.diagram().drawing().location(grabbed);
    const Point origin = location != nullptr ? location->body.centre() : Point{};
    const std::set<ItemId> items = canvas.edited().selected();
    return std::make_unique<Reshaping>(canvas, Canvas::tr("Move"), items,
                                       [&canvas, items, origin, from](Automaton& automaton, const Pointer& pointer) {
                                           const Point by =
                                               canvas.snapped(origin + (pointer.at - from), pointer.modifiers) - origin;
                                           shiftItems(automaton, canvas.edited().automaton(), sameShift(items, by));
                                       });
}

/// The centres of an edge's locations with its nails between them.
std::vector<Point> courseOf(const Canvas& canvas, const Edge& edge) {
    std::vector<Point> course = edge.nails;
    course.insert(course.begin(), centreOfItem(canvas.diagram().drawing(), edge.source));
    course.push_back(centreOfItem(canvas.diagram().drawing(), edge.target));
    return course;
}

/// Drags a nail, or a new one out of the line. A nail that is let go in line with its neighbours disappears.
std::unique_ptr<Gesture> moveNail(Canvas& canvas, const Hit& hit, Point from) {
    const Edge& edge = *canvas.edited().automaton().edge(hit.item);
    std::vector<Point> course = courseOf(canvas, edge);
    const bool loop = edge.source == edge.target;
    std::size_t index = hit.index + 1;
    if (hit.part == Hit::Part::Line && !(loop && edge.nails.size() == 1)) {
        const auto distance = [&](std::size_t i) { return distanceToSegment(from, course[i - 1], course[i]); };
        for (std::size_t i = 1; i < course.size(); ++i) {
            index = distance(i) < distance(index) ? i : index;
        }
        course.insert(course.begin() + static_cast<std::ptrdiff_t>(index), from);
    }
    const bool curved = edge.curved || edge.nails.empty();
    return std::make_unique<Reshaping>(
        canvas, Canvas::tr("Bend edge"), std::set{edge.id},
        [&canvas, id = edge.id, course, index, curved](Automaton& automaton, const Pointer& pointer) {
            std::vector<Point> points = course;
            points[index] = canvas.snapped(pointer.at, pointer.modifiers, gridStep / 2);
            if (distanceToSegment(pointer.at, points[index - 1], points[index + 1]) * canvas.zoom() < 5) {
                points.erase(points.begin() + static_cast<std::ptrdiff_t>(index));
            }
            Edge& bent = *automaton.edge(id);
            bent.nails.assign(points.begin() + 1, points.end() - 1);
            bent.curved = curved && !bent.nails.empty();
        });
}

/// Which labels move with the grabbed one: those that touch it, or each other up to it.
std::vector<bool> stackAround(const std::vector<LabelShape>& labels, std::size_t grabbed) {
    std::vector<bool> taken(labels.size());
    std::vector<std::size_t> open{grabbed};
    taken[grabbed] = true;
    while (!open.empty()) {
        const Box reach = labels[open.back()].box.grown(2);
        open.pop_back();
        for (std::size_t i = 0; i < labels.size(); ++i) {
            if (!taken[i] && labels[i].box.meets(reach)) {
                taken[i] = true;
                open.push_back(i);
            }
        }
    }
    return taken;
}

/// All labels of the item get an offset, so that those left behind stay where they are.
std::unique_ptr<Gesture> moveLabels(Canvas& canvas, const Hit& hit, const Pointer& from) {
    const Drawing& drawing = canvas.diagram().drawing();
    const std::vector<LabelShape>& labels = labelsOfItem(drawing, hit.item);
    const EdgeShape* edge = drawing.edge(hit.item);
    const Point anchor = edge != nullptr ? edge->anchor : centreOfItem(drawing, hit.item);
    std::vector<bool> moves = stackAround(labels, hit.index);
    if (from.modifiers.testFlag(Qt::ShiftModifier)) {
        moves.assign(moves.size(), false);
        moves[hit.index] = true;
    }
    return std::make_unique<Reshaping>(
        canvas, Canvas::tr("Move label"), std::set{hit.item},
        [labels, moves, anchor, from, id = hit.item](Automaton& automaton, const Pointer& pointer) {
            for (std::size_t i = 0; i < labels.size(); ++i) {
                if (Label* label = findLabel(automaton, id, labels[i].field, labels[i].key)) {
                    const Point by = moves[i] ? rounded(pointer.at - from.at) : Point{};
                    label->offset = rounded(labels[i].box.topLeft() - anchor) + by;
                }
            }
        });
}

} // namespace

std::unique_ptr<Gesture> dragGesture(Canvas& canvas, const Hit& hit, const Pointer& from) {
    const bool several = canvas.edited().selected().size() > 1;
    switch (hit.part) {
    case Hit::Part::None:
        return std::make_unique<RubberBand>(canvas, from.at);
    case Hit::Part::Rim:
        return std::make_unique<EdgeGesture>(canvas, hit.item);
    case Hit::Part::SourceEnd:
    case Hit::Part::TargetEnd:
        return reconnectingGesture(canvas, hit);
    case Hit::Part::Label:
        if (labelsOfItem(canvas.diagram().drawing(), hit.item)[hit.index].field != Field::Watched) {
            return moveLabels(canvas, hit, from);
        }
        break;
    case Hit::Part::Line:
    case Hit::Part::Nail:
        if (!several || hit.part == Hit::Part::Nail) {
            return moveNail(canvas, hit, from.at);
        }
        break;
    case Hit::Part::Body:
        break;
    }
    return moveSelection(canvas, hit.item, from.at);
}

} // namespace faultscope::ui
