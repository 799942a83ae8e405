#include "ui/canvas/edge_gesture.h"

#include "core/layout/edge_curves.h"
#include "ui/canvas/canvas.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <numbers>

namespace faultscope::ui {
namespace {

/// Nearer than this to a location, there is no room for another.
constexpr double catchDistance = locationRadius + 2;

/// An end of an edge that is being drawn: a location, or a bare point if `location` is 0.
struct LooseEnd {
    ItemId location{};
    Point point;
    double radius = 0;

    [[nodiscard]] LocationShape shapeIn(const Drawing& drawing) const {
        const LocationShape* shape = drawing.location(location);
        return shape != nullptr ? *shape : LocationShape{.body = Box::around(point, {2 * radius, 2 * radius})};
    }
};

void paintLooseEdge(QPainter& painter, const Drawing& drawing, Edge edge, const LooseEnd& from, const LooseEnd& to) {
    const QColor colour = Theme::current().selection;
    edge.source = from.location;
    edge.target = to.location;
    EdgeShape shape{.bend = edge.source == edge.target ? 1.5 * std::numbers::pi : 0};
    traceEdge(shape, edge, from.shapeIn(drawing), to.shapeIn(drawing));
    painter.strokePath(pathOf(shape.curve), QPen(colour, 1.6));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({toQt(shape.arrow[0]), toQt(shape.arrow[1]), toQt(shape.arrow[2])}));
    for (const Point nail : edge.nails) {
        painter.drawEllipse(toQt(nail), 3, 3);
    }
    for (const LooseEnd* end : {&from, &to}) {
        if (end->location != ItemId{}) {
            painter.strokePath(outlineOf(end->shapeIn(drawing), 2), QPen(faded(colour, 0.45), 4));
        } else if (end->radius > 0) {
            painter.setPen(QPen(colour, 1.4, Qt::DashLine));
            painter.setBrush(faded(colour, 0.1));
            painter.drawEllipse(toQt(end->point), end->radius, end->radius);
        }
    }
}

class Reconnecting : public Gesture {
public:
    Reconnecting(Canvas& canvas, const Hit& end)
        : canvas_(canvas), edge_(*canvas.edited().automaton().edge(end.item)),
          atTarget_(end.part == Hit::Part::TargetEnd) {}

    void move(const Pointer& pointer) override {
        loose_ = {locationNear(canvas_.diagram().drawing(), pointer.at, catchDistance), pointer.at};
    }

    void finish(const Pointer& pointer) override {
        move(pointer);
        if (loose_.location == ItemId{}) {
            return;
        }
        canvas_.edited().edit(Canvas::tr("Reconnect edge"), [this](Automaton& automaton) {
            Edge& edge = *automaton.edge(edge_.id);
            (atTarget_ ? edge.target : edge.source) = loose_.location;
            // The nails of a loop mean nothing to an edge, and the other way round.
            if ((edge.source == edge.target) != (edge_.source == edge_.target)) {
                edge.nails.clear();
                edge.curved = false;
            }
        });
    }

    void paint(QPainter& painter) const override {
        paintLooseEdge(painter, canvas_.diagram().drawing(), edge_, atTarget_ ? LooseEnd{edge_.source} : loose_,
                       atTarget_ ? loose_ : LooseEnd{edge_.target});
    }

private:
    Canvas& canvas_;
    Edge edge_;
    bool atTarget_;
    LooseEnd loose_;
};

} // namespace

EdgeGesture::EdgeGesture(Canvas& canvas, ItemId source)
    : canvas_(canvas), source_(source), target_(source), end_(centreOfItem(canvas.diagram().drawing(), source)) {}

void EdgeGesture::move(const Pointer& pointer) {
    const Drawing& drawing = canvas_.diagram().drawing();
    target_ = locationNear(drawing, pointer.at, showsNewTarget_ ? catchDistance : 6);
    end_ = isOnLocation() ? centreOfItem(drawing, target_) : canvas_.snapped(pointer.at, pointer.modifiers);
}

void EdgeGesture::finish(const Pointer& pointer) {
    move(pointer);
    if (isOnLocation()) {
        canvas_.edited().addEdge(source_, target_, nails_);
    } else {
        // The first click of a double click has left a nail here.
        std::erase(nails_, end_);
        canvas_.edited().addEdgeAndTarget(source_, end_, nails_);
    }
    canvas_.editLabels();
}

void EdgeGesture::paint(QPainter& painter) const {
    paintLooseEdge(painter, canvas_.diagram().drawing(), {.nails = nails_}, {source_},
                   {target_, end_, showsNewTarget_ ? locationRadius : 0});
}

void EdgeGesture::addNail() {
    if (nails_.empty() || nails_.back() != end_) {
        nails_.push_back(end_);
    }
}

void EdgeGesture::removeLastNail() {
    if (!nails_.empty()) {
        nails_.pop_back();
    }
}

std::unique_ptr<Gesture> reconnectingGesture(Canvas& canvas, const Hit& end) {
    return std::make_unique<Reconnecting>(canvas, end);
}

} // namespace faultscope::ui
