#include "ui/traces/sequence_chart.h"

#include "ui/diagram/signs.h"
#include "ui/style/text.h"
#include "ui/timeline/timeline_picture.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <utility>

namespace faultscope::ui {
namespace {

constexpr double chartHeadHeight = 40;
constexpr double chartRowHeight = 38;
constexpr double chartBoxHeight = 18;

double chartRowTop(std::size_t row) {
    return chartHeadHeight + static_cast<double>(row) * chartRowHeight;
}

} // namespace

SequenceChart::SequenceChart(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Sequence chart"));
    verticalScrollBar()->setSingleStep(qRound(chartRowHeight));
    horizontalScrollBar()->setSingleStep(40);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    onThemeChange(this, [this] { viewport()->update(); });
}

void SequenceChart::setTrace(const Trace* trace) {
    constexpr double widestLane = 170;
    trace_ = trace;
    position_ = 0;
    lanes_.clear();
    if (trace != nullptr) {
        const QFontMetricsF metrics(chartFont(true));
        const std::vector<Process>& processes = trace->plant.network.processes();
        laneOf_.resize(processes.size());
        for (const std::size_t process : trace->processOrder()) {
            double width = metrics.horizontalAdvance("≠ " + qt(processes[process].name));
            const auto length = [](const Process::Site& site) { return site.name.size(); };
            if (const auto& sites = processes[process].locations; !sites.empty()) {
                width = std::max(width, metrics.horizontalAdvance(qt(std::ranges::max(sites, {}, length).name)));
            }
            laneOf_[process] = lanes_.size();
            lanes_.push_back({process, lanesWidth(), std::clamp(width + 26, 70.0, widestLane)});
        }
        gutter_ = std::max(44.0, metrics.horizontalAdvance(exactText(trace->frames.back().moment.time)) + 24);
    }
    resizeEvent(nullptr);
    viewport()->update();
}

double SequenceChart::sideWidth(double whole) const {
    return (whole - gutter_) / static_cast<double>(trace_->sides.size());
}

void SequenceChart::resizeEvent(QResizeEvent* /*event*/) {
    const QSize room = viewport()->size();
    const QSizeF hidden = trace_ == nullptr ? QSizeF(0, 0)
                                            : QSizeF(lanesWidth() - sideWidth(room.width()),
                                                     chartRowTop(trace_->frames.size()) - room.height());
    horizontalScrollBar()->setPageStep(room.width() / 2);
    horizontalScrollBar()->setRange(0, std::max(0, qRound(hidden.width())));
    verticalScrollBar()->setPageStep(room.height());
    verticalScrollBar()->setRange(0, std::max(0, qRound(hidden.height())));
    showFrame(position_);
}

void SequenceChart::showEvent(QShowEvent* /*event*/) {
    // The steps that led here matter as much as those to come.
    verticalScrollBar()->setValue(
        qRound(chartRowTop(position_) - (viewport()->height() + chartHeadHeight - chartRowHeight) / 2));
}

void SequenceChart::showFrame(std::size_t position) {
    const std::size_t before = std::exchange(position_, position);
    const int most = qRound(chartRowTop(position) - chartHeadHeight);
    const int least = std::min(most, qRound(chartRowTop(position + 1)) - viewport()->height());
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), least, most));
    for (const std::size_t row : {before, position}) {
        viewport()->update(0, qRound(chartRowTop(row)) - verticalScrollBar()->value(), viewport()->width(),
                           qRound(chartRowHeight));
    }
}

void SequenceChart::scrollContentsBy(int dx, int dy) {
    if (dx != 0) {
        viewport()->update();
    } else {
        viewport()->scroll(0, dy, viewport()->rect().adjusted(0, qRound(chartHeadHeight), 0, 0));
    }
}

QPoint SequenceChart::placeOf(std::size_t position, std::size_t side) const {
    return QPointF(gutter_ + (static_cast<double>(side) + 0.5) * sideWidth(viewport()->width()),
                   chartRowTop(position) + chartRowHeight / 2 - verticalScrollBar()->value())
        .toPoint();
}

