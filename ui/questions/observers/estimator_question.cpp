#include "ui/questions/observers/estimator_question.h"

#include "ui/document/document.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/observers/estimator_page.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QPushButton>

#include <memory>

namespace faultscope::ui {
namespace {

constexpr auto estimatorKey = "estimator";

} // namespace

EstimatorQuestion::EstimatorQuestion(const QuestionContext& context)
    : Question(context, {.key = estimatorKey,
                         .title = tr("Textbook diagnoser"),
                         .icon = "observer",
                         .purpose = tr("For a plant without clocks: builds the estimator, whose locations say in which "
                                       "states the plant may be, and with which faults."),
                         .basis = Basis::PlantAndView}) {
    connect(&context.document, &Document::wasReset, this, [this] {
        if (this->context().workspace.page(estimatorKey) != nullptr) {
            this->context().workspace.closePage(estimatorKey);
        }
    });
}

Question::Work EstimatorQuestion::work() const {
    return [](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        EstimatorResult result = buildEstimator(network, View::chosen(network, *model), progress);
        if (!result.estimator) {
            throw Stopped(result.stopped.value_or(outOfMemory()));
        }
        const auto estimator = std::make_shared<const Estimator>(std::move(*result.estimator));
        QJsonArray faults;
        for (std::size_t type = 0; type < estimator->faultTypes.size(); ++type) {
            faults.append(QJsonObject{
                {"type", qt(estimator->faultTypes[type])},
                {"certain", static_cast<qint64>(estimator->count(Estimator::Certainty::Certain, type))},
                {"uncertain", static_cast<qint64>(estimator->count(Estimator::Certainty::Uncertain, type))}});
        }
        return Finding{{{"locations", static_cast<qint64>(estimator->locations.size())},
                        {"edges", static_cast<qint64>(estimator->edgeCount())},
                        {"faults", faults}},
                       estimator};
    };
}

void EstimatorQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const QJsonObject& record = finding.record;
    sheet.verdict(Answer::Yes,
                  tr("The estimator has %1 and %2.")
                      .arg(counted(pluralPhrase("answer-locations", "%1 location(s)"), record["locations"].toInteger()),
                           counted(pluralPhrase("answer-edges", "%1 edge(s)"), record["edges"].toInteger())),
                  tr("A location lists where the plant may be just after the last seen event. N means no fault."));
    // It can be huge, so the document does not keep it.
    sheet.flow({sheet.button("showEstimator", tr("Show the estimator"), "observer", [this, finding] {
        if (finding.extra.has_value()) {
            welcome(finding);
        } else {
            emit followedUp(estimatorKey, {});
        }
    })});
    for (const QJsonValue fault : record["faults"].toArray()) {
        sheet.row({}, tr("%1: certain in %2, uncertain in %3")
                          .arg(fault["type"].toString(), QString::number(fault["certain"].toInteger()),
                               QString::number(fault["uncertain"].toInteger())));
    }
}

void EstimatorQuestion::welcome(const Finding& finding) {
    if (const auto* estimator = std::any_cast<std::shared_ptr<const Estimator>>(&finding.extra)) {
        context().workspace.openPage(estimatorKey, tr("Estimator"), icon("observer"),
                                     new EstimatorPage(context(), *estimator));
    }
}

} // namespace faultscope::ui
