#pragma once

#include <QDockWidget>

namespace faultscope::ui {

/// A side panel under a flat title bar with its tools. `key` names it in the remembered layout.
QDockWidget* makeDock(const QString& key, const QString& title, QWidget* content, const QList<QAction*>& tools = {});

} // namespace faultscope::ui
