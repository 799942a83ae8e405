#pragma once

#include "tests/support/test.h"
#include "tests/support/window_drawing.h"
#include "ui/canvas/canvas.h"
#include "ui/diagram/hit.h"

#include <QApplication>

namespace faultscope::test {

/// A document with a canvas on its first automaton.
struct Desk {
    ui::Document document;
    ui::Canvas canvas{document, ui::DiagramRef::automaton(0)};

    Desk() {
        canvas.resize(800, 560);
        canvas.show();
        canvas.activateWindow();
        QApplication::processEvents();
    }

    [[nodiscard]] const Automaton& automaton() const { return canvas.edited().automaton(); }
    [[nodiscard]] const Drawing& drawing() const { return canvas.diagram().drawing(); }
    [[nodiscard]] Point centreOf(ItemId item) const { return ui::centreOfItem(drawing(), item); }
    [[nodiscard]] int steps() { return document.undoStack()->index(); }

    /// The widget that would get the next key.
    [[nodiscard]] QWidget* typedInto() {
        if (QApplication::activePopupWidget() != nullptr) {
            return QApplication::activePopupWidget();
        }
        return canvas.focusWidget() != nullptr ? canvas.focusWidget() : &canvas;
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) { QTest::keyClick(typedInto(), key, modifiers); }

    void type(std::string_view text) {
        for (const char character : text) {
            QTest::keyClick(typedInto(), character);
        }
    }
};

} // namespace faultscope::test
