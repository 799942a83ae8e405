#include "ui/style/controls.h"

#include "ui/style/mnemonics.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QFile>
#include <QKeyEvent>
#include <QMessageBox>
#include <QPushButton>
#include <QToolButton>

namespace faultscope::ui {
namespace {

class UndoPassage : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride) {
            return false;
        }
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
};

} // namespace

QAction* command(QObject* parent, const QString& name, const QString& text, const QKeySequence& keys,
                 std::function<void()> run) {
    auto* action = new QAction(text, parent);
    action->setObjectName(name);
    if (const QString plain = commandName(*action); plain != action->iconText()) {
        action->setIconText(plain);
        action->setToolTip(plain);
    }
    if (QFile::exists(":/icons/" + name + ".svg")) {
        action->setIcon(icon(name));
    }
    if (!keys.isEmpty()) {
        action->setShortcut(keys);
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), keys.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, parent, std::move(run));
    return action;
}

QToolButton* toolButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({16, 16});
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAccessibleName(action->iconText());
    return button;
}

void shareUndo(QWidget* field) {
    field->installEventFilter(new UndoPassage(field));
}

void setWording(QMessageBox& box, const QString& headline, const QString& detail) {
    // The box guesses the format of its informative text whatever it is told, so all goes into one escaped text.
    box.setTextFormat(Qt::RichText);
    box.setText(QString("<p><b>%1</b></p><p style='white-space:pre-wrap'>%2</p>")
                    .arg(headline.toHtmlEscaped(), detail.toHtmlEscaped()));
    box.setWindowTitle("Faultscope");
}

void showFailure(QWidget* parent, const QString& headline, const QString& detail) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Critical);
    setWording(box, headline, detail);
    box.exec();
}

bool confirm(QWidget* parent, const QString& headline, const QString& detail, const QString& action) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Warning);
    setWording(box, headline, detail);
    const QPushButton* accept = box.addButton(action, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    return box.clickedButton() == accept;
}

} // namespace faultscope::ui
