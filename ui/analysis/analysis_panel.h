#pragma once

#include "ui/questions/finding.h"

#include <QTimer>
#include <QWidget>

#include <vector>

class QAction;
class QComboBox;
class QFrame;
class QLayout;
class QProgressBar;
class QPushButton;
class QVBoxLayout;

namespace faultscope::ui {

class Activity;
class AnswerSheet;
class Document;
class PairTab;
class Question;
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
    [[nodiscard]] QList<QAction*> menuActions() const { return menu_; }

    /// Turns to the question with that key, without asking it.
    void choose(const QString& key);
    [[nodiscard]] bool running() const;

signals:
    void runningChanged(bool running);

private:
    struct Entry {
        Question* question = nullptr;
        std::optional<Finding> finding;
    };
    /// The question that the job is working on.
    struct Inquiry {
        std::size_t entry = 0;
        bool byHand = false;
        Finding basis; ///< Its model and revision, and in its record the conditions.
        QJsonObject options;
    };

    void createActions();
    QAction* addCommand(const QString& name, const QString& text, const QIcon& picture, const QKeySequence& key);
    QLayout* createHeader();
    QWidget* createBody();
    void turnTo(std::size_t entry);
    /// With `leavingOut`, it does without the conditions that the question refuses.
    void ask(bool byHand, bool leavingOut = false);
    void receive(Finding finding);
    void restore();
    void showAnswer();
    void showRefusal(const Finding& finding);
    void showConditions(const Finding& finding);
    void showFailure(const Finding& finding, const JobFailure& failure);
    void showRun(const Finding& finding, const JobFailure& failure);
    void markOutOfDate();
    void askSoon();
    void openSimulator();

    Document& document_;
    Workspace& workspace_;
    Activity* activity_;
    PairTab* pairs_;
    std::vector<Entry> entries_;
    std::size_t current_ = 0;
    Inquiry inquiry_;
    quint64 plantRevision_ = 0; ///< At the last edit.
    QTimer pause_;

    QAction* run_ = nullptr;
    QAction* cancel_ = nullptr;
    QAction* simulate_ = nullptr;
    QAction* conditions_ = nullptr;
    QAction* asIDraw_ = nullptr;
    QList<QAction*> menu_;
    QComboBox* chooser_ = nullptr;
    QPushButton* button_ = nullptr;
    QProgressBar* busy_ = nullptr;
    QFrame* outOfDate_ = nullptr;
    QVBoxLayout* answerSlot_ = nullptr;
    AnswerSheet* sheet_ = nullptr;
    Job job_;
    Job runJob_; ///< Prepares the run that leads to an error.
};

} // namespace faultscope::ui
