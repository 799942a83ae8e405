#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_menus.h"
#include "ui/canvas/inline_editor.h"
#include "ui/canvas/pointing.h"

#include <QKeyEvent>

#include <algorithm>

namespace faultscope::ui {
namespace {

/// How far apart the keyboard puts new locations.
constexpr double stride = 8 * gridStep;

std::optional<Point> directionOf(const QKeyEvent& key) {
    switch (key.key()) {
    case Qt::Key_Left:
        return Point{-1, 0};
    case Qt::Key_Right:
        return Point{1, 0};
    case Qt::Key_Up:
        return Point{0, -1};
    case Qt::Key_Down:
        return Point{0, 1};
    default:
        return std::nullopt;
    }
}

bool isEnter(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

Pointer pointerOf(const Canvas& canvas, const QMouseEvent& event) {
    return {canvas.toCanvas(event.position()), event.modifiers()};
}

} // namespace

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        pointing_->leave();
        emit hintChanged(hint_ = QString());
    } else if (event->type() == QEvent::FocusOut) {
        spaceHeld_ = false;
    } else if (event->type() == QEvent::Hide && pointing_->isBusy()) {
        cancelGesture();
    } else if (const auto* key = dynamic_cast<QKeyEvent*>(event);
               key != nullptr && event->type() == QEvent::ShortcutOverride) {
        // In the middle of a gesture, these keys belong to it and not to the window's commands.
        if (pointing_->isBusy() && (key->key() == Qt::Key_Escape || key->key() == Qt::Key_Backspace)) {
            event->accept();
            return true;
        }
    }
    return DiagramView::event(event);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    line_->finish();
    stopFitting();
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && spaceHeld_)) {
        DiagramView::mousePressEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        pointing_->press(pointerOf(*this, *event));
        showPointerState();
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (isPanning()) {
        DiagramView::mouseMoveEvent(event);
        return;
    }
    pointing_->move(pointerOf(*this, *event));
    showPointerState();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (isPanning()) {
        DiagramView::mouseReleaseEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        pointing_->release(pointerOf(*this, *event));
    }
    showPointerState();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !spaceHeld_) {
        pointing_->doubleClick(pointerOf(*this, *event));
    } else {
        mousePressEvent(event);
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (cancelGesture()) {
        return;
    }
    if (event->reason() == QContextMenuEvent::Keyboard && !edited_.selected().empty()) {
        const ItemId item = *edited_.selected().begin();
        reveal(item);
        showContextMenu(*this, {Hit::Part::Body, item}, toWidget(centreOfItem(diagram().drawing(), item)).toPoint());
        return;
    }
    const Hit hit = hitAt(diagram(), toCanvas(event->pos()), zoom(), edited_.selected());
    if (!edited_.selected().contains(hit.item)) {
        edited_.select({hit.item});
    }
    showContextMenu(*this, hit, event->pos());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QString text = event->text();
    if (key == Qt::Key_Escape) {
        escape();
    } else if (key == Qt::Key_Space) {
        spaceHeld_ = true;
    } else if (pointing_->isBusy()) {
        event->setAccepted(steerEdge(*event));
    } else if (const std::optional<Point> direction = directionOf(*event)) {
        pressArrow(*direction, event->modifiers());
    } else if (isEnter(*event) && event->modifiers().testFlag(Qt::AltModifier)) {
        applyFirstFix();
    } else if (isEnter(*event) || key == Qt::Key_F2) {
        editLabels();
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        deleteSelection();
    } else if ((key == Qt::Key_PageDown || key == Qt::Key_PageUp) &&
               !event->modifiers().testFlag(Qt::ControlModifier)) {
        selectNext(key == Qt::Key_PageDown ? 1 : -1);
    } else if (text == "+" || key == Qt::Key_Insert) {
        edited_.addLocation(freePlace());
        reveal(edited_.onlySelected());
        editLabels();
    } else if (text == ">") {
        startEdge(edited_.onlySelected());
    } else if (!text.isEmpty() && text.front().isPrint() && edited_.onlySelected() != ItemId{} &&
               !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        reveal(edited_.onlySelected());
        line_->openWith(edited_.onlySelected(), text);
    } else {
        event->ignore();
    }
    showPointerState();
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        spaceHeld_ = false;
        showPointerState();
    }
}

/// An arrow takes the end of the edge to the next location that way or, with Shift or if there is none, to empty space.
bool Canvas::steerEdge(const QKeyEvent& key) {
    EdgeGesture* edge = pointing_->openEdge();
    if (edge == nullptr) {
        return false;
    }
    if (const std::optional<Point> direction = directionOf(key)) {
        const Drawing& drawing = diagram().drawing();
        const ItemId next = key.modifiers().testFlag(Qt::ShiftModifier)
                                ? ItemId{}
                                : itemTowards(drawing, edge->end(), *direction, true);
        edge->showNewTarget(true);
        edge->move({next != ItemId{} ? centreOfItem(drawing, next) : edge->end() + *direction * stride});
        reveal(Box::at(edge->end(), {}).grown(locationRadius));
    } else if (isEnter(key)) {
        pointing_->finishEdge({edge->end()});
    } else if (key.key() == Qt::Key_Backspace) {
        edge->removeLastNail();
    } else {
        return false;
    }
    update();
    return true;
}

void Canvas::pressArrow(Point direction, Qt::KeyboardModifiers modifiers) {
    const bool shift = modifiers.testFlag(Qt::ShiftModifier);
    if (modifiers.testFlag(Qt::ControlModifier)) {
        selectNeighbour(direction, shift);
    } else if (edited_.selected().empty()) {
        pan(toQt(direction * -40));
    } else {
        nudge(direction * (shift ? 1 : gridStep));
        reveal(edited_.onlySelected());
    }
}

void Canvas::selectNeighbour(Point direction, bool add) {
    std::set<ItemId> items = edited_.selected();
    if (items.empty()) {
        selectNext(1);
        return;
    }
    const ItemId from = items.contains(lastVisited_) ? lastVisited_ : *items.begin();
    const ItemId next = itemTowards(diagram().drawing(), centreOfItem(diagram().drawing(), from), direction, false);
    if (next != ItemId{}) {
        lastVisited_ = next;
        items.insert(next);
        edited_.select(add ? items : std::set{next});
        reveal(next);
    }
}

void Canvas::selectNext(int step) {
    const std::set<ItemId> items = allItems(edited_.automaton());
    if (items.empty()) {
        return;
    }
    const auto at = items.find(edited_.onlySelected());
    if (step > 0) {
        goTo(at == items.end() || std::next(at) == items.end() ? *items.begin() : *std::next(at));
    } else {
        goTo(at == items.begin() ? *items.rbegin() : *std::prev(at));
    }
}

void Canvas::escape() {
    if (cancelGesture()) {
        return;
    }
    if (tool_ != Tool::Select) {
        setTool(Tool::Select);
    } else {
        edited_.select({});
    }
}

/// To the right of the selection, or from the middle of the view on.
Point Canvas::freePlace() const {
    const Drawing& drawing = diagram().drawing();
    const ItemId selected = edited_.onlySelected();
    Point place = snapped(selected != ItemId{} ? centreOfItem(drawing, selected) : toCanvas(QRectF(rect()).center()));
    for (std::size_t tries = 0;
         tries <= drawing.locations.size() && locationNear(drawing, place, stride / 2) != ItemId{}; ++tries) {
        place.x += stride;
    }
    return place;
}

} // namespace faultscope::ui
