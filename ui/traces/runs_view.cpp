#include "ui/traces/runs_view.h"

#include "ui/diagram/diagram_painter.h"
#include "ui/diagram/hit.h"
#include "ui/timeline/timeline_picture.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace faultscope::ui {
namespace {

constexpr double captionHeight = 22;
constexpr double tileMargin = 6;
constexpr double narrowestTile = 170;

/// The middle, nearest to `centre`, of a window of that size that holds [low, high].
double centreToHold(double centre, double low, double high, double size) {
    return high - low > size ? (low + high) / 2 : std::clamp(centre, high - size / 2 - 1e-6, low + size / 2);
}

QPointF centreToHold(QPointF centre, const QRectF& wanted, QSizeF window) {
    return {centreToHold(centre.x(), wanted.left(), wanted.right(), window.width()),
            centreToHold(centre.y(), wanted.top(), wanted.bottom(), window.height())};
}

} // namespace

RunsView::RunsView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Drawings"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(24);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&drawings_, &RunDrawings::changed, this, &RunsView::arrange);
    onThemeChange(this, [this] { viewport()->update(); });
}

void RunsView::setTrace(const Trace* trace) {
    const std::vector<std::size_t> before = [this] {
        std::vector<std::size_t> shown;
        std::ranges::transform(tiles_, std::back_inserter(shown), &Tile::part);
        return shown;
    }();
    viewport()->update();
    trace_ = trace;
    position_ = 0;
    const bool newPlant = trace != nullptr && drawings_.setPlant(trace->plant);
    only_ = newPlant ? std::nullopt : only_;
    if (newPlant || parts() != before) {
        verticalScrollBar()->setValue(0);
        arrange();
    }
}

void RunsView::choose(std::optional<std::size_t> only, bool following) {
    following_ = following;
    if (std::exchange(only_, only) != only) {
        arrange();
    }
    showFrame(position_);
}

void RunsView::setZoom(std::optional<double> zoom) {
    chosenZoom_ = zoom ? std::optional(std::clamp(*zoom, 0.25, 4.0)) : std::nullopt;
    arrange();
}

std::vector<std::size_t> RunsView::parts() const {
    if (trace_ == nullptr || only_) {
        return trace_ == nullptr ? std::vector<std::size_t>() : std::vector{*only_};
    }
    std::vector<std::size_t> all = trace_->processOrder();
    if (all.size() < drawings_.count()) {
        all.push_back(all.size());
    }
    return all;
}

QSizeF RunsView::sideSize() const {
    return QSize(viewport()->width() / static_cast<int>(trace_->sides.size()), viewport()->height());
}

std::vector<RunsView::Tile> RunsView::tilesAt(double zoom) {
    const QSizeF room = sideSize();
    std::vector<Tile> tiles;
    std::size_t rowStart = 0;
    QPointF next;
    const auto endRow = [&] {
        const std::span row = std::span(tiles).subspan(std::exchange(rowStart, tiles.size()));
        double height = 0;
        for (const Tile& tile : row) {
            height = std::max(height, tile.area.height());
        }
        double left = 0;
        for (Tile& tile : row) {
            const double spare = (room.width() - next.x()) / static_cast<double>(row.size());
            tile.area = {left, next.y(), std::floor(tile.area.width() + spare), std::ceil(height)};
            left = tile.area.right();
        }
        next = {0, next.y() + std::ceil(height)};
    };
    for (const std::size_t part : parts()) {
        const QRectF bounds = drawings_.diagram(part).bounds();
        const QSizeF size = (bounds.size() * zoom + QSizeF(2 * tileMargin, captionHeight + tileMargin))
                                .expandedTo({narrowestTile, 0})
                                .boundedTo(room);
        if (next.x() + size.width() > room.width()) {
            endRow();
        }
        tiles.push_back({part, {next, size}, {bounds.center(), bounds.center()}});
        next.rx() += size.width();
    }
    endRow();
    return tiles;
}

/// The greatest that shows as many automata whole as the least readable one does.
double RunsView::bestZoom() {
    constexpr int steps = 9;
    const auto wholeAt = [this](double zoom) {
        return std::ranges::count_if(tilesAt(zoom), [&](const Tile& tile) {
            const QSizeF size = drawings_.diagram(tile.part).bounds().size() * zoom;
            return tile.area.bottom() <= viewport()->height() && size.width() <= tile.area.width() &&
                   size.height() <= tile.area.height() - captionHeight;
        });
    };
    const auto most = wholeAt(leastReadableZoom);
    for (int step = most > 0 ? steps : 0; step > 0; --step) {
        if (const double zoom = leastReadableZoom + 0.05 * step; wholeAt(zoom) >= most) {
            return zoom;
        }
    }
    return leastReadableZoom;
}

