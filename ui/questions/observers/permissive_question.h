#pragma once

#include "core/synthesis/permissive/permissive.h"
#include "ui/questions/observers/observer_question.h"

namespace faultscope::ui {

/// Problem 7 in full: the game whose strategies are all the observers that work.
class PermissiveQuestion : public ObserverQuestion {
    Q_OBJECT

public:
    explicit PermissiveQuestion(const QuestionContext& context);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    void welcome(const Finding& finding) override;

private:
    /// Opens the one that the document holds, which the command line may have put there.
    void openStored();

    Job job_;
};

} // namespace faultscope::ui
