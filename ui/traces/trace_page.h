#pragma once

#include "ui/traces/trace.h"
#include "ui/workspace/workspace.h"

#include <QPointer>
#include <QWidget>

class QBoxLayout;
class QLabel;

namespace faultscope::ui {

class RunsView;
class SequenceChart;
class StateTable;
class StepBar;
class TimelineView;
class TraceHeader;

/// A page that steps through a trace: its runs side by side, as drawings or sequence charts, the step buttons and the
/// line that says what happened. It has a timeline for the workspace's Timeline tab, and a state table as its details.
class TracePage : public QWidget, public Page {
    Q_OBJECT

public:
    static constexpr std::size_t lastFrame = std::numeric_limits<std::size_t>::max();

    /// `sides` is the number of runs in its traces.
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
    [[nodiscard]] QWidget* details() override;
    void keepDetails() override;

signals:
    void frameShown(std::size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

    [[nodiscard]] StepBar* stepBar() const { return steps_; }
    [[nodiscard]] TraceHeader* header() const { return header_; }
    /// Puts a widget after the line that says where the cursor is.
    void addToWhereabouts(QWidget* widget);
    /// Puts a widget to the right of the runs.
    void addBeside(QWidget* widget);

private:
    void showTrace();
    void reserveStoryRoom();
    void showFrame(std::size_t position);
    /// Shows the edge of the frame's step in the editor: that side's, if it has moved.
    void openStep(std::size_t position, std::size_t side);
    void reveal(const Place& place);
    [[nodiscard]] QString whereabouts(std::size_t position) const;

    std::unique_ptr<Trace> trace_;
    Workspace* workspace_ = nullptr;
    RunsView* runs_;
    SequenceChart* chart_;
    TraceHeader* header_;
    std::size_t sides_;
    QBoxLayout* paneRow_;
    QBoxLayout* whereaboutsRow_;
    QWidget* footer_;
    QLabel* notice_;
    StepBar* steps_;
    QLabel* story_;
    QString longestStory_;
    QLabel* whereabouts_;
    QPointer<TimelineView> timeline_; ///< The workspace takes it over.
    QPointer<StateTable> state_;      ///< The workspace may borrow it.
};

} // namespace faultscope::ui
