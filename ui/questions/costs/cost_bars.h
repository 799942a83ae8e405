#pragma once

#include "core/cost/mean_cost.h"
#include "ui/style/theme.h"

#include <QWidget>

namespace faultscope::ui {

/// The best fixed sensor set, the best observer and the proved lower bound, as bars on one scale.
class CostBars : public QWidget {
    Q_OBJECT

public:
    explicit CostBars(QWidget* parent = nullptr);

    /// Those that are missing get no bar.
    void setCosts(const std::optional<Cost>& fixed, const std::optional<Cost>& upper, const std::optional<Cost>& lower);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Bar {
        QString title;
        Cost cost;
        ThemeRole colour;
    };

    [[nodiscard]] int rowHeight() const { return fontMetrics().height() + 14; }

    std::vector<Bar> bars_;
};

} // namespace faultscope::ui
