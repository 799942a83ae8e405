#pragma once

#include <QWidget>

#include <optional>
#include <vector>

namespace faultscope::ui {

struct Theme;

/// Whole numbers against whole numbers, as stairs whose corners can be clicked.
class StairChart : public QWidget {
    Q_OBJECT

public:
    struct Corner {
        std::int64_t x = 0;
        std::int64_t y = 0;
        QString tip;   ///< Plain text.
        QString xText; ///< What is written for x, if not the number.
    };

    /// At least one corner, from left to right.
    StairChart(std::vector<Corner> corners, QString xTitle, QString yTitle, QWidget* parent = nullptr);

    /// Rings one corner.
    void setMarked(std::optional<std::size_t> corner);
    [[nodiscard]] QPointF positionOf(std::size_t corner) const;
    /// Paints it at the widget's size, with no background.
    void paint(QPainter& painter, const Theme& theme) const;

signals:
    void picked(std::size_t corner);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF plot() const;
    [[nodiscard]] std::size_t nearest(QPointF position) const;
    void paintNumbers(QPainter& painter, const Theme& theme) const;

    std::vector<Corner> corners_;
    QString xTitle_;
    QString yTitle_;
    std::optional<std::size_t> marked_;
};

} // namespace faultscope::ui
