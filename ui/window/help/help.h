#pragma once

class QMainWindow;

namespace faultscope::ui {

/// Lists the canvas's gestures and every shortcut that the window's menus have.
void showShortcuts(QMainWindow* window);
void showAbout(QMainWindow* window);

} // namespace faultscope::ui
