#include "ui/analysis/sensor_questions.h"

#include "core/diagnosis/check.h"
#include "core/sensors/masks.h"
#include "core/sensors/sensor_sets.h"
#include "ui/analysis/answer_sheet.h"
#include "ui/analysis/bound_field.h"
#include "ui/analysis/pair_tab.h"
#include "ui/analysis/stair_chart.h"
#include "ui/document/document.h"
#include "ui/style/text.h"

#include <QComboBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace faultscope::ui {
namespace {

constexpr qsizetype mostSetsListed = 100;

QString sensorCount(std::int64_t count) {
    return counted(pluralPhrase("answer-sensors", "%1 sensor(s)"), count);
}

void stackOptions(Question* question, const QList<QWidget*>& fields) {
    auto* column = new QVBoxLayout(question);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    for (QWidget* field : fields) {
        column->addWidget(field);
    }
    for (const BoundField* field : question->findChildren<BoundField*>()) {
        QObject::connect(field, &BoundField::changed, question, &Question::optionsChanged);
    }
}

template <class Result>
QJsonObject searchRecord(const Network& network, const Result& result, std::optional<std::int64_t> delay = {},
                         std::optional<std::int64_t> size = {}) {
    return {{"exists", toRecord(result.exists)},
            {"bound", toRecord(delay)},
            {"size", toRecord(size)},
            {"logical", network.logicalTime()},
            {"witness", toRecord(network, result.witness, ViewChoice(), delay)},
            {"stopped", toRecord(result.stopped)}};
}

QJsonObject setRecord(const Network& network, const SensorSet& sensors) {
    return {{"sensors", toRecord(network, sensors)},
            {"rate", toRecord(totalRate(network, sensors))},
            {"view", toRecord(withSensors({}, network, sensors))}};
}

/// The pair that is confusing under a recorded set without one of its sensors.
PairTab::Search searchWithout(const Finding& finding, const QString& sensor) {
    ViewChoice view = viewFrom(finding.record["best"]["view"]);
    view.sensorsOff.push_back(sensor.toStdString());
    return [model = finding.model, view, delay = numberFrom(finding.record["bound"])](Progress& progress) {
        ObservedPlant plant = ObservedPlant::compile(*model, view);
        CheckResult result =
            check(plant.network, plant.view, {.delay = delay, .warnings = false, .everyType = false}, progress);
        if (result.witness) {
            return PairOnPlant{std::move(plant), std::move(*result.witness), delay};
        }
        throw Error(result.stopped.value_or(Message{
            phrase("sensor-not-needed", "The other sensors are enough without %1."), {view.sensorsOff.back()}}));
    };
}

} // namespace

QString ViewSearch::listed(const QJsonValue& names) {
    return '{' + namesFrom(names).join(", ") + '}';
}

QString ViewSearch::promise(const QJsonObject& record) {
    const std::optional<std::int64_t> bound = numberFrom(record["bound"]);
    return bound ? tr("Every fault is detected within %1.").arg(durationText(*bound, record["logical"].toBool()))
                 : tr("Every fault is detected in the end.");
}

void ViewSearch::presentStop(const QJsonObject& record, AnswerSheet& sheet) {
    if (const std::optional<Message> reason = messageFrom(record["stopped"])) {
        sheet.warning(*reason);
    }
}

void ViewSearch::presentNothing(const Finding& finding, const QString& none, AnswerSheet& sheet) {
    const QJsonValue pair = witness(finding);
    if (answerFrom(finding.record["exists"]) != Answer::No) {
        sheet.unknown(messageFrom(finding.record["stopped"]));
        if (const qint64 least = finding.record["lower"].toInteger(); least > 0) {
            sheet.note(tr("Proved so far: at least %1.").arg(least));
        }
    } else if (pair.isObject()) {
        sheet.verdict(Answer::No, tr("Even all sensors together are not enough."),
                      tr("A faulty and a normal run look alike whatever is watched."));
        sheet.flow({sheet.button("pair", tr("Show why"), "pair",
                                 [this, finding, pair] { desk().pairs.open(finding, pair); })});
    } else {
        sheet.verdict(Answer::No, none);
    }
}

