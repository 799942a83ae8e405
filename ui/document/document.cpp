#include "ui/document/document.h"

#include "ui/document/fingerprint.h"
#include "ui/document/layout_thread.h"
#include "ui/document/model_patch.h"
#include "ui/document/problem_finder.h"
#include "ui/style/text.h"

#include <algorithm>
#include <utility>

namespace faultscope::ui {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& text, Model wanted, QString mergeKey)
        : QUndoCommand(text), document_(document), patch_(document.model_, std::move(wanted)),
          mergeKey_(std::move(mergeKey)), mergeRun_(document.mergeRun_), before_(document.selection_) {}

    void redo() override { take(after_.value_or(document_.selection_)); }

    void undo() override {
        after_ = document_.selection_;
        document_.endMerging();
        take(before_);
    }

    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = dynamic_cast<const Step*>(command);
        if (next == nullptr || next->mergeKey_ != mergeKey_ || next->mergeRun_ != mergeRun_) {
            return false;
        }
        Model start = document_.model_;
        ModelPatch(next->patch_).swapInto(start);
        patch_.swapInto(start);
        setObsolete(start == document_.model_);
        patch_ = ModelPatch(document_.model_, std::move(start));
        return true;
    }

private:
    void take(Selection selection) {
        patch_.swapInto(document_.model_);
        document_.snapshot_.reset();
        document_.selectionAfterStep_ = std::move(selection);
    }

    Document& document_;
    ModelPatch patch_;
    QString mergeKey_;
    int mergeRun_;
    Selection before_;
    std::optional<Selection> after_;
};

Document::Document(QObject* parent)
    : QObject(parent), problemFinder_(std::make_unique<ProblemFinder>(*this, [this] { emit problemsChanged(); })) {
    // Steps are announced once the stack is at rest, so that a listener may safely edit in its turn.
    connect(&undoStack_, &QUndoStack::indexChanged, this, &Document::announceStep);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, [this](bool clean) { emit modifiedChanged(!clean); });
    reset(blankModel());
}

Document::~Document() {
    undoStack_.disconnect(this);
}

Model Document::blankModel() {
    return {.automata = {{.name = "Plant"}}};
}

std::shared_ptr<const Model> Document::snapshot() const {
    if (!snapshot_) {
        snapshot_ = std::make_shared<const Model>(model_);
    }
    return snapshot_;
}

void Document::reset(Model model, const QString& filePath) {
    placeNow(model);
    model_ = std::move(model);
    snapshot_.reset();
    renewResults();
    filePath_ = filePath;
    selectionAfterStep_.reset();
    selection_ = existing({DiagramRef::automaton(0)});
    announce(true);
}

/// Documents of version 1 tie a result to the whole fingerprint.
void Document::renewResults() {
    const Fingerprints fingerprints = fingerprintsOf(model_);
    const std::string whole = '"' + QString::number(fingerprints.whole, 16).toStdString() + '"';
    for (auto& [name, json] : model_.results) {
        if (const std::size_t at = json.find(whole); at != std::string::npos) {
            json.replace(at + 1, whole.size() - 2, QString::number(fingerprints.viewed, 16).toStdString());
        }
    }
}

bool Document::isModified() const {
    return !undoStack_.isClean();
}

void Document::markSaved(const QString& filePath) {
    undoStack_.setClean();
    if (std::exchange(filePath_, filePath) != filePath) {
        emit filePathChanged();
    }
}

void Document::markModified() {
    undoStack_.resetClean();
}

bool Document::edit(const QString& text, const std::function<void(Model&)>& change, const QString& mergeKey) {
    Model wanted = model_;
    change(wanted);
    wanted.results = model_.results;
    if (wanted == model_) {
        return false;
    }
    placeNow(wanted);
    undoStack_.push(new Step(*this, text, std::move(wanted), mergeKey));
    announceStep();
    return true;
}

bool Document::edit(const QString& text, DiagramRef diagram, const std::function<void(Automaton&)>& change,
                    const QString& mergeKey) {
    return diagram.in(model_) != nullptr && edit(text, [&](Model& model) { change(*diagram.in(model)); }, mergeKey);
}

void Document::endMerging() {
    ++mergeRun_;
}

void Document::storeResult(const std::string& name, std::string json) {
    const auto stored = model_.results.find(name);
    if (stored == model_.results.end() ? json.empty() : stored->second == json) {
        return;
    }
    if (json.empty()) {
        model_.results.erase(stored);
    } else {
        model_.results[name] = std::move(json);
    }
    snapshot_.reset();
    emit resultsChanged();
}

void Document::select(Selection selection) {
    selection = existing(std::move(selection));
    if (selection != selection_) {
        selection_ = std::move(selection);
        endMerging();
        emit selectionChanged();
    }
}

const std::vector<Problem>& Document::problems() const {
    return problemFinder_->problems();
}

void Document::findProblemsNow() {
    problemFinder_->findNow();
}

void Document::applyFix(const QuickFix& fix, EventKind kind) {
    const auto isSame = [wanted = fix](const QuickFix& other) {
        return other.kind == wanted.kind && other.name == wanted.name && other.place.item == wanted.place.item &&
               other.place.automaton == wanted.place.automaton && other.place.field == wanted.place.field;
    };
    // The text may have changed since the fix was offered, and its offsets with it.
    findProblemsNow();
    for (const Problem& problem : problems()) {
        const auto current = std::ranges::find_if(problem.fixes, isSame);
        if (current != problem.fixes.end()) {
            edit(translated(current->title()), [&](Model& model) {
                const std::size_t events = model.events.size();
                faultscope::applyFix(model, *current);
                if (model.events.size() > events && kind != EventKind::Observable) {
                    model.events.back().kind = kind;
                }
            });
            findProblemsNow();
            return;
        }
    }
}

Selection Document::existing(Selection selection) const {
    const Automaton* automaton = selection.diagram.in(model_);
    if (automaton == nullptr) {
        return {};
    }
    Selection kept{selection.diagram};
    const auto keep = [&](const auto& item) { kept.items.insert(selection.items.extract(item.id)); };
    std::ranges::for_each(automaton->locations, keep);
    std::ranges::for_each(automaton->edges, keep);
    return kept;
}

void Document::announceStep() {
    if (selectionAfterStep_) {
        announce(false);
    }
}

void Document::announce(bool wholeNew) {
    const Fingerprints fingerprints = fingerprintsOf(model_);
    plantRevision_ = fingerprints.plant;
    revision_ = fingerprints.viewed;
    const bool newMeaning = std::exchange(wholeRevision_, fingerprints.whole) != fingerprints.whole || wholeNew;
    std::vector<std::pair<DiagramRef, std::string>> names;
    for (const DiagramRef ref : DiagramRef::all(model_)) {
        names.emplace_back(ref, ref.in(model_)->name);
    }
    const bool newDiagrams = std::exchange(diagramNames_, names) != names || wholeNew;
    const Selection selection = existing(std::exchange(selectionAfterStep_, {}).value_or(selection_));
    const bool newSelection = std::exchange(selection_, selection) != selection || wholeNew;
    if (newMeaning) {
        problemFinder_->schedule();
    }
    if (wholeNew) {
        undoStack_.clear();
        emit wasReset();
        emit filePathChanged();
        emit resultsChanged();
    }
    if (newDiagrams) {
        emit diagramsChanged();
    }
    if (newSelection) {
        emit selectionChanged();
    }
    if (newMeaning) {
        emit meaningChanged();
    }
    if (wholeNew) {
        problemFinder_->forget();
    }
    emit changed();
}

} // namespace faultscope::ui
