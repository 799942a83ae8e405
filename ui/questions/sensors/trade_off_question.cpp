#include "ui/questions/sensors/trade_off_question.h"

#include "core/sensors/sensor_sets.h"
#include "ui/document/document.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/sensors/stair_chart.h"

#include <QPushButton>

namespace faultscope::ui {

TradeOffQuestion::TradeOffQuestion(const QuestionContext& context)
    : ViewSearch(context, {.key = "trade-off",
                           .title = tr("Sensors against delay"),
                           .icon = "chart",
                           .purpose = tr("Charts how much sooner faults are detected with each sensor more.")}) {}

Question::Work TradeOffQuestion::work() const {
    return [](const std::shared_ptr<const Model>& model, Progress& progress) {
        const ConditionedPlant plant = compileConditioned(*model);
        const Network& network = plant.network;
        const TradeOff result = findTradeOff(network, plant.conditions, progress);
        QJsonArray points;
        for (const TradeOffPoint& point : result.points) {
            QJsonObject set = setRecord(network, point.sensors);
            set["delay"] = toRecord(point.delay);
            points << set;
        }
        QJsonObject record = searchRecord(network, result);
        record["points"] = points;
        return Finding{record};
    };
}

void TradeOffQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const QJsonArray points = finding.record["points"].toArray();
    if (points.isEmpty()) {
        presentNothing(finding, tr("Even all sensors together are not enough."), sheet);
        return;
    }
    const auto sentence = [&](const QJsonValue& point) {
        return tr("With %1, every fault is detected within %2.")
            .arg(sensorCount(point["sensors"].toArray().size()),
                 durationText(point["delay"].toInteger(), finding.record["logical"].toBool()));
    };
    const bool complete = !finding.record["stopped"].isObject();
    const QString alone = complete ? tr("More sensors are no faster.") : QString();
    sheet.verdict(complete ? Answer::Yes : Answer::Unknown, sentence(points.first()),
                  points.size() > 1 ? sentence(points.last()) : alone);
    presentWarnings(finding.record, sheet);
    presentChart(points, sheet);
    for (const QJsonValue point : points) {
        sheet.row({}, QString("Δ = %1:  ").arg(point["delay"].toInteger()) + listed(point["sensors"]),
                  sheet.applyButton(point["view"]));
    }
}

void TradeOffQuestion::presentChart(const QJsonArray& points, AnswerSheet& sheet) {
    std::vector<StairChart::Corner> corners;
    for (const QJsonValue point : points) {
        corners.push_back({point["sensors"].toArray().size(), point["delay"].toInteger(),
                           tr("Apply %1").arg(listed(point["sensors"]))});
    }
    auto* chart = new StairChart(std::move(corners), tr("Sensors"), tr("Least delay"));
    const auto mark = [chart, points, &sheet] {
        chart->setMarked({});
        for (qsizetype i = 0; i < points.size(); ++i) {
            if (sheet.isApplied(points[i]["view"])) {
                chart->setMarked(i);
            }
        }
    };
    mark();
    connect(&context().document, &Document::meaningChanged, chart, mark);
    connect(chart, &StairChart::picked, &sheet,
            [points, &sheet](std::size_t corner) { sheet.apply(points[static_cast<qsizetype>(corner)]["view"]); });
    sheet.add(chart);
}

} // namespace faultscope::ui
