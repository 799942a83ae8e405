#pragma once

#include "ui/traces/run_drawings.h"

#include <QAbstractScrollArea>

#include <array>

namespace faultscope::ui {

/// The automata of a trace, once per run: the same ones, in the same places, at one scale, which is never too small to
/// read. What does not fit is scrolled to, and an automaton that is too large alone follows its current location.
class RunsView : public QAbstractScrollArea {
    Q_OBJECT

public:
    static constexpr double leastReadableZoom = 0.75;

    explicit RunsView(QWidget* parent = nullptr);

    /// The trace must live until the next call. Null shows nothing.
    void setTrace(const Trace* trace);
    void showFrame(std::size_t position);
    /// None shows all parts. With `following`, the view scrolls to those that move.
    void choose(std::optional<std::size_t> only, bool following);

    [[nodiscard]] RunDrawings& drawings() { return drawings_; }
    [[nodiscard]] double zoom() const { return zoom_; }
    /// None: as large as shows most.
    void setZoom(std::optional<double> zoom);
    /// Where the centre of a location is in the viewport; none if it is out of sight.
    [[nodiscard]] std::optional<QPointF> placeOf(std::size_t part, std::size_t side, ItemId location);

    /// The first few automata at full size.
    [[nodiscard]] Exportable exportable();

signals:
    void placeOpened(const faultscope::Place& place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Tile {
        std::size_t part = 0;
        QRectF area;                    ///< On the first side, with its caption, before scrolling.
        std::array<QPointF, 2> centres; ///< Per side, the point of the drawing that is in the middle.
        std::array<Highlights, 2> lit;
    };
    struct Spot {
        std::size_t tile = 0;
        std::size_t side = 0;
    };

    [[nodiscard]] std::vector<std::size_t> parts() const;
    [[nodiscard]] QSizeF sideSize() const;
    std::vector<Tile> tilesAt(double zoom);
    double bestZoom();
    void arrange();
    void follow(Tile& tile);
    void keepWithinDrawing(Tile& tile);
    [[nodiscard]] QRectF areaOf(const Tile& tile, std::size_t side) const;
    [[nodiscard]] QRectF stageOf(const Tile& tile, std::size_t side) const;
    [[nodiscard]] QTransform transformOf(const Tile& tile, std::size_t side) const;
    [[nodiscard]] std::optional<Spot> spotAt(QPointF position) const;
    void paintCaption(QPainter& painter, const Theme& theme, QRectF line, std::size_t part, std::size_t side) const;

    RunDrawings drawings_;
    const Trace* trace_ = nullptr;
    std::size_t position_ = 0;
    std::optional<std::size_t> only_;
    bool following_ = false;
    std::optional<double> chosenZoom_;
    double zoom_ = 1;
    std::vector<Tile> tiles_;
    std::optional<Spot> dragged_;
    QPointF draggedFrom_;
};

} // namespace faultscope::ui
