#include "ui/diagram/diagram_view.h"

#include "ui/diagram/diagram_painter.h"
#include "ui/diagram/hit.h"
#include "ui/diagram/picture_cache.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace faultscope::ui {
namespace {

constexpr double leastZoom = 0.05;
constexpr double greatestZoom = 8;
constexpr double greatestFit = 1.25;

Box boxOf(const QRectF& rectangle) {
    return {rectangle.left(), rectangle.top(), rectangle.right(), rectangle.bottom()};
}

/// All that painting these shapes may touch.
QRectF reachOf(const Shapes& shapes, double zoom) {
    QRectF reach;
    const auto add = [&](const auto* shape) { reach |= toQt(shape->bounds.grown(4 + 2 / zoom)); };
    std::ranges::for_each(shapes.locations, add);
    std::ranges::for_each(shapes.edges, add);
    return reach;
}

void paintGrid(QPainter& painter, const QRectF& area, double zoom) {
    double step = gridStep;
    while (step * zoom < 14) {
        step *= 2;
    }
    const QPointF first(std::floor(area.left() / step) * step, std::floor(area.top() / step) * step);
    QPolygonF dots;
    for (int row = 0; row <= area.height() / step + 2; ++row) {
        for (int column = 0; column <= area.width() / step + 2; ++column) {
            dots.append(first + QPointF(column, row) * step);
        }
    }
    const int size = qRound(1.6 * painter.worldTransform().m11() / zoom);
    const QColor colour = Theme::current().grid;
    dots = painter.worldTransform().map(dots);
    painter.setWorldMatrixEnabled(false);
    for (const QPointF dot : dots) {
        painter.fillRect(qRound(dot.x()) - size / 2, qRound(dot.y()) - size / 2, size, size, colour);
    }
    painter.setWorldMatrixEnabled(true);
}

/// How far to scroll along one axis to have [low, high] within [0, size]; its middle if it is too long.
double scrollToShow(double low, double high, double size) {
    if (high - low > size) {
        return (size - low - high) / 2;
    }
    return low < 0 ? -low : std::min(0.0, size - high);
}

/// Whether most locations have each gone their own way, as on undoing Arrange.
bool isRearranged(const Drawing& before, const Drawing& after) {
    std::set<std::pair<double, double>> shifts{{0, 0}};
    for (std::size_t i = 0; i < after.locations.size() && before.locations.size() == after.locations.size(); ++i) {
        const Point shift = after.locations[i].body.centre() - before.locations[i].body.centre();
        shifts.emplace(std::round(shift.x), std::round(shift.y));
    }
    return shifts.size() > 2 && 2 * (shifts.size() - 1) >= after.locations.size();
}

} // namespace

DiagramView::DiagramView(QWidget* parent)
    : QWidget(parent), marks_(std::make_unique<EditorMarks>()), resting_(std::make_unique<Shapes>()),
      lifted_(std::make_unique<Shapes>()),
      cache_(std::make_unique<PictureCache>(
          *this, [this](QPainter& painter, const QRectF& area) { paintPicture(painter, area); })) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    onThemeChange(this, [this] { cache_->discard(); });
}

DiagramView::~DiagramView() = default;

void DiagramView::setDiagram(Diagram diagram) {
    const bool rearranged = !isReshaped() && isRearranged(diagram_.drawing(), diagram.drawing());
    diagram_ = std::move(diagram);
    *resting_ = Shapes::all(diagram_.drawing());
    *lifted_ = {};
    cache_->discard();
    if (fitting_ || (resting_->size() > 0 && !diagram_.bounds().intersects(visibleArea())) ||
        (rearranged && !visibleArea().contains(diagram_.bounds()))) {
        fit();
    }
}

void DiagramView::setHighlights(Highlights highlights) {
    if (highlights != highlights_) {
        highlights_ = std::move(highlights);
        cache_->discard();
    }
}

void DiagramView::setMarks(EditorMarks marks) {
    if (marks.grid != marks_->grid || marks.mistakes != marks_->mistakes) {
        cache_->discard();
    } else if (marks.selected != marks_->selected) {
        const auto same = [&](const auto* shape) {
            return marks.selected.contains(shape->id) == marks_->selected.contains(shape->id);
        };
        Shapes changed = *resting_;
        std::erase_if(changed.locations, same);
        std::erase_if(changed.edges, same);
        cache_->discard(reachOf(changed, zoom_));
    }
    *marks_ = std::move(marks);
}

void DiagramView::reshape(const std::set<ItemId>& moved, const std::function<void(Automaton&)>& change) {
    if (!isReshaped()) {
        const auto& locations = diagram_.drawing().locations;
        const auto lift = [](auto& from, auto& to, const auto& moves) {
            std::ranges::copy_if(from, std::back_inserter(to), moves);
            std::erase_if(from, moves);
        };
        lift(resting_->locations, lifted_->locations, [&](const auto* shape) { return moved.contains(shape->id); });
        lift(resting_->edges, lifted_->edges, [&](const EdgeShape* edge) {
            return moved.contains(edge->id) || moved.contains(locations[edge->source].id) ||
                   moved.contains(locations[edge->target].id);
        });
        cache_->discard(reachOf(*lifted_, zoom_));
    }
    diagram_.reshape(moved, change);
    update();
}

bool DiagramView::isReshaped() const {
    return lifted_->size() > 0;
}

