#pragma once

#include "core/base/message.h"

#include <QIcon>
#include <QRectF>
#include <QString>

#include <functional>
#include <optional>

class QAction;
class QPainter;
class QWidget;

namespace faultscope::ui {

struct Theme;

/// What the main window offers to the widgets that live in it.
class Workspace {
public:
    virtual ~Workspace() = default;

    /// Shows `page` in a closable central tab, in place of the page that has this key. The workspace owns it, and
    /// deletes it when it is closed or replaced: keep a QPointer. The title is plain text.
    virtual void openPage(const QString& key, const QString& title, const QIcon& icon, QWidget* page) = 0;
    /// Null if none has this key.
    [[nodiscard]] virtual QWidget* page(const QString& key) const = 0;
    virtual void raisePage(const QString& key) = 0;
    virtual void closePage(const QString& key) = 0;

    /// Shows `timeline` in the bottom Timeline tab whenever the open `page` is in front, and deletes it with the page.
    virtual void setTimeline(QWidget* page, QWidget* timeline) = 0;

    /// Checkable: while it is on, the side panels give their room to the page in front.
    [[nodiscard]] virtual QAction* wholeWindow() const = 0;

    /// Shows the automaton, observer, text or event that `place` names, and selects its item if it has one.
    virtual void reveal(const Place& place) = 0;

    /// Shows a busy mark and `text` in the status bar until endProgress.
    virtual void showProgress(const QString& text) = 0;
    virtual void endProgress() = 0;
    /// A passing line in the status bar.
    virtual void showStatus(const QString& text) = 0;
};

/// Something on a page that can be written to a file or the clipboard.
struct Exportable {
    struct Text {
        QString suffix; ///< "dot", "tex", "csv" or "json".
        std::function<std::string()> write;
        std::function<std::string()> writeBlackAndWhite; ///< Null if the text has no colours.
    };

    QString title; ///< "Pump", "Timeline".
    QSizeF size;   ///< Of the picture. Empty if there is none.
    /// Draws the picture into (0, 0, size), without selection marks.
    std::function<void(QPainter&, const Theme&)> paint;
    std::vector<Text> texts;
};

/// A central page inherits this beside QWidget to answer the window's Zoom, Fit and Export commands.
class Page {
public:
    virtual ~Page() = default;

    /// 1 is 100%. None if the page cannot zoom.
    [[nodiscard]] virtual std::optional<double> zoom() const { return std::nullopt; }
    virtual void zoomBy(double /*factor*/) {}
    virtual void fit() {}
    /// The main one first. They are used at once, while the page is alive and unchanged.
    [[nodiscard]] virtual std::vector<Exportable> exportables() { return {}; }
    /// A widget that the window shows in the Inspector's place while the page is in front. The page still owns it.
    [[nodiscard]] virtual QWidget* details() { return nullptr; }
    /// The Inspector is not in view, so the page is to show its details itself.
    virtual void keepDetails() {}
};

} // namespace faultscope::ui
