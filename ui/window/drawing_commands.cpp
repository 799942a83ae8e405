#include "ui/window/drawing_commands.h"

#include "ui/document/document.h"
#include "ui/style/controls.h"
#include "ui/window/page_tabs.h"

#include <QActionGroup>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace faultscope::ui {

DrawingCommands::DrawingCommands(Document& document, PageTabs& tabs, QObject* parent)
    : QObject(parent), document_(document), tabs_(tabs), tools_(new QActionGroup(this)),
      snap_(command(this, "snap", tr("S&nap While Drawing"), {}, [this] {
          QSettings().setValue("snap", snap_->isChecked());
          refresh();
      })) {
    snap_->setCheckable(true);
    snap_->setChecked(QSettings().value("snap", true).toBool());
    const auto follow = [this](CanvasPage* canvas) {
        connect(canvas, &Canvas::toolChanged, this, &DrawingCommands::chooseTool);
    };
    std::ranges::for_each(tabs.findChildren<CanvasPage*>(), follow);
    connect(&tabs, &PageTabs::canvasOpened, this, follow);
    connect(&tabs, &QTabWidget::currentChanged, this, &DrawingCommands::refresh);
    connect(&document, &Document::selectionChanged, this, &DrawingCommands::refresh);
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, &DrawingCommands::refresh);
}

void DrawingCommands::addClipboard(QMenu* menu) {
    QAction* erase = onCanvas("delete", tr("&Delete"), QKeySequence::Delete, Need::OneItem, &Canvas::deleteSelection);
    erase->setShortcutContext(Qt::WidgetShortcut); // The key belongs to whichever view has the focus.
    menu->addActions({
        onCanvas("cut", tr("Cu&t"), QKeySequence::Cut, Need::OneItem, &Canvas::cut),
        onCanvas("copy", tr("&Copy"), QKeySequence::Copy, Need::OneItem, &Canvas::copy),
        onCanvas("paste", tr("&Paste"), QKeySequence::Paste, Need::Clipboard, &Canvas::paste),
        onCanvas("duplicate", tr("Dup&licate"), Qt::CTRL | Qt::Key_D, Need::OneItem, &Canvas::duplicate),
        erase,
        onCanvas("selectAll", tr("Select &All"), QKeySequence::SelectAll, Need::Canvas, &Canvas::selectAll),
    });
    refresh();
}

void DrawingCommands::addDrawing(QMenu* menu) {
    addTool("select", tr("&Select"), Qt::CTRL | Qt::Key_1, Tool::Select)->setChecked(true);
    addTool("location", tr("&Location"), Qt::CTRL | Qt::Key_2, Tool::Location);
    addTool("edge", tr("&Edge"), Qt::CTRL | Qt::Key_3, Tool::Edge);
    menu->addActions(tools_->actions());
    menu->addSeparator();
    menu->addAction(onCanvas("arrange", tr("&Arrange"), Qt::CTRL | Qt::Key_L, Need::Canvas, &Canvas::arrange));
    addAlignments(menu->addMenu(tr("Ali&gn")));
    menu->addAction(
        onCanvas("grid", tr("&Move onto the Grid"), Qt::CTRL | Qt::Key_G, Need::Canvas, &Canvas::snapToGrid));
    menu->addAction(snap_);
    refresh();
}

void DrawingCommands::addAlignments(QMenu* menu) {
    const std::initializer_list<std::tuple<const char*, QString, Alignment>> alignments{
        {"align-row", tr("In a &Row"), Alignment::Row},
        {"align-column", tr("In a &Column"), Alignment::Column},
        {"align-left", tr("&Left"), Alignment::Left},
        {"align-right", tr("R&ight"), Alignment::Right},
        {"align-top", tr("&Top"), Alignment::Top},
        {"align-bottom", tr("&Bottom"), Alignment::Bottom},
        {"spreadAcross", tr("Spread &Across"), Alignment::SpreadAcross},
        {"spreadDown", tr("Spread &Down"), Alignment::SpreadDown}};
    for (const auto& [name, text, alignment] : alignments) {
        menu->addAction(
            onCanvas(name, text, {}, Need::TwoItems, [how = alignment](Canvas& canvas) { canvas.align(how); }));
    }
}

void DrawingCommands::addZoom(QMenu* menu) {
    constexpr double step = 1.25;
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& keys, auto run) {
        QAction* action = command(this, name, text, keys, [this, run] { run(*tabs_.currentPage()); });
        needs_.emplace_back(action, Need::Zoom);
        menu->addAction(action);
        return action;
    };
    add("zoom-in", tr("Zoom &In"), QKeySequence::ZoomIn, [](Page& page) {
        page.zoomBy(step);
    })->setShortcuts({QKeySequence(QKeySequence::ZoomIn), QKeySequence(Qt::CTRL | Qt::Key_Equal)});
    add("zoom-out", tr("Zoom &Out"), QKeySequence::ZoomOut, [](Page& page) { page.zoomBy(1 / step); });
    add("actualSize", tr("Actual &Size"), Qt::CTRL | Qt::Key_9,
        [](Page& page) { page.zoomBy(1 / page.zoom().value_or(1)); });
    add("fit", tr("&Fit"), Qt::CTRL | Qt::Key_0, [](Page& page) { page.fit(); });
    refresh();
}

void DrawingCommands::addTo(QToolBar* bar) const {
    bar->addActions(tools_->actions());
    bar->addSeparator();
    bar->addActions({findChild<QAction*>("arrange"), findChild<QAction*>("fit")});
}

QAction* DrawingCommands::onCanvas(const QString& name, const QString& text, const QKeySequence& keys, Need need,
                                   std::function<void(Canvas&)> run) {
    QAction* action = command(this, name, text, keys, [this, run = std::move(run)] { run(*tabs_.currentCanvas()); });
    needs_.emplace_back(action, need);
    return action;
}

QAction* DrawingCommands::addTool(const QString& name, const QString& text, const QKeySequence& keys, Tool tool) {
    QAction* action = onCanvas(name, text, keys, Need::Canvas, [tool](Canvas& canvas) {
        canvas.setTool(tool);
        canvas.setFocus();
    });
    action->setCheckable(true);
    return tools_->addAction(action);
}

void DrawingCommands::chooseTool(Tool tool) {
    tool_ = tool;
    tools_->actions().at(static_cast<int>(tool))->setChecked(true);
}

bool DrawingCommands::isMet(Need need) const {
    const bool onCanvas = tabs_.currentCanvas() != nullptr;
    const std::size_t items = onCanvas ? document_.selection().items.size() : 0;
    switch (need) {
    case Need::Zoom:
        return tabs_.currentPage() != nullptr; // Its picture may come later.
    case Need::Canvas:
        return onCanvas;
    case Need::Clipboard:
        return onCanvas && Canvas::canPaste();
    case Need::OneItem:
        return items >= 1;
    case Need::TwoItems:
        return items >= 2;
    }
    return false;
}

void DrawingCommands::refresh() {
    for (const auto& [action, need] : needs_) {
        action->setEnabled(isMet(need));
    }
    if (Canvas* canvas = tabs_.currentCanvas()) {
        canvas->setSnapping(snap_->isChecked());
        if (canvas->tool() != tool_) {
            canvas->setTool(tool_);
        }
    }
}

} // namespace faultscope::ui
