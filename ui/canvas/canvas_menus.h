#pragma once

#include "ui/diagram/hit.h"

#include <QPoint>

namespace faultscope::ui {

class Canvas;

/// Pops up the commands for the selection, or for empty space if there is none. `at` is in the canvas's pixels.
void showContextMenu(Canvas& canvas, const Hit& hit, QPoint at);

/// Pops up the events that an observer's location can watch.
void showWatchMenu(Canvas& canvas, ItemId location, QPoint at);

} // namespace faultscope::ui
