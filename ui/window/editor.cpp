#include "ui/window/editor.h"

#include "ui/analysis/analysis_panel.h"
#include "ui/panels/events/events_panel.h"
#include "ui/panels/find_panel.h"
#include "ui/panels/inspector.h"
#include "ui/panels/model_tree.h"
#include "ui/panels/problems_panel.h"
#include "ui/style/controls.h"
#include "ui/window/answer_room.h"
#include "ui/window/banners.h"
#include "ui/window/dock.h"
#include "ui/window/drawer.h"
#include "ui/window/page_tabs.h"
#include "ui/window/status_bar.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>

namespace faultscope::ui {

Editor::Editor(Document& document, StatusBar& status, QWidget* parent)
    : QMainWindow(parent), document_(document), status_(status), tabs_(new PageTabs(document)), banners_(new Banners),
      problems_(new ProblemsPanel(document)), find_(new FindPanel(document)), tree_(new ModelTree(document)),
      events_(new EventsPanel(document)), inspector_(new Inspector(document)), side_(new QStackedWidget),
      wholeWindow_(command(this, "whole-window", tr("Page in the &Whole Window"), Qt::Key_F11, [] {})) {
    setWindowFlags(Qt::Widget);
    setDockOptions(AllowTabbedDocks);
    setContextMenuPolicy(Qt::NoContextMenu);
    makeCentre();
    makeDocks();
    for (CanvasPage* canvas : tabs_->findChildren<CanvasPage*>()) {
        followCanvas(canvas);
    }
    connect(tabs_, &PageTabs::canvasOpened, this, &Editor::followCanvas);
    connect(tabs_, &QTabWidget::currentChanged, this, &Editor::followPage);
    connect(&document, &Document::diagramsChanged, this, &Editor::followPage);
    connect(tree_, &ModelTree::diagramChosen, tabs_, &PageTabs::showDiagram);
    connect(tree_, &ModelTree::diagramChosen, inspector_, &Inspector::inspectSelection);
    connect(tree_, &ModelTree::textChosen, this, &Editor::showText);
    connect(events_, &EventsPanel::eventChosen, inspector_, &Inspector::inspectEvent);
    connect(events_, &EventsPanel::eventChosen, side_, [this] { side_->setCurrentWidget(inspector_); });
    connect(docks_[3], &QDockWidget::visibilityChanged, side_, [this] { placeDetails(); });
    wholeWindow_->setCheckable(true);
    connect(wholeWindow_, &QAction::toggled, this, &Editor::giveWholeWindow);
    connect(tabs_, &QTabWidget::currentChanged, wholeWindow_, [this] { wholeWindow_->setChecked(false); });
    connect(problems_, &PlaceList::placeChosen, this, &Editor::reveal);
    connect(find_, &FindPanel::placeChosen, this, &Editor::reveal);
    connect(qApp, &QApplication::focusChanged, inspector_, [this](const QWidget*, const QWidget* now) {
        if (now != nullptr && now == tabs_->currentCanvas()) {
            inspector_->inspectSelection();
        } else if (now != nullptr && now == tabs_->currentWidget()) {
            placeDetails();
        }
    });
    const auto countProblems = [this] {
        drawer_->setProblemCount(
            problems_->topLevelItemCount(),
            std::ranges::count(document_.problems(), Problem::Severity::Error, &Problem::severity) > 0);
    };
    connect(&document, &Document::problemsChanged, this, countProblems);
    countProblems();
    followPage();
}

Editor::~Editor() {
    // The panels and pages may call the workspace as they go, so they go while it is whole.
    qApp->disconnect(inspector_);
    docks_[3]->disconnect(side_);
    tabs_->blockSignals(true);
    delete room_;
    delete analysis_;
    while (tabs_->count() > 0) {
        delete tabs_->widget(0);
    }
}

void Editor::makeCentre() {
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(tabs_);
    drawer_ = new Drawer(splitter, problems_, find_);
    // Beneath the pages, a banner that comes or goes moves neither the tabs nor the drawing.
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(splitter, 1);
    column->addWidget(banners_);
    setCentralWidget(centre);
}

void Editor::makeDocks() {
    analysis_ = new AnalysisPanel(document_, *this);
    side_->addWidget(inspector_);
    side_->setFocusProxy(inspector_);
    connect(side_, &QStackedWidget::currentChanged, side_, [this] { side_->setFocusProxy(side_->currentWidget()); });
    docks_ = {makeDock("modelDock", tr("Model"), tree_, tree_->tools()),
              makeDock("eventsDock", tr("Events"), events_, events_->tools()),
              makeDock("analysisDock", tr("Analysis"), analysis_), makeDock("inspectorDock", tr("Inspector"), side_)};
    shareRoom();
    resetLayout();
}

void Editor::shareRoom() {
    room_ = new AnswerRoom(*this, *docks_[2], *docks_[3]);
    for (const QAction* question : analysis_->menuActions()) {
        connect(question, &QAction::triggered, room_, &AnswerRoom::favourAnswer);
    }
    connect(events_, &EventsPanel::eventChosen, room_, &AnswerRoom::favourInspector);
    connect(tree_, &ModelTree::diagramChosen, room_, &AnswerRoom::favourInspector);
    connect(&document_, &Document::selectionChanged, room_, [this] {
        if (!document_.selection().items.empty()) {
            room_->favourInspector();
        }
    });
}

void Editor::resetLayout() {
    wholeWindow_->setChecked(false);
    room_->favourInspector();
    for (QDockWidget* dock : docks_) {
        removeDockWidget(dock);
    }
    for (QDockWidget* dock : docks_) {
        addDockWidget(docks_.indexOf(dock) < 2 ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea, dock);
        dock->show();
    }
    const int em = fontMetrics().height();
    resizeDocks({docks_[0], docks_[2]}, {std::max(250, 16 * em), std::max(300, 19 * em)}, Qt::Horizontal);
    const int inspector = std::min(19 * em, height() * 41 / 100);
    resizeDocks(docks_, {height() * 2 / 5 - 2 * em, height() * 3 / 5 + 2 * em, height() - inspector, inspector},
                Qt::Vertical);
}

void Editor::rememberLayout() const {
    if (laidOut_) {
        wholeWindow_->setChecked(false);
        room_->favourInspector();
        QSettings().setValue("layout", saveState());
    }
}

void Editor::showEvent(QShowEvent* event) {
    // Sizes mean something only once the window has its own.
    if (!std::exchange(laidOut_, true) && !restoreState(QSettings().value("layout").toByteArray())) {
        resetLayout();
    }
    QMainWindow::showEvent(event);
    followPage();
}

TextPage* Editor::showText(TextPart part) {
    const QString key = QString("text%1").arg(static_cast<int>(part));
    auto* text = qobject_cast<TextPage*>(page(key));
    text = text == nullptr ? new TextPage(document_, part) : text;
    openPage(key, titleOf(part), iconOf(part), text);
    return text;
}

void Editor::showProblems() {
    drawer_->open(Drawer::Tab::Problems);
    problems_->setFocus();
}

void Editor::startFinding() {
    drawer_->open(Drawer::Tab::Find);
    find_->startTyping();
}

void Editor::openPage(const QString& key, const QString& title, const QIcon& icon, QWidget* page) {
    tabs_->openPage(key, title, icon, page);
}

QWidget* Editor::page(const QString& key) const {
    return tabs_->page(key);
}

void Editor::raisePage(const QString& key) {
    tabs_->setCurrentIndex(tabs_->indexOf(page(key)));
}

void Editor::closePage(const QString& key) {
    tabs_->closeTab(tabs_->indexOf(page(key)));
}

void Editor::setTimeline(QWidget* page, QWidget* timeline) {
    drawer_->setTimeline(page, timeline);
}

void Editor::reveal(const Place& place) {
    const Model& model = document_.model();
    if (const std::optional<TextPart> part = textPartAt(place)) {
        showText(*part)->goTo(place);
    } else if (CanvasPage* canvas = tabs_->showDiagram(DiagramRef::named(model, place.automaton))) {
        place.item == ItemId{} ? document_.select({canvas->shown(), {}}) : canvas->goTo(place.item);
        inspector_->inspectSelection();
    } else if (place.field != Field::None) {
        const auto rank = static_cast<std::size_t>(place.offset);
        docks_[1]->show();
        events_->goTo(place.field == Field::Event && rank < model.events.size() ? model.events[rank].name : "");
    }
}

void Editor::showProgress(const QString& text) {
    status_.setProgress(text);
}

void Editor::endProgress() {
    status_.setProgress({});
}

void Editor::showStatus(const QString& text) {
    status_.say(text);
}

void Editor::followCanvas(CanvasPage* canvas) {
    connect(canvas, &Canvas::hintChanged, this, [this, canvas](const QString& hint) {
        canvas->setProperty("hint", hint);
        if (canvas == tabs_->currentCanvas()) {
            status_.setHint(hint);
        }
    });
    connect(canvas, &DiagramView::zoomChanged, this, &Editor::showZoom);
}

void Editor::placeDetails() {
    Page* front = tabs_->currentPage();
    QWidget* details = front != nullptr ? front->details() : nullptr;
    if (details != nullptr && !docks_[3]->isHidden()) {
        if (side_->indexOf(details) < 0) {
            side_->addWidget(details);
        }
        side_->setCurrentWidget(details);
        return;
    }
    side_->setCurrentWidget(inspector_);
    if (details != nullptr) {
        front->keepDetails();
    }
}

void Editor::giveWholeWindow(bool whole) {
    if (whole) {
        room_->favourInspector();
        panelsAside_ = saveState();
        std::ranges::for_each(docks_, &QWidget::hide);
    } else {
        restoreState(panelsAside_);
    }
    placeDetails();
}

void Editor::showZoom() {
    // A page with several pictures has no one zoom to show.
    const QWidget* front = tabs_->currentWidget();
    const DiagramView* view = tabs_->currentCanvas();
    if (view == nullptr && front != nullptr) {
        view = front->findChild<DiagramView*>({}, Qt::FindDirectChildrenOnly);
        if (view != nullptr) {
            connect(view, &DiagramView::zoomChanged, this, &Editor::showZoom, Qt::UniqueConnection);
        }
    }
    status_.setZoom(view == nullptr ? std::nullopt : std::optional(view->zoom()));
}

void Editor::followPage() {
    QWidget* front = tabs_->currentWidget();
    const CanvasPage* canvas = tabs_->currentCanvas();
    drawer_->followPage(front);
    status_.setHint(canvas == nullptr ? QString() : canvas->property("hint").toString());
    showZoom();
    if (const auto* text = qobject_cast<TextPage*>(front)) {
        tree_->mark(text->part());
    } else {
        tree_->mark(canvas == nullptr ? DiagramRef{} : canvas->shown());
    }
    placeDetails();
    // An answer needs the room.
    banners_->setBrief(canvas == nullptr && qobject_cast<TextPage*>(front) == nullptr);
}

} // namespace faultscope::ui