SensorsQuestion::SensorsQuestion(const Desk& desk)
    : ViewSearch(desk,
                 {.key = "sensors",
                  .title = tr("Fewest sensors"),
                  .verb = tr("Find"),
                  .icon = "sensor",
                  .purpose = tr("Finds the sensors that it takes to detect every fault, and why each is needed.")}),
      goal_(new QComboBox), delay_(BoundField::forDelay()),
      size_(new BoundField("size", tr("Sensors at most"), tr("Only sets of at most this many sensors count"), 2)) {
    goal_->setObjectName("goal");
    goal_->setAccessibleName(tr("What to look for"));
    goal_->addItem(tr("A least set"), "least");
    goal_->addItem(tr("The cheapest set"), "cheapest");
    goal_->addItem(tr("All minimal sets"), "all");
    connect(goal_, &QComboBox::activated, this, &Question::optionsChanged);
    stackOptions(this, {goal_, delay_, size_});
}

QJsonObject SensorsQuestion::options() const {
    return {{"goal", goal_->currentData().toString()},
            {"delay", toRecord(delay_->value())},
            {"size", toRecord(size_->value())}};
}

void SensorsQuestion::setOptions(const QJsonObject& options) {
    goal_->setCurrentIndex(std::max(0, goal_->findData(options["goal"].toString())));
    delay_->setValue(numberFrom(options["delay"]));
    size_->setValue(numberFrom(options["size"]));
}

Question::Work SensorsQuestion::work() const {
    const SensorOptions asked{.delay = delay_->value(),
                              .size = size_->value(),
                              .cheapest = goal_->currentData() == "cheapest",
                              .all = goal_->currentData() == "all"};
    return [asked](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        const SensorResult result = findSensorSets(network, asked, progress);
        QJsonObject record = searchRecord(network, result, asked.delay, asked.size);
        record["cheapest"] = asked.cheapest;
        record["optimal"] = result.optimal;
        record["lower"] = toRecord(result.lowerBound);
        if (result.sensors) {
            record["best"] = setRecord(network, *result.sensors);
        }
        QJsonArray sets;
        for (qsizetype i = 0; i < std::min(mostSetsListed, qsizetype{std::ssize(result.minimalSets)}); ++i) {
            sets << setRecord(network, result.minimalSets[i]);
        }
        record["sets"] = sets;
        record["setCount"] = toRecord(std::ssize(result.minimalSets));
        return Finding{record};
    };
}

void SensorsQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const QJsonObject& record = finding.record;
    if (!record["best"].isObject()) {
        presentNothing(finding, tr("It cannot be done with %1.").arg(sensorCount(record["size"].toInteger())), sheet);
        return;
    }
    presentVerdict(record, sheet);
    presentStop(record, sheet);
    const QJsonArray sets = record["sets"].toArray();
    if (sets.isEmpty()) {
        sheet.row({}, listed(record["best"]["sensors"]), sheet.applyButton(record["best"]["view"]));
        presentReasons(finding, sheet);
        return;
    }
    presentReasons(finding, sheet);
    const qint64 count = record["setCount"].toInteger();
    sheet.heading(counted(record["stopped"].isObject() ? pluralPhrase("answer-sets-so-far", "%1 minimal set(s) so far")
                                                       : pluralPhrase("answer-sets", "%1 minimal set(s)"),
                          count));
    for (const QJsonValue set : sets) {
        sheet.row({}, listed(set["sensors"]), sheet.applyButton(set["view"]));
    }
    if (count > sets.size()) {
        sheet.note(tr("These are the first %1. The command line lists them all.").arg(sets.size()));
    }
}

void SensorsQuestion::presentVerdict(const QJsonObject& record, AnswerSheet& sheet) {
    const QString sensors = sensorCount(record["best"]["sensors"].toArray().size());
    const QString rate = QString::number(record["best"]["rate"].toInteger());
    const bool cheapest = record["cheapest"].toBool();
    if (record["optimal"].toBool()) {
        sheet.verdict(Answer::Yes,
                      cheapest ? tr("The cheapest set has %1 and costs %2.").arg(sensors, rate)
                               : tr("It takes %1, and no fewer.").arg(sensors),
                      promise(record));
    } else if (record["stopped"].isObject()) {
        sheet.verdict(Answer::Unknown,
                      cheapest ? tr("The best set so far has %1 and costs %2.").arg(sensors, rate)
                               : tr("The best set so far has %1.").arg(sensors),
                      promise(record) + ' ' + tr("Proved so far: at least %1.").arg(record["lower"].toInteger()));
    } else {
        sheet.verdict(Answer::Yes, tr("It can be done with %1.").arg(sensors), promise(record));
    }
}