void RunsView::arrange() {
    tiles_.clear();
    dragged_.reset();
    viewport()->update();
    if (trace_ != nullptr) {
        zoom_ = chosenZoom_ ? *chosenZoom_ : bestZoom();
        tiles_ = tilesAt(zoom_);
    }
    const double height = tiles_.empty() ? 0 : tiles_.back().area.bottom();
    const double stretch = height > 0 ? std::max(1.0, viewport()->height() / height) : 1;
    for (Tile& tile : tiles_) {
        tile.area = {tile.area.left(), std::round(tile.area.top() * stretch), tile.area.width(),
                     std::round(tile.area.height() * stretch)};
    }
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setRange(0, std::max(0, qRound(height) - viewport()->height()));
    showFrame(position_);
}

void RunsView::showFrame(std::size_t position) {
    position_ = position;
    if (trace_ == nullptr) {
        return;
    }
    for (Tile& tile : tiles_) {
        std::array<Highlights, 2> lit;
        for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
            lit[side] = drawings_.lit(tile.part, trace_->frames[position], side);
        }
        if (std::exchange(tile.lit, lit) != lit) {
            follow(tile);
            viewport()->update((areaOf(tile, 0) | areaOf(tile, trace_->sides.size() - 1)).toAlignedRect());
        }
    }
    const auto moves = [&](const Tile& tile) {
        return std::ranges::any_of(trace_->frames[position].runs, [&](const RunState& run) {
            return (run.moved || trace_->sides.size() == 1) &&
                   std::ranges::count(run.edges, idAt<ProcessId>(tile.part), &EdgeRef::process) > 0;
        });
    };
    if (const auto mover = std::ranges::find_if(tiles_, moves); following_ && mover != tiles_.end()) {
        const int top = qRound(mover->area.top());
        const int least = std::min(top, qRound(mover->area.bottom()) - viewport()->height());
        verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), least, top));
    }
}

/// Pans a drawing that is too large for its tile as little as shows what is lit, on both sides alike if one window
/// holds both.
void RunsView::follow(Tile& tile) {
    const Diagram& diagram = drawings_.diagram(tile.part);
    const QSizeF window = stageOf(tile, 0).size() / zoom_;
    const auto fits = [&](const QRectF& area) {
        return area.width() <= window.width() && area.height() <= window.height();
    };
    if (fits(diagram.bounds())) {
        return;
    }
    std::array<QRectF, 2> locations;
    QRectF withEdges;
    for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
        for (const ItemId item : tile.lit[side].items) {
            if (const LocationShape* location = diagram.drawing().location(item)) {
                const QRectF more = locations[side] | toQt(location->bounds.grown(tileMargin));
                locations[side] = locations[side].isNull() || fits(more) ? more : locations[side];
            } else if (const EdgeShape* edge = diagram.drawing().edge(item)) {
                withEdges |= toQt(edge->bounds);
            }
        }
    }
    const QRectF both = locations[0] | locations[1];
    if (both.isNull()) {
        return;
    }
    withEdges |= both;
    for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
        const QPointF centre = centreToHold(tile.centres[fits(both) ? 0 : side], withEdges, window);
        tile.centres[side] = centreToHold(centre, fits(both) ? both : locations[side], window);
    }
    keepWithinDrawing(tile);
}

void RunsView::keepWithinDrawing(Tile& tile) {
    const QRectF bounds = drawings_.diagram(tile.part).bounds();
    const QSizeF window = stageOf(tile, 0).size() / zoom_;
    const QSizeF play = ((bounds.size() - window) / 2).expandedTo({0, 0});
    for (QPointF& centre : tile.centres) {
        const QPointF offset = centre - bounds.center();
        centre = bounds.center() + QPointF(std::clamp(offset.x(), -play.width(), play.width()),
                                           std::clamp(offset.y(), -play.height(), play.height()));
    }
}

QRectF RunsView::areaOf(const Tile& tile, std::size_t side) const {
    return tile.area.translated(static_cast<double>(side) * sideSize().width(), -verticalScrollBar()->value());
}

QRectF RunsView::stageOf(const Tile& tile, std::size_t side) const {
    return areaOf(tile, side).adjusted(0, captionHeight, 0, 0);
}

QTransform RunsView::transformOf(const Tile& tile, std::size_t side) const {
    const QPoint shift = (stageOf(tile, side).center() - tile.centres[side] * zoom_).toPoint();
    return {zoom_, 0, 0, zoom_, static_cast<double>(shift.x()), static_cast<double>(shift.y())};
}

std::optional<QPointF> RunsView::placeOf(std::size_t part, std::size_t side, ItemId location) {
    const auto tile = std::ranges::find(tiles_, part, &Tile::part);
    if (tile == tiles_.end()) {
        return std::nullopt;
    }
    const QPointF place = transformOf(*tile, side).map(toQt(centreOfItem(drawings_.diagram(part).drawing(), location)));
    return (stageOf(*tile, side) & viewport()->rect()).contains(place) ? std::optional(place) : std::nullopt;
}

