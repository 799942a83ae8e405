#pragma once

#include <QPointer>
#include <QWidget>

#include <cstdint>
#include <map>

class QAction;
class QSplitter;
class QStackedWidget;
class QTabBar;

namespace faultscope::ui {

/// The tabs beneath the pages. It folds down to its tab bar, so that the canvas has the room while drawing.
class Drawer : public QWidget {
    Q_OBJECT

public:
    enum class Tab : std::uint8_t { Timeline, Problems, Find };

    /// It joins `splitter` as the second of two.
    Drawer(QSplitter* splitter, QWidget* problems, QWidget* find);

    void open(Tab tab);
    void fold();
    [[nodiscard]] bool isOpen(Tab tab) const;
    void setProblemCount(int count, bool errors);

    void setTimeline(QWidget* page, QWidget* timeline);
    /// Opens on the timeline of the page now in front, or folds if the timeline that was shown has gone with its page.
    void followPage(QWidget* page);

private:
    QSplitter* splitter_;
    QTabBar* tabs_;
    QStackedWidget* contents_;
    QStackedWidget* timelines_;
    QAction* toggle_;
    std::map<const QObject*, QPointer<QWidget>> timelineOf_;
    const QWidget* front_ = nullptr;
    int openHeight_ = 0; ///< As the user last left it.
};

} // namespace faultscope::ui