std::optional<std::size_t> SequenceChart::rowAt(QPointF position) const {
    if (trace_ == nullptr || position.y() < chartHeadHeight) {
        return std::nullopt;
    }
    const auto row =
        static_cast<std::size_t>((position.y() + verticalScrollBar()->value() - chartHeadHeight) / chartRowHeight);
    return row < trace_->frames.size() ? std::optional(row) : std::nullopt;
}

void SequenceChart::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<std::size_t> row = rowAt(event->position())) {
        emit framePicked(*row);
    }
}

void SequenceChart::mouseDoubleClickEvent(QMouseEvent* event) {
    if (rowAt(event->position())) {
        // The first click may have scrolled its row away from the pointer.
        emit stepOpened(position_, event->position().x() > gutter_ + sideWidth(viewport()->width()) ? 1 : 0);
    }
}

void SequenceChart::paintHeads(QPainter& painter, const Theme& theme, std::size_t side, const QRectF& seen) const {
    const QFontMetricsF metrics(chartFont(true));
    painter.setFont(chartFont(true));
    painter.setPen(theme.*trace_->sides[side].colour);
    painter.drawText(QPointF(seen.left() + 8, seen.top() + 16), trace_->sides[side].title);
    painter.setPen(theme.text);
    for (const Lane& lane : lanes_) {
        if (const QRectF head(lane.left, seen.top() + 20, lane.width, 18); head.intersects(seen)) {
            const QString name = qt(trace_->plant.network.processes()[lane.process].name);
            painter.drawText(
                head, Qt::AlignCenter,
                metrics.elidedText(trace_->differs(lane.process) ? "≠ " + name : name, Qt::ElideMiddle, lane.width));
        }
    }
}

void SequenceChart::paintStep(QPainter& painter, const Theme& theme, std::size_t row, std::size_t side,
                              const QRectF& seen) const {
    const ObservedPlant& plant = trace_->plant;
    const Frame& frame = trace_->frames[row];
    const RunState& run = frame.runs[side];
    const bool fault = run.moved && run.fault;
    const QColor colour = fault ? theme.fault : (frame.seen ? theme.sensor : theme.muted);
    const double y = chartRowTop(row + 1) - 2 - chartBoxHeight / 2;
    const QFontMetricsF metrics(chartFont());
    std::vector<std::size_t> movers;
    if (row == 0 && !run.configuration.empty()) {
        std::ranges::transform(lanes_, std::back_inserter(movers), &Lane::process);
    } else if (run.moved) {
        std::ranges::transform(run.edges, std::back_inserter(movers), [](EdgeRef edge) { return index(edge.process); });
    }
    // Through a branch point, one process takes several edges.
    movers.erase(std::unique(movers.begin(), movers.end()), movers.end());
    std::vector<std::pair<QRectF, QString>> boxes;
    for (const std::size_t process : run.configuration.empty() ? std::vector<std::size_t>() : movers) {
        const Lane& lane = lanes_[laneOf_[process]];
        const QString name =
            metrics.elidedText(qt(plant.network.processes()[process].locations[run.configuration[process]].name),
                               Qt::ElideMiddle, lane.width - 24);
        const double width = metrics.horizontalAdvance(name) + 12;
        boxes.emplace_back(QRectF(lane.left + (lane.width - width) / 2, y - chartBoxHeight / 2, width, chartBoxHeight),
                           name);
    }
    for (std::size_t k = 1; run.moved && k < boxes.size(); ++k) {
        const QRectF& target = boxes[k].first;
        const double from = boxes[0].first.center().x();
        const QPointF tip(from < target.left() ? target.left() : target.right(), y);
        const double back = from < tip.x() ? -7 : 7;
        painter.setPen(QPen(colour, 1.3, frame.seen ? Qt::SolidLine : Qt::DashLine));
        painter.drawLine(QPointF(from, y), tip);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(back, -3.5), tip + QPointF(back, 3.5)}));
    }
    painter.setFont(chartFont());
    for (const auto& [box, name] : boxes) {
        painter.setPen(QPen(run.moved ? colour : theme.locationOutline, 1));
        painter.setBrush(fault ? theme.faultFill : theme.locationFill);
        painter.drawRoundedRect(box, 6, 6);
        painter.setPen(theme.text);
        painter.drawText(box, Qt::AlignCenter, name);
    }
    if (run.moved) {
        // A step whose lane is out of sight still says who took it.
        const bool inSight = std::ranges::any_of(boxes, [&](const auto& box) { return seen.contains(box.first); });
        const QString takers = inSight ? QString() : plant.takers(run.edges);
        const QString label =
            takers.isEmpty() ? plant.eventName(run.event) : takers + ": " + plant.eventName(run.event);
        const double width = metrics.horizontalAdvance(label) + (fault ? 13 : 0);
        const double centre = boxes.empty() ? 0 : boxes[0].first.center().x();
        QRectF place(std::max(seen.left() + 4, std::min(centre - width / 2, seen.right() - width - 4)),
                     chartRowTop(row) + 2, width, 15);
        painter.fillRect(place, row == position_ ? theme.highlightFill : theme.canvas);
        if (fault) {
            paintBolt(painter, {place.left() + 5, place.center().y()}, colour);
        }
        painter.setPen(colour);
        painter.drawText(place, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, label);
    }
}

