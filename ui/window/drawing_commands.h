#pragma once

#include "ui/canvas/canvas.h"

#include <QList>
#include <QObject>

class QAction;
class QActionGroup;
class QMenu;
class QToolBar;

namespace faultscope::ui {

class CanvasPage;
class PageTabs;

/// The actions that go to the page in front. Each is enabled only while it can do something.
class DrawingCommands : public QObject {
    Q_OBJECT

public:
    DrawingCommands(Document& document, PageTabs& tabs, QObject* parent);

    void addClipboard(QMenu* menu);
    void addDrawing(QMenu* menu);
    void addZoom(QMenu* menu);
    /// After the menus, whose actions it shares.
    void addTo(QToolBar* bar) const;

private:
    /// What an action needs.
    enum class Need : std::uint8_t { Zoom, Canvas, Clipboard, OneItem, TwoItems };

    QAction* onCanvas(const QString& name, const QString& text, const QKeySequence& keys, Need need,
                      std::function<void(Canvas&)> run);
    QAction* addTool(const QString& name, const QString& text, const QKeySequence& keys, Tool tool);
    void addAlignments(QMenu* menu);
    void chooseTool(Tool tool);
    [[nodiscard]] bool isMet(Need need) const;
    void refresh();

    Document& document_;
    PageTabs& tabs_;
    QActionGroup* tools_;
    Tool tool_ = Tool::Select;
    QAction* snap_;
    std::vector<std::pair<QAction*, Need>> needs_;
};

} // namespace faultscope::ui
