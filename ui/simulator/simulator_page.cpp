#include "ui/simulator/simulator_page.h"

#include "ui/document/document.h"
#include "ui/jobs/limits.h"
#include "ui/simulator/log_dialog.h"
#include "ui/simulator/log_panel.h"
#include "ui/simulator/log_replay.h"
#include "ui/simulator/saved_run.h"
#include "ui/simulator/step_picker.h"
#include "ui/style/controls.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QFile>
#include <QJsonDocument>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QToolButton>

#include <utility>

namespace faultscope::ui {
namespace {

constexpr auto simulationKey = "simulation";

/// The log that comes with a shipped example; empty for any other document.
QString shippedRecording(const Model& model) {
    const auto saved = model.results.find("recording");
    if (saved == model.results.end()) {
        return {};
    }
    const QString path =
        ":/examples/" + QJsonDocument::fromJson(QByteArray::fromStdString(saved->second))["file"].toString();
    return path.endsWith(".csv") && QFile::exists(path) ? path : QString();
}

} // namespace

SimulatorPage::SimulatorPage(Document& document, QWidget* parent)
    : TracePage(1, parent), document_(document), forms_(new QStackedWidget), picker_(new StepPicker),
      starts_(new QComboBox), recording_(new QPushButton(icon("log"), tr("Load the recording…"))),
      logPanel_(new LogPanel) {
    starts_->setAccessibleName(tr("Initial state"));
    starts_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    starts_->hide();
    recording_->setObjectName("recording");
    recording_->hide();
    auto* runForm = new QWidget;
    auto* column = new QVBoxLayout(runForm);
    column->setContentsMargins(8, 4, 8, 8);
    column->setSpacing(4);
    column->addWidget(createTools());
    column->addWidget(recording_);
    column->addWidget(starts_);
    column->addWidget(picker_, 1);
    forms_->addWidget(runForm);
    forms_->addWidget(logPanel_);
    addBeside(createSide());

    runner_.setInterval(500);
    connect(&runner_, &QTimer::timeout, this, &SimulatorPage::takeRandom);
    connect(starts_, &QComboBox::activated, this, &SimulatorPage::restart);
    connect(picker_, &StepPicker::stepPicked, this, [this](const Simulation::Option& option, const Rational& delay) {
        advance([&](Simulation& simulation) { simulation.take(option, delay); });
    });
    connect(picker_, &StepPicker::waitPicked, this,
            [this](const Rational& delay) { advance([&](Simulation& simulation) { simulation.wait(delay); }); });
    connect(this, &TracePage::frameShown, this, [this](std::size_t shown) {
        if (shown + 1 < trace()->frames.size()) {
            running_->setChecked(false);
        }
        if (simulation_ && plant_ && !refreshing_) {
            picker_->offer(*plant_, atCursor());
        }
    });
    connect(&job_, &Job::failed, this, [this](const JobFailure& failure) {
        running_->setChecked(false);
        logPanel_->summarise(tr("The log could not be diagnosed."), Look::WarningCard);
        setNotice(translatedWithPlace(failure.message));
        if (!logPath_.isEmpty()) {
            clearTrace();
        }
    });
    connect(&document_, &Document::changed, this, [this] {
        if (isVisible()) {
            followDocument();
        }
    });
    connectLogPanel();
}

QWidget* SimulatorPage::createSide() {
    foresee_ = new QPushButton(tr("Foresee faults too"));
    foresee_->setObjectName("foresee");
    foresee_->setToolTip(tr("The plant is too large to see quickly when a fault is foreseen. This takes the time."));
    foresee_->hide();
    connect(foresee_, &QPushButton::clicked, this, [this] {
        foresight_ = MonitorOptions::Foresight::Always;
        reload();
    });
    auto* side = new QWidget;
    side->setFixedWidth(264);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(forms_, 1);
    column->addWidget(foresee_);
    return side;
}

void SimulatorPage::connectLogPanel() {
    connect(recording_, &QPushButton::clicked, this, [this] { previewLog(shippedRecording(document_.model())); });
    connect(logPanel_, &LogPanel::endChanged, this, &SimulatorPage::reload);
    connect(logPanel_, &LogPanel::settingsWanted, this, [this] { previewLog(logPath_); });
    connect(logPanel_, &LogPanel::anotherWanted, this, &SimulatorPage::askForLog);
    connect(logPanel_, &LogPanel::left, this, [this] { loadLog({}); });
    connect(logPanel_, &LogPanel::resumeWanted, this,
            [this] { document_.edit(tr("Change Log Settings"), [](Model& model) { model.log.resume = true; }); });
}

QWidget* SimulatorPage::createTools() {
    auto* tools = new QWidget;
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins(2, 0, 0, 0);
    row->setSpacing(1);
    QLabel* title = plainLabel(tr("Next step"));
    setLook(title, Look::Heading);
    row->addWidget(title, 1);
    const auto add = [&](const char* name, const QIcon& picture, const QString& text) {
        auto* action = new QAction(picture, text, this);
        action->setObjectName(name);
        QToolButton* button = toolButton(action);
        button->setObjectName(name);
        row->addWidget(button);
        return action;
    };
    connect(add("randomStep", icon("random"), tr("Take a random step")), &QAction::triggered, this,
            &SimulatorPage::takeRandom);
    running_ = add("runAtRandom", icon("simulate"), tr("Run at random"));
    running_->setCheckable(true);
    connect(running_, &QAction::toggled, this, [this](bool on) {
        runner_.stop();
        if (on) {
            runner_.start();
            takeRandom();
        }
    });
    faults_ = add("randomFaults", icon("fault", &Theme::fault), tr("Random steps may be faults"));
    faults_->setCheckable(true);
    faults_->setChecked(true);
    connect(add("restart", icon("restart"), tr("Start again")), &QAction::triggered, this, &SimulatorPage::restart);
    connect(add("loadLog", icon("log"), tr("Load a log…")), &QAction::triggered, this, &SimulatorPage::askForLog);
    return tools;
}

void SimulatorPage::askForLog() {
    const QString path = askFileToOpen(this, tr("Load a Log"),
                                       {{tr("Log"), {".csv", ".tsv", ".log", ".txt", ".jsonl", ".ndjson", ".json"}}});
    if (!path.isEmpty()) {
        previewLog(path);
    }
}

void SimulatorPage::previewLog(const QString& path) {
    running_->setChecked(false);
    auto* dialog = new LogDialog(document_, path, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, path] { loadLog(path); });
    dialog->open();
}

