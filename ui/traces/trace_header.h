#pragma once

#include "ui/traces/trace.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;

namespace faultscope::ui {

class RunsView;

/// Above the runs: a pair's cause in words, and the switches for what is shown.
class TraceHeader : public QWidget {
    Q_OBJECT

public:
    TraceHeader(RunsView& runs, QWidget& chart, QWidget* parent = nullptr);

    /// After the runs have been given it.
    void setTrace(const Trace* trace);
    /// Puts a widget before the switches.
    void addChoice(QWidget* widget);
    void addSwitch(QAction* action);
    /// The headline and the sentences beneath it.
    [[nodiscard]] QStringList texts() const;

private:
    QAction* addToggle(const QString& name, const QString& text, const std::function<void(bool)>& toggled);
    void applyChoice();

    RunsView& runs_;
    QLabel* headline_;
    QLabel* why_;
    QComboBox* choice_;
    QBoxLayout* row_;
};

} // namespace faultscope::ui
