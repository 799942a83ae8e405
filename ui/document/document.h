#pragma once

#include "core/compile/validation.h"
#include "core/model/model.h"
#include "ui/document/diagram_ref.h"

#include <QObject>
#include <QString>
#include <QUndoStack>

#include <functional>
#include <memory>
#include <optional>

namespace faultscope::ui {

class ProblemFinder;

/// The open model with its history, selection and problems. It reads and writes no files.
/// Every location in it has a position: what comes in without is arranged on the way.
class Document : public QObject {
    Q_OBJECT

public:
    /// Starts as `blankModel()`.
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// One empty automaton.
    static Model blankModel();

    /// References into it do not outlive the next edit.
    [[nodiscard]] const Model& model() const { return model_; }
    /// A copy that never changes, for other threads. It is shared until the next edit.
    [[nodiscard]] std::shared_ptr<const Model> snapshot() const;
    /// A fingerprint of the meaning: layout, notes, results and observers that are not in use do not count.
    /// Compare it for equality only.
    /// It comes back with Undo and on reopening, so it can be stored beside a result.
    [[nodiscard]] quint64 revision() const { return revision_; }
    /// The same without the view and the observers.
    [[nodiscard]] quint64 plantRevision() const { return plantRevision_; }

    /// Replaces everything and clears the history, as on New or Open. The document is then unmodified.
    void reset(Model model, const QString& filePath = {});
    [[nodiscard]] QString filePath() const { return filePath_; }
    [[nodiscard]] bool isModified() const;
    void markSaved(const QString& filePath);
    /// For a recovered draft, which no file holds yet.
    void markModified();

    /// Makes one undo step of whatever `change` does, and says whether it did anything; if not, or if it throws,
    /// there is no step. Successive edits with the same non-empty `mergeKey`, such as keystrokes in one field, are one.
    bool edit(const QString& text, const std::function<void(Model&)>& change, const QString& mergeKey = {});
    /// The same for one automaton or observer; nothing happens if it does not exist.
    bool edit(const QString& text, DiagramRef diagram, const std::function<void(Automaton&)>& change,
              const QString& mergeKey = {});
    /// The next edit is a step of its own, whatever its key. Changing the selection does this too.
    void endMerging();
    [[nodiscard]] QUndoStack* undoStack() { return &undoStack_; }

    /// Keeps a result with the document, or drops it if `json` is empty. This is no undo step, survives Undo, and does
    /// not by itself make the document modified: it goes out with the next save.
    void storeResult(const std::string& name, std::string json);

    /// Items that no longer exist leave it by themselves. Undo and Redo bring back the selection of their step.
    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(Selection selection);

    /// The mistakes in the model, found shortly after each edit.
    [[nodiscard]] const std::vector<Problem>& problems() const;
    /// Brings `problems()` up to date before it returns.
    void findProblemsNow();
    /// One undo step, unless the mistake has gone meanwhile. `kind` is that of an event which the fix declares.
    void applyFix(const QuickFix& fix, EventKind kind = EventKind::Observable);

signals:
    /// After any edit, undo, redo or reset, and after the more specific signals.
    void changed();
    /// Automata or observers were added, removed, reordered or renamed, or the document was reset.
    void diagramsChanged();
    /// `revision()` is another, or an observer or a part of the view that is not in use has changed.
    void meaningChanged();
    /// `reset` was called; this comes before its other signals.
    void wasReset();
    void resultsChanged();
    void selectionChanged();
    void problemsChanged();
    void modifiedChanged(bool modified);
    void filePathChanged();

private:
    class Step;

    void renewResults();
    void announceStep();
    void announce(bool wholeNew);
    [[nodiscard]] Selection existing(Selection selection) const;

    Model model_;
    mutable std::shared_ptr<const Model> snapshot_;
    quint64 revision_ = 0;
    quint64 plantRevision_ = 0;
    quint64 wholeRevision_ = 0;
    std::vector<std::pair<DiagramRef, std::string>> diagramNames_;
    QString filePath_;
    QUndoStack undoStack_;
    int mergeRun_ = 0;
    std::optional<Selection> selectionAfterStep_; ///< Set from when a step is taken until it is announced.
    Selection selection_;
    std::unique_ptr<ProblemFinder> problemFinder_;
};

} // namespace faultscope::ui
