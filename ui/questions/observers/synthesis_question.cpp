#include "ui/questions/observers/synthesis_question.h"

#include "core/cost/mean_cost.h"
#include "core/synthesis/synthesize.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/observers/cost_text.h"
#include "ui/questions/observers/found_observer.h"
#include "ui/style/text.h"

#include <QPushButton>

#include <utility>

namespace faultscope::ui {

Question::Description SynthesisQuestion::describe(Kind kind) {
    if (kind == Kind::Diagnoser) {
        return {.key = "diagnoser",
                .title = tr("Diagnoser"),
                .icon = "alarm",
                .purpose =
                    tr("Builds an automaton that watches the plant and raises the alarm for every fault in time.")};
    }
    return {.key = "synthesize",
            .title = tr("Synthesize an observer"),
            .icon = "synthesize",
            .purpose = tr("Builds an observer that switches sensors on and off, and still detects every fault.")};
}

SynthesisQuestion::SynthesisQuestion(const QuestionContext& context, Kind kind)
    : ObserverQuestion(context, describe(kind)), kind_(kind) {
    addStaticSwitch(kind == Kind::Observer);
}

QJsonObject SynthesisQuestion::options() const {
    QJsonObject all = ObserverQuestion::options();
    all["diagnoser"] = kind_ == Kind::Diagnoser;
    return all;
}

void SynthesisQuestion::setOptions(const QJsonObject& options) {
    ObserverQuestion::setOptions(options);
    upward_ = options["upward"].toString();
}

void SynthesisQuestion::record(const Network& network, const SynthesisOptions& options, QJsonObject& answer,
                               Progress& progress) {
    SynthesisResult result = synthesize(network, options, progress);
    answer["used"] = optionsRecord(options);
    answer["exists"] = toRecord(result.exists);
    answer["stopped"] = toRecord(result.stopped);
    answer["why"] = toRecord(result.whyNone);
    answer["witness"] = toRecord(network, result.witness, ViewChoice(), options.delay);
    answer["moreSensors"] = result.obstacle == Obstacle::SensorBound;
    answer["moreResource"] =
        !network.logicalTime() && (result.obstacle == Obstacle::SensorBound || result.obstacle == Obstacle::Resource);
    QJsonArray starts;
    for (const SensorSet& sensors : result.initialChoices) {
        starts.append(toRecord(network, sensors));
    }
    answer["starts"] = starts;
    answer["warnings"] = warningsRecord(result.warnings);
    if (!result.observer) {
        return;
    }
    // The cost is an extra, and may not keep the user waiting for the observer.
    Progress briefly(progress, {.time = std::chrono::seconds(1)});
    answer["cost"] = costRecord(meanCost(network, View::observer(network, *result.observer), briefly));
    result.observer->automaton.name = options.diagnoser ? "Diagnoser" : "Observer";
    QStringList note{promise(answer), resourceText(answer)};
    if (answer.value("cost")["greatest"].isString()) {
        note.insert(1, costSentence(answer.value("cost"), network.logicalTime()));
    }
    result.observer->automaton.note = note.join(' ').toStdString();
    answer["locations"] = static_cast<qint64>(result.observer->automaton.locations.size());
    answer["observer"] = observerRecord(*result.observer);
}

Question::Work SynthesisQuestion::work() const {
    return [asked = options(), upward = std::exchange(upward_, {})](const std::shared_ptr<const Model>& model,
                                                                    Progress& progress) {
        const Network network = Network::compile(*model);
        QJsonObject answer;
        std::optional<SynthesisOptions> full = completed(network, asked, answer, progress);
        if (full && !upward.isEmpty()) {
            const UpwardResult least =
                (upward == "sensors" ? leastSensorBound : leastResource)(network, *full, progress);
            if (least.stopped) {
                throw Stopped(*least.stopped);
            }
            full = least.options;
            answer["raised"] = least.found == Answer::Yes;
        }
        if (full) {
            record(network, *full, answer, progress);
        }
        return Finding{answer};
    };
}

void SynthesisQuestion::offerUpwardSearch(const QJsonObject& answer, AnswerSheet& sheet) {
    if (answer["raised"].isBool()) {
        sheet.note(tr("The search upward ended here, and nothing smaller works either."));
    }
    QList<QWidget*> buttons;
    const auto offer = [&](const char* possible, const QString& upward, const QString& text, const QString& picture) {
        if (answer[possible].toBool()) {
            buttons << sheet.button(possible, text, picture, [this, upward] {
                QJsonObject next = options();
                next["upward"] = upward;
                emit followedUp(description().key, next);
            });
        }
    };
    offer("moreSensors", "sensors", tr("Find how many sensors it takes"), "sensor");
    offer("moreResource", "resource", tr("Find the least resource that works"), "clock");
    sheet.flow(buttons);
}

void SynthesisQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const QJsonObject& answer = finding.record;
    if (presentNone(finding, sheet)) {
        offerUpwardSearch(answer, sheet);
        return;
    }
    const QString size = counted(pluralPhrase("answer-locations", "%1 location(s)"), answer["locations"].toInteger());
    sheet.verdict(Answer::Yes,
                  answer["used"]["diagnoser"].toBool() ? tr("A diagnoser with %1 does it.").arg(size)
                                                       : tr("An observer with %1 does it.").arg(size),
                  promise(answer));
    presentWarnings(answer, sheet);
    sheet.flow(observerButtons(answer["observer"], sheet)
               << sheet.button("allObservers", tr("All that work"), "game",
                               [this, used = answer["used"].toObject()] { emit followedUp("permissive", used); }));
    QStringList starts;
    for (const QJsonValue sensors : answer["starts"].toArray()) {
        starts << '{' + namesFrom(sensors).join(", ") + '}';
    }
    if (answer["cost"]["greatest"].isString()) {
        sheet.row({}, costSentence(answer["cost"], answer["logical"].toBool()));
    }
    if (!starts.isEmpty()) {
        sheet.row({}, tr("Least sensor sets to start with: %1").arg(starts.join(", ")));
    }
    sheet.note(resourceText(answer));
}

void SynthesisQuestion::welcome(const Finding& finding) {
    if (finding.record["raised"].toBool()) {
        setOptions(finding.record["used"].toObject());
    }
    openObserver(context(), finding.record["observer"], false);
}

} // namespace faultscope::ui
