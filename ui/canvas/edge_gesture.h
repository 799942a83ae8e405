#pragma once

#include "ui/canvas/gesture.h"

namespace faultscope::ui {

/// Draws a new edge from a location. Ending on empty space makes the target too.
class EdgeGesture : public Gesture {
public:
    EdgeGesture(Canvas& canvas, ItemId source);

    void move(const Pointer& pointer) override;
    void finish(const Pointer& pointer) override;
    void paint(QPainter& painter) const override;

    /// Where the edge would end now.
    [[nodiscard]] Point end() const { return end_; }
    [[nodiscard]] bool isOnLocation() const { return target_ != ItemId{}; }
    /// At the end of the edge so far.
    void addNail();
    void removeLastNail();
    /// Whether to show the location that ending on empty space would make.
    void showNewTarget(bool shown) { showsNewTarget_ = shown; }

private:
    Canvas& canvas_;
    ItemId source_;
    ItemId target_;
    Point end_;
    std::vector<Point> nails_;
    bool showsNewTarget_ = true;
};

/// Drags one end of an edge to another location.
std::unique_ptr<Gesture> reconnectingGesture(Canvas& canvas, const Hit& end);

} // namespace faultscope::ui
