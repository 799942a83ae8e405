#pragma once

#include <QObject>
#include <QTimer>

class QDockWidget;
class QMainWindow;
class QScrollArea;

namespace faultscope::ui {

/// Lends some of the Inspector's height to an answer that does not fit, until the user turns back to the drawing.
class AnswerRoom : public QObject {
    Q_OBJECT

public:
    AnswerRoom(QMainWindow& window, QDockWidget& analysis, QDockWidget& inspector);

    /// From now on the answer gets the room that it needs.
    void favourAnswer();
    /// Gives back what was lent.
    void favourInspector();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void share();

    QMainWindow& window_;
    QDockWidget& analysis_;
    QDockWidget& inspector_;
    QScrollArea* answer_;
    QTimer settled_;
    bool answerFirst_ = false;
    int lent_ = 0;
};

} // namespace faultscope::ui
