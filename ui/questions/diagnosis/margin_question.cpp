#include "ui/questions/diagnosis/margin_question.h"

#include "core/diagnosis/margin.h"
#include "ui/document/document.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/sensors/stair_chart.h"
#include "ui/style/text.h"
#include "ui/traces/observed_plant.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace faultscope::ui {
namespace {

constexpr auto usualResolution = "0.1";

} // namespace

MarginQuestion::MarginQuestion(const QuestionContext& context)
    : ViewedQuestion(context,
                     {.key = "margin",
                      .title = tr("Latency margin"),
                      .icon = "clock",
                      .purpose = tr("Finds how late timestamps may be before a fault can be missed."),
                      .basis = Basis::PlantAndView},
                     "delay", BoundField::forDelay()),
      resolution_(new QLineEdit(usualResolution)) {
    auto* label = new QLabel(tr("In steps of"));
    label->setBuddy(resolution_);
    resolution_->setObjectName("resolution");
    resolution_->setAccessibleName(label->text());
    resolution_->setToolTip(tr("The latencies that are tried are multiples of this"));
    resolution_->setFixedWidth(fontMetrics().horizontalAdvance("0000000") + 30);
    connect(resolution_, &QLineEdit::textEdited, this, &Question::optionsChanged);
    auto* row = new QHBoxLayout;
    row->addWidget(label, 1);
    row->addWidget(resolution_);
    addOptions(row);
}

QJsonObject MarginQuestion::options() const {
    QJsonObject all = ViewedQuestion::options();
    all["resolution"] = resolution_->text();
    return all;
}

void MarginQuestion::setOptions(const QJsonObject& options) {
    ViewedQuestion::setOptions(options);
    resolution_->setText(options["resolution"].toString(usualResolution));
}

Question::Work MarginQuestion::work() const {
    return [delay = bound(), step = resolution_->text().trimmed().toStdString()](
               const std::shared_ptr<const Model>& model, Progress& progress) {
        const ObservedPlant plant = ObservedPlant::underConditions(model);
        const MarginOptions options{delay, parseLatency(step), plant.conditions, 11};
        const MarginResult result = findMargin(plant.network, plant.view, options, progress);
        QJsonArray points;
        for (const MarginResult::Point& point : result.curve) {
            if (!points.isEmpty() && std::as_const(points).last()["delay"] == toRecord(point.delay) &&
                &point != &result.curve.back()) {
                continue;
            }
            points << QJsonObject{{"multiple", toRecord(mpz_class(point.latency / options.resolution).get_si())},
                                  {"latency", exactText(point.latency)},
                                  {"delay", toRecord(point.delay)}};
        }
        return Finding{{{"exists", toRecord(result.exists)},
                        {"bound", toRecord(delay)},
                        {"latency", exactText(result.latency)},
                        {"at_least", result.atLeast},
                        {"beyond", result.witness ? exactText(result.witness->conditions.latency) : QString()},
                        {"points", points},
                        {"witness", toRecord(plant.network, result.witness, model->view, delay)},
                        {"warnings", warningsRecord(result.warnings)},
                        {"stopped", toRecord(result.stopped)}}};
    };
}

void MarginQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const QJsonObject& record = finding.record;
    const Answer answer = answerFrom(record["exists"]);
    const QString latency = record["latency"].toString();
    const std::optional<std::int64_t> delay = numberFrom(record["bound"]);
    const QString promise = delay ? tr("Every fault is then detected within %1.").arg(durationText(*delay, false))
                                  : tr("Every fault is then detected in the end.");
    if (answer == Answer::Unknown) {
        sheet.unknown(messageFrom(record["stopped"]));
    } else if (answer == Answer::No) {
        sheet.verdict(answer, tr("A fault can be missed even with exact timestamps."));
    } else if (record["at_least"].toBool()) {
        sheet.verdict(record["stopped"].isObject() ? Answer::Unknown : answer,
                      tr("Timestamps may be %1 late, and perhaps more.").arg(latency), promise);
    } else if (latency == "0") {
        sheet.verdict(Answer::No, tr("Timestamps cannot be even %1 late.").arg(record["beyond"].toString()),
                      tr("The plant is diagnosable with exact ones."));
    } else {
        sheet.verdict(answer, tr("Timestamps may be up to %1 late.").arg(latency), promise);
    }
    if (const QJsonArray points = record["points"].toArray(); points.size() > 1) {
        presentChart(points, sheet);
    }
    if (QPushButton* show = pairButton(finding, record["witness"], tr("Show why"), sheet)) {
        sheet.row(Answer::No, tr("Not with a latency of %1").arg(record["beyond"].toString()), show);
    }
    presentWarnings(record, answer, sheet);
}

QJsonValue MarginQuestion::witness(const Finding& finding) const {
    return answerFrom(finding.record["exists"]) == Answer::No ? finding.record["witness"] : QJsonValue();
}

void MarginQuestion::presentChart(const QJsonArray& points, AnswerSheet& sheet) {
    std::vector<StairChart::Corner> corners;
    for (const QJsonValue point : points) {
        const QString latency = point["latency"].toString();
        corners.push_back(
            {point["multiple"].toInteger(), point["delay"].toInteger(),
             tr("Assume a latency of %1: detected within %2").arg(latency).arg(point["delay"].toInteger()), latency});
    }
    auto* chart = new StairChart(std::move(corners), tr("Latency"), tr("Least delay"));
    connect(chart, &StairChart::picked, this, [this, points](std::size_t corner) {
        const std::string latency = points[static_cast<qsizetype>(corner)]["latency"].toString().toStdString();
        context().document.edit(tr("Change Conditions"), [&](Model& model) { model.conditions.latency = latency; });
        emit followedUp("check", {});
    });
    sheet.add(chart);
}

} // namespace faultscope::ui
