#pragma once

#include "core/model/log_settings.h"
#include "ui/jobs/job.h"
#include "ui/simulator/estimate.h"
#include "ui/traces/trace_page.h"

#include <QTimer>

#include <random>
#include <string>
#include <utility>

class QAction;
class QComboBox;
class QPushButton;
class QStackedWidget;

namespace faultscope::ui {

class Document;
class LogPanel;
class StepPicker;

/// Runs the plant step by step, or follows a log, with the diagnoser's verdicts on the timeline. It follows the
/// document: after an edit the same steps are taken again, as far as they still can be.
class SimulatorPage : public TracePage {
    Q_OBJECT

public:
    explicit SimulatorPage(Document& document, QWidget* parent = nullptr);

    /// Follows the log in that file in place of the simulation, which stays for later.
    void loadLog(const QString& path);
    [[nodiscard]] Job& job() { return job_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* createTools();
    /// The forms, above a button that shows when the plant is too large to foresee its faults quickly.
    QWidget* createSide();
    void connectLogPanel();
    void askForLog();
    /// Shows its first rows with the settings, and follows it if the user agrees.
    void previewLog(const QString& path);
    void followDocument();
    void reload();
    void reloadRun();
    void reloadLog();
    void offerStarts(const std::vector<Configuration>& starts, std::size_t chosen);
    void restart();
    /// The simulation as it was at the cursor.
    [[nodiscard]] Simulation atCursor() const;
    /// Applies `change` at the cursor; what came after is dropped.
    void advance(const std::function<void(Simulation&)>& change);
    void takeRandom();
    void showRun(std::size_t frame);
    void estimateRun();

    Document& document_;
    std::optional<quint64> revision_; ///< Of the model that is shown or being loaded.
    std::optional<ObservedPlant> plant_;
    std::optional<Simulation> simulation_; ///< None while loading, and while a log is shown.
    Estimate estimate_;
    MonitorOptions::Foresight foresight_ = MonitorOptions::Foresight::IfQuick;
    bool refreshing_ = false; ///< Only the verdicts are changing.
    QString logPath_;
    std::pair<LogSettings, std::string> logReadWith_; ///< The settings and the latency.
    std::mt19937_64 random_{std::random_device()()};
    QTimer runner_;

    QStackedWidget* forms_;
    StepPicker* picker_;
    QComboBox* starts_;
    QAction* running_ = nullptr;
    QAction* faults_ = nullptr;
    QPushButton* recording_;
    LogPanel* logPanel_;
    QPushButton* foresee_ = nullptr;
    Job job_;
};

} // namespace faultscope::ui
