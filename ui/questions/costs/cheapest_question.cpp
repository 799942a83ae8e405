#include "ui/questions/costs/cheapest_question.h"

#include "core/synthesis/cheapest.h"
#include "ui/document/fresh_names.h"
#include "ui/jobs/activity.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/costs/cost_bars.h"
#include "ui/questions/costs/cycle_tab.h"
#include "ui/questions/observers/cost_text.h"
#include "ui/questions/observers/found_observer.h"
#include "ui/style/text.h"

#include <QCoreApplication>
#include <QLayout>
#include <QPointer>
#include <QPushButton>

namespace faultscope::ui {

CheapestQuestion::CheapestQuestion(const QuestionContext& context)
    : ObserverQuestion(
          context,
          {.key = "cheapest",
           .title = tr("Cheapest observer"),
           .icon = "cost",
           .purpose = tr("Looks for the observer whose sensors cost least, and proves how low the cost can go.")}),
      live_(new CostBars), cycles_(new CycleTab(context, this)) {
    addField("budget", tr("Budget"), tr("Stop as soon as it is known whether an observer costs at most this much"), 1,
             true);
    live_->setObjectName("liveBounds");
    layout()->addWidget(live_);
    live_->hide();
    connect(&context.activity, &Activity::runningChanged, live_, &QWidget::hide);
}

Question::Work CheapestQuestion::work() const {
    const auto showBounds = [bars = QPointer(live_),
                             activity = QPointer(&context().activity)](const CostBounds& bounds) {
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [bars, activity, bounds] {
                if (bars != nullptr && activity != nullptr && activity->running()) {
                    bars->setCosts({}, bounds.upper, Cost{bounds.lower});
                    bars->show();
                }
            },
            Qt::QueuedConnection);
    };
    return [asked = options(), showBounds](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        QJsonObject record{{"budget", asked["budget"]}};
        const std::optional<SynthesisOptions> full = completed(network, asked, record, progress);
        if (!full) {
            return Finding{record};
        }
        CheapestOptions search{
            .delay = full->delay, .resource = full->resource, .maxSensors = full->maxSensors, .onBounds = showBounds};
        if (const std::optional<std::int64_t> budget = numberFrom(asked["budget"])) {
            search.budget = *budget;
        }
        CheapestResult result = cheapestObserver(network, search, progress);
        record["exists"] = toRecord(result.exists);
        record["stopped"] = toRecord(result.stopped);
        record["why"] = toRecord(result.whyNone);
        record["witness"] = toRecord(network, result.witness, ViewChoice(), full->delay);
        record["upper"] = costRecord(result.upper);
        record["lower"] = costRecord(result.lower);
        record["warnings"] = warningsRecord(result.warnings);
        record["optimal"] = result.optimal;
        record["withinBudget"] = toRecord(result.withinBudget);
        if (result.fixed) {
            record["fixed"] = QJsonObject{{"sensors", toRecord(network, result.fixed->sensors)},
                                          {"rate", costRecord(Cost{result.fixed->rate})},
                                          {"cutShort", !result.fixed->cheapest},
                                          {"view", toRecord(withSensors({}, network, result.fixed->sensors))}};
        }
        if (result.observer) {
            result.observer->automaton.name = "Cheapest";
            result.observer->automaton.note = (promise(record) + ' ' + resourceText(record)).toStdString();
            record["observer"] = observerRecord(*result.observer);
        }
        return Finding{record};
    };
}

QString CheapestQuestion::comparison(const QJsonObject& record) {
    const std::optional<Cost> fixed = costFrom(record["fixed"]["rate"]);
    const std::optional<Cost> upper = costFrom(record["upper"]);
    if (!fixed || !upper || upper->infinite) {
        return {};
    }
    if (*upper >= *fixed) {
        return tr("That is no less than the best fixed sensor set.");
    }
    const Rational percent = 100 * (fixed->value - upper->value) / fixed->value;
    const mpz_class whole(percent);
    return (percent == whole ? tr("That saves %1% against the best fixed sensor set.")
                             : tr("That saves more than %1% against the best fixed sensor set."))
        .arg(whole.get_si());
}

void CheapestQuestion::presentBudget(const QJsonObject& record, AnswerSheet& sheet) {
    if (!record["budget"].isDouble()) {
        return;
    }
    const Answer within = answerFrom(record["withinBudget"]);
    const QString settled =
        within == Answer::Yes ? tr("It is within the budget of %1.") : tr("No observer is within the budget of %1.");
    sheet.row(within, (within == Answer::Unknown ? tr("The budget of %1 lies between the bounds.") : settled)
                          .arg(record["budget"].toInteger()));
}

void CheapestQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const QJsonObject& record = finding.record;
    if (presentNone(finding, sheet)) {
        return;
    }
    const bool logical = record["logical"].toBool();
    const std::optional<Cost> upper = costFrom(record["upper"]);
    if (!upper) {
        sheet.verdict(Answer::Unknown, costSentence({}, logical));
    } else if (record["optimal"].toBool()) {
        sheet.verdict(Answer::Yes, tr("The optimal observer costs %1.").arg(rateText(*upper, logical)),
                      comparison(record));
    } else {
        sheet.verdict(Answer::Unknown, tr("The best observer found costs %1.").arg(rateText(*upper, logical)),
                      (comparison(record) + ' ' + tr("A cheaper one may exist.")).trimmed());
    }
    presentWarnings(record, sheet);
    presentBudget(record, sheet);
    auto* bars = new CostBars;
    bars->setCosts(costFrom(record["fixed"]["rate"]), upper, costFrom(record["lower"]));
    sheet.add(bars);
    QList<QWidget*> buttons = observerButtons(record["observer"], sheet);
    if (upper) {
        buttons << sheet.button("dearest", tr("Dearest cycle"), "loop", [this, finding] { openCycle(finding); });
    }
    sheet.flow(buttons);
    if (record["fixed"].isObject()) {
        sheet.row({},
                  (record["fixed"]["cutShort"].toBool() ? tr("Best fixed set found: {%1}") : tr("Best fixed set: {%1}"))
                      .arg(namesFrom(record["fixed"]["sensors"]).join(", ")),
                  sheet.applyButton(record["fixed"]["view"]));
    }
    if (const std::optional<Message> reason = messageFrom(record["stopped"])) {
        sheet.warning(*reason);
    }
    sheet.note(promise(record) + ' ' + resourceText(record));
}

void CheapestQuestion::openCycle(const Finding& finding) {
    if (std::optional<Observer> observer = observerFrom(finding.record["observer"])) {
        auto model = std::make_shared<Model>(*finding.model);
        model->observers.clear();
        observer->automaton.name = unusedName(*model, observer->automaton.name);
        model->view = {.kind = ViewChoice::Kind::Observer, .observer = observer->automaton.name};
        model->observers = {std::move(*observer)};
        cycles_->open({std::move(model)});
    }
}

void CheapestQuestion::welcome(const Finding& finding) {
    openObserver(context(), finding.record["observer"], false);
}

} // namespace faultscope::ui