void RunsView::paintCaption(QPainter& painter, const Theme& theme, QRectF line, std::size_t part,
                            std::size_t side) const {
    line.adjust(10, 2, -6, 0);
    const auto write = [&](const QString& text, const QColor& colour, bool bold) {
        painter.setFont(chartFont(bold));
        painter.setPen(colour);
        const QFontMetricsF metrics(painter.font());
        const QString shown = metrics.elidedText(text, Qt::ElideRight, line.width());
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine, shown);
        line.setLeft(std::min(line.right(), line.left() + metrics.horizontalAdvance(shown) + 10));
    };
    if (drawings_.count() > 1) {
        write(trace_->differs(part) ? "≠ " + drawings_.name(part) : drawings_.name(part), theme.text, true);
    }
    if (trace_->sides.size() > 1) {
        write(trace_->sides[side].title, theme.*trace_->sides[side].colour, drawings_.count() == 1);
    }
}

void RunsView::paintEvent(QPaintEvent* event) {
    const Theme& theme = Theme::current();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme.canvas);
    for (const Tile& tile : tiles_) {
        for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
            const QRectF area = areaOf(tile, side);
            // Its rules lie just outside it.
            if (!event->region().intersects(area.toAlignedRect().adjusted(-1, -1, 0, 0))) {
                continue;
            }
            painter.save();
            painter.setClipRect(stageOf(tile, side));
            painter.setTransform(transformOf(tile, side));
            const QRectF seen = painter.transform().inverted().mapRect(stageOf(tile, side) & viewport()->rect());
            const Shapes shapes = Shapes::all(drawings_.diagram(tile.part).drawing())
                                      .within({seen.left(), seen.top(), seen.right(), seen.bottom()});
            DiagramPainter(painter, theme, tile.lit[side], {}).paint(shapes, Detail::atRest(zoom_, shapes.size()));
            painter.restore();
            paintCaption(painter, theme, {area.topLeft(), QSizeF(area.width(), captionHeight)}, tile.part, side);
            painter.fillRect(QRectF(area.left(), area.top() - 1, area.width(), 1), theme.border);
            painter.fillRect(QRectF(area.left() - 1, area.top(), 1, area.height()),
                             tile.area.left() == 0 ? theme.muted : theme.border);
        }
    }
}

void RunsView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void RunsView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        setZoom(zoom_ * std::pow(1.15, event->angleDelta().y() / 120.0));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

std::optional<RunsView::Spot> RunsView::spotAt(QPointF position) const {
    for (std::size_t tile = 0; tile < tiles_.size(); ++tile) {
        for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
            if (areaOf(tiles_[tile], side).contains(position)) {
                return Spot{tile, side};
            }
        }
    }
    return std::nullopt;
}

void RunsView::mousePressEvent(QMouseEvent* event) {
    dragged_ = spotAt(event->position());
    draggedFrom_ = event->position();
}

void RunsView::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_ && event->buttons() != Qt::NoButton) {
        const QPointF by = (event->position() - std::exchange(draggedFrom_, event->position())) / zoom_;
        Tile& tile = tiles_[dragged_->tile];
        tile.centres.fill(tile.centres[dragged_->side] - by);
        keepWithinDrawing(tile);
        viewport()->update();
    }
}

void RunsView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<Spot> spot = spotAt(event->position())) {
        const Tile& tile = tiles_[spot->tile];
        const Diagram& diagram = drawings_.diagram(tile.part);
        const QPointF point = transformOf(tile, spot->side).inverted().map(event->position());
        emit placeOpened(
            {.automaton = diagram.automaton().name, .item = hitAt(diagram, {point.x(), point.y()}, zoom_).item});
    }
}

Exportable RunsView::exportable() {
    constexpr std::size_t mostParts = 6;
    constexpr double margin = 12;
    std::vector<std::size_t> shown = parts();
    shown.resize(std::min(shown.size(), mostParts));
    QSizeF column(300, 0);
    for (const std::size_t part : shown) {
        const QSizeF size = drawings_.diagram(part).bounds().size();
        column = {std::max(column.width(), size.width() + 2 * margin),
                  column.height() + captionHeight + size.height() + margin};
    }
    const auto paint = [this, shown, width = column.width()](QPainter& painter, const Theme& theme) {
        for (std::size_t side = 0; side < trace_->sides.size(); ++side) {
            QPointF corner(static_cast<double>(side) * width, 0);
            for (const std::size_t part : shown) {
                const Diagram& diagram = drawings_.diagram(part);
                painter.save();
                paintCaption(painter, theme, {corner, QSizeF(width, captionHeight)}, part, side);
                painter.translate(corner + QPointF(margin, captionHeight) - diagram.bounds().topLeft());
                diagram.paint(painter, theme, drawings_.lit(part, trace_->frames[position_], side));
                painter.restore();
                corner.ry() += captionHeight + diagram.bounds().height() + margin;
            }
        }
    };
    return {.size = {column.width() * static_cast<double>(trace_->sides.size()), column.height()}, .paint = paint};
}

} // namespace faultscope::ui
