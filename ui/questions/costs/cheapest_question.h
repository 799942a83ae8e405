#pragma once

#include "ui/questions/observers/observer_question.h"

namespace faultscope::ui {

class CostBars;
class CycleTab;

/// Problems 10 and 11: the cheapest observer, beside the best fixed sensor set.
class CheapestQuestion : public ObserverQuestion {
    Q_OBJECT

public:
    explicit CheapestQuestion(const QuestionContext& context);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    void welcome(const Finding& finding) override;

private:
    static QString comparison(const QJsonObject& record);
    static void presentBudget(const QJsonObject& record, AnswerSheet& sheet);
    void openCycle(const Finding& finding);

    CostBars* live_; ///< Shown while the search runs.
    CycleTab* cycles_;
};

} // namespace faultscope::ui
