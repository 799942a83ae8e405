#pragma once

#include "ui/questions/question.h"

namespace faultscope::ui {

class BoundField;

/// Is every fault detected under the document's view, and how soon?
class CheckQuestion : public Question {
    Q_OBJECT

public:
    explicit CheckQuestion(const QuestionContext& desk);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    [[nodiscard]] QJsonValue witness(const Finding& finding) const override;

private:
    static void presentVerdict(const QJsonObject& record, AnswerSheet& sheet);
    void presentFault(const Finding& finding, const QJsonValue& fault, AnswerSheet& sheet);
    static QString viewText(const ViewChoice& view);

    BoundField* delay_;
};

} // namespace faultscope::ui
