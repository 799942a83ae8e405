#pragma once

#include "ui/canvas/canvas.h"
#include "ui/workspace/workspace.h"

#include <QTabWidget>

namespace faultscope::ui {

/// The tab of an automaton or an observer.
class CanvasPage : public Canvas, public Page {
    Q_OBJECT

public:
    using Canvas::Canvas;

    [[nodiscard]] std::optional<double> zoom() const override { return Canvas::zoom(); }
    void zoomBy(double factor) override { setZoom(Canvas::zoom() * factor); }
    void fit() override { Canvas::fit(); }
    [[nodiscard]] std::vector<Exportable> exportables() override;
};

/// The central tabs: canvases, which follow the document's diagrams, and pages that others open under a key.
class PageTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit PageTabs(Document& document, QWidget* parent = nullptr);

    /// Opens its tab if need be. Null if there is no such diagram.
    CanvasPage* showDiagram(DiagramRef diagram);
    /// Null if another kind of page is in front.
    [[nodiscard]] CanvasPage* currentCanvas() const;
    [[nodiscard]] Page* currentPage() const;

    void openPage(const QString& key, const QString& title, const QIcon& icon, QWidget* page);
    [[nodiscard]] QWidget* page(const QString& key) const;
    void closeTab(int index);

signals:
    void canvasOpened(faultscope::ui::CanvasPage* canvas);

private:
    [[nodiscard]] CanvasPage* canvasAt(int index) const;
    [[nodiscard]] DiagramRef successorOf(DiagramRef before) const;
    void startAfresh();
    void followDiagrams();
    void followSelection();
    void selectCurrent();
    void rememberNames();
    void discard(int index);
    void entitle(int index, const QString& title);

    Document& document_;
    std::map<DiagramRef, std::string> names_; ///< As they were before the latest edit.
    DiagramRef selected_;
    bool rearranging_ = false;
};

} // namespace faultscope::ui
