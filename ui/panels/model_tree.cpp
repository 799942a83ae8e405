#include "ui/panels/model_tree.h"

#include "ui/document/document.h"
#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QScopedValueRollback>

namespace faultscope::ui {

ModelTree::ModelTree(Document& document, QWidget* parent)
    : QTreeWidget(parent), document_(document), commands_(document, this) {
    setAccessibleName(tr("Model"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setObjectName("modelTree");
    makeActions();
    connect(this, &QTreeWidget::currentItemChanged, this, &ModelTree::choose);
    connect(this, &QTreeWidget::itemClicked, this, &ModelTree::choose);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        if (!quiet_) {
            // Later, because renaming replaces the item whose editor is still closing.
            const auto rename = [this, diagram = diagramOf(item), name = item->text(0).trimmed()] {
                commands_.rename(diagram, name);
                rebuild();
            };
            QMetaObject::invokeMethod(this, rename, Qt::QueuedConnection);
        }
    });
    connect(&document, &Document::diagramsChanged, this, &ModelTree::rebuild);
    connect(&document, &Document::problemsChanged, this, &ModelTree::markMistakes);
    connect(itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &ModelTree::markMistakes, Qt::QueuedConnection);
    rebuild();
}

void ModelTree::makeActions() {
    const auto current = [this] { return diagramOf(currentItem()); };
    const auto separator = [this] {
        auto* line = new QAction(this);
        line->setSeparator(true);
        return line;
    };
    tools_ = {command(this, "add-automaton", tr("Add &Automaton"), {}, [this] { showNew(commands_.addAutomaton()); }),
              command(this, "add-observer", tr("Add &Observer"), {}, [this] { showNew(commands_.addObserver()); })};
    remove_ = command(this, "delete", tr("&Delete"), QKeySequence::Delete, [=, this] { commands_.remove(current()); });
    remove_->setShortcutContext(Qt::WidgetShortcut);
    onDiagram_ = {
        command(this, "rename", tr("&Rename"), {}, [this] { editItem(currentItem()); }),
        command(this, "duplicate", tr("Dup&licate"), {}, [=, this] { showNew(commands_.duplicate(current())); }),
        remove_};
    onObserver_ = {
        command(this, "sensor", tr("&See the Plant through This Observer"), {},
                [=, this] {
                    document_.edit(tr("Change View"), [&](Model& model) {
                        model.view.kind = ViewChoice::Kind::Observer;
                        model.view.observer = current().in(model)->name;
                    });
                }),
        command(this, "export", tr("&Export Observer…"), {}, [=, this] { commands_.exportObserver(current()); })};
    addActions(tools_);
    addAction(separator());
    addActions(onDiagram_);
    addAction(separator());
    addActions(onObserver_);
    addAction(command(this, "import", tr("&Import Observer…"), {},
                      [this] { emit diagramChosen(commands_.importObserver()); }));
    addAction(separator());
    addAction(command(this, "addSpecification", tr("Add S&pecification"), {},
                      [this] { showNew(commands_.addSpecification()); }));
    addAction(command(this, "importSpecification", tr("Import Spe&cification…"), {},
                      [this] { emit diagramChosen(commands_.importSpecification()); }));
}

void ModelTree::mark(DiagramRef diagram) {
    const QScopedValueRollback quiet(quiet_, true);
    const auto found = diagrams_.find(diagram);
    setCurrentItem(found == diagrams_.end() ? nullptr : found->second);
}

void ModelTree::mark(TextPart part) {
    const QScopedValueRollback quiet(quiet_, true);
    setCurrentItem(texts_.at(part));
}

void ModelTree::rebuild() {
    const QScopedValueRollback quiet(quiet_, true);
    diagrams_.clear();
    texts_.clear();
    clear();
    for (const DiagramRef diagram : DiagramRef::all(document_.model())) {
        auto* item = new QTreeWidgetItem(this, {qt(diagram.in(document_.model())->name)});
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        const QString other = diagram.isSpecificationIn(document_.model()) ? tr("Specification") : tr("Observer");
        item->setToolTip(0, diagram.isObserver() ? other : tr("Automaton"));
        diagrams_[diagram] = item;
    }
    for (const TextPart part : {TextPart::Declarations, TextPart::System, TextPart::Note}) {
        texts_[part] = new QTreeWidgetItem(this, {titleOf(part)});
    }
    markMistakes();
    mark(document_.selection().diagram);
    enableActions();
}

void ModelTree::markMistakes() {
    if (state() == EditingState) {
        return; // A new icon would put the old name back into the editor.
    }
    const QScopedValueRollback quiet(quiet_, true);
    for (const auto& [diagram, item] : diagrams_) {
        const QIcon other = diagram.isSpecificationIn(document_.model()) ? icon("check", &Theme::good)
                                                                         : icon("observer", &Theme::sensor);
        item->setIcon(0, diagram.isObserver() ? other : icon("automaton", &Theme::accent));
    }
    for (const auto& [part, item] : texts_) {
        item->setIcon(0, iconOf(part));
    }
    if (document_.model() == Document::blankModel()) {
        return;
    }
    for (const Problem& problem : document_.problems()) {
        const Place& place = problem.message.place;
        const auto diagram = diagrams_.find(DiagramRef::named(document_.model(), place.automaton));
        const std::optional<TextPart> part = textPartAt(place);
        if (problem.severity == Problem::Severity::Error && (part || diagram != diagrams_.end())) {
            (diagram != diagrams_.end() ? diagram->second : texts_.at(*part))->setIcon(0, icon("error", &Theme::bad));
        }
    }
}

void ModelTree::enableActions() {
    const DiagramRef diagram = diagramOf(currentItem());
    for (QAction* action : onDiagram_) {
        action->setEnabled(diagram.index >= 0);
    }
    for (QAction* action : onObserver_) {
        action->setEnabled(diagram.switchesSensorsIn(document_.model()));
    }
    remove_->setEnabled(diagram.isObserver() || (diagram.index >= 0 && document_.model().automata.size() > 1));
}

void ModelTree::choose(const QTreeWidgetItem* item) {
    enableActions();
    if (quiet_ || item == nullptr) {
        return;
    }
    for (const auto& [part, candidate] : texts_) {
        if (candidate == item) {
            emit textChosen(part);
            return;
        }
    }
    emit diagramChosen(diagramOf(item));
}

void ModelTree::showNew(DiagramRef diagram) {
    emit diagramChosen(diagram);
    mark(diagram);
    if (isVisible()) {
        editItem(currentItem());
    }
}

DiagramRef ModelTree::diagramOf(const QTreeWidgetItem* item) const {
    const auto found = std::ranges::find_if(diagrams_, [item](const auto& entry) { return entry.second == item; });
    return found == diagrams_.end() ? DiagramRef{} : found->first;
}

} // namespace faultscope::ui
