#include "ui/canvas/pointing.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_menus.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <algorithm>
#include <utility>

namespace faultscope::ui {
namespace {

constexpr double dragPixels = 4;
/// A slip of the hand on a rim should not make a loop.
constexpr double edgeDragPixels = 10;
constexpr std::size_t mostEdgesWithHandles = 60;

} // namespace

Pointing::Pointing(Canvas& canvas) : canvas_(canvas) {
    scrolling_.setInterval(16);
    QObject::connect(&scrolling_, &QTimer::timeout, &canvas, [this] { scrollTowardsPointer(); });
}

Hit Pointing::hitUnder(const Pointer& pointer) const {
    const bool drawsEdges = canvas_.tool() == Tool::Edge;
    Hit hit = hitAt(canvas_.diagram(), pointer.at, canvas_.zoom(),
                    drawsEdges ? std::set<ItemId>() : std::set{canvas_.edited().onlySelected()});
    if (hit.part == Hit::Part::Body && drawsEdges) {
        hit.part = Hit::Part::Rim;
    }
    return hit;
}

bool Pointing::isChip(const Hit& hit) const {
    return hit.part == Hit::Part::Label &&
           labelsOfItem(canvas_.diagram().drawing(), hit.item)[hit.index].field == Field::Watched;
}

void Pointing::press(const Pointer& pointer) {
    latest_ = pointer;
    if (openEdge_) {
        openEdge_->showNewTarget(false);
        openEdge_->move(pointer);
        if (openEdge_->isOnLocation()) {
            finishEdge(pointer);
        } else {
            openEdge_->addNail();
        }
        return;
    }
    Hit hit = hitUnder(pointer);
    if (hit.part == Hit::Part::None && canvas_.tool() == Tool::Location) {
        canvas_.edited().addLocation(canvas_.snapped(pointer.at, pointer.modifiers));
        return;
    }
    selectOnPress(hit, pointer.modifiers);
    if (hit.part == Hit::Part::None || canvas_.edited().selected().contains(hit.item)) {
        pressed_ = pointer;
        pressedOn_ = hit;
    }
}

void Pointing::selectOnPress(const Hit& hit, Qt::KeyboardModifiers modifiers) {
    std::set<ItemId> items = canvas_.edited().selected();
    const bool wasSelected = items.contains(hit.item);
    if (!wasSelected && !modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        items.clear();
    }
    if (wasSelected && modifiers.testFlag(Qt::ControlModifier)) {
        items.erase(hit.item);
    } else {
        items.insert(hit.item);
    }
    canvas_.edited().select(std::move(items));
}

void Pointing::move(const Pointer& pointer) {
    latest_ = pointer;
    const double threshold = pressedOn_.part == Hit::Part::Rim ? edgeDragPixels : dragPixels;
    if (pressed_ && !drag_ && norm(pointer.at - pressed_->at) * canvas_.zoom() >= threshold) {
        drag_ = dragGesture(canvas_, pressedOn_, *pressed_);
        scrolling_.start();
    }
    if (openEdge_) {
        openEdge_->showNewTarget(false);
        openEdge_->move(pointer);
    } else if (drag_) {
        drag_->move(pointer);
    } else if (!pressed_) {
        const Hit before = std::exchange(hovered_, hitUnder(pointer));
        if (before == hovered_ && hovered_.part != Hit::Part::Rim && canvas_.tool() != Tool::Location) {
            return;
        }
    }
    canvas_.update();
}

void Pointing::release(const Pointer& pointer) {
    scrolling_.stop();
    const bool wasPressed = std::exchange(pressed_, std::nullopt).has_value();
    if (const std::unique_ptr<Gesture> drag = std::move(drag_)) {
        drag->finish(pointer);
        canvas_.dropPreview();
    } else if (wasPressed) {
        click(pressedOn_, pointer);
    }
    hovered_ = hitUnder(pointer);
}

void Pointing::click(const Hit& hit, const Pointer& pointer) {
    if (hit.part == Hit::Part::None || pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        return;
    }
    canvas_.edited().select({hit.item});
    if (hit.onLocation() && canvas_.tool() == Tool::Edge) {
        startEdge(hit.item);
    } else if (isChip(hit)) {
        const Box chip = labelsOfItem(canvas_.diagram().drawing(), hit.item)[hit.index].box;
        showWatchMenu(canvas_, hit.item, canvas_.toWidget({chip.left, chip.bottom + 2}).toPoint());
    }
}

void Pointing::doubleClick(const Pointer& pointer) {
    const Hit hit = hitUnder(pointer);
    if (openEdge_) {
        finishEdge(pointer);
    } else if (pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        press(pointer);
    } else if (hit.part == Hit::Part::Nail) {
        canvas_.edited().removeNail(hit.item, hit.index);
    } else if (hit.part == Hit::Part::None) {
        const Point place = canvas_.snapped(pointer.at, pointer.modifiers);
        if (locationNear(canvas_.diagram().drawing(), place, 0) == ItemId{}) {
            canvas_.edited().addLocation(place);
            canvas_.editLabels();
        }
    } else {
        const bool onLabel = hit.part == Hit::Part::Label;
        const Field field =
            onLabel ? labelsOfItem(canvas_.diagram().drawing(), hit.item)[hit.index].field : Field::None;
        canvas_.edited().select({hit.item});
        canvas_.editLabels(field);
    }
}

void Pointing::leave() {
    if (!drag_) {
        latest_.reset();
        hovered_ = {};
        canvas_.update();
    }
}

bool Pointing::cancel() {
    const bool wasBusy = isBusy();
    scrolling_.stop();
    pressed_.reset();
    hovered_ = pressedOn_ = {};
    drag_.reset();
    openEdge_.reset();
    return wasBusy;
}

void Pointing::startEdge(ItemId source) {
    openEdge_ = std::make_unique<EdgeGesture>(canvas_, source);
    canvas_.update();
}

void Pointing::finishEdge(const Pointer& pointer) {
    const std::unique_ptr<EdgeGesture> edge = std::move(openEdge_);
    edge->finish(pointer);
}

std::optional<Point> Pointing::position() const {
    return latest_ ? std::optional(latest_->at) : std::nullopt;
}

void Pointing::scrollTowardsPointer() {
    if (!latest_) {
        return;
    }
    const QPointF at = canvas_.toWidget(latest_->at);
    const auto beyond = [](double value, double size) {
        return std::clamp(std::clamp(value, 0.0, size) - value, -60.0, 60.0);
    };
    const QPoint step = (QPointF(beyond(at.x(), canvas_.width()), beyond(at.y(), canvas_.height())) / 3).toPoint();
    if (!step.isNull()) {
        canvas_.pan(step);
        move({canvas_.toCanvas(at), latest_->modifiers});
    }
}

Qt::CursorShape Pointing::cursor() const {
    if (openEdge_ || hovered_.part == Hit::Part::Rim) {
        return Qt::CrossCursor;
    }
    if (isChip(hovered_)) {
        return Qt::PointingHandCursor;
    }
    return hovered_.part == Hit::Part::None || hovered_.part == Hit::Part::Line ? Qt::ArrowCursor : Qt::SizeAllCursor;
}

QString Pointing::hint() const {
    if (openEdge_) {
        return tr("Click the target, or empty space for a nail. Arrows and Enter work too; Esc cancels.");
    }
    switch (hovered_.part) {
    case Hit::Part::Rim:
        return tr("Drag for an edge: to a location, to empty space, or back here for a loop.");
    case Hit::Part::Body:
        return tr("Drag to move. Drag from the rim for an edge. Double-click to edit.");
    case Hit::Part::Line:
        return tr("Drag to bend. Double-click to edit.");
    case Hit::Part::Label:
        return isChip(hovered_) ? tr("Click to choose the events that are watched here.")
                                : tr("Drag to move, with Shift this line alone. Double-click to edit.");
    case Hit::Part::Nail:
        return tr("Drag to move the nail. Double-click to remove it.");
    case Hit::Part::SourceEnd:
    case Hit::Part::TargetEnd:
        return tr("Drag to another location.");
    case Hit::Part::None:
        break;
    }
    if (canvas_.tool() == Tool::Select) {
        return tr("Double-click for a location. Drag to select. Ctrl and the wheel zoom.");
    }
    return canvas_.tool() == Tool::Location ? tr("Click for a location.") : tr("Click the source of the edge.");
}

void Pointing::paint(QPainter& painter) const {
    if (openEdge_) {
        openEdge_->paint(painter);
        return;
    }
    if (drag_) {
        drag_->paint(painter);
    } else {
        paintHover(painter);
    }
    paintHandles(painter);
}

void Pointing::paintHover(QPainter& painter) const {
    if (!latest_) {
        return;
    }
    const Drawing& drawing = canvas_.diagram().drawing();
    const QColor colour = Theme::current().selection;
    painter.setPen(Qt::NoPen);
    if (const LocationShape* location = drawing.location(hovered_.item)) {
        const bool onRim = hovered_.part == Hit::Part::Rim;
        painter.strokePath(outlineOf(*location, 2.5), QPen(faded(colour, onRim ? 0.5 : 0.2), 4));
        if (onRim) {
            const Point outwards = unit(latest_->at - location->body.centre());
            painter.setBrush(colour);
            painter.drawEllipse(toQt(latest_->at - outwards * (location->distanceTo(latest_->at) - 2.5)), 4, 4);
        }
    } else if (const EdgeShape* edge = drawing.edge(hovered_.item)) {
        painter.strokePath(pathOf(edge->curve), QPen(faded(colour, 0.2), 7, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    } else if (canvas_.tool() == Tool::Location) {
        painter.setBrush(faded(colour, 0.15));
        painter.drawEllipse(toQt(canvas_.snapped(latest_->at, latest_->modifiers)), locationRadius, locationRadius);
    }
}

void Pointing::paintHandles(QPainter& painter) const {
    std::set<ItemId> items =
        canvas_.edited().selected().size() <= mostEdgesWithHandles ? canvas_.edited().selected() : std::set<ItemId>();
    items.insert(hovered_.item);
    const double radius = 3.5 / std::max(canvas_.zoom(), 0.6);
    painter.setPen(QPen(Theme::current().selection, radius * 0.4));
    painter.setBrush(Theme::current().canvas);
    for (const ItemId item : items) {
        const EdgeShape* shape = canvas_.diagram().drawing().edge(item);
        if (shape == nullptr || shape->line.empty()) {
            continue;
        }
        for (const Point nail : canvas_.diagram().automaton().edge(item)->nails) {
            painter.drawRect(toQt(Box::at(nail, {}).grown(radius)));
        }
        if (item == canvas_.edited().onlySelected()) {
            painter.drawEllipse(toQt(shape->line.front()), radius, radius);
            painter.drawEllipse(toQt(shape->line.back()), radius, radius);
        }
    }
}

} // namespace faultscope::ui
