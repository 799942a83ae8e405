#include "ui/questions/sensors/mask_question.h"

#include "core/sensors/masks.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"

#include <QPushButton>

namespace faultscope::ui {

MaskQuestion::MaskQuestion(const QuestionContext& context)
    : ViewSearch(
          context,
          {.key = "mask",
           .title = tr("Smallest mask"),
           .icon = "mask",
           .purpose = tr("Finds which events can share a sensor, so that the fewest signals detect every fault.")}),
      delay_(BoundField::forDelay()),
      size_(new BoundField("size", tr("Classes at most"), tr("Ask for any mask of at most this many classes"), 2)) {
    stackOptions({delay_, size_});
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
        const ConditionedPlant plant = compileConditioned(*model);
        const Network& network = plant.network;
        MaskOptions options = asked;
        options.conditions = plant.conditions;
        const MaskResult result = findMask(network, options, progress);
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
    presentWarnings(record, sheet);
    QStringList lines;
    for (const QJsonValue alike : classes) {
        lines << listed(alike);
    }
    sheet.row({}, lines.isEmpty() ? tr("Nothing is watched") : lines.join('\n'), sheet.applyButton(record["view"]));
    sheet.note(tr("The events of a class look alike. Events in no class are unseen."));
}

} // namespace faultscope::ui
