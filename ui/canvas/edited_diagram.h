#pragma once

#include "ui/canvas/automaton_edits.h"
#include "ui/document/document.h"

#include <QCoreApplication>

namespace faultscope::ui {

/// The diagram of a document that a canvas shows. Each change is one undo step.
class EditedDiagram {
    Q_DECLARE_TR_FUNCTIONS(faultscope::ui::EditedDiagram)

public:
    EditedDiagram(Document& document, DiagramRef ref) : document_(&document), ref_(ref) {}

    [[nodiscard]] Document& document() const { return *document_; }
    [[nodiscard]] DiagramRef ref() const { return ref_; }
    /// Empty if the document has no such diagram any more.
    [[nodiscard]] const Automaton& automaton() const;

    [[nodiscard]] const std::set<ItemId>& selected() const;
    /// The selected item if there is just one, and otherwise 0.
    [[nodiscard]] ItemId onlySelected() const;
    void select(std::set<ItemId> items) const;

    void edit(const QString& text, const std::function<void(Automaton&)>& change, const QString& mergeKey = {}) const;
    void editSelectedLocations(const QString& text, const std::function<void(Location&)>& change) const;
    void editSelectedEdges(const QString& text, const std::function<void(Edge&)>& change) const;
    void shift(const QString& text, const Shifts& shifts, const QString& mergeKey = {}) const;

    /// These select what they add.
    void addLocation(Point position) const;
    void addEdge(ItemId source, ItemId target, const std::vector<Point>& nails = {}) const;
    void addEdgeAndTarget(ItemId source, Point target, const std::vector<Point>& nails = {}) const;

    void removeNail(ItemId edge, std::size_t index) const;
    void setWatched(ItemId location, const std::string& event, bool watched) const;

private:
    void add(const QString& text, const std::function<ItemId(Automaton&)>& make) const;

    Document* document_;
    DiagramRef ref_;
};

} // namespace faultscope::ui
