#pragma once

#include "ui/canvas/edited_diagram.h"
#include "ui/diagram/diagram_view.h"

namespace faultscope::ui {

class FixBar;
class InlineEditor;
class Pointing;

enum class Tool : std::uint8_t { Select, Location, Edge };

/// The editor of one automaton or observer. It follows the document and its selection by itself.
/// It handles the keys without Ctrl, and has its own context menus; the window's actions call the commands below.
class Canvas : public DiagramView {
    Q_OBJECT

public:
    Canvas(Document& document, DiagramRef shown, QWidget* parent = nullptr);
    ~Canvas() override;

    [[nodiscard]] DiagramRef shown() const { return edited_.ref(); }
    /// Turns to another diagram, or to the same one at its new rank.
    void setShown(DiagramRef shown);

    [[nodiscard]] Tool tool() const { return tool_; }
    void setTool(Tool tool);
    /// Whether what is placed or dragged lands on the grid. On at first; Alt suspends it.
    [[nodiscard]] bool isSnapping() const { return snapping_; }
    void setSnapping(bool snapping);
    [[nodiscard]] Point snapped(Point point, Qt::KeyboardModifiers modifiers = {}, double step = gridStep) const;

    void cut();
    void copy();
    /// At the pointer if it is on the canvas, and otherwise beside the original.
    void paste();
    void pasteAt(std::optional<Point> centre);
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
    /// Opens the line for the labels of the one selected item, with the text of `field` selected.
    void editLabels(Field field = Field::None);
    /// Starts an edge that clicks or keys will finish.
    void startEdge(ItemId source);
    /// Declares the first unknown name on offer, in the likeliest way.
    void applyFirstFix();

    [[nodiscard]] const EditedDiagram& edited() const { return edited_; }
    /// The document's problems at one item of this diagram, or at any if `item` is 0.
    [[nodiscard]] std::vector<const Problem*> problemsOf(ItemId item) const;
    using DiagramView::reshape;
    /// Shows the document again after `reshape`.
    void dropPreview();

signals:
    /// Escape goes back to Tool::Select.
    void toolChanged(faultscope::ui::Tool tool);
    /// What the pointer and the keys can do now, for the status bar.
    void hintChanged(const QString& hint);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintOverlay(QPainter& painter) override;
    [[nodiscard]] QString tipFor(ItemId item) const override;

private:
    void followDocument();
    void startAfresh();
    void showMarks();
    void showPointerState();
    bool cancelGesture();
    void insert(const QString& text, const Model& fragment, std::optional<Point> centre);
    [[nodiscard]] QString description() const;

    [[nodiscard]] bool steerEdge(const QKeyEvent& key);
    void pressArrow(Point direction, Qt::KeyboardModifiers modifiers);
    void selectNeighbour(Point direction, bool add);
    void selectNext(int step);
    void escape();
    [[nodiscard]] Point freePlace() const;

    EditedDiagram edited_;
    Tool tool_ = Tool::Select;
    bool snapping_ = true;
    bool spaceHeld_ = false;
    ItemId lastVisited_{}; ///< Where the arrow keys go on from when several items are selected.
    int arrangeTicket_ = 0;
    QString hint_;
    std::unique_ptr<Pointing> pointing_;
    InlineEditor* line_;
    FixBar* fixBar_;
};

} // namespace faultscope::ui
