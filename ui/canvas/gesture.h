#pragma once

#include "ui/diagram/hit.h"

#include <QString>

#include <memory>

namespace faultscope::ui {

class Canvas;

struct Pointer {
    Point at; ///< In canvas coordinates.
    Qt::KeyboardModifiers modifiers;
};

/// What happens between pressing and letting go. Until then it only shows a preview, so it makes one undo step or,
/// if it is dropped, none. The document does not change while it lives.
class Gesture {
public:
    virtual ~Gesture() = default;

    virtual void move(const Pointer& pointer) = 0;
    virtual void finish(const Pointer& pointer) = 0;
    /// In canvas coordinates.
    virtual void paint(QPainter& /*painter*/) const {}
};

/// The gesture that starts by dragging what was hit at `from`, with the Select tool.
std::unique_ptr<Gesture> dragGesture(Canvas& canvas, const Hit& hit, const Pointer& from);

} // namespace faultscope::ui
