#pragma once

#include "ui/canvas/label_edit.h"

namespace faultscope::ui {

class Canvas;

/// The line that opens on the canvas for all labels of a location or an edge. Each keystroke reaches the document at
/// once, and together they are one undo step.
class InlineEditor : public LabelEdit {
    Q_OBJECT

public:
    explicit InlineEditor(Canvas& canvas);

    /// With the text of `field` selected; for Field::None, the name or the event.
    void open(ItemId item, Field field);
    /// As the user starts typing on an item: this replaces a lone name, and is added to anything else.
    void openWith(ItemId item, const QString& typed);
    void finish();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    [[nodiscard]] QString storedLine() const;
    [[nodiscard]] QString storedText(Field field) const;
    void store(const QString& line);
    void revert();
    void followDocument();
    void underlineMistakes();
    void keepBesideItem();

    Canvas& canvas_;
    ItemId item_{};
    Automaton original_; ///< Holds only the item, as it was on opening.
    QString stored_;
    Point anchor_;
    bool storing_ = false;
};

} // namespace faultscope::ui
