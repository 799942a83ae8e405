#pragma once

#include "core/simulation/simulation.h"
#include "ui/traces/observed_plant.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace faultscope::ui {

/// The steps that a simulation can take next, and the delay before it does.
class StepPicker : public QWidget {
    Q_OBJECT

public:
    explicit StepPicker(QWidget* parent = nullptr);

    void offer(const ObservedPlant& plant, const Simulation& simulation);

signals:
    /// The delays are within the ranges that were offered.
    void stepPicked(const faultscope::Simulation::Option& option, const faultscope::Rational& delay);
    void waitPicked(const faultscope::Rational& delay);

private:
    void addOption(const ObservedPlant& plant, const Simulation::Option& option);
    void suggestDelay();
    void enableButtons();
    [[nodiscard]] const Simulation::Option* chosen() const;
    [[nodiscard]] std::optional<Rational> delayWithin(const DelayRange& range) const;
    void take();

    std::vector<Simulation::Option> options_;
    DelayRange waits_;
    bool timed_ = true;
    QListWidget* list_;
    QLabel* hint_;
    QLabel* delayLabel_;
    QLineEdit* delay_;
    QPushButton* wait_;
    QPushButton* take_;
};

} // namespace faultscope::ui
