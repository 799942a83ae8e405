#pragma once

#include "ui/questions/sensors/view_search.h"

class QComboBox;

namespace faultscope::ui {

class BoundField;

/// A least or cheapest sensor set, or all minimal ones.
class SensorsQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit SensorsQuestion(const QuestionContext& context);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    static void presentVerdict(const QJsonObject& record, AnswerSheet& sheet);
    void presentReasons(const Finding& finding, AnswerSheet& sheet);

    QComboBox* goal_;
    BoundField* delay_;
    BoundField* size_;
};

} // namespace faultscope::ui
