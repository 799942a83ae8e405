#include "tests/support/window_drawing.h"

#include "ui/canvas/canvas.h"
#include "ui/diagram/hit.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QMouseEvent>
#include <QTest>

namespace faultscope::test {
namespace {

void sendMouse(ui::Canvas& canvas, QEvent::Type type, Point point, Qt::KeyboardModifiers modifiers = {}) {
    const QPointF at = canvas.toWidget(point);
    QMouseEvent event(type, at, canvas.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, modifiers);
    QApplication::sendEvent(&canvas, &event);
}

/// A point on the rim of a location where nothing else, such as the handle of a selected edge, is in the way.
Point freeRimPoint(const ui::Canvas& canvas, ItemId location) {
    const Box body = canvas.diagram().drawing().location(location)->body;
    const Point centre = body.centre();
    for (const Point point : {Point{body.right, centre.y}, Point{centre.x, body.top}, Point{centre.x, body.bottom}}) {
        if (ui::hitAt(canvas.diagram(), point, canvas.zoom(), canvas.edited().selected()).part == ui::Hit::Part::Rim) {
            return point;
        }
    }
    return {body.left, centre.y};
}

bool declareAll(ui::Canvas& canvas, std::initializer_list<std::pair<QString, QString>> names) {
    // The bar offers a few names at a time, in an order of its own.
    std::vector<std::pair<QString, QString>> left = names;
    while (std::erase_if(left, [&](const auto& name) { return declare(canvas, name.first, name.second); }) > 0) {
    }
    return left.empty();
}

} // namespace

void clickAt(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers) {
    sendMouse(canvas, QEvent::MouseButtonPress, point, modifiers);
    sendMouse(canvas, QEvent::MouseButtonRelease, point, modifiers);
}

void doubleClickAt(ui::Canvas& canvas, Point point) {
    clickAt(canvas, point);
    sendMouse(canvas, QEvent::MouseButtonDblClick, point);
    sendMouse(canvas, QEvent::MouseButtonRelease, point);
}

void pressAt(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers) {
    sendMouse(canvas, QEvent::MouseButtonPress, point, modifiers);
}

void moveTo(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers) {
    sendMouse(canvas, QEvent::MouseMove, point, modifiers);
}

void releaseAt(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers) {
    sendMouse(canvas, QEvent::MouseButtonRelease, point, modifiers);
}

void dragBetween(ui::Canvas& canvas, Point from, Point to, Qt::KeyboardModifiers modifiers) {
    pressAt(canvas, from, modifiers);
    for (const double share : {0.3, 0.6, 1.0}) {
        moveTo(canvas, from + (to - from) * share, modifiers);
    }
    releaseAt(canvas, to, modifiers);
}

void typeLine(ui::Canvas& canvas, const QString& line) {
    auto* editor = canvas.findChild<QLineEdit*>("inlineEditor");
    if (editor->isHidden()) {
        QTest::keyClick(&canvas, Qt::Key_Return);
    }
    if (!line.isEmpty()) {
        QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(editor, line);
    }
    QTest::keyClick(QApplication::activePopupWidget() != nullptr ? QApplication::activePopupWidget() : editor,
                    Qt::Key_Return);
}

ItemId drawLocation(ui::Canvas& canvas, Point point, const QString& line) {
    doubleClickAt(canvas, point);
    typeLine(canvas, line);
    return canvas.edited().onlySelected();
}

ItemId drawEdge(ui::Canvas& canvas, ItemId source, ItemId target, const QString& line) {
    dragBetween(canvas, freeRimPoint(canvas, source), ui::centreOfItem(canvas.diagram().drawing(), target));
    typeLine(canvas, line);
    return canvas.edited().onlySelected();
}

bool declare(ui::Canvas& canvas, const QString& name, const QString& as) {
    canvas.edited().document().findProblemsNow();
    for (QAbstractButton* button : canvas.findChildren<QAbstractButton*>(name + ' ' + as)) {
        if (button->isVisibleTo(&canvas)) {
            QTest::mouseClick(button, Qt::LeftButton);
            return true;
        }
    }
    return false;
}

bool drawFigure1(ui::Canvas& canvas) {
    const ItemId l0 = drawLocation(canvas, {60, 140}, "l0");
    const ItemId l1 = drawLocation(canvas, {180, 140}, "l1; x <= 3");
    const ItemId l2 = drawLocation(canvas, {340, 60}, "l2; x <= 3");
    const ItemId l3 = drawLocation(canvas, {340, 220}, "l3; x <= 3");
    const ItemId l4 = drawLocation(canvas, {500, 140}, "l4");
    const ItemId l5 = drawLocation(canvas, {60, 320}, "l5");
    drawEdge(canvas, l0, l1, "f");
    for (const char* event : {"a", "b", "c"}) {
        drawEdge(canvas, l0, l5, event);
    }
    drawEdge(canvas, l1, l2, "a; x <= 2");
    drawEdge(canvas, l1, l3, "a; x > 2");
    drawEdge(canvas, l2, l4, "b");
    drawEdge(canvas, l3, l4, "c");
    drawEdge(canvas, l4, l4, "tau");
    drawEdge(canvas, l5, l5, "tau");
    return declareAll(canvas,
                      {{"x", "clock"}, {"a", "observable"}, {"b", "observable"}, {"c", "observable"}, {"f", "fault"}});
}

bool drawTimedObserver(ui::Canvas& canvas) {
    const ItemId start = drawLocation(canvas, {80, 140}, "start; {a}");
    const ItemId early = drawLocation(canvas, {300, 60}, "early; {b}");
    const ItemId late = drawLocation(canvas, {300, 220}, "late; {c}");
    drawEdge(canvas, start, early, "a; y <= 2");
    drawEdge(canvas, start, late, "a; y > 2");
    return declare(canvas, "y", "clock");
}

} // namespace faultscope::test
