#include "ui/analysis/analysis_panel.h"

#include "ui/document/document.h"
#include "ui/jobs/activity.h"
#include "ui/jobs/limits.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/conditions/condition_text.h"
#include "ui/questions/conditions/conditions_dialog.h"
#include "ui/questions/pair_tab.h"
#include "ui/questions/question.h"
#include "ui/simulator/simulator_page.h"
#include "ui/style/flow_layout.h"
#include "ui/style/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QJsonDocument>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QToolButton>

namespace faultscope::ui {
namespace {

constexpr auto asIDrawKey = "analysis/checkAsIDraw";
constexpr auto simulatorKey = "simulator";
constexpr auto errorRunKey = "error-run";

QJsonArray sentencesRecord(const ConditionChoice& choice, ConditionKinds kinds) {
    QJsonArray records;
    for (const Message& sentence : conditionSentences(choice, kinds)) {
        records << toRecord(sentence);
    }
    return records;
}

QString sentencesText(const QJsonValue& records) {
    QStringList lines;
    for (const QJsonValue record : records.toArray()) {
        lines << translated(messageFrom(record).value_or(Message{}));
    }
    return lines.join('\n');
}

} // namespace

AnalysisPanel::AnalysisPanel(Document& document, Workspace& workspace, QWidget* parent)
    : QWidget(parent), document_(document), workspace_(workspace), activity_(new Activity(workspace, this)),
      pairs_(new PairTab(document, workspace, this)) {
    for (Question* question : makeQuestions({document, workspace, *pairs_, *activity_})) {
        question->setObjectName(question->description().key);
        connect(question, &Question::optionsChanged, this, &AnalysisPanel::askSoon);
        connect(question, &Question::followedUp, this, [this](const QString& key, const QJsonObject& options) {
            choose(key);
            entries_[current_].question->setOptions(options);
            ask(true);
        });
        entries_.push_back({question});
    }
    createActions();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(createHeader());
    column->addWidget(createBody(), 1);

    for (Job* job : {&job_, &runJob_, &pairs_->job()}) {
        activity_->watch(*job);
    }
    connect(activity_, &Activity::runningChanged, this, &AnalysisPanel::runningChanged);
    connect(activity_, &Activity::runningChanged, cancel_, &QAction::setEnabled);
    connect(&job_, &Job::failed, this, [this](JobFailure failure) {
        // They count in the file that the model was imported from, which the window does not show.
        failure.message.place.line = failure.message.place.column = 0;
        receive({.failure = failure});
    });
    connect(pairs_, &PairTab::sensorAdded, this, [this](std::optional<std::int64_t> delay) {
        turnTo(0);
        entries_[0].question->setOptions({{"delay", toRecord(delay)}});
        ask(true);
    });
    connect(&document_, &Document::wasReset, this, &AnalysisPanel::restore);
    connect(&document_, &Document::meaningChanged, this, [this] {
        markOutOfDate();
        const std::optional<Finding>& finding = entries_[current_].finding;
        if (finding ? !finding->isCurrent(document_) : current_ == 0) {
            askSoon();
        }
        plantRevision_ = document_.plantRevision();
    });
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] {
        // Another question that is still at work is not thrown away for this one.
        if (job_.running() && inquiry_.entry != current_) {
            askSoon();
        } else {
            ask(false);
        }
    });
    restore();
}

