#include "ui/window/dock.h"

#include "ui/style/controls.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace faultscope::ui {

QDockWidget* makeDock(const QString& key, const QString& title, QWidget* content, const QList<QAction*>& tools) {
    constexpr int leastWidth = 200;
    auto* caption = new QLabel(title);
    setLook(caption, Look::Heading);
    caption->setMinimumHeight(caption->fontMetrics().height() + 12);
    auto* bar = new QFrame;
    bar->setObjectName("panelTitle");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(10, 1, 4, 1);
    row->setSpacing(0);
    row->addWidget(caption, 1);
    for (QAction* tool : tools) {
        row->addWidget(toolButton(tool));
    }

    auto* body = new QFrame;
    body->setObjectName("panel");
    body->setMinimumWidth(leastWidth);
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins({});
    column->addWidget(content);

    auto* dock = new QDockWidget(title);
    dock->setObjectName(key);
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
    dock->setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
    dock->setTitleBarWidget(bar);
    dock->setWidget(body);
    dock->setFocusProxy(content);
    return dock;
}

} // namespace faultscope::ui
