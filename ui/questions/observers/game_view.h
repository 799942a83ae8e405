#pragma once

#include "ui/diagram/diagram_view.h"

namespace faultscope::ui {

/// A game's picture, in which one node is selected.
class GameView : public DiagramView {
    Q_OBJECT

public:
    /// Shows all of it if that can be read, and otherwise what lies around the selected node.
    void display(Diagram diagram, ItemId selected);
    void select(ItemId node);
    [[nodiscard]] const std::set<ItemId>& selected() const;
};

} // namespace faultscope::ui
