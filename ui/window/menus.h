#pragma once

namespace faultscope::ui {

class MainWindow;

/// Gives the window its menus and its tool bar.
void addMenus(MainWindow& window);

} // namespace faultscope::ui
