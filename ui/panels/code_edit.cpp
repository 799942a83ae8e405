#include "ui/panels/code_edit.h"

#include "core/language/lexer.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QPainter>
#include <QRegularExpression>
#include <QStringListModel>
#include <QSyntaxHighlighter>
#include <QTextBlock>
#include <QToolTip>

namespace faultscope::ui {
namespace {

class CodeHighlighter : public QSyntaxHighlighter {
public:
    explicit CodeHighlighter(QTextDocument* text) : QSyntaxHighlighter(text) {
        onThemeChange(this, [this] { rehighlight(); });
    }

protected:
    void highlightBlock(const QString& line) override {
        static const QRegularExpression piece(R"((//.*)|(/\*)|(\d+)|(\w+))",
                                              QRegularExpression::UseUnicodePropertiesOption);
        const Theme& theme = Theme::current();
        setCurrentBlockState(0);
        int from = previousBlockState() == inComment ? skipComment(line, 0, 0) : 0;
        for (auto found = piece.match(line, from); found.hasMatch(); found = piece.match(line, from)) {
            const int start = static_cast<int>(found.capturedStart());
            from = static_cast<int>(found.capturedEnd());
            if (found.hasCaptured(1)) {
                setFormat(start, from - start, theme.muted);
            } else if (found.hasCaptured(2)) {
                from = skipComment(line, start, from);
            } else if (found.hasCaptured(3)) {
                setFormat(start, from - start, theme.cost);
            } else if (isKeyword(found.captured().toStdString())) {
                setFormat(start, from - start, theme.invariant);
            }
        }
    }

private:
    static constexpr int inComment = 1;

    int skipComment(const QString& line, int start, int from) {
        const qsizetype close = line.indexOf("*/", from);
        const int end = static_cast<int>(close < 0 ? line.size() : close + 2);
        setCurrentBlockState(close < 0 ? inComment : 0);
        setFormat(start, end - start, Theme::current().muted);
        return end;
    }
};

} // namespace

CodeEdit::CodeEdit(QWidget* parent) : QPlainTextEdit(parent), completer_(new QCompleter(this)) {
    setFont(codeFont());
    setTabChangesFocus(true);
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    new CodeHighlighter(document());
    completer_->setWidget(this);
    completer_->setModel(new QStringListModel(completer_));
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& name) { wordBeforeCursor().insertText(name); });
}

void CodeEdit::setNames(std::function<QStringList()> names) {
    names_ = std::move(names);
}

void CodeEdit::setMistakes(const std::vector<Message>& mistakes) {
    QList<QTextEdit::ExtraSelection> marks;
    tips_.clear();
    for (const Message& mistake : mistakes) {
        QTextEdit::ExtraSelection mark{cursorOn(mistake.place), {}};
        if (!mark.cursor.hasSelection()) {
            mark.cursor.movePosition(mark.cursor.atBlockEnd() ? QTextCursor::PreviousWord : QTextCursor::NextCharacter,
                                     QTextCursor::KeepAnchor);
        }
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(Theme::current().bad);
        mark.format.setBackground(Theme::current().badFill);
        marks << mark;
        tips_ << translated(mistake);
    }
    setExtraSelections(marks);
}

void CodeEdit::showLineNumbers() {
    lineNumbers_ = new QWidget(this);
    lineNumbers_->setObjectName("lineNumbers");
    lineNumbers_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEdit::placeLineNumbers);
    connect(this, &QPlainTextEdit::updateRequest, lineNumbers_, [this] { lineNumbers_->update(); });
    placeLineNumbers();
}

void CodeEdit::placeLineNumbers() {
    if (lineNumbers_ != nullptr) {
        const int margin = fontMetrics().horizontalAdvance(QString::number(std::max(99, blockCount()))) + 14;
        setViewportMargins(margin, 0, 0, 0);
        lineNumbers_->setGeometry(viewport()->x() - margin, viewport()->y(), margin, viewport()->height());
    }
}

void CodeEdit::paintLineNumbers() {
    QPainter painter(lineNumbers_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > lineNumbers_->height()) {
            break;
        }
        painter.setPen(block == textCursor().block() ? Theme::current().text : Theme::current().muted);
        painter.drawText(QRectF(0, line.top(), lineNumbers_->width() - 8, line.height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

void CodeEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeLineNumbers();
}

bool CodeEdit::eventFilter(QObject* watched, QEvent* event) {
    if (watched == lineNumbers_ && event->type() == QEvent::Paint) {
        paintLineNumbers();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEdit::goTo(const Place& place) {
    setTextCursor(cursorOn(place));
    setFocus();
}

bool CodeEdit::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QPlainTextEdit::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const int position = cursorForPosition(help->pos()).position();
    const QList<QTextEdit::ExtraSelection> marks = extraSelections();
    QString tip;
    for (qsizetype rank = 0; rank < marks.size(); ++rank) {
        if (marks[rank].cursor.selectionStart() <= position && position <= marks[rank].cursor.selectionEnd()) {
            tip = tips_[rank];
        }
    }
    QToolTip::showText(help->globalPos(), plainToolTip(tip), this);
    return true;
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (completer_->popup()->isVisible() && (enter || event->key() == Qt::Key_Tab || event->key() == Qt::Key_Escape)) {
        event->ignore(); // The completer acts on what its widget ignores.
    } else if (event->keyCombination() == (Qt::CTRL | Qt::Key_Space)) {
        offerNames(0);
    } else if (enter) {
        breakLine();
    } else {
        QPlainTextEdit::keyPressEvent(event);
        event->text().isEmpty() ? completer_->popup()->hide() : offerNames(2);
    }
}

QTextCursor CodeEdit::cursorOn(const Place& place) const {
    const QByteArray bytes = toPlainText().toUtf8();
    const auto position = [&](int offset) { return static_cast<int>(QString::fromUtf8(bytes.left(offset)).size()); };
    QTextCursor cursor(document());
    cursor.setPosition(position(place.offset));
    cursor.setPosition(position(place.offset + place.length), QTextCursor::KeepAnchor);
    return cursor;
}

QTextCursor CodeEdit::wordBeforeCursor() const {
    QTextCursor cursor = textCursor();
    cursor.clearSelection();
    int start = cursor.position();
    while (document()->characterAt(start - 1).isLetterOrNumber() || document()->characterAt(start - 1) == '_') {
        --start;
    }
    cursor.setPosition(start, QTextCursor::KeepAnchor);
    return cursor;
}

void CodeEdit::offerNames(int leastLetters) {
    const QString word = wordBeforeCursor().selectedText();
    const QStringList names = names_ && word.size() >= leastLetters ? names_() : QStringList();
    static_cast<QStringListModel*>(completer_->model())->setStringList(names);
    completer_->setCompletionPrefix(word);
    if (completer_->completionCount() == 0 || names.contains(word)) {
        completer_->popup()->hide();
        return;
    }
    QRect anchor = cursorRect();
    anchor.setWidth(completer_->popup()->sizeHintForColumn(0) + 32);
    completer_->complete(anchor);
    completer_->popup()->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

void CodeEdit::breakLine() {
    static const QRegularExpression indent(R"(^\s*)");
    const QString before = textCursor().block().text().left(textCursor().positionInBlock());
    insertPlainText('\n' + indent.match(before).captured() + (before.endsWith('{') ? "    " : ""));
    ensureCursorVisible();
}

} // namespace faultscope::ui
