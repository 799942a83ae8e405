#include "ui/diagram/signs.h"

#include <QPainter>
#include <QPainterPath>

namespace faultscope::ui {

void paintBolt(QPainter& painter, QPointF centre, const QColor& colour) {
    QPainterPath bolt;
    bolt.addPolygon(QPolygonF({{2, -6.5}, {-4.2, 1.2}, {-0.6, 1.2}, {-2, 6.5}, {4.2, -1.4}, {0.6, -1.4}}));
    painter.fillPath(bolt.translated(centre), colour);
}

void paintBell(QPainter& painter, QPointF centre, const QColor& colour) {
    QPainterPath bell({-5, 3.4});
    bell.cubicTo({-2, 1}, {-5, -5.5}, {0, -5.5});
    bell.cubicTo({5, -5.5}, {2, 1}, {5, 3.4});
    bell.closeSubpath();
    bell.addEllipse({0, 5}, 1.5, 1.2);
    painter.fillPath(bell.translated(centre), colour);
}

void paintCoin(QPainter& painter, QPointF centre, const QColor& colour) {
    QPainterPath coin;
    for (const double radius : {4.8, 3.7, 2.5}) {
        coin.addEllipse(centre, radius, radius);
    }
    painter.fillPath(coin, colour);
}

void paintWave(QPainter& painter, QPointF start, double length, const QColor& colour) {
    QPainterPath wave(start);
    for (int step = 1; step * 2 <= length + 1; ++step) {
        wave.lineTo(start + QPointF(step * 2, step % 2 == 0 ? 0 : -2));
    }
    painter.strokePath(wave, QPen(colour, 1.1));
}

} // namespace faultscope::ui
