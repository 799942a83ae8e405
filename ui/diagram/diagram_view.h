#pragma once

#include "ui/diagram/diagram.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace faultscope::ui {

class PictureCache;
struct EditorMarks;
struct Shapes;

/// Shows a diagram that can be panned and zoomed. It keeps the whole in view until the user does either.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(QWidget* parent = nullptr);
    ~DiagramView() override;

    void setDiagram(Diagram diagram);
    [[nodiscard]] const Diagram& diagram() const { return diagram_; }
    void setHighlights(Highlights highlights);
    [[nodiscard]] const Highlights& highlights() const { return highlights_; }

    /// Shows everything, labels included, and goes on doing so as the widget is resized.
    void fit();
    /// Scrolls just enough to show a location or an edge.
    void reveal(ItemId item);
    void reveal(const Box& area);
    /// 1 is 100%.
    [[nodiscard]] double zoom() const { return zoom_; }
    void setZoom(double zoom);
    /// Zooms so that what is under `pivot` stays there.
    void zoomAt(double zoom, QPointF pivot);
    void pan(QPointF pixels);

    [[nodiscard]] QPointF toWidget(Point point) const;
    [[nodiscard]] Point toCanvas(QPointF position) const;
    /// In canvas coordinates.
    [[nodiscard]] QRectF visibleArea() const;

    [[nodiscard]] QSize sizeHint() const override { return {480, 320}; }

signals:
    void zoomChanged(double zoom);
    /// After any pan or zoom.
    void viewMoved();
    /// On a location or an edge of a view that is not an editor.
    void itemClicked(faultscope::ItemId item);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    /// Paints over the diagram, in canvas coordinates.
    virtual void paintOverlay(QPainter& painter);
    /// Plain text for the item under the pointer.
    [[nodiscard]] virtual QString tipFor(ItemId item) const;
    [[nodiscard]] const EditorMarks& marks() const { return *marks_; }
    void setMarks(EditorMarks marks);
    /// See Diagram::reshape. Until the next `setDiagram`, only the moved items are painted anew for each frame.
    void reshape(const std::set<ItemId>& moved, const std::function<void(Automaton&)>& change);
    [[nodiscard]] bool isReshaped() const;
    void stopFitting() { fitting_ = false; }
    [[nodiscard]] bool isPanning() const { return panFrom_.has_value(); }

private:
    void moveView(double zoom, QPointF shift);
    void paintPicture(QPainter& painter, const QRectF& area) const;
    [[nodiscard]] QTransform transform() const;

    Diagram diagram_;
    Highlights highlights_;
    std::unique_ptr<EditorMarks> marks_;
    std::unique_ptr<Shapes> resting_; ///< In the cached picture.
    std::unique_ptr<Shapes> lifted_;  ///< Being dragged.
    std::unique_ptr<PictureCache> cache_;
    double zoom_ = 1;
    QPointF shift_;
    bool fitting_ = true;
    std::optional<QPointF> panFrom_;
    QPointF pressedAt_;
};

} // namespace faultscope::ui
