#pragma once

#include "ui/jobs/job.h"
#include "ui/simulator/estimate.h"
#include "ui/traces/trace_page.h"

#include <QTimer>

#include <random>

class QAction;
class QComboBox;
class QLineEdit;
class QStackedWidget;

namespace faultscope::ui {

class Document;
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
    QWidget* createLogForm();
    void askForLog();
    void reload();
    void reloadRun();
    void reloadLog();
    void summarise(const QString& text, Look card);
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
    bool refreshing_ = false; ///< Only the verdicts are changing.
    QString logPath_;
    std::mt19937_64 random_{std::random_device()()};
    QTimer runner_;

    QStackedWidget* forms_;
    StepPicker* picker_;
    QComboBox* starts_;
    QAction* running_ = nullptr;
    QAction* faults_ = nullptr;
    QLabel* summary_;
    QLineEdit* logStart_;
    QLineEdit* logEnd_;
    Job job_;
};

} // namespace faultscope::ui
