#include "ui/questions/pair_tab.h"

#include "core/diagnosis/explain/simplest.h"
#include "core/formats/traces/pair_json.h"
#include "ui/document/document.h"
#include "ui/jobs/limits.h"
#include "ui/style/text.h"

#include <QJsonDocument>

namespace faultscope::ui {
namespace {

constexpr auto pairPageKey = "pair";

PairTab::Search replayOf(const std::shared_ptr<const Model>& model, const QJsonValue& record) {
    return [model, record](Progress& progress) {
        progress.setStage({phrase("replaying-pair", "Replaying the pair")});
        progress.poll();
        try {
            auto viewed = std::make_shared<Model>(*model);
            viewed->view = viewFrom(record["view"]);
            ObservedPlant plant = record["pair"]["conditions"].isObject() ? ObservedPlant::underConditions(viewed)
                                                                          : ObservedPlant::compile(viewed);
            const QByteArray text = QJsonDocument(record["pair"].toObject()).toJson(QJsonDocument::Compact);
            progress.poll();
            ConfusingPair pair = pairFromJson(plant.network, text.toStdString());
            progress.poll();
            if (!replayFlaw(plant.network, plant.view, pair)) {
                return PairOnPlant{std::move(plant), std::move(pair), numberFrom(record["delay"])};
            }
        } catch (const Error&) { // NOLINT(bugprone-empty-catch): what is wrong with an old pair helps nobody.
        }
        throw Error(
            phrase("pair-outdated", "This pair was not kept, or no longer fits the model. Ask again for a new one."));
    };
}

} // namespace

PairTab::PairTab(Document& document, Workspace& workspace, QObject* parent)
    : QObject(parent), document_(document), workspace_(workspace) {
    connect(&document_, &Document::meaningChanged, this, &PairTab::markOutOfDate);
    connect(&job_, &Job::failed, this,
            [this](const JobFailure& failure) { workspace_.showStatus(translated(failure.message)); });
}

void PairTab::open(const Finding& finding, const QJsonValue& record) {
    load(finding, replayOf(finding.model, record), true);
}

void PairTab::open(const Finding& finding, Search search) {
    load(finding, std::move(search), true);
}

void PairTab::follow(const Finding& finding, const QJsonValue& record) {
    if (!record.isObject()) {
        close();
    } else if (workspace_.page(pairPageKey) != nullptr) {
        load(finding, replayOf(finding.model, record), false);
    }
}

void PairTab::close() {
    job_.abandon();
    if (workspace_.page(pairPageKey) != nullptr) {
        workspace_.closePage(pairPageKey);
    }
}

void PairTab::load(const Finding& finding, Search search, bool raise) {
    job_.start(
        savedLimits(),
        [search = std::move(search), isSimplest = finding.record["simplest"].toBool()](Progress& progress) {
            PairOnPlant found = search(progress);
            if (!isSimplest) {
                found.pair = simplest(found.plant.network, found.plant.view, std::move(found.pair),
                                      {.delay = found.delay}, progress);
            }
            return tracedPerSite(std::move(found));
        },
        [this, raise, basis = finding.basis, revision = finding.revision](std::vector<TracedPair> pairs) {
            if (workspace_.page(pairPageKey) == nullptr) {
                if (!raise) {
                    return;
                }
                createPage();
            } else if (raise) {
                workspace_.raisePage(pairPageKey);
                page_->setFocus();
            }
            basis_ = basis;
            revision_ = revision;
            page_->setPairs(std::move(pairs));
            markOutOfDate();
        });
}

void PairTab::createPage() {
    page_ = new PairPage;
    page_->open(workspace_, pairPageKey, tr("Confusing pair"), icon("pair"));
    connect(page_, &PairPage::sensorWanted, this, [this](EventId event) {
        const PairOnPlant& shown = page_->shown();
        document_.edit(tr("Add a Sensor on %1").arg(shown.plant.eventName(event)),
                       [&](Model& model) { addSensor(model, shown, event); });
        emit sensorAdded(shown.delay);
    });
}

void PairTab::markOutOfDate() {
    if (page_ != nullptr) {
        const bool current = revision_ == revisionOf(document_, basis_);
        page_->setNotice(current ? QString() : tr("Out of date: the model has changed since this pair was found."));
    }
}

} // namespace faultscope::ui
