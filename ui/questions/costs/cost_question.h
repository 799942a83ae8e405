#pragma once

#include "ui/questions/question.h"

class QComboBox;

namespace faultscope::ui {

class CycleTab;

/// Problem 9: the mean cost of the view, or of the plant itself.
class CostQuestion : public Question {
    Q_OBJECT

public:
    explicit CostQuestion(const QuestionContext& context);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    void welcome(const Finding& finding) override;

private:
    void openCycle(const Finding& finding, bool greatest);

    QComboBox* subject_;
    CycleTab* cycles_;
};

} // namespace faultscope::ui
