#pragma once

#include <QImage>
#include <QTimer>
#include <QTransform>

#include <functional>

class QPainter;
class QWidget;

namespace faultscope::ui {

/// Keeps a widget's picture, so that a frame costs little however large the drawing is. A picture that is slow to
/// paint is scrolled while panning and stretched while zooming, then painted anew when the view comes to rest.
class PictureCache {
public:
    /// Paints all that is in an area given in canvas coordinates, background included.
    using Paint = std::function<void(QPainter&, const QRectF&)>;

    PictureCache(QWidget& widget, Paint paint);

    /// The picture is another.
    void discard();
    /// Only in this area of the canvas.
    void discard(const QRectF& area);
    /// `view` only scales and translates.
    void show(QPainter& painter, const QTransform& view);

private:
    void paintArea(const QRect& pixels);
    void paintAll(const QTransform& view, QSize pixels);
    void scroll(QPoint pixels);

    QWidget& widget_;
    Paint paint_;
    QImage picture_;
    QImage spare_;
    QTransform view_; ///< From the canvas to the picture's own pixels.
    QRectF stale_;
    bool valid_ = false;
    bool slow_ = false;
    QTimer rest_;
};

} // namespace faultscope::ui
