#include "ui/questions/diagnosis/check_question.h"

#include "core/diagnosis/explain/cause.h"
#include "core/diagnosis/explain/simplest.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/pair_tab.h"
#include "ui/style/text.h"

#include <QPushButton>

namespace faultscope::ui {
namespace {

QJsonObject checkRecord(const ObservedPlant& plant, std::optional<std::int64_t> bound, const CheckResult& result) {
    QJsonArray faults;
    for (std::size_t i = 0; i < result.faults.size(); ++i) {
        const Verdict& verdict = result.faults[i];
        const QStringList others =
            verdict.witness ? qt(confusedWithNames(plant.network, *verdict.witness)) : QStringList();
        faults << QJsonObject{{"type", qt(plant.network.faultTypes()[i])},
                              {"diagnosable", toRecord(verdict.diagnosable)},
                              {"delay", toRecord(verdict.delay)},
                              {"confusedWith", QJsonArray::fromStringList(others)},
                              {"witness", toRecord(plant.network, verdict.witness, plant.model->view, bound)}};
    }
    return {{"diagnosable", toRecord(result.diagnosable)},
            {"bound", toRecord(bound)},
            {"delay", toRecord(result.delay)},
            {"attained", result.attained},
            {"logical", plant.network.logicalTime()},
            {"faults", faults},
            {"simplest", true},
            {"stopped", toRecord(result.stopped)}};
}

} // namespace

CheckQuestion::CheckQuestion(const QuestionContext& context)
    : ViewedQuestion(context,
                     {.key = "check",
                      .title = tr("Diagnosability"),
                      .icon = "check",
                      .purpose = tr("Finds out whether the sensors reveal every fault, and how soon."),
                      .basis = Basis::PlantAndView},
                     "delay", BoundField::forDelay()) {}

Question::Work CheckQuestion::work() const {
    return [delay = bound()](const std::shared_ptr<const Model>& model, Progress& progress) {
        const ObservedPlant plant = ObservedPlant::underConditions(model);
        const CheckResult result =
            checkWithSimplest(plant.network, plant.view, {.delay = delay, .conditions = plant.conditions}, progress);
        QJsonObject record = checkRecord(plant, delay, result);
        record["warnings"] = warningsRecord(result.warnings);
        return Finding{record};
    };
}

void CheckQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    presentVerdict(finding.record, sheet);
    for (const QJsonValue fault : finding.record["faults"].toArray()) {
        presentFault(finding, fault, sheet);
    }
    presentWarnings(finding.record, answerFrom(finding.record["diagnosable"]), sheet);
}

void CheckQuestion::presentVerdict(const QJsonObject& record, AnswerSheet& sheet) {
    const Answer answer = answerFrom(record["diagnosable"]);
    const std::optional<std::int64_t> bound = numberFrom(record["bound"]);
    const std::optional<std::int64_t> delay = bound ? bound : numberFrom(record["delay"]);
    const QString duration = durationText(delay.value_or(0), record["logical"].toBool());
    if (answer == Answer::Unknown) {
        sheet.unknown(messageFrom(record["stopped"]));
    } else if (answer == Answer::No && bound) {
        sheet.verdict(answer, tr("A fault can stay undetected for more than %1.").arg(duration),
                      tr("Not diagnosable within %1.").arg(*bound));
    } else if (answer == Answer::No) {
        sheet.verdict(answer, tr("A fault can stay undetected for ever."), tr("Not diagnosable."));
    } else if (!delay) {
        sheet.verdict(answer, tr("Every fault is detected in the end."), tr("Diagnosable."));
    } else {
        QString detail = tr("Diagnosable within %1.").arg(*delay);
        if (!bound && *delay > 0) {
            detail += ' ' + (record["attained"].toBool() ? tr("A fault can stay hidden exactly that long.")
                                                         : tr("No smaller whole number will do."));
        }
        sheet.verdict(answer, tr("Every fault is detected within %1.").arg(duration), detail);
    }
}

void CheckQuestion::presentFault(const Finding& finding, const QJsonValue& fault, AnswerSheet& sheet) {
    const Answer answer = answerFrom(fault["diagnosable"]);
    const std::optional<std::int64_t> bound = numberFrom(finding.record["bound"]);
    const std::optional<std::int64_t> delay = bound ? bound : numberFrom(fault["delay"]);
    const QString type = fault["type"].toString();
    QString text = tr("%1: unknown").arg(type);
    if (answer == Answer::Yes) {
        text = delay ? tr("%1: within %2").arg(type, QString::number(*delay)) : tr("%1: detected").arg(type);
    } else if (answer == Answer::No && finding.record["faults"].toArray().size() > 1 &&
               fault["confusedWith"].isArray()) {
        const QString others = namesFrom(fault["confusedWith"]).join(" + ");
        text = others.isEmpty() ? tr("%1: mistaken for normal behaviour").arg(type)
                                : tr("%1: mistaken for %2").arg(type, others);
    } else if (answer == Answer::No) {
        text = bound ? tr("%1: not within %2").arg(type, QString::number(*bound)) : tr("%1: can be missed").arg(type);
    }
    sheet.row(answer, text, pairButton(finding, fault["witness"], tr("Show why"), sheet));
}

QJsonValue CheckQuestion::witness(const Finding& finding) const {
    for (const QJsonValue fault : finding.record["faults"].toArray()) {
        if (fault["witness"].isObject()) {
            return fault["witness"];
        }
    }
    return {};
}

} // namespace faultscope::ui