QAction* AnalysisPanel::addCommand(const QString& name, const QString& text, const QIcon& picture,
                                   const QKeySequence& key) {
    auto* action = new QAction(picture, text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    menu_ << action;
    return action;
}

void AnalysisPanel::createActions() {
    const auto separate = [this] { addCommand({}, {}, {}, {})->setSeparator(true); };
    run_ = addCommand("run", tr("Run"), icon("play"), Qt::Key_F5);
    connect(run_, &QAction::triggered, this, [this] { ask(true); });
    cancel_ = addCommand("cancel", tr("Cancel"), icon("stop"), Qt::SHIFT | Qt::Key_F5);
    cancel_->setEnabled(false);
    connect(cancel_, &QAction::triggered, this, [this] {
        pause_.stop();
        activity_->cancel();
    });
    separate();
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const Question::Description& about = entries_[i].question->description();
        QAction* action = addCommand("ask:" + about.key, about.title, icon(about.icon),
                                     i < 9 ? QString("Ctrl+Alt+%1").arg(i + 1) : QString());
        action->setStatusTip(about.purpose);
        connect(action, &QAction::triggered, this, [this, i] {
            turnTo(i);
            ask(true);
        });
    }
    separate();
    simulate_ = addCommand("simulate", tr("Simulate"), icon("simulate"), Qt::Key_F6);
    connect(simulate_, &QAction::triggered, this, &AnalysisPanel::openSimulator);
    separate();
    asIDraw_ = addCommand("checkAsIDraw", tr("Check as I draw"), {}, {});
    asIDraw_->setToolTip(tr("Ask again after each change"));
    asIDraw_->setCheckable(true);
    asIDraw_->setChecked(QSettings().value(asIDrawKey).toBool());
    connect(asIDraw_, &QAction::toggled, this, [this](bool on) {
        QSettings().setValue(asIDrawKey, on);
        pause_.stop();
        if (const std::optional<Finding>& finding = entries_[current_].finding;
            !finding || !finding->isCurrent(document_)) {
            askSoon();
        }
    });
    conditions_ = addCommand("conditions", tr("Conditions…"), {}, {});
    conditions_->setToolTip(tr("Latency, sites, failing sensors, a bound on faults, indicators and a specification"));
    connect(conditions_, &QAction::triggered, this, [this] {
        auto* dialog = new ConditionsDialog(document_, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    connect(addCommand("limits", tr("Limits…"), icon("settings"), {}), &QAction::triggered, this,
            [this] { editLimits(this); });
}

QLayout* AnalysisPanel::createHeader() {
    chooser_ = new QComboBox;
    chooser_->setObjectName("question");
    chooser_->setAccessibleName(tr("Question"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Entry& entry : entries_) {
        chooser_->addItem(icon(entry.question->description().icon), entry.question->description().title);
    }
    chooser_->setMaxVisibleItems(chooser_->count());
    connect(chooser_, &QComboBox::activated, this, [this](int entry) { turnTo(entry); });

    button_ = new QPushButton;
    button_->setObjectName("ask");
    setLook(button_, Look::Primary);
    busy_ = new QProgressBar;
    busy_->setRange(0, 0);
    busy_->setTextVisible(false);
    QSizePolicy keepsRoom = busy_->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    busy_->setSizePolicy(keepsRoom);
    busy_->hide();
    connect(button_, &QPushButton::clicked, this, [this] { (busy_->isHidden() ? run_ : cancel_)->trigger(); });
    connect(activity_, &Activity::busyChanged, this, [this](bool busy) {
        busy_->setVisible(busy);
        button_->setText(busy ? cancel_->text() : run_->text());
    });

    auto* header = new QGridLayout;
    header->setContentsMargins(10, 8, 10, 0);
    header->setVerticalSpacing(2);
    header->setHorizontalSpacing(6);
    header->setColumnStretch(0, 1);
    header->addWidget(chooser_, 0, 0);
    header->addWidget(button_, 0, 1);
    header->addWidget(busy_, 1, 0, 1, 2);
    return header;
}

QWidget* AnalysisPanel::createBody() {
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(10, 2, 10, 10);
    column->setSpacing(6);
    for (const Entry& entry : entries_) {
        column->addWidget(entry.question);
    }
    auto* asIDraw = new QCheckBox(asIDraw_->text());
    asIDraw->setObjectName("asIDraw");
    asIDraw->setToolTip(asIDraw_->toolTip());
    asIDraw->setChecked(asIDraw_->isChecked());
    connect(asIDraw, &QCheckBox::toggled, asIDraw_, &QAction::setChecked);
    connect(asIDraw_, &QAction::toggled, asIDraw, &QCheckBox::setChecked);
    auto* conditions = new QToolButton;
    conditions->setObjectName("editConditions");
    conditions->setAutoRaise(true);
    conditions->setToolTip(conditions_->toolTip());
    const auto count = [this, conditions] {
        const std::size_t given = conditionSentences(document_.model().conditions).size();
        conditions->setText(given == 0 ? conditions_->text() : tr("Conditions (%1)…").arg(given));
    };
    count();
    connect(&document_, &Document::changed, conditions, count);
    connect(conditions, &QToolButton::clicked, conditions_, &QAction::trigger);
    auto* switches = new FlowLayout(new QWidget(body));
    switches->addWidget(asIDraw);
    switches->addWidget(conditions);
    column->addWidget(switches->parentWidget());
    column->addSpacing(3);

    outOfDate_ = new QFrame;
    outOfDate_->setObjectName("outOfDate");
    setLook(outOfDate_, Look::WarningCard);
    (new QHBoxLayout(outOfDate_))->addWidget(plainLabel(tr("Out of date: the model has changed.")));
    outOfDate_->layout()->setContentsMargins(10, 4, 10, 4);
    column->addWidget(outOfDate_);
    answerSlot_ = new QVBoxLayout;
    column->addLayout(answerSlot_);
    column->addStretch(1);

    auto* scroller = new QScrollArea;
    scroller->setWidget(body);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroller;
}

bool AnalysisPanel::running() const {
    return activity_->running();
}

void AnalysisPanel::choose(const QString& key) {
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (entries_[i].question->description().key == key) {
            turnTo(i);
        }
    }
}

void AnalysisPanel::turnTo(std::size_t entry) {
    current_ = entry;
    pause_.stop();
    chooser_->setCurrentIndex(static_cast<int>(entry));
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        entries_[i].question->setVisible(i == entry && entries_[i].question->layout() != nullptr);
    }
    const auto& [question, finding] = entries_[entry];
    run_->setToolTip(question->description().purpose + " (" + run_->shortcut().toString(QKeySequence::NativeText) +
                     ')');
    button_->setText(busy_->isHidden() ? run_->text() : cancel_->text());
    button_->setToolTip(run_->toolTip());
    showAnswer();
    if (finding && !finding->isCurrent(document_)) {
        askSoon();
    }
}

void AnalysisPanel::askSoon() {
    // A tick on a sensor is a finished thought; a stroke of a drawing seldom is.
    if (asIDraw_->isChecked()) {
        pause_.start(plantRevision_ == document_.plantRevision() ? 150 : 600);
    }
}

void AnalysisPanel::ask(bool byHand, bool leavingOut) {
    pause_.stop();
    const Question& question = *entries_[current_].question;
    const Basis basis = question.description().basis;
    inquiry_ = {current_,
                byHand,
                {.model = document_.snapshot(), .basis = basis, .revision = revisionOf(document_, basis)},
                question.options()};
    const ConditionChoice chosen = document_.model().conditions;
    const QJsonArray refused = sentencesRecord(chosen, question.refusedConditions());
    if (!refused.isEmpty() && !leavingOut) {
        job_.abandon();
        Finding& refusal = entries_[current_].finding.emplace(inquiry_.basis);
        refusal.record = {{"refused", refused}};
        showAnswer();
        return;
    }
    inquiry_.basis.record = {{"under", sentencesRecord(chosen, question.takenConditions())}, {"left_out", refused}};
    if (ConditionChoice taken = restricted(chosen, question.takenConditions()); taken != chosen) {
        auto model = std::make_shared<Model>(document_.model());
        model->conditions = std::move(taken);
        inquiry_.basis.model = std::move(model);
    }
    job_.start(
        savedLimits(),
        [work = question.work(), model = inquiry_.basis.model](Progress& progress) {
            Finding finding = work(model, progress);
            finding.states = progress.states();
            return finding;
        },
        [this](Finding finding) { receive(std::move(finding)); });
}

void AnalysisPanel::receive(Finding finding) {
    finding.model = inquiry_.basis.model;
    finding.record["conditions"] = inquiry_.basis.record;
    finding.basis = inquiry_.basis.basis;
    finding.revision = inquiry_.basis.revision;
    Question& question = *entries_[inquiry_.entry].question;
    entries_[inquiry_.entry].finding = finding;
    if (inquiry_.entry == current_) {
        showAnswer();
    }
    if (finding.failure) {
        return;
    }
    const QJsonObject kept{{"revision", QString::number(finding.revision, 16)},
                           {"options", inquiry_.options},
                           {"answer", withoutLongPairs(finding.record)}};
    document_.storeResult(question.description().key.toStdString(),
                          QJsonDocument(kept).toJson(QJsonDocument::Compact).toStdString());
    workspace_.showStatus(tr("States explored: %1").arg(QLocale().toString(static_cast<qulonglong>(finding.states))));

    // Whoever went on drawing meanwhile is not pulled away from the canvas.
    const bool awaited = inquiry_.byHand && inquiry_.entry == current_ && finding.isCurrent(document_);
    const QJsonValue witness = question.witness(finding);
    if (awaited && witness.isObject()) {
        pairs_->open(finding, witness);
    } else if (inquiry_.entry == 0) {
        pairs_->follow(finding, witness);
    }
    if (awaited) {
        question.welcome(finding);
    }
}

void AnalysisPanel::restore() {
    job_.abandon();
    runJob_.abandon();
    pairs_->close();
    for (const char* key : {simulatorKey, errorRunKey}) {
        if (workspace_.page(key) != nullptr) {
            workspace_.closePage(key);
        }
    }
    const std::map<std::string, std::string>& results = document_.model().results;
    for (auto& [question, finding] : entries_) {
        const auto text = results.find(question->description().key.toStdString());
        const QJsonDocument kept =
            text != results.end() ? QJsonDocument::fromJson(QByteArray::fromStdString(text->second)) : QJsonDocument();
        question->setOptions(kept["options"].toObject());
        finding.reset();
        if (kept["answer"].isObject()) {
            finding = Finding{.record = kept["answer"].toObject(),
                              .model = document_.snapshot(),
                              .basis = question->description().basis,
                              .revision = kept["revision"].toString().toULongLong(nullptr, 16)};
        }
    }
    turnTo(0);
}

void AnalysisPanel::showAnswer() {
    if (sheet_ != nullptr) {
        // One of its own buttons may have led here.
        sheet_->hide();
        sheet_->deleteLater();
    }
    sheet_ = new AnswerSheet(document_, workspace_);
    const auto& [question, finding] = entries_[current_];
    if (!finding) {
        sheet_->note(question->description().purpose);
    } else if (finding->failure) {
        showFailure(*finding, *finding->failure);
    } else if (finding->record.contains("refused")) {
        showRefusal(*finding);
    } else {
        question->present(*finding, *sheet_);
        showConditions(*finding);
    }
    answerSlot_->addWidget(sheet_);
    sheet_->show();
    markOutOfDate();
}

void AnalysisPanel::showRefusal(const Finding& finding) {
    sheet_->verdict(Answer::Unknown, tr("This question cannot be asked under these conditions."),
                    sentencesText(finding.record["refused"]));
    sheet_->flow({sheet_->button("leaveOut", tr("Ask without them"), "play", [this] { ask(true, true); })});
}

void AnalysisPanel::showConditions(const Finding& finding) {
    const QJsonValue conditions = finding.record["conditions"];
    if (const QString text = sentencesText(conditions["under"]); !text.isEmpty()) {
        sheet_->qualify(text);
    }
    if (const QString text = sentencesText(conditions["left_out"]); !text.isEmpty()) {
        sheet_->qualify(tr("Left out:") + '\n' + text);
    }
}

void AnalysisPanel::showFailure(const Finding& finding, const JobFailure& failure) {
    if (failure.stopped) {
        sheet_->unknown(failure.message);
        return;
    }
    if (std::ranges::any_of(
            std::array{"latency-logical", "latency-sites", "latency-observer", "bad-latency", "bad-resolution"},
            [&](const char* code) { return failure.message.is(code); })) {
        sheet_->verdict(Answer::Unknown, tr("This question cannot be asked under these conditions."),
                        translated(failure.message));
        return;
    }
    sheet_->error(failure.message);
    if (failure.run) {
        sheet_->flow({sheet_->button("errorRun", tr("Step through the run that leads there"), "timeline",
                                     [this, finding, failure] { showRun(finding, failure); })});
    }
}

void AnalysisPanel::showRun(const Finding& finding, const JobFailure& failure) {
    const ViewChoice view = finding.basis == Basis::Plant ? ViewChoice() : finding.model->view;
    runJob_.start(
        savedLimits(),
        [model = finding.model, view, run = failure.run.value_or(Run()), title = tr("Run to the error")](Progress&) {
            auto viewed = std::make_shared<Model>(*model);
            viewed->view = view;
            return runTrace(ObservedPlant::underConditions(std::move(viewed)), run, title);
        },
        [this, message = failure.message](Trace trace) {
            auto* page = new TracePage(1);
            page->open(workspace_, errorRunKey, trace.title, icon("error"));
            page->setNotice(translatedWithPlace(message));
            page->setTrace(std::move(trace), TracePage::lastFrame);
        });
}

void AnalysisPanel::markOutOfDate() {
    const std::optional<Finding>& finding = entries_[current_].finding;
    const bool outOfDate = finding && !finding->isCurrent(document_);
    outOfDate_->setVisible(outOfDate);
    sheet_->setOutOfDate(outOfDate);
}

void AnalysisPanel::openSimulator() {
    if (workspace_.page(simulatorKey) != nullptr) {
        workspace_.raisePage(simulatorKey);
        return;
    }
    auto* page = new SimulatorPage(document_);
    activity_->watch(page->job());
    page->open(workspace_, simulatorKey, tr("Simulator"), icon("simulate"));
}

} // namespace faultscope::ui
