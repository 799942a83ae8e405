#pragma once

// Asking questions in the real main window, as a user does.

#include "ui/window/main_window.h"

#include <QString>
#include <QStringList>

#include <algorithm>
#include <string>

namespace faultscope::test {

/// The paper's Figure 1 in TChecker's format.
extern const char* const figure1Text;

/// A shown, active window. Widgets are found by their object names, and one that is missing fails the test.
class AskingWindow : public ui::MainWindow {
public:
    /// On a model in TChecker's format, or on an empty canvas.
    explicit AskingWindow(const std::string& text = {});

    /// The first visible one of that name, or of any name if none is given; null if there is none.
    template <class Widget>
    [[nodiscard]] Widget* visible(const QString& name = {}) const {
        const QList<Widget*> all = findChildren<Widget*>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found != all.end() ? *found : nullptr;
    }
    /// Of the visible labels of that name.
    [[nodiscard]] QStringList texts(const QString& name) const;
    /// The same in one string.
    [[nodiscard]] QString text(const QString& name) const { return texts(name).join('\n'); }

    /// Clicks a button, and waits for the work that this starts.
    void click(const QString& name);
    /// Replaces a field's text, presses Enter and waits. An optional bound is ticked first.
    void type(const QString& name, const QString& text);
    /// Presses a key where the focus is, and waits.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Turns to a question and asks it.
    void ask(const QString& key);
    /// Ticks or unticks a sensor in the Events table.
    void toggleSensor(const std::string& event);
    /// Waits until no analysis runs.
    void settle();
};

} // namespace faultscope::test
