#include "ui/questions/observers/observer_question.h"

#include "core/diagnosis/check.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/observers/found_observer.h"
#include "ui/questions/pair_tab.h"
#include "ui/style/text.h"

#include <QCheckBox>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace faultscope::ui {

ObserverQuestion::ObserverQuestion(const QuestionContext& context, Description description)
    : Question(context, std::move(description)), usual_(new QVBoxLayout), more_(new QToolButton) {
    auto* rest = new QWidget;
    folded_ = new QVBoxLayout(rest);
    auto* column = new QVBoxLayout(this);
    for (QVBoxLayout* part : {column, usual_, folded_}) {
        part->setContentsMargins(0, 0, 0, 0);
        part->setSpacing(4);
    }
    column->addLayout(usual_);
    column->addWidget(more_);
    column->addWidget(rest);
    rest->hide();
    more_->setObjectName("moreOptions");
    more_->setText(tr("More options"));
    more_->setIcon(icon("chevron-right"));
    more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    more_->setAutoRaise(true);
    connect(more_, &QToolButton::clicked, this, [this, rest] {
        rest->setHidden(!rest->isHidden());
        more_->setIcon(icon(rest->isHidden() ? "chevron-right" : "chevron-down"));
    });

    addField("delay", tr("Detect within Δ ="), tr("Unticked: the least delay that all sensors together achieve"), 3,
             false);
    addField("sensors", tr("Sensors on at most"), tr("How many sensors may be on at one time"), 1, false);
    addField("clocks", tr("Clocks"), tr("How many clocks the observer may have. Unticked: one, if the plant has any"),
             1, true);
    addField("max", tr("Greatest constant"),
             tr("The greatest time that its guards may name. Unticked: one that suits the plant"), 2, true);
    addField("granularity", tr("Parts of a time unit"), tr("With 2, its guards may name half time units"), 2, true);
}

QCheckBox* ObserverQuestion::addSwitch(const QString& name, const QString& label, bool folded) {
    auto* box = switches_[name] = new QCheckBox(label);
    box->setObjectName(name);
    (folded ? folded_ : usual_)->addWidget(box);
    connect(box, &QCheckBox::clicked, this, &Question::optionsChanged);
    return box;
}

void ObserverQuestion::addDiagnoserSwitch() {
    addSwitch("diagnoser", tr("Raises the alarm by itself"), true)
        ->setToolTip(tr("A diagnoser: its locations say when the alarm is on, and no state estimator is needed"));
}

void ObserverQuestion::addStaticSwitch(bool folded) {
    addSwitch("static", tr("All sensors always on"), folded);
}

void ObserverQuestion::addField(const QString& name, const QString& label, const QString& tip, int initial,
                                bool folded) {
    auto* field = fields_[name] = new BoundField(name, label, tip, initial);
    (folded ? folded_ : usual_)->addWidget(field);
    connect(field, &BoundField::changed, this, &Question::optionsChanged);
}

QJsonObject ObserverQuestion::options() const {
    QJsonObject options;
    for (const auto& [name, field] : fields_) {
        options[name] = toRecord(field->value());
    }
    for (const auto& [name, box] : switches_) {
        options[name] = box->isChecked();
    }
    return options;
}

void ObserverQuestion::setOptions(const QJsonObject& options) {
    for (const auto& [name, field] : fields_) {
        field->setValue(numberFrom(options[name]));
    }
    for (const auto& [name, box] : switches_) {
        box->setChecked(options[name].toBool());
    }
}

std::optional<SynthesisOptions> ObserverQuestion::completed(const Network& network, const QJsonObject& options,
                                                            QJsonObject& record, Progress& progress) {
    record["logical"] = network.logicalTime();
    std::optional<std::int64_t> delay = numberFrom(options["delay"]);
    if (!delay) {
        const CheckResult least = check(network, View::everything(network), {.warnings = false}, progress);
        if (least.diagnosable == Answer::Unknown) {
            throw Stopped(least.stopped.value_or(Message()));
        }
        if (!least.delay) {
            record["exists"] = false;
            record["witness"] = toRecord(network, least.witness, ViewChoice(), {});
            return std::nullopt;
        }
        delay = least.delay;
    }
    SynthesisOptions full{
        .delay = *delay, .diagnoser = options["diagnoser"].toBool(), .staticSensors = options["static"].toBool()};
    const Resource suitable = suitableResource(network, *delay, full.diagnoser);
    full.resource = {options["clocks"].toInt(suitable.clocks), options["max"].toInt(suitable.greatestConstant),
                     std::max(1, options["granularity"].toInt(suitable.granularity))};
    if (options["sensors"].isDouble()) {
        full.maxSensors = options["sensors"].toInt();
    }
    record["used"] = optionsRecord(full);
    return full;
}

