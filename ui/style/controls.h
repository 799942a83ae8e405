#pragma once

#include <QKeySequence>
#include <QString>

#include <functional>

class QAction;
class QMessageBox;
class QObject;
class QToolButton;
class QWidget;

namespace faultscope::ui {

/// An action with a tool tip that names its shortcut. `name` is its object name, and its icon's if there is one.
QAction* command(QObject* parent, const QString& name, const QString& text, const QKeySequence& keys,
                 std::function<void()> run);

/// A small flat button that the keyboard can reach.
QToolButton* toolButton(QAction* action);

/// Lets Undo and Redo in a field that writes straight to the document reach the document's history.
void shareUndo(QWidget* field);

/// Fills a message box with plain text: a short headline, and the rest beneath it.
void setWording(QMessageBox& box, const QString& headline, const QString& detail);
void showFailure(QWidget* parent, const QString& headline, const QString& detail);
/// Offers `action` and Cancel, and says whether the user chose the first.
bool confirm(QWidget* parent, const QString& headline, const QString& detail, const QString& action);

} // namespace faultscope::ui
