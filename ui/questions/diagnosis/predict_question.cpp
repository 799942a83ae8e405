#include "ui/questions/diagnosis/predict_question.h"

#include "core/diagnosis/predict.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/style/text.h"
#include "ui/traces/observed_plant.h"

#include <QPushButton>

namespace faultscope::ui {

PredictQuestion::PredictQuestion(const QuestionContext& context)
    : ViewedQuestion(
          context,
          {.key = "predict",
           .title = tr("Prediction"),
           .icon = "predict",
           .purpose = tr("Finds out whether every fault can be announced before it happens, and how long before."),
           .basis = Basis::PlantAndView},
          "lead",
          new BoundField("lead", tr("Announce ahead by"),
                         tr("Every fault must be known this long before, or this many steps if there is no clock"),
                         1)) {}

Question::Work PredictQuestion::work() const {
    return [lead = bound()](const std::shared_ptr<const Model>& model, Progress& progress) {
        const ObservedPlant plant = ObservedPlant::underConditions(model);
        const PredictResult result = predict(plant.network, plant.view, {lead, plant.conditions}, progress);
        QJsonArray faults;
        for (std::size_t type = 0; type < result.faults.size(); ++type) {
            const Prediction& prediction = result.faults[type];
            faults << QJsonObject{{"type", qt(plant.network.faultTypes()[type])},
                                  {"predictable", toRecord(prediction.predictable)},
                                  {"lead", toRecord(lead ? lead : prediction.lead)},
                                  {"witness", toRecord(plant.network, prediction.witness, model->view, std::nullopt)}};
        }
        return Finding{{{"predictable", toRecord(result.predictable)},
                        {"lead", toRecord(lead ? lead : result.lead)},
                        {"logical", plant.network.logicalTime()},
                        {"faults", faults},
                        {"warnings", warningsRecord(result.warnings)},
                        {"stopped", toRecord(result.stopped)}}};
    };
}

void PredictQuestion::presentVerdict(const QJsonObject& record, AnswerSheet& sheet) {
    const Answer answer = answerFrom(record["predictable"]);
    const std::optional<std::int64_t> lead = numberFrom(record["lead"]);
    const QString duration = durationText(lead.value_or(0), record["logical"].toBool());
    if (answer == Answer::Unknown) {
        sheet.unknown(messageFrom(record["stopped"]));
    } else if (answer == Answer::No) {
        sheet.verdict(answer,
                      lead > 0 ? tr("A fault can come with less warning than %1.").arg(duration)
                               : tr("A fault can come without warning."),
                      tr("A run about to fail looks like one that stays healthy."));
    } else if (!lead) {
        sheet.verdict(answer, tr("Nothing needs to be watched to predict the faults."), tr("Every lead works."));
    } else {
        sheet.verdict(answer,
                      lead > 0 ? tr("Every fault can be announced %1 before it happens.").arg(duration)
                               : tr("Every fault can be announced before it happens."),
                      tr("Predictable with a lead of %1.").arg(*lead));
    }
}

void PredictQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    presentVerdict(finding.record, sheet);
    for (const QJsonValue fault : finding.record["faults"].toArray()) {
        const Answer answer = answerFrom(fault["predictable"]);
        const std::optional<std::int64_t> lead = numberFrom(fault["lead"]);
        const QString type = fault["type"].toString();
        const QString number = QString::number(lead.value_or(0));
        QString text = tr("%1: unknown").arg(type);
        if (answer == Answer::Yes) {
            text = lead ? tr("%1: %2 ahead").arg(type, number) : tr("%1: any lead").arg(type);
        } else if (answer == Answer::No) {
            text = lead > 0 ? tr("%1: not %2 ahead").arg(type, number) : tr("%1: not predictable").arg(type);
        }
        sheet.row(
            answer, text,
            pairButton(finding, fault["witness"], answer == Answer::No ? tr("Show why") : tr("Why no earlier"), sheet));
    }
    presentWarnings(finding.record, answerFrom(finding.record["predictable"]), sheet);
}

QJsonValue PredictQuestion::witness(const Finding& finding) const {
    for (const QJsonValue fault : finding.record["faults"].toArray()) {
        if (answerFrom(fault["predictable"]) == Answer::No) {
            return fault["witness"];
        }
    }
    return {};
}

} // namespace faultscope::ui
