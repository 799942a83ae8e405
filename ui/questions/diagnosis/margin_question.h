#pragma once

#include "ui/questions/diagnosis/viewed_question.h"

class QLineEdit;

namespace faultscope::ui {

/// How late may timestamps be before a fault can be missed?
class MarginQuestion : public ViewedQuestion {
    Q_OBJECT

public:
    explicit MarginQuestion(const QuestionContext& context);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    [[nodiscard]] QJsonValue witness(const Finding& finding) const override;

private:
    void presentChart(const QJsonArray& points, AnswerSheet& sheet);

    QLineEdit* resolution_;
};

} // namespace faultscope::ui
