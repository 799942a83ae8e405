#pragma once

#include "ui/questions/question.h"

namespace faultscope::ui {

/// The textbook diagnoser of a plant without clocks, under the document's sensors or mask.
class EstimatorQuestion : public Question {
    Q_OBJECT

public:
    explicit EstimatorQuestion(const QuestionContext& context);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    void welcome(const Finding& finding) override;
};

} // namespace faultscope::ui
