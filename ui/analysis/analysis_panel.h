#pragma once

#include <QWidget>

class QAction;

namespace faultscope::ui {

class Document;
class Workspace;

/// The Analysis dock's content: a question, its few options, and its answer. It scrolls by itself, reports progress to
/// the workspace's status bar, and opens its pages and timelines there.
class AnalysisPanel : public QWidget {
    Q_OBJECT

public:
    AnalysisPanel(Document& document, Workspace& workspace, QWidget* parent = nullptr);

    /// For the tool bar and the Analysis menu; they come with texts, icons and shortcuts, and enable themselves.
    [[nodiscard]] QAction* runAction() const { return run_; }
    [[nodiscard]] QAction* cancelAction() const { return cancel_; }
    [[nodiscard]] QAction* simulateAction() const { return simulate_; }
    /// All that belongs in the Analysis menu, in order and with separators: the above, one action per question,
    /// "Check as I draw" and "Limits...".
    [[nodiscard]] QList<QAction*> menuActions() const;

    [[nodiscard]] bool running() const;

signals:
    void runningChanged(bool running);

private:
    QAction* run_ = nullptr;
    QAction* cancel_ = nullptr;
    QAction* simulate_ = nullptr;
};

} // namespace faultscope::ui
