#pragma once

#include "ui/questions/diagnosis/viewed_question.h"

namespace faultscope::ui {

/// Can every fault be announced before it happens, and how long before?
class PredictQuestion : public ViewedQuestion {
    Q_OBJECT

public:
    explicit PredictQuestion(const QuestionContext& context);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    [[nodiscard]] QJsonValue witness(const Finding& finding) const override;

private:
    static void presentVerdict(const QJsonObject& record, AnswerSheet& sheet);
};

} // namespace faultscope::ui
