#include "ui/window/page_tabs.h"

#include "ui/document/document.h"
#include "ui/exporting/figure_picture.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QScopedValueRollback>
#include <QTabBar>
#include <QToolButton>

namespace faultscope::ui {

std::vector<Exportable> CanvasPage::exportables() {
    if (shown().switchesSensorsIn(edited().document().model())) {
        return {exportableOf({figureOf(edited().document().model().observers.at(shown().index))})};
    }
    return {exportableOf({{diagram().automaton().name, diagram().automaton(), diagram().context()}})};
}

PageTabs::PageTabs(Document& document, QWidget* parent) : QTabWidget(parent), document_(document) {
    setTabsClosable(true);
    setMovable(true);
    setElideMode(Qt::ElideNone);
    setAccessibleName(tr("Pages"));
    for (QToolButton* scroll : tabBar()->findChildren<QToolButton*>()) {
        scroll->setToolTip(scroll->accessibleName());
    }
    connect(this, &QTabWidget::tabCloseRequested, this, &PageTabs::closeTab);
    connect(this, &QTabWidget::currentChanged, this, &PageTabs::selectCurrent);
    connect(&document, &Document::wasReset, this, &PageTabs::startAfresh);
    connect(&document, &Document::diagramsChanged, this, &PageTabs::followDiagrams);
    connect(&document, &Document::selectionChanged, this, &PageTabs::followSelection);
    startAfresh();
    selectCurrent();
}

CanvasPage* PageTabs::showDiagram(DiagramRef diagram) {
    const Automaton* automaton = diagram.in(document_.model());
    if (automaton == nullptr) {
        return nullptr;
    }
    int place = 0;
    for (int index = 0; index < count(); ++index) {
        CanvasPage* canvas = canvasAt(index);
        if (canvas != nullptr && canvas->shown() == diagram) {
            setCurrentIndex(index);
            return canvas;
        }
        place = canvas != nullptr && canvas->shown() < diagram ? index + 1 : place;
    }
    auto* canvas = new CanvasPage(document_, diagram);
    emit canvasOpened(canvas);
    insertTab(place, canvas,
              icon(diagram.switchesSensorsIn(document_.model()) ? "observer" : "automaton", &Theme::muted), {});
    entitle(place, qt(automaton->name));
    setCurrentIndex(place);
    return canvas;
}

CanvasPage* PageTabs::currentCanvas() const {
    return canvasAt(currentIndex());
}

Page* PageTabs::currentPage() const {
    return dynamic_cast<Page*>(currentWidget());
}

void PageTabs::openPage(const QString& key, const QString& title, const QIcon& icon, QWidget* page) {
    QWidget* old = this->page(key);
    if (old != page) {
        page->setProperty("pageKey", key);
        insertTab(old == nullptr ? count() : indexOf(old), page, icon, {});
    }
    entitle(indexOf(page), title);
    setCurrentWidget(page);
    if (old != nullptr && old != page) {
        discard(indexOf(old));
    }
}

QWidget* PageTabs::page(const QString& key) const {
    for (int index = 0; index < count(); ++index) {
        if (widget(index)->property("pageKey") == key) {
            return widget(index);
        }
    }
    return nullptr;
}

void PageTabs::closeTab(int index) {
    if (index < 0) {
        return;
    }
    const bool backToDrawing = index == currentIndex() && canvasAt(index) == nullptr;
    if (backToDrawing) {
        showDiagram(document_.selection().diagram);
    }
    discard(index);
    if (count() == 0) {
        showDiagram(DiagramRef::automaton(0));
    }
}

CanvasPage* PageTabs::canvasAt(int index) const {
    return qobject_cast<CanvasPage*>(widget(index));
}

DiagramRef PageTabs::successorOf(DiagramRef before) const {
    const Model& model = document_.model();
    const auto name = names_.find(before);
    const Automaton* atSameRank = before.in(model);
    if (name == names_.end() || (atSameRank != nullptr && atSameRank->name == name->second)) {
        return atSameRank == nullptr ? DiagramRef{} : before;
    }
    const DiagramRef moved = DiagramRef::named(model, name->second);
    const bool renamed = names_.size() == model.automata.size() + model.observers.size() && atSameRank != nullptr;
    return moved.in(model) == nullptr && renamed ? before : moved;
}

void PageTabs::startAfresh() {
    constexpr std::size_t mostTabsAtFirst = 4;
    const QScopedValueRollback quiet(rearranging_, true);
    while (count() > 0) {
        discard(count() - 1);
    }
    rememberNames();
    for (std::size_t rank = 0; rank < mostTabsAtFirst; ++rank) {
        showDiagram(DiagramRef::automaton(static_cast<int>(rank)));
    }
    setCurrentIndex(0);
    selected_ = DiagramRef::automaton(0);
}

void PageTabs::followDiagrams() {
    {
        const QScopedValueRollback quiet(rearranging_, true);
        for (int index = count() - 1; index >= 0; --index) {
            CanvasPage* canvas = canvasAt(index);
            if (canvas == nullptr) {
                continue;
            }
            const DiagramRef now = successorOf(canvas->shown());
            if (const Automaton* automaton = now.in(document_.model())) {
                if (now != canvas->shown()) {
                    canvas->setShown(now);
                }
                entitle(index, qt(automaton->name));
            } else {
                discard(index);
            }
        }
        rememberNames();
        if (count() == 0) {
            showDiagram(DiagramRef::automaton(0));
        }
    }
    selectCurrent();
}

void PageTabs::followSelection() {
    const DiagramRef diagram = document_.selection().diagram;
    if (std::exchange(selected_, diagram) != diagram && currentCanvas() != nullptr) {
        showDiagram(diagram);
    }
}

void PageTabs::selectCurrent() {
    const CanvasPage* canvas = currentCanvas();
    if (!rearranging_ && canvas != nullptr && document_.selection().diagram != canvas->shown()) {
        document_.select({canvas->shown(), {}});
    }
}

void PageTabs::rememberNames() {
    names_.clear();
    for (const DiagramRef diagram : DiagramRef::all(document_.model())) {
        names_[diagram] = diagram.in(document_.model())->name;
    }
}

void PageTabs::discard(int index) {
    QWidget* page = widget(index);
    removeTab(index);
    page->hide();
    page->deleteLater(); // It may be the one that asked.
}

void PageTabs::entitle(int index, const QString& title) {
    constexpr int widestTitle = 180;
    setTabText(index, withoutMnemonics(fontMetrics().elidedText(title, Qt::ElideMiddle, widestTitle)));
    widget(index)->setAccessibleName(title);
}

} // namespace faultscope::ui