void SimulatorPage::loadLog(const QString& path) {
    if (path != logPath_) {
        clearTrace();
    }
    logPath_ = path;
    forms_->setCurrentIndex(path.isEmpty() ? 0 : 1);
    reload();
}

void SimulatorPage::followDocument() {
    const Model& model = document_.model();
    if (revision_ != document_.revision() ||
        (!logPath_.isEmpty() && logReadWith_ != std::pair(model.log, model.conditions.latency))) {
        reload();
    }
}

void SimulatorPage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void SimulatorPage::hideEvent(QHideEvent* /*event*/) {
    running_->setChecked(false);
}

void SimulatorPage::reload() {
    if (std::exchange(revision_, document_.revision()) != document_.revision()) {
        foresight_ = MonitorOptions::Foresight::IfQuick;
    }
    running_->setChecked(false);
    simulation_.reset();
    picker_->setEnabled(false);
    recording_->setVisible(!shippedRecording(document_.model()).isEmpty());
    foresee_->hide();
    setNotice({});
    if (logPath_.isEmpty()) {
        reloadRun();
    } else {
        reloadLog();
    }
}

void SimulatorPage::reloadRun() {
    job_.start(
        savedLimits(),
        [model = document_.snapshot()](Progress&) {
            ObservedPlant plant = ObservedPlant::compile(model);
            const auto saved = model->results.find(simulationKey);
            RemadeRun run = remakeRun(plant.network, plant.view, saved != model->results.end() ? saved->second : "");
            return std::pair(std::move(plant), std::move(run));
        },
        [this](std::pair<ObservedPlant, RemadeRun> loaded) {
            plant_ = std::move(loaded.first);
            simulation_ = std::move(loaded.second.simulation);
            estimate_ = {};
            offerStarts(Simulation::starts(plant_->network), loaded.second.start);
            picker_->setEnabled(true);
            setNotice(loaded.second.whole ? QString() : tr("The model has changed, and the run can only go this far."));
            showRun(lastFrame);
            estimateRun();
        });
}

