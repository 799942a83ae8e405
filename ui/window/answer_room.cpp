#include "ui/window/answer_room.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QScrollArea>

#include <algorithm>

namespace faultscope::ui {

AnswerRoom::AnswerRoom(QMainWindow& window, QDockWidget& analysis, QDockWidget& inspector)
    : QObject(&analysis), window_(window), analysis_(analysis), inspector_(inspector),
      answer_(analysis.findChild<QScrollArea*>()) {
    settled_.setSingleShot(true);
    connect(&settled_, &QTimer::timeout, this, &AnswerRoom::share);
    answer_->widget()->installEventFilter(this);
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget*, const QWidget* now) {
        if (analysis_.isAncestorOf(now)) {
            favourAnswer();
        } else if (inspector_.isAncestorOf(now)) {
            favourInspector();
        }
    });
}

void AnswerRoom::favourAnswer() {
    answerFirst_ = true;
    settled_.start();
}

void AnswerRoom::favourInspector() {
    answerFirst_ = false;
    share();
}

bool AnswerRoom::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (answerFirst_ && event->type() == QEvent::LayoutRequest) {
        settled_.start();
    }
    return false;
}

void AnswerRoom::share() {
    if (!analysis_.isVisible() || !inspector_.isVisible() || analysis_.x() != inspector_.x() ||
        !window_.tabifiedDockWidgets(&analysis_).isEmpty()) {
        lent_ = 0;
        return;
    }
    const QWidget* sheet = answer_->widget();
    const int needed = std::max(sheet->heightForWidth(answer_->viewport()->width()), sheet->minimumSizeHint().height());
    // Its title, its heading and four fields.
    const int kept = std::max(inspector_.minimumSizeHint().height(), 12 * inspector_.fontMetrics().height());
    const int spare = std::max(0, inspector_.height() - kept);
    const int more = answerFirst_ ? std::clamp(needed - answer_->viewport()->height(), -lent_, spare) : -lent_;
    if (more != 0) {
        lent_ += more;
        window_.resizeDocks({&analysis_, &inspector_}, {analysis_.height() + more, inspector_.height() - more},
                            Qt::Vertical);
        // The next sum must start from the new heights.
        QCoreApplication::sendPostedEvents(&window_, QEvent::LayoutRequest);
    }
}

} // namespace faultscope::ui
