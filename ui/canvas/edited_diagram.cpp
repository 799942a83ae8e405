#include "ui/canvas/edited_diagram.h"

#include <algorithm>

namespace faultscope::ui {

const Automaton& EditedDiagram::automaton() const {
    static const Automaton none;
    const Automaton* automaton = ref_.in(document_->model());
    return automaton != nullptr ? *automaton : none;
}

const std::set<ItemId>& EditedDiagram::selected() const {
    static const std::set<ItemId> none;
    return document_->selection().diagram == ref_ ? document_->selection().items : none;
}

ItemId EditedDiagram::onlySelected() const {
    return selected().size() == 1 ? *selected().begin() : ItemId{};
}

void EditedDiagram::select(std::set<ItemId> items) const {
    document_->select({ref_, std::move(items)});
}

void EditedDiagram::edit(const QString& text, const std::function<void(Automaton&)>& change,
                         const QString& mergeKey) const {
    document_->edit(text, ref_, change, mergeKey);
}

void EditedDiagram::editSelectedLocations(const QString& text, const std::function<void(Location&)>& change) const {
    edit(text, [&](Automaton& automaton) {
        for (Location& location : automaton.locations) {
            if (selected().contains(location.id)) {
                change(location);
            }
        }
    });
}

void EditedDiagram::editSelectedEdges(const QString& text, const std::function<void(Edge&)>& change) const {
    edit(text, [&](Automaton& automaton) {
        for (Edge& edge : automaton.edges) {
            if (selected().contains(edge.id)) {
                change(edge);
            }
        }
    });
}

void EditedDiagram::shift(const QString& text, const Shifts& shifts, const QString& mergeKey) const {
    edit(text, [&](Automaton& changed) { shiftItems(changed, automaton(), shifts); }, mergeKey);
}

void EditedDiagram::add(const QString& text, const std::function<ItemId(Automaton&)>& make) const {
    ItemId added{};
    edit(text, [&](Automaton& automaton) { added = make(automaton); });
    select({added});
}

void EditedDiagram::addLocation(Point position) const {
    add(tr("Add location"), [&](Automaton& automaton) { return ui::addLocation(automaton, position); });
}

void EditedDiagram::addEdge(ItemId source, ItemId target, const std::vector<Point>& nails) const {
    add(tr("Add edge"), [&](Automaton& automaton) { return ui::addEdge(automaton, source, target, nails); });
}

void EditedDiagram::addEdgeAndTarget(ItemId source, Point target, const std::vector<Point>& nails) const {
    add(tr("Add edge"), [&](Automaton& automaton) {
        return ui::addEdge(automaton, source, ui::addLocation(automaton, target), nails);
    });
}

void EditedDiagram::removeNail(ItemId edge, std::size_t index) const {
    edit(tr("Remove nail"), [&](Automaton& automaton) {
        if (Edge* nailed = automaton.edge(edge); nailed != nullptr && index < nailed->nails.size()) {
            nailed->nails.erase(nailed->nails.begin() + static_cast<std::ptrdiff_t>(index));
            nailed->curved = nailed->curved && !nailed->nails.empty();
        }
    });
}

void EditedDiagram::setWatched(ItemId location, const std::string& event, bool watched) const {
    edit(tr("Change watched events"), [&](Automaton& automaton) {
        if (Location* watcher = automaton.location(location)) {
            std::erase(watcher->watched, event);
            if (watched) {
                watcher->watched.insert(
                    std::ranges::find_if(watcher->watched, [&](const auto& e) { return e > event; }), event);
            }
        }
    });
}

} // namespace faultscope::ui