void SensorsQuestion::presentReasons(const Finding& finding, AnswerSheet& sheet) {
    QList<QWidget*> chips;
    for (const QString& sensor : namesFrom(finding.record["best"]["sensors"])) {
        chips << sheet.button("why:" + sensor, sensor, "pair",
                              [this, finding, sensor] { desk().pairs.open(finding, searchWithout(finding, sensor)); });
        chips.back()->setToolTip(plainToolTip(tr("Show the two runs that look alike without %1").arg(sensor)));
    }
    if (!chips.isEmpty()) {
        sheet.note(tr("Why do I need this one?"));
        sheet.flow(chips);
    }
}

TradeOffQuestion::TradeOffQuestion(const Desk& desk)
    : ViewSearch(desk, {.key = "trade-off",
                        .title = tr("Sensors against delay"),
                        .verb = tr("Find"),
                        .icon = "chart",
                        .purpose = tr("Charts how much sooner faults are detected with each sensor more.")}) {}

Question::Work TradeOffQuestion::work() const {
    return [](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        const TradeOff result = findTradeOff(network, progress);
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
    presentStop(finding.record, sheet);
    presentChart(points, sheet);
    for (const QJsonValue point : points) {
        sheet.row({}, tr("%1: within %2").arg(listed(point["sensors"]), QString::number(point["delay"].toInteger())),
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
    connect(&desk().document, &Document::meaningChanged, chart, mark);
    connect(chart, &StairChart::picked, &sheet,
            [points, &sheet](std::size_t corner) { sheet.apply(points[static_cast<qsizetype>(corner)]["view"]); });
    sheet.add(chart);
}

MaskQuestion::MaskQuestion(const Desk& desk)
    : ViewSearch(desk, {.key = "mask",
                        .title = tr("Smallest mask"),
                        .verb = tr("Find"),
                        .icon = "mask",
                        .purpose = tr(
                            "Finds which events can share a sensor, so that the fewest signals detect every fault.")}),
      delay_(BoundField::forDelay()),
      size_(new BoundField("size", tr("Classes at most"), tr("Ask for any mask of at most this many classes"), 2)) {
    stackOptions(this, {delay_, size_});
}

QJsonObject MaskQuestion::options() const {
    return {{"delay", toRecord(delay_->value())}, {"size", toRecord(size_->value())}};
}

void MaskQuestion::setOptions(const QJsonObject& options) {
    delay_->setValue(numberFrom(options["delay"]));
    size_->setValue(numberFrom(options["size"]));
}

Question::Work MaskQuestion::work() const {
    const MaskOptions asked{.delay = delay_->value(), .size = size_->value()};
    return [asked](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        const MaskResult result = findMask(network, asked, progress);
        QJsonObject record = searchRecord(network, result, asked.delay, asked.size);
        record["optimal"] = result.optimal;
        record["lower"] = toRecord(result.lowerBound);
        if (result.classes) {
            QJsonArray classes;
            for (const std::vector<EventId>& alike : *result.classes) {
                classes.append(toRecord(network, alike));
            }
            record["view"] = QJsonObject{{"mask", classes}};
        }
        return Finding{record};
    };
}

void MaskQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const auto classCount = [](std::int64_t count) {
        return count == 1 ? tr("1 class of events") : tr("%1 classes of events").arg(count);
    };
    const QJsonObject& record = finding.record;
    if (!record["view"].isObject()) {
        presentNothing(finding, tr("It cannot be done with %1.").arg(classCount(record["size"].toInteger())), sheet);
        return;
    }
    const QJsonArray classes = record["view"]["mask"].toArray();
    const QString size = classCount(classes.size());
    if (record["optimal"].toBool()) {
        sheet.verdict(Answer::Yes, tr("It takes %1, and no fewer.").arg(size), promise(record));
    } else if (record["stopped"].isObject()) {
        sheet.verdict(Answer::Unknown, tr("The best mask so far has %1.").arg(size),
                      promise(record) + ' ' + tr("Proved so far: at least %1.").arg(record["lower"].toInteger()));
    } else {
        sheet.verdict(Answer::Yes, tr("It can be done with %1.").arg(size), promise(record));
    }
    presentStop(record, sheet);
    QStringList lines;
    for (const QJsonValue alike : classes) {
        lines << listed(alike);
    }
    sheet.row({}, lines.isEmpty() ? tr("Nothing is watched") : lines.join('\n'), sheet.applyButton(record["view"]));
    sheet.note(tr("The events of a class look alike. Events in no class are unseen."));
}

} // namespace faultscope::ui
