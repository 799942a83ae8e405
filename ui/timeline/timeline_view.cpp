#include "ui/timeline/timeline_view.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>

namespace faultscope::ui {

TimelineView::TimelineView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Timeline"));
    horizontalScrollBar()->setSingleStep(30);
    viewport()->setCursor(Qt::PointingHandCursor);
}

void TimelineView::setTimeline(Timeline timeline) {
    picture_ = TimelinePicture(std::move(timeline));
    stop_.reset();
    // Many fault types make many lanes; the axis below them should not have to be scrolled to.
    constexpr int mostHeightAsked = 240;
    setMinimumHeight(
        std::min(mostHeightAsked, qCeil(picture_.size().height()) + horizontalScrollBar()->sizeHint().height()));
    arrange();
}

void TimelineView::setStop(std::size_t stop) {
    stop_ = stop;
    revealCursor();
    viewport()->update();
}

QPoint TimelineView::stopPosition(std::size_t stop) const {
    return {qRound(picture_.stopX(stop)) - horizontalScrollBar()->value(), viewport()->height() / 2};
}

Exportable TimelineView::exportable() const {
    constexpr double leastWidth = 720;
    constexpr double greatestWidth = 14'000; // About the widest page that PDF allows.
    TimelinePicture picture = picture_;
    picture.arrange({std::max<double>(leastWidth, viewport()->width()), 190});
    QRectF part({0, 0}, picture.size());
    if (part.width() > greatestWidth) {
        part = QRectF(horizontalScrollBar()->value(), 0, viewport()->width(), part.height());
    }
    return {.title = tr("Timeline"),
            .size = part.size(),
            .paint = [picture = std::move(picture), part](QPainter& painter, const Theme& theme) {
                painter.save();
                painter.translate(-part.topLeft());
                picture.paint(painter, theme, part);
                painter.restore();
            }};
}

void TimelineView::arrange() {
    // Laid out for the whole widget, so that a scroll bar that appears does not change what made it appear.
    picture_.arrange(
        QSizeF(size() - QSize(verticalScrollBar()->sizeHint().width(), horizontalScrollBar()->sizeHint().height())));
    const QSize excess = picture_.size().toSize() - viewport()->size();
    horizontalScrollBar()->setRange(0, std::max(0, excess.width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setRange(0, std::max(0, excess.height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void TimelineView::revealCursor() {
    if (!stop_) {
        return;
    }
    const int x = qRound(picture_.stopX(*stop_));
    const int earliest = x - viewport()->width() + viewport()->width() / 4;
    const int latest = std::max(earliest, x - qRound(picture_.gutter()) - 40);
    horizontalScrollBar()->setValue(std::clamp(horizontalScrollBar()->value(), earliest, latest));
}

void TimelineView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), Theme::current().surface);
    const QPoint shift(horizontalScrollBar()->value(), verticalScrollBar()->value());
    painter.translate(-shift);
    picture_.paint(painter, Theme::current(), viewport()->rect().translated(shift), stop_);
}

void TimelineView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
    revealCursor();
}

void TimelineView::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void TimelineView::mouseMoveEvent(QMouseEvent* event) {
    const bool pressed = event->buttons().testFlag(Qt::LeftButton) || event->button() == Qt::LeftButton;
    if (pressed && !timeline().stops.empty()) {
        // What is under the pointer must stay there, or dragging would run away.
        const int shift = horizontalScrollBar()->value();
        emit stopPicked(picture_.stopNear(event->position().x() + shift));
        if (event->position().x() > picture_.gutter() && event->position().x() < viewport()->width()) {
            horizontalScrollBar()->setValue(shift);
        }
    }
}

void TimelineView::wheelEvent(QWheelEvent* event) {
    if (verticalScrollBar()->maximum() > 0) {
        QAbstractScrollArea::wheelEvent(event);
    } else {
        QCoreApplication::sendEvent(horizontalScrollBar(), event);
    }
}

} // namespace faultscope::ui
