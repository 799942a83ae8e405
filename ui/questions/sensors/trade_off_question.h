#pragma once

#include "ui/questions/sensors/view_search.h"

namespace faultscope::ui {

/// The least delay that each number of sensors can give.
class TradeOffQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit TradeOffQuestion(const QuestionContext& context);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    void presentChart(const QJsonArray& points, AnswerSheet& sheet);
};

} // namespace faultscope::ui
