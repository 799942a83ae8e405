#include "core/layout/label_text.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/fix_bar.h"
#include "ui/canvas/fragment.h"
#include "ui/canvas/inline_editor.h"
#include "ui/canvas/pointing.h"
#include "ui/document/layout_thread.h"

#include <algorithm>

namespace faultscope::ui {
namespace {

Box placeOf(const Automaton& automaton) {
    std::vector<Point> positions;
    positions.reserve(automaton.locations.size());
    for (const Location& location : automaton.locations) {
        positions.push_back(location.position.value_or(Point{}));
    }
    return Box::holding(positions);
}

/// Slides down the diagonal until no location of the piece lies on one that is there.
Point clearShift(const Drawing& drawing, const Automaton& piece, Point shift) {
    const auto lands = [&](const Location& location) {
        return locationNear(drawing, location.position.value_or(Point{}) + shift, locationRadius) != ItemId{};
    };
    for (int tries = 0; tries < 50 && std::ranges::any_of(piece.locations, lands); ++tries) {
        shift = shift + Point{2 * gridStep, 2 * gridStep};
    }
    return shift;
}

} // namespace

void Canvas::cut() {
    copy();
    edited_.edit(tr("Cut"), [this](Automaton& automaton) { removeItems(automaton, edited_.selected()); });
}

void Canvas::copy() {
    if (!edited_.selected().empty()) {
        putOnClipboard(fragmentOf(edited_.document().model(), shown(), edited_.selected()));
    }
}

void Canvas::paste() {
    pasteAt(underMouse() ? pointing_->position() : std::nullopt);
}

void Canvas::pasteAt(std::optional<Point> centre) {
    if (const std::optional<Model> fragment = fragmentOnClipboard()) {
        insert(tr("Paste"), *fragment, centre);
    }
}

bool Canvas::canPaste() {
    return clipboardHasFragment();
}

void Canvas::duplicate() {
    const std::set<ItemId>& items = edited_.selected();
    if (std::ranges::any_of(edited_.automaton().locations, [&](const Location& l) { return items.contains(l.id); })) {
        insert(tr("Duplicate"), fragmentOf(edited_.document().model(), shown(), items), std::nullopt);
        return;
    }
    // Edges alone are doubled between the locations that they have, and bend away from their originals.
    std::set<ItemId> copies;
    edited_.edit(tr("Duplicate"), [&](Automaton& automaton) {
        for (Edge edge : edited_.automaton().edges) {
            if (items.contains(edge.id)) {
                edge.id = *copies.insert(automaton.freshId()).first;
                edge.nails.clear();
                edge.curved = false;
                clearOffsets(edge);
                automaton.edges.push_back(std::move(edge));
            }
        }
    });
    edited_.select(copies);
}

void Canvas::insert(const QString& text, const Model& fragment, std::optional<Point> centre) {
    if (shown().in(edited_.document().model()) == nullptr) {
        return;
    }
    const Automaton& piece = fragment.automata.front();
    const Box place = placeOf(piece);
    if (!centre && !visibleArea().intersects(toQt(place.grown(1)))) {
        centre = toCanvas(QRectF(rect()).center());
    }
    const Point shift = clearShift(diagram().drawing(), piece, centre ? snapped(*centre - place.centre()) : Point{});
    std::set<ItemId> added;
    edited_.document().edit(text, [&](Model& model) { added = insertFragment(model, shown(), fragment, shift); });
    edited_.select(added);
    reveal(*added.begin());
}

void Canvas::deleteSelection() {
    edited_.edit(tr("Delete"), [this](Automaton& automaton) { removeItems(automaton, edited_.selected()); });
}

void Canvas::selectAll() {
    edited_.select(allItems(edited_.automaton()));
}

void Canvas::nudge(Point by) {
    edited_.shift(tr("Move"), sameShift(edited_.selected(), by), "canvas nudge");
}

void Canvas::align(Alignment alignment) {
    edited_.shift(tr("Align"), aligningShifts(edited_.automaton(), edited_.selected(), alignment));
}

void Canvas::snapToGrid() {
    const std::set<ItemId> items = edited_.selected().empty() ? allItems(edited_.automaton()) : edited_.selected();
    edited_.edit(tr("Move onto the grid"), [&](Automaton& automaton) {
        for (Location& location : automaton.locations) {
            if (items.contains(location.id)) {
                location.position = rounded(location.position.value_or(Point{}), gridStep);
            }
        }
        for (Edge& edge : automaton.edges) {
            for (Point& nail : edge.nails) {
                nail = items.contains(edge.id) ? rounded(nail, gridStep / 2) : nail;
            }
        }
    });
}

void Canvas::arrange() {
    emit hintChanged(hint_ = tr("Arranging…"));
    arrangeLater(edited_.automaton(), diagram().context(), this,
                 [this, ticket = ++arrangeTicket_](const Automaton& arranged) {
                     if (ticket == arrangeTicket_) {
                         edited_.edit(tr("Arrange"), [&](Automaton& automaton) { adoptLayout(automaton, arranged); });
                         fit();
                     }
                     showPointerState();
                 });
}

void Canvas::goTo(ItemId item) {
    edited_.select({item});
    reveal(item);
    setFocus();
}

void Canvas::editLabels(Field field) {
    if (edited_.onlySelected() != ItemId{}) {
        line_->open(edited_.onlySelected(), field);
    }
}

void Canvas::startEdge(ItemId source) {
    if (edited_.automaton().location(source) != nullptr) {
        pointing_->startEdge(source);
        showPointerState();
    }
}

void Canvas::applyFirstFix() {
    fixBar_->applyFirst();
}

} // namespace faultscope::ui
