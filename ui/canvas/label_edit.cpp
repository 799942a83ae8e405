#include "ui/canvas/label_edit.h"

#include "core/model/names.h"
#include "ui/diagram/signs.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QPainter>
#include <QStringListModel>
#include <QToolTip>

namespace faultscope::ui {

QStringList namesInScope(const Model& model, DiagramRef diagram, Field field) {
    const Automaton* automaton = diagram.in(model);
    QStringList names;
    for (const NameInScope& name :
         faultscope::namesInScope(model, {.automaton = automaton != nullptr ? automaton->name : "", .field = field})) {
        names.append(qt(name.name));
    }
    return names;
}

LabelEdit::LabelEdit(QWidget* parent) : QLineEdit(parent), completer_(new QCompleter(this)) {
    completer_->setModel(new QStringListModel(completer_));
    completer_->setCaseSensitivity(Qt::CaseInsensitive);
    completer_->setWidget(this);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &LabelEdit::complete);
}

void LabelEdit::setNames(const QStringList& names) {
    auto* model = qobject_cast<QStringListModel*>(completer_->model());
    if (model->stringList() != names) {
        model->setStringList(names);
    }
}

void LabelEdit::setMistakes(std::vector<Mistake> mistakes) {
    mistakes_ = std::move(mistakes);
    setAccessibleDescription(mistakes_.empty() ? QString() : mistakes_.front().text);
    update();
}

void LabelEdit::showProblems(const std::vector<Problem>& problems, const std::string& automaton, ItemId item,
                             Field field) {
    std::vector<Mistake> mistakes;
    for (const Problem& problem : problems) {
        const Place& place = problem.message.place;
        if (problem.severity == Problem::Severity::Error && place.automaton == automaton && place.item == item &&
            place.field == field) {
            mistakes.push_back({place.offset, place.length, translated(problem.message)});
        }
    }
    setMistakes(std::move(mistakes));
}

bool LabelEdit::event(QEvent* event) {
    if (const auto* help = dynamic_cast<QHelpEvent*>(event); help != nullptr && !mistakes_.empty()) {
        QToolTip::showText(help->globalPos(), plainToolTip(mistakes_.front().text), this);
        return true;
    }
    return QLineEdit::event(event);
}

/// Tab takes the offered name. Enter takes it only once it has been picked with the arrows, so that a new name which
/// starts like an old one can be typed.
bool LabelEdit::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || event->type() != QEvent::KeyPress) {
        return QLineEdit::eventFilter(watched, event);
    }
    QAbstractItemView* popup = completer_->popup();
    const bool enter = key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter;
    if (!enter && key->key() != Qt::Key_Tab && key->key() != Qt::Key_Escape) {
        return false;
    }
    const QModelIndex picked = popup->currentIndex();
    popup->hide();
    if (key->key() == Qt::Key_Tab || (enter && picked.isValid())) {
        complete((picked.isValid() ? picked : popup->model()->index(0, 0)).data().toString());
    } else if (enter) {
        QCoreApplication::sendEvent(this, event);
    }
    return true;
}

void LabelEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier) {
        offerNames(true);
        return;
    }
    const QString before = text();
    const int cursor = cursorPosition();
    QLineEdit::keyPressEvent(event);
    if (text() != before && !event->text().isEmpty()) {
        offerNames(false);
    } else if (cursorPosition() != cursor) {
        completer_->popup()->hide();
    }
}

void LabelEdit::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(rect().adjusted(3, 0, -3, 0));
    const QFontMetricsF metrics(font());
    // The cursor is the one point of the text whose place is known, however far the text has scrolled.
    const double origin = QRectF(cursorRect()).center().x() - metrics.horizontalAdvance(text().left(cursorPosition()));
    const QByteArray bytes = text().toUtf8();
    const auto upTo = [&](qsizetype end) { return metrics.horizontalAdvance(QString::fromUtf8(bytes.left(end))); };
    for (const Mistake& mistake : mistakes_) {
        const double from = mistake.length == 0 ? 0 : upTo(mistake.offset);
        const double to = upTo(mistake.length == 0 ? bytes.size() : mistake.offset + mistake.length);
        paintWave(painter, {origin + from, (height() + metrics.height()) / 2 + 1}, std::max(to - from, 6.0),
                  Theme::current().bad);
    }
}

QString LabelEdit::wordBeforeCursor() const {
    const QString before = text().left(cursorPosition());
    qsizetype start = before.size();
    while (start > 0 && (before[start - 1].isLetterOrNumber() || before[start - 1] == '_')) {
        --start;
    }
    return before.mid(start);
}

void LabelEdit::offerNames(bool evenWithoutWord) {
    const QString word = wordBeforeCursor();
    completer_->setCompletionPrefix(word);
    QAbstractItemView* popup = completer_->popup();
    const int count = completer_->completionCount();
    if (!isVisible() || count == 0 || (word.isEmpty() && !evenWithoutWord) ||
        (count == 1 && completer_->currentCompletion() == word)) {
        popup->hide();
        return;
    }
    setLook(popup, Look::Card);
    // Installed last, this filter is asked before the completer's own.
    popup->installEventFilter(this);
    // As high as the line, so that the list clears it whether it opens below or above.
    completer_->complete({cursorRect().left() - fontMetrics().horizontalAdvance(word), -3,
                          std::max(140, popup->sizeHintForColumn(0) + 30), height() + 5});
    popup->setCurrentIndex({});
}

void LabelEdit::complete(const QString& name) {
    cursorBackward(true, static_cast<int>(wordBeforeCursor().size()));
    insert(name);
}

} // namespace faultscope::ui
