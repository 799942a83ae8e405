#pragma once

#include "ui/panels/text_pages.h"
#include "ui/workspace/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace faultscope::ui {

class AnalysisPanel;
class AnswerRoom;
class Banners;
class CanvasPage;
class Drawer;
class EventsPanel;
class FindPanel;
class Inspector;
class ModelTree;
class PageTabs;
class PlaceList;
class StatusBar;

/// All that works on one document: the pages in the middle and the panels around them.
/// It is a QMainWindow only for the sake of its docks.
class Editor : public QMainWindow, public Workspace {
    Q_OBJECT

public:
    Editor(Document& document, StatusBar& status, QWidget* parent = nullptr);
    ~Editor() override;

    [[nodiscard]] PageTabs& tabs() const { return *tabs_; }
    [[nodiscard]] Banners& banners() const { return *banners_; }
    [[nodiscard]] Drawer& drawer() const { return *drawer_; }
    [[nodiscard]] ModelTree& tree() const { return *tree_; }
    [[nodiscard]] AnalysisPanel& analysis() const { return *analysis_; }
    /// Model, Events, Analysis, Inspector.
    [[nodiscard]] const QList<QDockWidget*>& docks() const { return docks_; }

    TextPage* showText(TextPart part);
    void showProblems();
    void startFinding();
    void resetLayout();
    void rememberLayout() const;

    void openPage(const QString& key, const QString& title, const QIcon& icon, QWidget* page) override;
    [[nodiscard]] QWidget* page(const QString& key) const override;
    void raisePage(const QString& key) override;
    void closePage(const QString& key) override;
    void setTimeline(QWidget* page, QWidget* timeline) override;
    [[nodiscard]] QAction* wholeWindow() const override { return wholeWindow_; }
    void reveal(const Place& place) override;
    void showProgress(const QString& text) override;
    void endProgress() override;
    void showStatus(const QString& text) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void makeCentre();
    void makeDocks();
    void shareRoom();
    void followCanvas(CanvasPage* canvas);
    void followPage();
    void placeDetails();
    void giveWholeWindow(bool whole);
    void showZoom();

    Document& document_;
    StatusBar& status_;
    PageTabs* tabs_;
    Banners* banners_;
    PlaceList* problems_;
    FindPanel* find_;
    ModelTree* tree_;
    EventsPanel* events_;
    Inspector* inspector_;
    QStackedWidget* side_; ///< The Inspector, or the details of the page in front.
    QAction* wholeWindow_;
    QByteArray panelsAside_; ///< Their layout, while a page has the whole window.
    Drawer* drawer_ = nullptr;
    AnalysisPanel* analysis_ = nullptr;
    AnswerRoom* room_ = nullptr;
    QList<QDockWidget*> docks_;
    bool laidOut_ = false;
};

} // namespace faultscope::ui
