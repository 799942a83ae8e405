#pragma once

#include "ui/questions/sensors/view_search.h"

namespace faultscope::ui {

class BoundField;

/// The fewest classes of events that look alike.
class MaskQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit MaskQuestion(const QuestionContext& context);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    BoundField* delay_;
    BoundField* size_;
};

} // namespace faultscope::ui
