#include "ui/questions/observers/permissive_question.h"

#include "core/diagnosis/warnings.h"
#include "ui/document/document.h"
#include "ui/jobs/activity.h"
#include "ui/jobs/limits.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/observers/game_page.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QLayout>
#include <QPushButton>

namespace faultscope::ui {
namespace {

constexpr auto gameKey = "game";

} // namespace

PermissiveQuestion::PermissiveQuestion(const QuestionContext& context)
    : ObserverQuestion(
          context,
          {.key = "permissive",
           .title = tr("Most permissive observer"),
           .icon = "game",
           .purpose = tr("Builds the game that holds every observer that works, so that you can choose among them.")}) {
    addDiagnoserSwitch();
    addStaticSwitch(true);
    auto* open = new QPushButton(icon("game", &Theme::accent), tr("Show the game"));
    open->setObjectName("openGame");
    open->setToolTip(tr("Open the most permissive observer that this document holds"));
    layout()->addWidget(open);
    connect(open, &QPushButton::clicked, this, &PermissiveQuestion::openStored);
    const auto offer = [this, open] {
        open->setVisible(this->context().document.model().results.contains(permissiveResultName));
    };
    offer();
    connect(&context.document, &Document::resultsChanged, this, offer);
    connect(&context.document, &Document::wasReset, this, [this, offer] {
        offer();
        job_.abandon();
        if (this->context().workspace.page(gameKey) != nullptr) {
            this->context().workspace.closePage(gameKey);
        }
    });
    context.activity.watch(job_);
    connect(&job_, &Job::failed, this,
            [this](const JobFailure& failure) { this->context().workspace.showStatus(translated(failure.message)); });
}

Question::Work PermissiveQuestion::work() const {
    return [asked = options()](const std::shared_ptr<const Model>& model, Progress& progress) {
        const Network network = Network::compile(*model);
        QJsonObject record;
        const std::optional<SynthesisOptions> full = completed(network, asked, record, progress);
        if (!full) {
            return Finding{record};
        }
        const PermissiveResult result = mostPermissive(network, *full, progress);
        record["exists"] = toRecord(result.exists);
        record["stopped"] = toRecord(result.stopped);
        if (!result.observer) {
            return Finding{record};
        }
        record["warnings"] = warningsRecord(emptyVerdictWarnings(network, progress));
        record["rounds"] = static_cast<qint64>(result.observer->rounds.size());
        record["squares"] = static_cast<qint64>(result.observer->squares.size());
        return Finding{record, std::make_shared<const std::string>(toJson(*result.observer))};
    };
}

void PermissiveQuestion::present(const Finding& finding, AnswerSheet& sheet) {
    if (presentNone(finding, sheet)) {
        if (answerFrom(finding.record["exists"]) == Answer::No && !witness(finding).isObject()) {
            sheet.flow({sheet.button("whyNone", tr("Find out why"), "synthesize",
                                     [this, used = finding.record["used"].toObject()] {
                                         emit followedUp(used["diagnoser"].toBool() ? "diagnoser" : "synthesize", used);
                                     })});
        }
        return;
    }
    // It is kept under a name of its own, which the command line uses too.
    if (const auto* text = std::any_cast<std::shared_ptr<const std::string>>(&finding.extra)) {
        context().document.storeResult(permissiveResultName, **text);
    }
    sheet.verdict(
        Answer::Yes,
        tr("The game has %1 and %2.")
            .arg(counted(pluralPhrase("answer-rounds", "%1 round node(s)"), finding.record["rounds"].toInteger()),
                 counted(pluralPhrase("answer-squares", "%1 square node(s)"), finding.record["squares"].toInteger())),
        tr("The plant moves at round nodes, and the observer chooses at square ones. Every choice is safe."));
    presentWarnings(finding.record, sheet);
    sheet.note(promise(finding.record) + ' ' + resourceText(finding.record));
}

void PermissiveQuestion::welcome(const Finding& finding) {
    if (finding.extra.has_value()) {
        openStored();
    }
}

void PermissiveQuestion::openStored() {
    job_.start(
        savedLimits(),
        [text = context().document.model().results.at(permissiveResultName)](Progress&) {
            return std::make_shared<const PermissiveObserver>(permissiveFromJson(text));
        },
        [this](std::shared_ptr<const PermissiveObserver> game) {
            context().workspace.openPage(gameKey, description().title, icon("game"),
                                         new GamePage(context(), std::move(game)));
        });
}

} // namespace faultscope::ui
