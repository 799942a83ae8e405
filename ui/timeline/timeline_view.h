#pragma once

#include "ui/timeline/timeline_picture.h"
#include "ui/workspace/workspace.h"

#include <QAbstractScrollArea>

namespace faultscope::ui {

/// Shows a timeline with a cursor, and scrolls if it is too long.
class TimelineView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TimelineView(QWidget* parent = nullptr);

    void setTimeline(Timeline timeline);
    [[nodiscard]] const Timeline& timeline() const { return picture_.timeline(); }
    /// Moves the cursor and scrolls to it.
    void setStop(std::size_t stop);
    /// Where a stop is in the viewport.
    [[nodiscard]] QPoint stopPosition(std::size_t stop) const;

    /// The whole timeline without the cursor or, if it is too long for a picture, the part in view.
    [[nodiscard]] Exportable exportable() const;

    [[nodiscard]] QSize sizeHint() const override { return {600, 170}; }

signals:
    void stopPicked(std::size_t stop);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void arrange();
    void revealCursor();

    TimelinePicture picture_;
    std::optional<std::size_t> stop_;
};

} // namespace faultscope::ui
