#include "ui/questions/sensors/sensors_question.h"

#include "core/diagnosis/check.h"
#include "core/sensors/sensor_sets.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/pair_tab.h"
#include "ui/style/text.h"

#include <QComboBox>
#include <QPushButton>

namespace faultscope::ui {
namespace {

constexpr qsizetype mostSetsListed = 100;

/// The pair that is confusing under a recorded set without one of its sensors.
PairTab::Search searchWithout(const Finding& finding, const QString& sensor) {
    ViewChoice view = viewFrom(finding.record["best"]["view"]);
    view.sensorsOff.push_back(sensor.toStdString());
    return [model = finding.model, view, delay = numberFrom(finding.record["bound"])](Progress& progress) {
        auto viewed = std::make_shared<Model>(*model);
        viewed->view = view;
        ObservedPlant plant = ObservedPlant::underConditions(std::move(viewed));
        CheckResult result =
            check(plant.network, plant.view,
                  {.delay = delay, .warnings = false, .everyType = false, .conditions = plant.conditions}, progress);
        if (result.witness) {
            return PairOnPlant{std::move(plant), std::move(*result.witness), delay};
        }
        throw Error(result.stopped.value_or(Message{
            phrase("sensor-not-needed", "The other sensors are enough without %1."), {view.sensorsOff.back()}}));
    };
}

} // namespace

SensorsQuestion::SensorsQuestion(const QuestionContext& context)
    : ViewSearch(context,
                 {.key = "sensors",
                  .title = tr("Fewest sensors"),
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
    stackOptions({goal_, delay_, size_});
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
        const ConditionedPlant plant = compileConditioned(*model);
        const Network& network = plant.network;
        SensorOptions options = asked;
        options.conditions = plant.conditions;
        const SensorResult result = findSensorSets(network, options, progress);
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
    presentWarnings(record, sheet);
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
        chips << sheet.button("why:" + sensor, sensor, "pair", [this, finding, sensor] {
            context().pairs.open(finding, searchWithout(finding, sensor));
        });
        chips.back()->setToolTip(plainToolTip(tr("Show the two runs that look alike without %1").arg(sensor)));
    }
    if (!chips.isEmpty()) {
        sheet.note(tr("Why do I need this one?"));
        sheet.flow(chips);
    }
}

} // namespace faultscope::ui
