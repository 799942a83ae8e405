#pragma once

#include "ui/canvas/diagram_view.h"
#include "ui/document/diagram_ref.h"

namespace faultscope::ui {

class Document;

enum class Tool : std::uint8_t { Select, Location, Edge };

/// Column and Row put the centres on one line; the spreads make the gaps equal.
enum class Alignment : std::uint8_t { Left, Column, Right, Top, Row, Bottom, SpreadAcross, SpreadDown };

/// The editor of one automaton or observer. It follows the document and its selection by itself.
/// It handles the keys without Ctrl, and has its own context menus; the window's actions call the commands below.
class Canvas : public DiagramView {
    Q_OBJECT

public:
    Canvas(Document& document, DiagramRef shown, QWidget* parent = nullptr);
    ~Canvas() override;

    [[nodiscard]] DiagramRef shown() const;
    /// Turns to another diagram, or to the same one at its new rank.
    void setShown(DiagramRef shown);

    [[nodiscard]] Tool tool() const;
    void setTool(Tool tool);
    /// Whether what is placed or dragged lands on the grid. On at first; Alt suspends it.
    [[nodiscard]] bool isSnapping() const;
    void setSnapping(bool snapping);

    void cut();
    void copy();
    void paste();
    [[nodiscard]] static bool canPaste();
    void duplicate();
    void deleteSelection();
    void selectAll();
    void nudge(Point by);
    void align(Alignment alignment);
    /// Moves the selection, or everything if nothing is selected, onto the grid.
    void snapToGrid();
    /// Lays the diagram out with Graphviz on another thread, then makes that one undo step and fits the view.
    void arrange();
    /// Selects an item, scrolls to it and takes the focus.
    void goTo(ItemId item);

signals:
    /// Escape goes back to Tool::Select.
    void toolChanged(faultscope::ui::Tool tool);
    /// What the pointer and the keys can do now, for the status bar.
    void hintChanged(const QString& hint);
};

} // namespace faultscope::ui
