#include "ui/questions/observers/game_view.h"

#include "ui/diagram/diagram_painter.h"

#include <algorithm>

namespace faultscope::ui {
namespace {

/// Where a window of this `size` must start to be centred on `wanted`, without leaving the picture more than it must.
double startAround(double wanted, double size, double first, double last) {
    constexpr double margin = 20;
    return size >= last - first ? (first + last - size) / 2
                                : std::clamp(wanted - size / 2, first - margin, last + margin - size);
}

} // namespace

void GameView::display(Diagram diagram, ItemId selected) {
    constexpr double leastReadable = 0.5;
    constexpr double comfortable = 0.8;
    const QRectF bounds = diagram.bounds();
    // A pin often changes only what is lit, and then the user's zoom stays.
    const bool samePicture = !marks().selected.empty() && bounds == this->diagram().bounds();
    setDiagram(std::move(diagram));
    if (!samePicture) {
        fit();
    }
    const LocationShape* node = this->diagram().drawing().location(selected);
    if (!samePicture && zoom() < leastReadable && node != nullptr) {
        setZoom(comfortable);
        const Point centre = node->body.centre();
        const QSizeF size = visibleArea().size();
        pan(-toWidget({startAround(centre.x, size.width(), bounds.left(), bounds.right()),
                       startAround(centre.y, size.height(), bounds.top(), bounds.bottom())}));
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