void SequenceChart::paint(QPainter& painter, const Theme& theme, const Window& window) const {
    const double width = sideWidth(window.size.width());
    const auto rowOf = [&](double y) {
        return static_cast<std::size_t>((window.scroll.y() + std::max(0.0, y - chartHeadHeight)) / chartRowHeight);
    };
    const std::size_t first = rowOf(window.top);
    const std::size_t last = std::min(trace_->frames.size(), rowOf(window.bottom) + 1);
    const QRectF body(0, window.scroll.y() + chartHeadHeight, window.size.width(),
                      window.size.height() - chartHeadHeight);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(0, -window.scroll.y());
    painter.setClipRect(body);
    painter.setFont(chartFont());
    painter.setPen(theme.muted);
    for (std::size_t row = first; row < last; ++row) {
        const QRectF line(0, chartRowTop(row), window.size.width(), chartRowHeight);
        if (row == position_) {
            painter.fillRect(line, theme.highlightFill);
        }
        painter.drawText(line.adjusted(8, 0, 0, -4), Qt::AlignBottom, exactText(trace_->frames[row].moment.time));
    }
    painter.setClipping(false);
    painter.drawText(QPointF(6, body.top() - 7), trace_->timeline.axisTitle);
    for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
        const QRectF seen(window.scroll, QSizeF(width, window.size.height()));
        painter.save();
        painter.translate(gutter_ + static_cast<double>(side) * width - window.scroll.x(), 0);
        painter.setClipRect(seen);
        painter.fillRect(QRectF(seen.topLeft(), QSizeF(1, seen.height())), theme.muted);
        painter.fillRect(QRectF(seen.left(), body.top() - 1, width, 1), theme.border);
        paintHeads(painter, theme, side, seen);
        painter.setClipRect(seen.adjusted(1, chartHeadHeight, 0, 0));
        for (const Lane& lane : lanes_) {
            painter.fillRect(QRectF(qRound(lane.left + lane.width / 2), body.top(), 1, body.height()), theme.border);
        }
        for (std::size_t row = first; row < last; ++row) {
            paintStep(painter, theme, row, side, seen.adjusted(0, -chartRowHeight, 0, 2 * chartRowHeight));
        }
        painter.restore();
    }
    painter.restore();
}

void SequenceChart::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), Theme::current().canvas);
    if (trace_ != nullptr) {
        const QRectF dirty = event->rect();
        const QPoint scroll(horizontalScrollBar()->value(), verticalScrollBar()->value());
        paint(painter, Theme::current(), {viewport()->size(), scroll, dirty.top(), dirty.bottom()});
    }
}

Exportable SequenceChart::exportable() const {
    constexpr std::size_t mostRows = 200;
    const std::size_t rows = std::min(trace_->frames.size(), mostRows);
    const std::size_t first = std::min(position_ - std::min(position_, rows / 2), trace_->frames.size() - rows);
    const Window window{
        {gutter_ + std::max(260.0, lanesWidth()) * static_cast<double>(trace_->sides.size()), chartRowTop(rows)},
        {0, chartRowTop(first) - chartHeadHeight}};
    return {tr("Sequence chart"), window.size,
            [this, window](QPainter& painter, const Theme& theme) { paint(painter, theme, window); }};
}

} // namespace faultscope::ui
