#include "ui/diagram/diagram.h"

#include "ui/diagram/diagram_painter.h"
#include "ui/document/layout_thread.h"

namespace faultscope::ui {

Diagram::Diagram(Automaton automaton, DrawingContext context)
    : automaton_(std::move(automaton)), context_(withDiagramFont(std::move(context))) {
    placeNow(automaton_, context_);
    drawing_ = draw(automaton_, context_);
}

QRectF Diagram::bounds() const {
    return toQt(drawing_.bounds().grown(3));
}

void Diagram::paint(QPainter& painter, const Theme& theme, const Highlights& highlights) const {
    DiagramPainter(painter, theme, highlights, {}).paint(Shapes::all(drawing_), {});
}

void Diagram::reshape(const std::set<ItemId>& moved, const std::function<void(Automaton&)>& change) {
    change(automaton_);
    redraw(drawing_, automaton_, context_, moved);
}

} // namespace faultscope::ui
