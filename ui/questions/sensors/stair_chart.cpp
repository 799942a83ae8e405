#include "ui/questions/sensors/stair_chart.h"

#include "ui/style/text.h"
#include "ui/timeline/timeline_picture.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace faultscope::ui {

StairChart::StairChart(std::vector<Corner> corners, QString xTitle, QString yTitle, QWidget* parent)
    : QWidget(parent), corners_(std::move(corners)), xTitle_(std::move(xTitle)), yTitle_(std::move(yTitle)) {
    setFixedHeight(140);
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Chart of %1 against %2").arg(yTitle_, xTitle_));
}

void StairChart::setMarked(std::optional<std::size_t> corner) {
    marked_ = corner;
    update();
}

QRectF StairChart::plot() const {
    return QRectF(rect()).adjusted(3.5, 18.5, -3.5, -20.5);
}

QPointF StairChart::positionOf(std::size_t corner) const {
    const auto highest = static_cast<double>(std::max<std::int64_t>(1, std::ranges::max(corners_, {}, &Corner::y).y));
    const double reach = QFontMetricsF(chartFont()).horizontalAdvance(xTitle_) + 18;
    const QRectF area = plot().adjusted(18, 20, -reach, 0);
    const auto span = static_cast<double>(corners_.back().x - corners_.front().x);
    const double across = span > 0 ? static_cast<double>(corners_[corner].x - corners_.front().x) / span : 0.5;
    return {area.left() + across * area.width(),
            area.bottom() - static_cast<double>(corners_[corner].y) / highest * area.height()};
}

std::size_t StairChart::nearest(QPointF position) const {
    std::size_t best = 0;
    for (std::size_t i = 1; i < corners_.size(); ++i) {
        if (QLineF(position, positionOf(i)).length() < QLineF(position, positionOf(best)).length()) {
            best = i;
        }
    }
    return best;
}

void StairChart::paint(QPainter& painter, const Theme& theme) const {
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area = plot();
    QPolygonF stairs;
    for (std::size_t i = 0; i < corners_.size(); ++i) {
        const QPointF at = positionOf(i);
        stairs << at << QPointF(i + 1 < corners_.size() ? positionOf(i + 1).x() : area.right(), at.y());
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.accentFill);
    painter.drawPolygon(QPolygonF(stairs) << area.bottomRight() << QPointF(stairs.front().x(), area.bottom()));
    painter.setPen(QPen(theme.muted, 1));
    painter.drawPolyline(QPolygonF({area.topLeft(), area.bottomLeft(), area.bottomRight()}));
    painter.setPen(QPen(theme.accent, 2));
    painter.drawPolyline(stairs);
    for (std::size_t i = 0; i < corners_.size(); ++i) {
        painter.setBrush(theme.surface);
        const double radius = marked_ == i ? 7.5 : 4.5;
        painter.drawEllipse(positionOf(i), radius, radius);
        if (marked_ == i) {
            painter.setBrush(theme.accent);
            painter.drawEllipse(positionOf(i), 3, 3);
        }
    }
    paintNumbers(painter, theme);
}

void StairChart::paintNumbers(QPainter& painter, const Theme& theme) const {
    painter.setFont(chartFont());
    painter.setPen(theme.muted);
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignTop, yTitle_);
    painter.drawText(rect().adjusted(0, 0, -3, -1), Qt::AlignRight | Qt::AlignBottom, xTitle_);
    // A number that would run into the one before it is left to the tool tip.
    const QFontMetricsF metrics(chartFont());
    QRectF lastX;
    QRectF lastY;
    const auto write = [&](const QString& text, QPointF centre, bool centred, QRectF& last) {
        QRectF box(centre, QSizeF(metrics.horizontalAdvance(text) + 4, metrics.height()));
        box.translate(centred ? -box.width() / 2 : 0, -box.height() / 2);
        if (!box.intersects(last)) {
            painter.drawText(box, Qt::AlignCenter, text);
            last = box;
        }
    };
    for (std::size_t i = 0; i < corners_.size(); ++i) {
        painter.setPen(theme.muted);
        write(corners_[i].xText.isEmpty() ? QString::number(corners_[i].x) : corners_[i].xText,
              {positionOf(i).x(), plot().bottom() + 13}, true, lastX);
        painter.setPen(theme.text);
        write(QString::number(corners_[i].y), positionOf(i) + QPointF(6, -12), false, lastY);
    }
}

void StairChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, Theme::current());
}

void StairChart::mouseMoveEvent(QMouseEvent* event) {
    setToolTip(plainToolTip(corners_[nearest(event->position())].tip));
}

void StairChart::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        emit picked(nearest(event->position()));
    }
}

} // namespace faultscope::ui
