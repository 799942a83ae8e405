#include "ui/questions/observers/graph_page.h"

#include "ui/diagram/diagram_painter.h"
#include "ui/document/layout_thread.h"
#include "ui/exporting/figure_picture.h"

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

void GraphView::display(Diagram diagram, ItemId selected) {
    // A pin often changes only what is lit, and then the user's zoom stays.
    const bool samePicture = !marks().selected.empty() && diagram.bounds() == this->diagram().bounds();
    setDiagram(std::move(diagram));
    setMarks({.selected = {selected}});
    if (samePicture) {
        reveal(selected);
    } else {
        frame();
    }
}

void GraphView::frame() {
    constexpr double leastReadable = 0.6;
    constexpr double comfortable = 0.75;
    fit();
    const LocationShape* node = selected().empty() ? nullptr : diagram().drawing().location(*selected().begin());
    if (zoom() < leastReadable && node != nullptr) {
        setZoom(comfortable);
        const QRectF bounds = diagram().bounds();
        const Point centre = node->body.centre();
        const QSizeF size = visibleArea().size();
        pan(-toWidget({startAround(centre.x, size.width(), bounds.left(), bounds.right()),
                       startAround(centre.y, size.height(), bounds.top(), bounds.bottom())}));
    }
    framedZoom_ = zoom();
}

void GraphView::resizeEvent(QResizeEvent* event) {
    const bool untouched = zoom() == framedZoom_;
    DiagramView::resizeEvent(event);
    if (untouched) {
        frame();
    }
}

void GraphView::select(ItemId node) {
    setMarks({.selected = {node}});
    reveal(node);
}

const std::set<ItemId>& GraphView::selected() const {
    return marks().selected;
}

GraphPage::GraphPage(const QString& title, QWidget* parent) : QWidget(parent), view_(new GraphView) {
    view_->setAccessibleName(title);
}

QString GraphPage::foldedHint() {
    return tr("Click a node marked … to see more around it.");
}

void GraphPage::arrange(const Automaton& automaton, const DrawingContext& context, const std::set<ItemId>& lit,
                        ItemId selected, const std::function<void()>& shown) {
    arrangeLater(automaton, context, this, [=, this, ticket = ++drawings_](Automaton arranged) {
        if (ticket == drawings_) {
            view_->display(Diagram(std::move(arranged), context), selected);
            view_->setHighlights({.items = lit});
            shown();
        }
    });
}

std::vector<Exportable> GraphPage::exportables() {
    const Diagram& diagram = view_->diagram();
    if (diagram.automaton().locations.empty()) {
        return {};
    }
    return {exportableOf(
        {{view_->accessibleName().toStdString(), diagram.automaton(), diagram.context(), view_->highlights().items}})};
}

} // namespace faultscope::ui
