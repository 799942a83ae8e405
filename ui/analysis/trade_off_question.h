#pragma once

#include "ui/analysis/view_search.h"

namespace faultscope::ui {

/// The least delay that each number of sensors can give.
class TradeOffQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit TradeOffQuestion(const Desk& desk);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    void presentChart(const QJsonArray& points, AnswerSheet& sheet);
};

} // namespace faultscope::ui
