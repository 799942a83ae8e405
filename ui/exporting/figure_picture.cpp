#include "ui/exporting/figure_picture.h"

#include "ui/diagram/diagram.h"
#include "ui/document/layout_thread.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <memory>

namespace faultscope::ui {
namespace {

QFont figureTitleFont() {
    QFont font = diagramFont();
    font.setBold(true);
    return font;
}

class FigureSheet {
public:
    explicit FigureSheet(std::vector<Figure> figures)
        : figures_(std::move(figures)), titleHeight_(figures_.size() > 1 ? 28 : 0) {
        for (Figure& figure : figures_) {
            const Diagram& diagram = diagrams_.emplace_back(figure.automaton, figure.context);
            figure.automaton = diagram.automaton(); // TikZ is to have the same positions.
            const double titleWidth =
                titleHeight_ > 0 ? QFontMetricsF(figureTitleFont()).horizontalAdvance(qt(figure.title)) : 0;
            cells_.emplace_back(0, 0, std::max(diagram.bounds().width(), titleWidth),
                                diagram.bounds().height() + titleHeight_);
        }
        setInRows();
    }

    [[nodiscard]] const std::vector<Figure>& figures() const { return figures_; }
    [[nodiscard]] QSizeF size() const { return size_; }

    void paint(QPainter& painter, const Theme& theme) const {
        for (std::size_t i = 0; i < figures_.size(); ++i) {
            painter.save();
            painter.translate(cells_[i].topLeft());
            if (titleHeight_ > 0) {
                painter.setFont(figureTitleFont());
                painter.setPen(theme.text);
                painter.drawText(QPointF(0, diagramLineHeight), qt(figures_[i].title));
            }
            painter.translate(QPointF(0, titleHeight_) - diagrams_[i].bounds().topLeft());
            diagrams_[i].paint(painter, theme, {.items = figures_[i].lit});
            painter.restore();
        }
    }

private:
    void setInRows() {
        constexpr double gap = 40;
        double area = 0;
        for (const QRectF& cell : cells_) {
            area += (cell.width() + gap) * (cell.height() + gap);
        }
        const double rowWidth = 1.5 * std::sqrt(area);
        QPointF next;
        for (QRectF& cell : cells_) {
            if (next.x() > 0 && next.x() + cell.width() > rowWidth) {
                next = {0, size_.height() + gap};
            }
            cell.moveTopLeft(next);
            next.rx() += cell.width() + gap;
            size_ = size_.expandedTo({cell.right(), cell.bottom()});
        }
    }

    std::vector<Figure> figures_;
    double titleHeight_;
    std::vector<Diagram> diagrams_;
    std::vector<QRectF> cells_;
    QSizeF size_{0, 0};
};

} // namespace

Exportable exportableOf(std::vector<Figure> figures) {
    const auto sheet = std::make_shared<const FigureSheet>(std::move(figures));
    const auto text = [&](const char* suffix, FigureWriter write) {
        return Exportable::Text{suffix, [=] { return write(sheet->figures(), FigureColours::Full); },
                                [=] { return write(sheet->figures(), FigureColours::BlackAndWhite); }};
    };
    return {.title = qt(sheet->figures().front().title),
            .size = sheet->size(),
            .paint = [sheet](QPainter& painter, const Theme& theme) { sheet->paint(painter, theme); },
            .texts = {text("dot", writeDot), text("tex", writeTikz)}};
}

} // namespace faultscope::ui
