#include "ui/questions/costs/cost_question.h"

#include "ui/questions/answer_sheet.h"
#include "ui/questions/costs/cycle_tab.h"
#include "ui/questions/observers/cost_text.h"

#include <QComboBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace faultscope::ui {

CostQuestion::CostQuestion(const QuestionContext& context)
    : Question(context,
               {.key = "cost",
                .title = tr("Mean cost"),
                .icon = "cost",
                .purpose = tr(
                    "Finds the least and the greatest cost per time unit in the long run, and the cycle behind each."),
                .basis = Basis::PlantAndView}),
      subject_(new QComboBox), cycles_(new CycleTab(context, this)) {
    subject_->setObjectName("subject");
    subject_->setAccessibleName(tr("Whose cost"));
    subject_->addItems({tr("Of the sensors or observer in use"), tr("Of the plant's own rates and costs")});
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(subject_, &QComboBox::activated, this, &Question::optionsChanged);
    (new QVBoxLayout(this))->addWidget(subject_);
    layout()->setContentsMargins(0, 0, 0, 0);
}

QJsonObject CostQuestion::options() const {
    return {{"plant", subject_->currentIndex() == 1}};
}

void CostQuestion::setOptions(const QJsonObject& options) {
    subject_->setCurrentIndex(options["plant"].toBool() ? 1 : 0);
}

Question::Work CostQuestion::work() const {
    return [plantsOwn = subject_->currentIndex() == 1](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        MeanCostResult result =
            plantsOwn ? meanCost(network, progress) : meanCost(network, View::chosen(network, *model), progress);
        if (result.stopped) {
            throw Stopped(*result.stopped);
        }
        QJsonObject record = costRecord(result);
        record["plant"] = plantsOwn;
        record["logical"] = network.logicalTime();
        return Finding{record, std::move(result)};
    };
}

void CostQuestion::openCycle(const Finding& finding, bool greatest) {
    CycleTab::Request request{finding.model, finding.record["plant"].toBool(), greatest};
    if (const auto* result = std::any_cast<MeanCostResult>(&finding.extra)) {
        request.known = greatest ? result->greatest : result->least;
    }
    cycles_->open(std::move(request));
}

void CostQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    const std::optional<Cost> greatest = costFrom(finding.record["greatest"]);
    const QString sentence = costSentence(finding.record, finding.record["logical"].toBool());
    if (!greatest) {
        sheet.verdict(Answer::Unknown, sentence);
        return;
    }
    sheet.verdict(greatest->infinite ? Answer::No : Answer::Yes, sentence,
                  greatest->infinite ? tr("A cycle that costs something can be taken again and again in no time.")
                                     : tr("Runs with faults count too."));
    sheet.flow(
        {sheet.button("dearest", tr("Dearest cycle"), "loop", [this, finding] { openCycle(finding, true); }),
         sheet.button("cheapest", tr("Cheapest cycle"), "loop", [this, finding] { openCycle(finding, false); })});
}

void CostQuestion::welcome(const Finding& finding) {
    if (finding.record["greatest"].isString()) {
        openCycle(finding, true);
    }
}

} // namespace faultscope::ui
