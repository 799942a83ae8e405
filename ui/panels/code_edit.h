#pragma once

#include "core/base/message.h"

#include <QPlainTextEdit>

class QCompleter;

namespace faultscope::ui {

/// Several lines of the modelling language, with colours, completion and wavy lines under mistakes.
class CodeEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit CodeEdit(QWidget* parent = nullptr);

    /// Asked only when there is something to complete.
    void setNames(std::function<QStringList()> names);
    /// Their places' offsets point into this text.
    void setMistakes(const std::vector<Message>& mistakes);
    /// Numbers the lines in a margin.
    void showLineNumbers();
    /// Selects the text at the place's offset and takes the focus.
    void goTo(const Place& place);

protected:
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QTextCursor cursorOn(const Place& place) const;
    [[nodiscard]] QTextCursor wordBeforeCursor() const;
    void offerNames(int leastLetters);
    void breakLine();
    void placeLineNumbers();
    void paintLineNumbers();

    QCompleter* completer_;
    QWidget* lineNumbers_ = nullptr;
    std::function<QStringList()> names_;
    QStringList tips_; ///< One for each extra selection.
};

} // namespace faultscope::ui
