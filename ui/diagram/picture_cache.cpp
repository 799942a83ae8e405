#include "ui/diagram/picture_cache.h"

#include <QElapsedTimer>
#include <QPainter>
#include <QWidget>

#include <utility>

namespace faultscope::ui {
namespace {

constexpr int slowMilliseconds = 7;
constexpr int restMilliseconds = 140;

} // namespace

PictureCache::PictureCache(QWidget& widget, Paint paint) : widget_(widget), paint_(std::move(paint)) {
    rest_.setSingleShot(true);
    rest_.setInterval(restMilliseconds);
    QObject::connect(&rest_, &QTimer::timeout, &widget, [this] { discard(); });
}

void PictureCache::discard() {
    valid_ = false;
    widget_.update();
}

void PictureCache::discard(const QRectF& area) {
    stale_ |= area;
    widget_.update();
}

void PictureCache::show(QPainter& painter, const QTransform& view) {
    const double ratio = widget_.devicePixelRatioF();
    const QSize pixels = widget_.size() * ratio;
    const QTransform wanted = view * QTransform::fromScale(ratio, ratio);
    if (!valid_ || picture_.size() != pixels || (wanted != view_ && !slow_)) {
        paintAll(wanted, pixels);
    } else if (wanted != view_) {
        if (wanted.m11() == view_.m11()) {
            scroll(QPointF(wanted.dx() - view_.dx(), wanted.dy() - view_.dy()).toPoint());
        }
        rest_.start();
    }
    paintArea((view_.mapRect(std::exchange(stale_, {})) & picture_.rect()).toAlignedRect());
    painter.save();
    if (wanted.m11() == view_.m11()) {
        painter.drawImage(QRectF(QPointF(), QSizeF(pixels) / ratio), picture_);
    } else {
        painter.setTransform(view_.inverted() * view);
        painter.drawImage(0, 0, picture_);
    }
    painter.restore();
}

void PictureCache::paintArea(const QRect& pixels) {
    if (pixels.isEmpty()) {
        return;
    }
    QPainter painter(&picture_);
    painter.setClipRect(pixels);
    painter.setTransform(view_);
    paint_(painter, view_.inverted().mapRect(QRectF(pixels)));
}

void PictureCache::paintAll(const QTransform& view, QSize pixels) {
    QElapsedTimer timer;
    timer.start();
    if (picture_.size() != pixels) {
        picture_ = QImage(pixels, QImage::Format_RGB32);
    }
    view_ = view;
    paintArea(picture_.rect());
    valid_ = true;
    stale_ = {};
    slow_ = timer.elapsed() >= slowMilliseconds;
    rest_.stop();
}

void PictureCache::scroll(QPoint pixels) {
    if (spare_.size() != picture_.size()) {
        spare_ = QImage(picture_.size(), picture_.format());
    }
    QPainter(&spare_).drawImage(pixels, picture_);
    picture_.swap(spare_);
    view_ *= QTransform::fromTranslate(pixels.x(), pixels.y());
    for (const QRect& uncovered : QRegion(picture_.rect()) - picture_.rect().translated(pixels)) {
        paintArea(uncovered);
    }
}

} // namespace faultscope::ui
