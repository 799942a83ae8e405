#pragma once

#include "ui/diagram/diagram.h"
#include "ui/traces/trace.h"

#include <QWidget>

#include <map>

class QComboBox;
class QGridLayout;
class QLabel;
class QScrollArea;

namespace faultscope::ui {

class DiagramView;

/// One side of a trace: the automata that move, lit, with the values of clocks and variables beneath.
/// A "part" is a process or, numbered after them, the observer.
class RunPane : public QWidget {
    Q_OBJECT

public:
    RunPane(std::size_t side, QWidget* parent = nullptr);

    /// The trace must live until the next call.
    void showFrame(const Trace& trace, std::size_t position);

    void clear();

    /// The views of the automata that are shown.
    [[nodiscard]] std::vector<DiagramView*> views() const;
    /// The title, the automata at full size and the values.
    [[nodiscard]] Exportable exportable() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Tile {
        QWidget* frame = nullptr;
        QLabel* caption = nullptr;
        DiagramView* view = nullptr;
        std::optional<std::size_t> part;
        bool closeUp = false; ///< Too large to be read whole, so it follows the current location.
    };
    /// A way to share the room between some parts.
    struct Tiling {
        std::vector<double> widths;  ///< Of the columns, at full size.
        std::vector<double> heights; ///< Of the rows.
        double zoom = 0;
    };

    void adoptPlant();
    void refresh();
    [[nodiscard]] const Frame& frame() const { return trace_->frames[position_]; }
    [[nodiscard]] std::size_t partCount() const;
    [[nodiscard]] QString partName(std::size_t part) const;
    const Diagram& diagramOf(std::size_t part);
    [[nodiscard]] std::vector<std::size_t> partsByInterest() const;
    std::vector<std::size_t> chooseParts();
    Tiling bestTiling(const std::vector<std::size_t>& parts);
    void addTile();
    void layTiles(const std::vector<std::size_t>& parts);
    void fillTile(Tile& tile, std::size_t part, bool closeUp);
    /// None in a log.
    [[nodiscard]] ItemId locationOf(std::size_t part) const;
    [[nodiscard]] Highlights highlightsOf(std::size_t part) const;
    [[nodiscard]] QString valuesMarkup(std::size_t side) const;
    void showValues();

    std::size_t side_;
    const Trace* trace_ = nullptr;
    std::size_t position_ = 0;
    std::shared_ptr<const Model> model_; ///< The one that the diagrams were made from.
    std::map<const Automaton*, Diagram> diagrams_;
    std::vector<Tile> tiles_;
    int columns_ = 0;
    QLabel* title_;
    QComboBox* choice_;
    QWidget* stage_;
    QGridLayout* grid_;
    QLabel* values_;
    QScrollArea* valuesArea_;
};

} // namespace faultscope::ui
