#include "ui/questions/sensors/view_search.h"

#include "core/sensors/sensor_sets.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/pair_tab.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace faultscope::ui {

QString ViewSearch::sensorCount(std::int64_t count) {
    return counted(pluralPhrase("answer-sensors", "%1 sensor(s)"), count);
}

void ViewSearch::stackOptions(const QList<QWidget*>& fields) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    for (QWidget* field : fields) {
        column->addWidget(field);
    }
    for (const BoundField* field : findChildren<BoundField*>()) {
        connect(field, &BoundField::changed, this, &Question::optionsChanged);
    }
}

QJsonObject ViewSearch::setRecord(const Network& network, const SensorSet& sensors) {
    return {{"sensors", toRecord(network, sensors)},
            {"rate", toRecord(totalRate(network, sensors))},
            {"view", toRecord(withSensors({}, network, sensors))}};
}

QString ViewSearch::listed(const QJsonValue& names) {
    return '{' + namesFrom(names).join(", ") + '}';
}

QString ViewSearch::promise(const QJsonObject& record) {
    const std::optional<std::int64_t> bound = numberFrom(record["bound"]);
    return bound ? tr("Every fault is detected within %1.").arg(durationText(*bound, record["logical"].toBool()))
                 : tr("Every fault is detected in the end.");
}

void ViewSearch::presentWarnings(const QJsonObject& record, AnswerSheet& sheet) {
    if (const std::optional<Message> reason = messageFrom(record["stopped"])) {
        sheet.warning(*reason);
    }
    presentEmptyReasons(record, sheet);
}

void ViewSearch::presentEmptyReasons(const QJsonObject& record, AnswerSheet& sheet) {
    for (const QJsonValue warning : record["warnings"].toArray()) {
        if (const std::optional<Message> message = messageFrom(warning)) {
            sheet.warning(*message);
        }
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
                                 [this, finding, pair] { context().pairs.open(finding, pair); })});
    } else {
        sheet.verdict(Answer::No, none);
    }
    presentEmptyReasons(finding.record, sheet);
}

} // namespace faultscope::ui
