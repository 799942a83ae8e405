#pragma once

#include "ui/questions/diagnosis/viewed_question.h"

namespace faultscope::ui {

/// Is every fault detected under the document's view, and how soon?
class CheckQuestion : public ViewedQuestion {
    Q_OBJECT

public:
    explicit CheckQuestion(const QuestionContext& context);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    [[nodiscard]] QJsonValue witness(const Finding& finding) const override;

private:
    static void presentVerdict(const QJsonObject& record, AnswerSheet& sheet);
    void presentFault(const Finding& finding, const QJsonValue& fault, AnswerSheet& sheet);
};

} // namespace faultscope::ui
