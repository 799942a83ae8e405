#pragma once

// Drawing as a user does, with mouse and key events. Points are in canvas coordinates; the canvas must be shown.

#include "core/model/model.h"

#include <QString>

namespace faultscope::ui {
class Canvas;
}

namespace faultscope::test {

void clickAt(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers = {});
void doubleClickAt(ui::Canvas& canvas, Point point);
void pressAt(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers = {});
void moveTo(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers = {});
void releaseAt(ui::Canvas& canvas, Point point, Qt::KeyboardModifiers modifiers = {});
void dragBetween(ui::Canvas& canvas, Point from, Point to, Qt::KeyboardModifiers modifiers = {});

/// Types into the line that is open on the canvas, or opens one on the selection, and presses Enter.
void typeLine(ui::Canvas& canvas, const QString& line);

/// Double-clicks and types, as in "l1; x <= 3". An observer's location takes "start; {a, b}". The first is initial.
ItemId drawLocation(ui::Canvas& canvas, Point point, const QString& line = {});
/// Drags from the source's rim and types, as in "a; x <= 2; x = 0".
ItemId drawEdge(ui::Canvas& canvas, ItemId source, ItemId target, const QString& line = {});

/// Clicks a button of the bar that offers to declare `name`: "clock", "integer", "observable", "hidden" or "fault".
/// False if there is no such offer.
[[nodiscard]] bool declare(ui::Canvas& canvas, const QString& name, const QString& as);

/// The paper's Figure 1 on an empty canvas, with the events a, b, c, the fault f and the clock x declared.
[[nodiscard]] bool drawFigure1(ui::Canvas& canvas);
/// The paper's timed observer of Figure 1 on an empty observer, with its clock y declared.
[[nodiscard]] bool drawTimedObserver(ui::Canvas& canvas);

} // namespace faultscope::test
