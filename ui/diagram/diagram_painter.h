#pragma once

#include "ui/diagram/diagram.h"

#include <QPainterPath>

namespace faultscope::ui {

/// What only the editor shows.
struct EditorMarks {
    std::set<ItemId> selected;
    std::set<std::pair<ItemId, Field>> mistakes;
    bool grid = false;

    bool operator==(const EditorMarks&) const = default;
};

/// Some of the items of a drawing.
struct Shapes {
    std::vector<const LocationShape*> locations;
    std::vector<const EdgeShape*> edges;

    static Shapes all(const Drawing& drawing);
    [[nodiscard]] Shapes within(const Box& area) const;
    [[nodiscard]] std::size_t size() const { return locations.size() + edges.size(); }
};

/// How much can be left out because it would be too small to see, or too slow among so much else.
struct Detail {
    bool text = true;
    bool hairlines = false;
    bool smooth = true;

    static Detail atRest(double zoom, std::size_t visibleItems);
    /// For what is painted anew in every frame of a drag.
    static Detail inMotion(double zoom, std::size_t visibleItems);
};

QPainterPath pathOf(std::span<const Bezier> curve);
QPainterPath outlineOf(const LocationShape& location, double margin = 0);
QColor faded(QColor colour, double opacity);

/// Paints shapes in canvas coordinates.
class DiagramPainter {
public:
    DiagramPainter(QPainter& painter, const Theme& theme, const Highlights& highlights, const EditorMarks& marks)
        : painter_(painter), theme_(theme), highlights_(highlights), marks_(marks) {}

    void paint(const Shapes& shapes, Detail detail);

private:
    void startItem(ItemId item);
    [[nodiscard]] QColor glowOf(ItemId item) const;
    [[nodiscard]] QColor colourOf(const EdgeShape& edge) const;
    [[nodiscard]] QColor fillOf(const LocationShape& location) const;
    void sketch(const Shapes& shapes);
    void paintEdge(const EdgeShape& edge);
    void paintLocation(const LocationShape& location);
    void paintArrowHead(const std::array<Point, 3>& head, const QColor& colour);
    void paintCaption(const LocationShape& location);
    void paintLabel(ItemId item, const LabelShape& label, bool fault);
    void paintLines(const std::string& text, Point topLeft);

    QPainter& painter_;
    const Theme& theme_;
    const Highlights& highlights_;
    const EditorMarks& marks_;
};

} // namespace faultscope::ui
