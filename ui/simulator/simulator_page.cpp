#include "ui/simulator/simulator_page.h"

#include "core/formats/common/text_file.h"
#include "core/formats/logs/log_reader.h"
#include "ui/document/document.h"
#include "ui/jobs/limits.h"
#include "ui/simulator/saved_run.h"
#include "ui/simulator/step_picker.h"
#include "ui/style/controls.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"

#include <QAction>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QStackedWidget>
#include <QToolButton>

namespace faultscope::ui {
namespace {

constexpr auto simulationKey = "simulation";

DiagnosedLog diagnoseFile(ObservedPlant plant, const QString& path, const QString& start, const QString& end,
                          Progress& progress) {
    const std::string bytes = readBytes(toPath(path));
    LogReader reader(plant.network, [rest = std::string_view(bytes)]() mutable { return std::exchange(rest, {}); },
                     {path.toStdString(), start.toStdString()});
    std::vector<LogEntry> entries;
    while (const LogEntry* entry = reader.next()) {
        entries.push_back(*entry);
        progress.advance();
    }
    const std::optional<Rational> until =
        end.isEmpty() ? std::nullopt : std::optional(reader.sinceStart(end.toStdString()));
    return diagnose(std::move(plant), std::move(entries), until, QFileInfo(path).fileName(), progress);
}

} // namespace

SimulatorPage::SimulatorPage(Document& document, QWidget* parent)
    : TracePage(1, parent), document_(document), forms_(new QStackedWidget), picker_(new StepPicker),
      starts_(new QComboBox), summary_(plainLabel()), logStart_(new QLineEdit), logEnd_(new QLineEdit) {
    starts_->setAccessibleName(tr("Initial state"));
    starts_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    starts_->hide();
    auto* runForm = new QWidget;
    auto* column = new QVBoxLayout(runForm);
    column->setContentsMargins(8, 4, 8, 8);
    column->setSpacing(4);
    column->addWidget(createTools());
    column->addWidget(starts_);
    column->addWidget(picker_, 1);
    forms_->addWidget(runForm);
    forms_->addWidget(createLogForm());
    forms_->setFixedWidth(264);
    addBeside(forms_);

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
        summarise(tr("The log could not be diagnosed."), Look::WarningCard);
        setNotice(translatedWithPlace(failure.message));
    });
    connect(&document_, &Document::meaningChanged, this, [this] {
        if (isVisible()) {
            reload();
        }
    });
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

QWidget* SimulatorPage::createLogForm() {
    summary_->setObjectName("summary");
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    summary_->setMargin(8);
    logStart_->setObjectName("logStart");
    logStart_->setPlaceholderText("0");
    logStart_->setToolTip(tr("When the plant started, written like the log's times"));
    logEnd_->setObjectName("logEnd");
    logEnd_->setPlaceholderText(tr("the last event"));
    logEnd_->setToolTip(tr("Until when nothing more was seen, written like the log's times"));
    for (QLineEdit* field : {logStart_, logEnd_}) {
        connect(field, &QLineEdit::editingFinished, this, [this, field] {
            if (field->isModified() && !logPath_.isEmpty()) {
                field->setModified(false);
                reload();
            }
        });
    }
    auto* another = new QPushButton(icon("log"), tr("Load a log…"));
    connect(another, &QPushButton::clicked, this, &SimulatorPage::askForLog);
    auto* back = new QPushButton(icon("simulate"), tr("Back to the simulation"));
    back->setObjectName("leaveLog");
    connect(back, &QPushButton::clicked, this, [this] { loadLog({}); });

    auto* body = new QWidget;
    auto* form = new QFormLayout(body);
    form->setContentsMargins(10, 10, 10, 8);
    form->addRow(summary_);
    form->addRow(tr("Start"), logStart_);
    form->addRow(tr("End"), logEnd_);
    form->addRow(another);
    form->addRow(back);
    auto* scroller = new QScrollArea;
    scroller->setWidget(body);
    scroller->setWidgetResizable(true);
    body->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    return scroller;
}

void SimulatorPage::askForLog() {
    const QString path = askFileToOpen(this, tr("Load a Log"), {{tr("Log"), {".csv", ".tsv", ".log", ".txt"}}});
    if (!path.isEmpty()) {
        loadLog(path);
    }
}

void SimulatorPage::loadLog(const QString& path) {
    logPath_ = path;
    forms_->setCurrentIndex(path.isEmpty() ? 0 : 1);
    reload();
}

void SimulatorPage::showEvent(QShowEvent* /*event*/) {
    if (revision_ != document_.revision()) {
        reload();
    }
}

void SimulatorPage::hideEvent(QHideEvent* /*event*/) {
    running_->setChecked(false);
}

void SimulatorPage::reload() {
    revision_ = document_.revision();
    running_->setChecked(false);
    simulation_.reset();
    picker_->setEnabled(false);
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
    summarise(tr("Reading the log…"), Look::InfoCard);
    job_.start(
        savedLimits(),
        [model = document_.snapshot(), path = logPath_, start = logStart_->text().trimmed(),
         end = logEnd_->text().trimmed()](Progress& progress) {
            return diagnoseFile(ObservedPlant::compile(model), path, start, end, progress);
        },
        [this](DiagnosedLog log) {
            summarise(log.summary, log.alarming ? Look::BadCard : Look::InfoCard);
            setTrace(std::move(log.trace), lastFrame);
        });
}

void SimulatorPage::summarise(const QString& text, Look card) {
    summary_->setText(text);
    setLook(summary_, card);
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
        [plant = *plant_, entries, end = simulation_->now()](Progress& progress) {
            return estimate(plant, entries, end, progress);
        },
        [this](Estimate found) {
            estimate_ = std::move(found);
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
