#pragma once

#include "core/layout/drawing.h"

#include <QColor>
#include <QRectF>

#include <functional>
#include <set>

class QPainter;

namespace faultscope::ui {

struct Theme;

inline QPointF toQt(Point point) {
    return {point.x, point.y};
}
inline QRectF toQt(const Box& box) {
    return {box.left, box.top, box.width(), box.height()};
}

/// Locations and edges that stand out, such as the current state of a run.
struct Highlights {
    std::set<ItemId> items;
    QColor colour;          ///< Invalid: the theme's own for this.
    bool dimOthers = false; ///< Fades everything else.

    bool operator==(const Highlights&) const = default;
};

/// An automaton with its picture, to be painted on any device.
class Diagram {
public:
    Diagram() = default;
    /// `context` is `plantContext(model)` or `observerContext()`. Locations without a position get one.
    Diagram(Automaton automaton, DrawingContext context);

    [[nodiscard]] const Automaton& automaton() const { return automaton_; }
    [[nodiscard]] const DrawingContext& context() const { return context_; }
    /// The curves and label boxes, measured with the font that paints them.
    [[nodiscard]] const Drawing& drawing() const { return drawing_; }
    /// Holds all that `paint` touches, highlights included.
    [[nodiscard]] QRectF bounds() const;

    /// Paints in canvas coordinates and in full detail, with no background and no selection marks.
    void paint(QPainter& painter, const Theme& theme, const Highlights& highlights = {}) const;

    /// Follows a drag: `change` may move the `moved` items and their nails and labels, but not add or remove items.
    void reshape(const std::set<ItemId>& moved, const std::function<void(Automaton&)>& change);

private:
    Automaton automaton_;
    DrawingContext context_;
    Drawing drawing_;
};

} // namespace faultscope::ui
