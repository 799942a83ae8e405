#include "ui/questions/diagnosis/check_question.h"

#include "core/diagnosis/explain/cause.h"
#include "core/diagnosis/explain/simplest.h"
#include "ui/document/document.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/pair_tab.h"
#include "ui/style/text.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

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
    QJsonArray warnings;
    for (const Message& warning : result.warnings) {
        warnings << toRecord(warning);
    }
    return {{"diagnosable", toRecord(result.diagnosable)},
            {"bound", toRecord(bound)},
            {"delay", toRecord(result.delay)},
            {"attained", result.attained},
            {"logical", plant.network.logicalTime()},
            {"faults", faults},
            {"simplest", true},
            {"warnings", warnings},
            {"stopped", toRecord(result.stopped)}};
}

} // namespace

CheckQuestion::CheckQuestion(const QuestionContext& desk)
    : Question(desk, {.key = "check",
                      .title = tr("Diagnosability"),
                      .verb = tr("Check"),
                      .icon = "check",
                      .purpose = tr("Finds out whether the sensors reveal every fault, and how soon."),
                      .basis = Basis::PlantAndView}),
      delay_(BoundField::forDelay()) {
    QLabel* view = plainLabel();
    view->setObjectName("view");
    view->setMinimumWidth(1);
    setLook(view, Look::Muted);
    const auto showView = [view, &document = desk.document] { view->setText(viewText(document.model().view)); };
    showView();
    connect(&desk.document, &Document::changed, view, showView);
    connect(delay_, &BoundField::changed, this, &Question::optionsChanged);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(view);
    column->addWidget(delay_);
}

QString CheckQuestion::viewText(const ViewChoice& view) {
    constexpr std::size_t mostNames = 5;
    if (view.kind == ViewChoice::Kind::Observer) {
        return tr("Seen through the observer %1").arg(qt(view.observer));
    }
    if (view.kind == ViewChoice::Kind::Mask) {
        return tr("Seen through the mask");
    }
    if (view.sensorsOff.size() > mostNames) {
        return tr("Seen through the ticked sensors");
    }
    return view.sensorsOff.empty() ? tr("Seen through all sensors")
                                   : tr("Seen through all sensors but %1").arg(qt(view.sensorsOff).join(", "));
}

QJsonObject CheckQuestion::options() const {
    return {{"delay", toRecord(delay_->value())}};
}

void CheckQuestion::setOptions(const QJsonObject& options) {
    delay_->setValue(numberFrom(options["delay"]));
}

Question::Work CheckQuestion::work() const {
    return [bound = delay_->value()](const std::shared_ptr<const Model>& model, Progress& progress) {
        const ObservedPlant plant = ObservedPlant::compile(model);
        return Finding{
            checkRecord(plant, bound, checkWithSimplest(plant.network, plant.view, {.delay = bound}, progress))};
    };
}

void CheckQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    presentVerdict(finding.record, sheet);
    for (const QJsonValue fault : finding.record["faults"].toArray()) {
        presentFault(finding, fault, sheet);
    }
    QJsonArray warnings = finding.record["warnings"].toArray();
    if (answerFrom(finding.record["diagnosable"]) != Answer::Unknown) {
        warnings << finding.record["stopped"];
    }
    for (const QJsonValue warning : warnings) {
        if (const std::optional<Message> message = messageFrom(warning)) {
            sheet.warning(*message);
        }
    }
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
    QPushButton* show = nullptr;
    if (const QJsonValue pair = fault["witness"]; pair.isObject()) {
        show =
            sheet.button("pair", tr("Show why"), "pair", [this, finding, pair] { desk().pairs.open(finding, pair); });
        show->setToolTip(tr("Step through two runs that look alike, one with this fault and one without"));
    }
    sheet.row(answer, text, show);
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
