#include "ui/canvas/canvas_menus.h"

#include "core/layout/label_text.h"
#include "ui/canvas/automaton_edits.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/fix_bar.h"
#include "ui/canvas/label_edit.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QKeyEvent>
#include <QMenu>

#include <algorithm>

namespace faultscope::ui {
namespace {

/// Stays open while its entries are ticked.
class TickMenu : public QMenu {
public:
    using QMenu::QMenu;

protected:
    void mouseReleaseEvent(QMouseEvent* event) override {
        if (QAction* action = actionAt(event->position().toPoint()); action != nullptr && action->isCheckable()) {
            action->trigger();
        } else {
            QMenu::mouseReleaseEvent(event);
        }
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Space && activeAction() != nullptr) {
            activeAction()->trigger();
        } else {
            QMenu::keyPressEvent(event);
        }
    }
};

void addTick(QMenu& menu, const QString& text, bool ticked, std::function<void(bool)> set) {
    QAction* action = menu.addAction(text);
    action->setCheckable(true);
    action->setChecked(ticked);
    QObject::connect(action, &QAction::triggered, &menu, std::move(set));
}

QMenu* watchMenu(Canvas& canvas, ItemId id, QWidget* parent) {
    auto* menu = new TickMenu(Canvas::tr("&Watch"), parent);
    const EditedDiagram& edited = canvas.edited();
    const QStringList watched = qt(edited.automaton().location(id)->watched);
    QStringList events = namesInScope(edited.document().model(), edited.ref(), Field::Watched) + watched;
    events.removeDuplicates();
    for (const QString& event : events) {
        addTick(*menu, withoutMnemonics(event), watched.contains(event),
                [&edited, id, event](bool on) { edited.setWatched(id, event.toStdString(), on); });
    }
    if (events.isEmpty()) {
        menu->addAction(Canvas::tr("The plant has no observable event yet"))->setEnabled(false);
    }
    return menu;
}

void addRepairs(QMenu& menu, Canvas& canvas, ItemId item) {
    for (const Problem* problem : canvas.problemsOf(item)) {
        for (const Repair& repair : repairsOf(*problem, canvas.shown().isObserver())) {
            const bool event = repair.fix.kind == QuickFix::Kind::DeclareEvent;
            const QString title = translated(repair.fix.title());
            menu.addAction(icon("tip", &Theme::warning), withoutMnemonics(event ? title + '\t' + repair.text : title),
                           &canvas,
                           [&canvas, repair] { canvas.edited().document().applyFix(repair.fix, repair.kind); });
        }
    }
    menu.addSeparator();
}

void addLocationCommands(QMenu& menu, Canvas& canvas, const Location& location) {
    const EditedDiagram& edited = canvas.edited();
    const ItemId id = location.id;
    addTick(menu, Canvas::tr("&Initial"), location.initial, [&edited, id](bool initial) {
        edited.edit(Canvas::tr("Change initial location"), [&](Automaton& automaton) {
            for (Location& other : automaton.locations) {
                other.initial = other.id == id ? initial : other.initial && !initial;
            }
        });
    });
    const auto addUrgency = [&](const QString& text, Urgency urgency) {
        addTick(menu, text, location.urgency == urgency, [&edited, urgency](bool on) {
            edited.editSelectedLocations(Canvas::tr("Change urgency"),
                                         [&](Location& changed) { changed.urgency = on ? urgency : Urgency::Normal; });
        });
    };
    if (canvas.shown().switchesSensorsIn(canvas.edited().document().model())) {
        menu.addMenu(watchMenu(canvas, id, &menu));
    } else {
        addUrgency(Canvas::tr("&Urgent"), Urgency::Urgent);
        addUrgency(Canvas::tr("C&ommitted"), Urgency::Committed);
        addTick(menu, Canvas::tr("Branch &Point"), location.branchPoint, [&edited](bool on) {
            edited.editSelectedLocations(Canvas::tr("Change branch point"),
                                         [on](Location& changed) { setBranchPoint(changed, on); });
        });
    }
    menu.addSeparator();
    menu.addAction(icon("edge"), Canvas::tr("Start an &Edge") + "\t>", &canvas,
                   [&canvas, id] { canvas.startEdge(id); });
    menu.addAction(icon("loop"), Canvas::tr("Add a &Loop"), &canvas, [&canvas, id] {
        canvas.edited().addEdge(id, id);
        canvas.editLabels();
    });
}

void addEdgeCommands(QMenu& menu, Canvas& canvas, const Edge& edge, const Hit& hit) {
    const EditedDiagram& edited = canvas.edited();
    menu.addAction(Canvas::tr("&Reverse"), &canvas, [&edited] {
        edited.editSelectedEdges(Canvas::tr("Reverse edge"), [](Edge& changed) {
            std::swap(changed.source, changed.target);
            std::ranges::reverse(changed.nails);
        });
    });
    if (edge.nails.empty()) {
        return;
    }
    addTick(menu, Canvas::tr("Cur&ved"), edge.curved, [&edited](bool curved) {
        edited.editSelectedEdges(Canvas::tr("Bend edge"),
                                 [&](Edge& changed) { changed.curved = curved && !changed.nails.empty(); });
    });
    if (hit.part == Hit::Part::Nail) {
        menu.addAction(Canvas::tr("Remove This &Nail"), &canvas,
                       [&edited, hit] { edited.removeNail(hit.item, hit.index); });
    }
    menu.addAction(Canvas::tr("Remove &All Nails"), &canvas, [&edited] {
        edited.editSelectedEdges(Canvas::tr("Remove nail"), [](Edge& changed) {
            changed.nails.clear();
            changed.curved = false;
        });
    });
}

void freeLabels(const EditedDiagram& edited) {
    edited.edit(Canvas::tr("Move label"), [&](Automaton& automaton) {
        const auto clear = [&](auto& item) {
            if (edited.selected().contains(item.id)) {
                clearOffsets(item);
            }
        };
        std::ranges::for_each(automaton.locations, clear);
        std::ranges::for_each(automaton.edges, clear);
    });
}

void addItemCommands(QMenu& menu, Canvas& canvas, const Hit& hit) {
    const EditedDiagram& edited = canvas.edited();
    addRepairs(menu, canvas, hit.item);
    menu.addAction(icon("rename"), Canvas::tr("Edit La&bels") + "\tF2", &canvas, [&canvas, hit] {
        canvas.edited().select({hit.item});
        canvas.editLabels();
    });
    if (const Location* location = edited.automaton().location(hit.item)) {
        addLocationCommands(menu, canvas, *location);
    } else if (const Edge* edge = edited.automaton().edge(hit.item)) {
        addEdgeCommands(menu, canvas, *edge, hit);
    }
    if (edited.selected().size() > 1 ||
        std::ranges::any_of(labelsOfItem(canvas.diagram().drawing(), hit.item), &LabelShape::pinned)) {
        menu.addAction(Canvas::tr("&Place Labels Automatically"), &canvas, [&edited] { freeLabels(edited); });
    }
    menu.addSeparator();
    menu.addAction(icon("cut"), Canvas::tr("Cu&t"), &canvas, &Canvas::cut);
    menu.addAction(icon("copy"), Canvas::tr("&Copy"), &canvas, &Canvas::copy);
    menu.addAction(icon("duplicate"), Canvas::tr("Duplicate"), &canvas, &Canvas::duplicate);
    menu.addAction(icon("delete"), Canvas::tr("&Delete"), &canvas, &Canvas::deleteSelection);
}

void addSpaceCommands(QMenu& menu, Canvas& canvas, Point at) {
    menu.addAction(icon("location"), Canvas::tr("Add a &Location") + "\t+", &canvas, [&canvas, at] {
        canvas.edited().addLocation(canvas.snapped(at));
        canvas.editLabels();
    });
    menu.addAction(icon("paste"), Canvas::tr("&Paste"), &canvas, [&canvas, at] { canvas.pasteAt(at); })
        ->setEnabled(Canvas::canPaste());
    menu.addAction(Canvas::tr("Select &All"), &canvas, &Canvas::selectAll);
    menu.addSeparator();
    menu.addAction(icon("arrange"), Canvas::tr("A&rrange"), &canvas, &Canvas::arrange);
    menu.addAction(icon("fit"), Canvas::tr("&Fit"), &canvas, &Canvas::fit);
}

void popUp(QMenu* menu, const Canvas& canvas, QPoint at) {
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(canvas.mapToGlobal(at));
}

} // namespace

void showContextMenu(Canvas& canvas, const Hit& hit, QPoint at) {
    auto* menu = new QMenu(&canvas);
    if (hit.part == Hit::Part::None) {
        addSpaceCommands(*menu, canvas, canvas.toCanvas(at));
    } else {
        addItemCommands(*menu, canvas, hit);
    }
    popUp(menu, canvas, at);
}

void showWatchMenu(Canvas& canvas, ItemId location, QPoint at) {
    popUp(watchMenu(canvas, location, &canvas), canvas, at);
}

} // namespace faultscope::ui