void SimulatorPage::reloadLog() {
    logReadWith_ = {document_.model().log, document_.model().conditions.latency};
    logPanel_->summarise(tr("Reading the log…"), Look::InfoCard);
    job_.start(
        savedLimits(),
        [model = document_.snapshot(), path = logPath_, end = logPanel_->end(), foresight = foresight_](
            Progress& progress) { return replayLog(ObservedPlant::compile(model), path, end, foresight, progress); },
        [this](ReplayedLog log) {
            logPanel_->summarise(log.summary, log.alarming ? Look::BadCard : Look::InfoCard, log.stuck);
            setNotice(log.warnings);
            foresee_->setVisible(log.foresightGivenUp);
            setTrace(std::move(log.trace), log.focus);
        });
}

void SimulatorPage::offerStarts(const std::vector<Configuration>& starts, std::size_t chosen) {
    starts_->clear();
    for (const Configuration& start : starts) {
        QStringList names;
        for (const Process& process : plant_->network.processes()) {
            names << qt(process.locations[start[names.size()]].name);
        }
        starts_->addItem(tr("Start in %1").arg(names.join(", ")));
    }
    starts_->setCurrentIndex(static_cast<int>(chosen));
    starts_->setVisible(starts.size() > 1);
}

void SimulatorPage::restart() {
    running_->setChecked(false);
    estimate_ = {};
    if (!simulation_) {
        reload();
    }
    advance([this](Simulation& simulation) {
        simulation = Simulation(simulation.network(), simulation.view(), starts_->currentIndex());
    });
}

Simulation SimulatorPage::atCursor() const {
    Simulation simulation = *simulation_;
    if (position() + 1 < trace()->frames.size()) {
        simulation.rewind(position());
    }
    return simulation;
}

void SimulatorPage::advance(const std::function<void(Simulation&)>& change) {
    if (!simulation_) {
        return;
    }
    setNotice({});
    Simulation simulation = atCursor();
    try {
        change(simulation);
    } catch (const Error& error) {
        running_->setChecked(false);
        setNotice(translatedWithPlace(error.message()));
        return;
    }
    estimate_.cutAt(trace()->frames[position()].moment);
    simulation_ = std::move(simulation);
    document_.storeResult(simulationKey, saveRun(*simulation_, starts_->currentIndex()));
    showRun(lastFrame);
    estimateRun();
}

void SimulatorPage::takeRandom() {
    advance([this](Simulation& simulation) {
        if (simulation.takeRandom(random_, faults_->isChecked())) {
            return;
        }
        running_->setChecked(false);
        // A run that falls silent can still raise the alarm, so the silence is played out.
        const Rational silence = simulation.network().greatestConstant() + 1;
        if (simulation.network().logicalTime() || !simulation.waits().contains(silence)) {
            throw Error(phrase("no-random-step", "There is no step left to take at random."));
        }
        simulation.wait(silence);
    });
}

void SimulatorPage::showRun(std::size_t frame) {
    Trace shown = runTrace(*plant_, simulation_->run(), tr("Simulation"));
    addEstimate(shown, estimate_);
    setTrace(std::move(shown), frame);
}

void SimulatorPage::estimateRun() {
    if (plant_->network.faultTypes().empty()) {
        return;
    }
    std::vector<LogEntry> entries;
    for (const RunStep& step : simulation_->run().steps) {
        const bool seen = simulation_->observations()[entries.size()].symbol != View::unseen;
        entries.push_back({step.time, seen ? step.event : idleEvent});
    }
    job_.start(
        savedLimits(),
        [plant = *plant_, entries, end = simulation_->now(), foresight = foresight_](Progress& progress) {
            return estimate(plant, entries, end, foresight, progress);
        },
        [this](Estimate found) {
            estimate_ = std::move(found);
            foresee_->setVisible(estimate_.foresightGivenUp);
            if (estimate_.stopped) {
                running_->setChecked(false);
                setNotice(translated(*estimate_.stopped));
            }
            // The steps on offer are the same, and the user may be typing a delay.
            const QScopedValueRollback quiet(refreshing_, true);
            showRun(position());
        });
}

} // namespace faultscope::ui
