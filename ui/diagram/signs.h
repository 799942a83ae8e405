#pragma once

// Small signs drawn as paths, so that they need no font and stay sharp in every export.

#include <QColor>
#include <QPointF>

class QPainter;

namespace faultscope::ui {

/// Each is about 12 units high.
void paintBolt(QPainter& painter, QPointF centre, const QColor& colour);
void paintBell(QPainter& painter, QPointF centre, const QColor& colour);
void paintCoin(QPainter& painter, QPointF centre, const QColor& colour);

/// The line under a mistake.
void paintWave(QPainter& painter, QPointF start, double length, const QColor& colour);

} // namespace faultscope::ui
