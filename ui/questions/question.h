#pragma once

#include "ui/questions/finding.h"

#include <QWidget>

namespace faultscope::ui {

class Activity;
class AnswerSheet;
class PairTab;
class Workspace;

enum class ConditionKind : std::uint8_t {
    Latency = 1,
    Sites = 2,
    FailingSensors = 4,
    MaxFaults = 8,
    Indicators = 16,
    Specification = 32,
};
using ConditionKinds = QFlags<ConditionKind>;
inline constexpr ConditionKinds everyCondition = ~ConditionKinds();

/// What questions work with.
struct QuestionContext {
    Document& document;
    Workspace& workspace;
    PairTab& pairs;
    Activity& activity; ///< Shows the progress of a question's further jobs, and cancels them.
};

/// One of the Analysis panel's questions. As a widget it is its few options; the panel runs it, cancels it, keeps its
/// answer with the document and marks that out of date. List a new one in ui/analysis/questions.cpp.
class Question : public QWidget {
    Q_OBJECT

public:
    struct Description {
        QString key;   ///< Its answer's name in Model::results.
        QString title; ///< "Fewest sensors".
        QString icon;
        QString purpose; ///< A sentence, shown until there is an answer.
        Basis basis = Basis::Plant;
    };
    /// Runs on a worker thread, so it may not touch the question. It may throw Error and Stopped.
    using Work = std::function<Finding(const std::shared_ptr<const Model>&, Progress&)>;

    Question(const QuestionContext& context, Description description)
        : context_(context), description_(std::move(description)) {}

    [[nodiscard]] const Description& description() const { return description_; }

    /// The model that it works on has only the conditions that it takes. One that it neither takes nor ignores
    /// makes the panel refuse to ask it.
    Question* taking(ConditionKinds taken, ConditionKinds ignored = {}) {
        taken_ = taken;
        ignored_ = ignored;
        return this;
    }
    [[nodiscard]] ConditionKinds takenConditions() const { return taken_; }
    [[nodiscard]] ConditionKinds refusedConditions() const { return ~(taken_ | ignored_); }

    /// They are kept with the answer, and set again from it on reopening. Missing ones take their defaults.
    [[nodiscard]] virtual QJsonObject options() const { return {}; }
    virtual void setOptions(const QJsonObject& /*options*/) {}

    /// The work for the present options.
    [[nodiscard]] virtual Work work() const = 0;
    /// Writes an answer on the empty sheet, the verdict first. The record may have been read from a file.
    virtual void present(const Finding& finding, AnswerSheet& sheet) = 0;
    /// The record of the pair that the panel opens with a new answer, if there is one.
    [[nodiscard]] virtual QJsonValue witness(const Finding& finding) const { return finding.record["witness"]; }
    /// Called once for an answer that the user asked for and is still waiting for: the moment to open a page.
    virtual void welcome(const Finding& /*finding*/) {}

signals:
    void optionsChanged();
    /// The panel turns to the question with that key, gives it those options and asks it.
    void followedUp(const QString& key, const QJsonObject& options);

protected:
    [[nodiscard]] const QuestionContext& context() const { return context_; }

private:
    QuestionContext context_;
    Description description_;
    ConditionKinds taken_;
    ConditionKinds ignored_;
};

/// All questions, in the order of the menu. The first is Check.
std::vector<Question*> makeQuestions(const QuestionContext& context);

} // namespace faultscope::ui