void DiagramView::fit() {
    fitting_ = true;
    if (diagram_.drawing().locations.empty()) {
        moveView(1, {gridStep, gridStep});
        return;
    }
    const QRectF bounds = diagram_.bounds();
    const double margin = std::min(24.0, std::min(width(), height()) * 0.04);
    const double zoom = std::min({greatestFit, std::max(1.0, width() - 2 * margin) / bounds.width(),
                                  std::max(1.0, height() - 2 * margin) / bounds.height()});
    moveView(zoom, (QRectF(rect()).center() - bounds.center() * zoom).toPoint());
}

void DiagramView::reveal(ItemId item) {
    if (const LocationShape* location = diagram_.drawing().location(item)) {
        reveal(location->bounds);
    } else if (const EdgeShape* edge = diagram_.drawing().edge(item)) {
        reveal(edge->bounds);
    }
}

void DiagramView::reveal(const Box& area) {
    const QRectF shown = transform().mapRect(toQt(area));
    if (!QRectF(rect()).contains(shown)) {
        const QRectF wanted = shown.adjusted(-30, -30, 30, 30);
        pan({scrollToShow(wanted.left(), wanted.right(), width()),
             scrollToShow(wanted.top(), wanted.bottom(), height())});
    }
}

void DiagramView::setZoom(double zoom) {
    zoomAt(zoom, QRectF(rect()).center());
}

void DiagramView::zoomAt(double zoom, QPointF pivot) {
    fitting_ = false;
    zoom = std::clamp(zoom, std::min(leastZoom, zoom_), greatestZoom);
    moveView(zoom, pivot - (pivot - shift_) * (zoom / zoom_));
}

void DiagramView::pan(QPointF pixels) {
    fitting_ = false;
    moveView(zoom_, shift_ + pixels);
}

void DiagramView::moveView(double zoom, QPointF shift) {
    shift_ = shift;
    if (std::exchange(zoom_, zoom) != zoom) {
        emit zoomChanged(zoom);
    }
    emit viewMoved();
    update();
}

QTransform DiagramView::transform() const {
    return {zoom_, 0, 0, zoom_, shift_.x(), shift_.y()};
}

QRectF DiagramView::visibleArea() const {
    return {-shift_ / zoom_, QSizeF(size()) / zoom_};
}

QPointF DiagramView::toWidget(Point point) const {
    return toQt(point) * zoom_ + shift_;
}

Point DiagramView::toCanvas(QPointF position) const {
    return {(position.x() - shift_.x()) / zoom_, (position.y() - shift_.y()) / zoom_};
}

void DiagramView::paintPicture(QPainter& painter, const QRectF& area) const {
    painter.fillRect(area.adjusted(-2 / zoom_, -2 / zoom_, 2 / zoom_, 2 / zoom_), Theme::current().canvas);
    if (marks_->grid) {
        paintGrid(painter, area, zoom_);
    }
    const Shapes visible = resting_->within(boxOf(visibleArea()));
    DiagramPainter(painter, Theme::current(), highlights_, *marks_)
        .paint(visible.within(boxOf(area)), Detail::atRest(zoom_, visible.size()));
}

void DiagramView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().canvas);
    cache_->show(painter, transform());
    painter.setTransform(transform());
    const Shapes dragged = lifted_->within(boxOf(visibleArea()));
    DiagramPainter(painter, Theme::current(), highlights_, *marks_)
        .paint(dragged, Detail::inMotion(zoom_, dragged.size()));
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay(painter);
}

void DiagramView::paintOverlay(QPainter& /*painter*/) {}

QString DiagramView::tipFor(ItemId item) const {
    if (const Location* location = diagram_.automaton().location(item)) {
        return qt(location->note);
    }
    const Edge* edge = diagram_.automaton().edge(item);
    return edge != nullptr ? qt(edge->note) : QString();
}

bool DiagramView::event(QEvent* event) {
    if (const auto* help = dynamic_cast<QHelpEvent*>(event); help != nullptr && event->type() == QEvent::ToolTip) {
        const QString tip = tipFor(hitAt(diagram_, toCanvas(help->pos()), zoom_).item);
        if (!tip.isEmpty()) {
            QToolTip::showText(help->globalPos(), plainToolTip(tip), this,
                               {help->pos() - QPoint(12, 12), QSize(24, 24)});
            return true;
        }
    }
    if (const auto* pinch = dynamic_cast<QNativeGestureEvent*>(event);
        pinch != nullptr && pinch->gestureType() == Qt::ZoomNativeGesture) {
        zoomAt(zoom_ * (1 + pinch->value()), pinch->position());
        return true;
    }
    return QWidget::event(event);
}

void DiagramView::resizeEvent(QResizeEvent* /*event*/) {
    if (fitting_) {
        fit();
    }
}

void DiagramView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAt(zoom_ * std::pow(1.15, event->angleDelta().y() / 120.0), event->position());
        return;
    }
    const QPoint pixels = event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta();
    pan(event->modifiers().testFlag(Qt::ShiftModifier) && pixels.x() == 0 ? pixels.transposed() : pixels);
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton) {
        panFrom_ = pressedAt_ = event->position();
        setCursor(Qt::ClosedHandCursor);
    }
}

void DiagramView::mouseMoveEvent(QMouseEvent* event) {
    if (panFrom_ && event->position() != *panFrom_) {
        pan(event->position() - *std::exchange(panFrom_, event->position()));
    }
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(panFrom_, std::nullopt)) {
        return;
    }
    unsetCursor();
    const ItemId item = hitAt(diagram_, toCanvas(event->position()), zoom_).item;
    if (event->button() == Qt::LeftButton && item != ItemId{} &&
        (event->position() - pressedAt_).manhattanLength() < QApplication::startDragDistance()) {
        emit itemClicked(item);
    }
}

} // namespace faultscope::ui
