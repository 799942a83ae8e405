#include "ui/observers/game_view.h"

#include "ui/canvas/diagram_painter.h"

namespace faultscope::ui {

void GameView::display(Diagram diagram, ItemId selected) {
    constexpr double leastReadable = 0.5;
    constexpr double comfortable = 0.8;
    setDiagram(std::move(diagram));
    fit();
    const LocationShape* node = this->diagram().drawing().location(selected);
    if (zoom() < leastReadable && node != nullptr) {
        setZoom(comfortable);
        // The game reads from left to right.
        pan(QPointF(width() / 6.0, height() / 2.0) - toWidget(node->body.centre()));
    }
    select(selected);
}

void GameView::select(ItemId node) {
    setMarks({.selected = {node}});
    reveal(node);
}

const std::set<ItemId>& GameView::selected() const {
    return marks().selected;
}

} // namespace faultscope::ui
