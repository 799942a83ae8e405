#pragma once

#include "ui/canvas/edge_gesture.h"

#include <QCoreApplication>
#include <QTimer>

#include <optional>

namespace faultscope::ui {

/// Turns the presses and moves of the left button on a canvas into selections and gestures.
class Pointing {
    Q_DECLARE_TR_FUNCTIONS(faultscope::ui::Pointing)

public:
    explicit Pointing(Canvas& canvas);

    void press(const Pointer& pointer);
    void move(const Pointer& pointer);
    void release(const Pointer& pointer);
    void doubleClick(const Pointer& pointer);
    void leave();
    /// Drops what is going on, and says whether anything was.
    bool cancel();

    /// UPPAAL's way to draw an edge, with the button up: it goes on through clicks or keys until it is finished.
    void startEdge(ItemId source);
    /// Null unless such an edge is being drawn.
    [[nodiscard]] EdgeGesture* openEdge() const { return openEdge_.get(); }
    void finishEdge(const Pointer& pointer);

    [[nodiscard]] bool isBusy() const { return drag_ || openEdge_; }
    /// Where the pointer is, if it is on the canvas.
    [[nodiscard]] std::optional<Point> position() const;
    [[nodiscard]] Qt::CursorShape cursor() const;
    [[nodiscard]] QString hint() const;
    /// Handles, what the pointer is over, and the preview of a gesture.
    void paint(QPainter& painter) const;

private:
    [[nodiscard]] Hit hitUnder(const Pointer& pointer) const;
    [[nodiscard]] bool isChip(const Hit& hit) const;
    void selectOnPress(const Hit& hit, Qt::KeyboardModifiers modifiers);
    void click(const Hit& hit, const Pointer& pointer);
    void scrollTowardsPointer();
    void paintHover(QPainter& painter) const;
    void paintHandles(QPainter& painter) const;

    Canvas& canvas_;
    std::optional<Pointer> latest_;
    std::optional<Pointer> pressed_;
    Hit pressedOn_;
    Hit hovered_;
    std::unique_ptr<Gesture> drag_;
    std::unique_ptr<EdgeGesture> openEdge_;
    QTimer scrolling_;
};

} // namespace faultscope::ui
