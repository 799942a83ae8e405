#include "ui/questions/costs/cost_bars.h"

#include "ui/questions/observers/cost_text.h"

#include <QPainter>

#include <algorithm>

namespace faultscope::ui {

CostBars::CostBars(QWidget* parent) : QWidget(parent) {
    setObjectName("costBars");
    setAccessibleName(tr("Costs compared"));
}

void CostBars::setCosts(const std::optional<Cost>& fixed, const std::optional<Cost>& upper,
                        const std::optional<Cost>& lower) {
    bars_.clear();
    QStringList spoken;
    const auto add = [&](const QString& title, const std::optional<Cost>& cost, ThemeRole colour) {
        if (cost) {
            bars_.push_back({title, *cost, colour});
            spoken << title + ": " + costText(*cost);
        }
    };
    add(tr("Best fixed sensor set"), fixed, &Theme::muted);
    add(tr("Best observer found"), upper, &Theme::accent);
    add(tr("Proved lower bound"), lower, &Theme::good);
    setAccessibleDescription(spoken.join('\n'));
    setFixedHeight(static_cast<int>(bars_.size()) * rowHeight());
    update();
}

void CostBars::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    double greatest = 1e-9;
    for (const Bar& bar : bars_) {
        greatest = std::max(greatest, bar.cost.value.get_d());
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Bar& bar : bars_) {
        const QRectF words(2, 0, width() - 4, fontMetrics().height());
        painter.setPen(theme.text);
        painter.drawText(QPointF(words.left(), fontMetrics().ascent()), bar.title); // A box would clip Chinese.
        painter.drawText(words, Qt::AlignRight, costText(bar.cost));
        QRectF track(words.left(), words.bottom() + 2, words.width(), 7);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.raised);
        painter.drawRoundedRect(track, 3, 3);
        track.setWidth(track.width() * (bar.cost.infinite ? 1 : bar.cost.value.get_d() / greatest));
        painter.setBrush(theme.*bar.colour);
        painter.drawRoundedRect(track, 3, 3);
        painter.translate(0, rowHeight());
    }
}

} // namespace faultscope::ui
