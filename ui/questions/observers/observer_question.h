#pragma once

#include "core/synthesis/options.h"
#include "ui/questions/question.h"

#include <map>

class QCheckBox;
class QToolButton;
class QVBoxLayout;

namespace faultscope::ui {

class BoundField;

/// What the questions that look for observers share: a delay, a resource and a bound on the sensors.
class ObserverQuestion : public Question {
    Q_OBJECT

public:
    ObserverQuestion(const QuestionContext& context, Description description);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;

protected:
    /// Adds a field that options() knows by its name.
    void addField(const QString& name, const QString& label, const QString& tip, int initial, bool folded);
    /// The same for "diagnoser" and "static".
    void addDiagnoserSwitch();
    void addStaticSwitch(bool folded);

    /// Fills in what the user left open: the least delay and a resource that suits the plant. If there is no least
    /// delay, it gives none and writes the answer into `record`. Throws Stopped.
    static std::optional<SynthesisOptions> completed(const Network& network, const QJsonObject& options,
                                                     QJsonObject& record, Progress& progress);
    /// In the form of options().
    static QJsonObject optionsRecord(const SynthesisOptions& options);

    /// "Every fault is detected within 3 time units."
    static QString promise(const QJsonObject& record);
    /// "Resource: 1 clock, constants up to 2."
    static QString resourceText(const QJsonObject& record);
    /// Writes the verdict if the record's "exists" is not true, and says whether it did.
    bool presentNone(const Finding& finding, AnswerSheet& sheet);
    static QJsonArray warningsRecord(const std::vector<Message>& warnings);
    static void presentWarnings(const QJsonObject& record, AnswerSheet& sheet);
    /// The buttons that open the record's observer and make it the view.
    QList<QWidget*> observerButtons(const QJsonValue& observer, AnswerSheet& sheet);

private:
    QCheckBox* addSwitch(const QString& name, const QString& label, bool folded);

    std::map<QString, BoundField*> fields_;
    std::map<QString, QCheckBox*> switches_;
    QVBoxLayout* usual_;
    QVBoxLayout* folded_;
    QToolButton* more_;
};

} // namespace faultscope::ui