QJsonObject ObserverQuestion::optionsRecord(const SynthesisOptions& options) {
    return {{"delay", toRecord(std::optional(options.delay))},
            {"sensors", options.maxSensors ? QJsonValue(*options.maxSensors) : QJsonValue()},
            {"clocks", options.resource.clocks},
            {"max", options.resource.greatestConstant},
            {"granularity", options.resource.granularity},
            {"diagnoser", options.diagnoser},
            {"static", options.staticSensors}};
}

QString ObserverQuestion::promise(const QJsonObject& record) {
    return tr("Every fault is detected within %1.")
        .arg(durationText(record["used"]["delay"].toInteger(), record["logical"].toBool()));
}

QString ObserverQuestion::resourceText(const QJsonObject& record) {
    const QJsonValue used = record["used"];
    const QString clocks = counted(pluralPhrase("answer-clocks", "%1 clock(s)"), used["clocks"].toInt());
    QString text = tr("Resource: no clock.");
    if (used["clocks"].toInt() > 0) {
        text = used["granularity"].toInt() > 1
                   ? tr("Resource: %1, constants up to %2 in steps of 1/%3.")
                         .arg(clocks)
                         .arg(used["max"].toInt())
                         .arg(used["granularity"].toInt())
                   : tr("Resource: %1, constants up to %2.").arg(clocks).arg(used["max"].toInt());
    }
    return used["sensors"].isDouble()
               ? text + ' ' + tr("Sensors on at one time: at most %1.").arg(used["sensors"].toInt())
               : text;
}

bool ObserverQuestion::presentNone(const Finding& finding, AnswerSheet& sheet) {
    const Answer exists = answerFrom(finding.record["exists"]);
    const QJsonValue pair = witness(finding);
    if (exists == Answer::Unknown) {
        sheet.unknown(messageFrom(finding.record["stopped"]));
    } else if (exists == Answer::No) {
        const std::optional<Message> why = messageFrom(finding.record["why"]);
        const QString otherwise = pair.isObject() ? tr("Even all sensors together are not enough.") : QString();
        const bool diagnoser = description().key == "diagnoser" || finding.record["used"]["diagnoser"].toBool();
        sheet.verdict(Answer::No, diagnoser ? tr("There is no such diagnoser.") : tr("There is no such observer."),
                      why ? translated(*why) : otherwise);
    }
    if (pair.isObject()) {
        sheet.flow({sheet.button("pair", tr("Show why"), "pair",
                                 [this, finding, pair] { context().pairs.open(finding, pair); })});
    } else if (exists != Answer::Yes) {
        sheet.note(resourceText(finding.record));
    }
    return exists != Answer::Yes;
}

QJsonArray ObserverQuestion::warningsRecord(const std::vector<Message>& warnings) {
    QJsonArray record;
    for (const Message& warning : warnings) {
        record.append(toRecord(warning));
    }
    return record;
}

void ObserverQuestion::presentWarnings(const QJsonObject& record, AnswerSheet& sheet) {
    for (const QJsonValue warning : record["warnings"].toArray()) {
        sheet.warning(messageFrom(warning).value_or(Message()));
    }
}

QList<QWidget*> ObserverQuestion::observerButtons(const QJsonValue& observer, AnswerSheet& sheet) {
    return {sheet.button("openObserver", tr("Open"), "observer",
                         [this, observer] { openObserver(context(), observer, false); }),
            sheet.button("applyObserver", tr("Apply"), "sensor",
                         [this, observer] { openObserver(context(), observer, true); })};
}

} // namespace faultscope::ui
