#pragma once

#include "ui/traces/trace.h"

#include <QAbstractScrollArea>

namespace faultscope::ui {

/// A message sequence chart per run, side by side: a lane per automaton and a row per frame. A step is an arrow between
/// those that take it, with the locations that it leads to.
class SequenceChart : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit SequenceChart(QWidget* parent = nullptr);

    /// The trace must live until the next call. Null shows nothing.
    void setTrace(const Trace* trace);
    /// Marks that row and scrolls to it.
    void showFrame(std::size_t position);
    /// A point in the viewport, on that row and side.
    [[nodiscard]] QPoint placeOf(std::size_t position, std::size_t side) const;

    /// The rows around the marked one, with all lanes.
    [[nodiscard]] Exportable exportable() const;

signals:
    void framePicked(std::size_t position);
    void stepOpened(std::size_t position, std::size_t side);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Lane {
        std::size_t process = 0;
        double left = 0;
        double width = 0;
    };
    /// The part of the chart that is painted.
    struct Window {
        QSizeF size;
        QPointF scroll;
        double top = 0; ///< Rows that end above this, or start beneath `bottom`, are left out.
        double bottom = size.height();
    };

    [[nodiscard]] double lanesWidth() const { return lanes_.empty() ? 0 : lanes_.back().left + lanes_.back().width; }
    [[nodiscard]] double sideWidth(double whole) const;
    [[nodiscard]] std::optional<std::size_t> rowAt(QPointF position) const;
    void paint(QPainter& painter, const Theme& theme, const Window& window) const;
    void paintHeads(QPainter& painter, const Theme& theme, std::size_t side, const QRectF& seen) const;
    void paintStep(QPainter& painter, const Theme& theme, std::size_t row, std::size_t side, const QRectF& seen) const;

    const Trace* trace_ = nullptr;
    std::size_t position_ = 0;
    std::vector<Lane> lanes_;
    std::vector<std::size_t> laneOf_; ///< Per process.
    double gutter_ = 0;
};

} // namespace faultscope::ui
