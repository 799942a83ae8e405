#pragma once

#include "ui/traces/trace.h"
#include "ui/workspace/workspace.h"

#include <QPointer>
#include <QWidget>

class QBoxLayout;
class QLabel;

namespace faultscope::ui {

class RunPane;
class StepBar;
class TimelineView;

/// A page that steps through a trace: its runs side by side, the step buttons, the line that says what happened,
/// and a timeline for the workspace's Timeline tab.
class TracePage : public QWidget, public Page {
    Q_OBJECT

public:
    static constexpr std::size_t lastFrame = std::numeric_limits<std::size_t>::max();

    /// For traces of that many sides.
    explicit TracePage(std::size_t sides, QWidget* parent = nullptr);
    ~TracePage() override;

    /// Opens it in the workspace, with its timeline.
    void open(Workspace& workspace, const QString& key, const QString& title, const QIcon& icon);

    /// Shows that frame, or the last if there are fewer.
    void setTrace(Trace trace, std::size_t position = 0);
    /// Empties the drawings, the story and the timeline.
    void clearTrace();
    /// Null until one is set.
    [[nodiscard]] const Trace* trace() const { return trace_.get(); }
    [[nodiscard]] std::size_t position() const;
    /// A warning above the runs, such as that the model has changed since. Empty for none.
    void setNotice(const QString& text);

    [[nodiscard]] std::optional<double> zoom() const override;
    void zoomBy(double factor) override;
    void fit() override;
    [[nodiscard]] std::vector<Exportable> exportables() override;

signals:
    void frameShown(std::size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;

    [[nodiscard]] StepBar* stepBar() const { return steps_; }
    /// Puts a widget to the right of the runs.
    void addBeside(QWidget* widget);
    /// Puts a widget under the line that says what happened.
    void addBelow(QWidget* widget);

private:
    void showFrame(std::size_t position);
    [[nodiscard]] QString whereabouts(std::size_t position) const;

    std::unique_ptr<Trace> trace_;
    std::vector<RunPane*> panes_;
    QBoxLayout* paneRow_;
    QWidget* footer_;
    QLabel* notice_;
    StepBar* steps_;
    QLabel* story_;
    QLabel* whereabouts_;
    QPointer<TimelineView> timeline_; ///< The workspace takes it over.
};

} // namespace faultscope::ui
