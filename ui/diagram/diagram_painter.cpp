#include "ui/diagram/diagram_painter.h"

#include "core/layout/edge_curves.h"
#include "ui/diagram/signs.h"
#include "ui/document/layout_thread.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <map>

namespace faultscope::ui {
namespace {

constexpr double strokeWidth = 1.4;
constexpr double baseline = 12.4;

ThemeRole roleOf(Field field) {
    switch (field) {
    case Field::Invariant:
        return &Theme::invariant;
    case Field::Guard:
        return &Theme::guard;
    case Field::Update:
        return &Theme::update;
    case Field::Select:
    case Field::Weight:
        return &Theme::select;
    case Field::Rate:
    case Field::Cost:
        return &Theme::cost;
    case Field::Watched:
        return &Theme::sensor;
    case Field::Alarm:
        return &Theme::fault;
    case Field::Event:
        return &Theme::event;
    default:
        return &Theme::text;
    }
}

QColor mixed(const QColor& colour, const QColor& into, float share) {
    const auto mix = [share](float a, float b) { return a * share + b * (1 - share); };
    return QColor::fromRgbF(mix(colour.redF(), into.redF()), mix(colour.greenF(), into.greenF()),
                            mix(colour.blueF(), into.blueF()));
}

} // namespace

Shapes Shapes::all(const Drawing& drawing) {
    Shapes shapes;
    for (const LocationShape& location : drawing.locations) {
        shapes.locations.push_back(&location);
    }
    for (const EdgeShape& edge : drawing.edges) {
        if (!edge.line.empty()) {
            shapes.edges.push_back(&edge);
        }
    }
    return shapes;
}

Shapes Shapes::within(const Box& area) const {
    Shapes shapes;
    const Box reach = area.grown(8);
    for (const LocationShape* location : locations) {
        if (location->bounds.meets(reach)) {
            shapes.locations.push_back(location);
        }
    }
    for (const EdgeShape* edge : edges) {
        if (edge->reaches(reach)) {
            shapes.edges.push_back(edge);
        }
    }
    return shapes;
}

Detail Detail::inMotion(double zoom, std::size_t visibleItems) {
    return visibleItems <= 60 ? atRest(zoom, visibleItems)
                              : Detail{.text = false, .hairlines = true, .smooth = visibleItems < 200};
}

Detail Detail::atRest(double zoom, std::size_t visibleItems) {
    const bool crowded = visibleItems > 500;
    return {.text = zoom >= (crowded ? 0.6 : 0.25), .hairlines = crowded};
}

QPainterPath pathOf(std::span<const Bezier> curve) {
    QPainterPath path(toQt(curve.front().points[0]));
    for (const Bezier& piece : curve) {
        if (piece.bulge() < 0.01) {
            path.lineTo(toQt(piece.points[3]));
        } else {
            path.cubicTo(toQt(piece.points[1]), toQt(piece.points[2]), toQt(piece.points[3]));
        }
    }
    return path;
}

QPainterPath outlineOf(const LocationShape& location, double margin) {
    const QRectF body = toQt(location.body.grown(margin));
    const double radius = location.square ? 3 + margin : body.height() / 2;
    QPainterPath path;
    path.addRoundedRect(body, radius, radius);
    return path;
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

void DiagramPainter::paint(const Shapes& shapes, Detail detail) {
    painter_.save();
    painter_.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing, detail.smooth);
    painter_.setFont(diagramFont());
    if (detail.hairlines) {
        sketch(shapes);
    } else {
        for (const EdgeShape* edge : shapes.edges) {
            paintEdge(*edge);
        }
        for (const LocationShape* location : shapes.locations) {
            paintLocation(*location);
        }
    }
    if (detail.text) {
        for (const LocationShape* location : shapes.locations) {
            paintCaption(*location);
        }
        for (const EdgeShape* edge : shapes.edges) {
            startItem(edge->id);
            for (const LabelShape& label : edge->labels) {
                paintLabel(edge->id, label, edge->look == EdgeLook::Fault);
            }
        }
    }
    painter_.restore();
}

void DiagramPainter::startItem(ItemId item) {
    if (highlights_.dimOthers) {
        painter_.setOpacity(highlights_.items.contains(item) ? 1 : 0.35);
    }
}

QColor DiagramPainter::glowOf(ItemId item) const {
    if (marks_.selected.contains(item)) {
        return theme_.selection;
    }
    if (highlights_.items.contains(item)) {
        return highlights_.colour.isValid() ? highlights_.colour : theme_.highlight;
    }
    return {};
}

QColor DiagramPainter::colourOf(const EdgeShape& edge) const {
    const QColor glow = glowOf(edge.id);
    if (edge.look == EdgeLook::Fault) {
        return theme_.fault;
    }
    return glow.isValid() ? glow : theme_.edge;
}

QColor DiagramPainter::fillOf(const LocationShape& location) const {
    if (const QColor glow = glowOf(location.id); glow.isValid()) {
        return mixed(glow, theme_.canvas, 0.24F);
    }
    return location.fault ? theme_.faultFill : theme_.locationFill;
}

/// Hairlines take the raster engine's fast path, and one call draws all of a colour.
void DiagramPainter::sketch(const Shapes& shapes) {
    const double zoom = painter_.worldTransform().m11();
    const bool large = zoom >= 0.3;
    std::map<QRgb, QList<QLineF>> strokes;
    for (const EdgeShape* edge : shapes.edges) {
        QList<QLineF>& lines = strokes[colourOf(*edge).rgb()];
        const std::size_t last = edge->line.size() - 1;
        const std::size_t stride = large ? 1 : 3;
        for (std::size_t i = 0; i < last; i += stride) {
            lines.emplace_back(toQt(edge->line[i]), toQt(edge->line[std::min(i + stride, last)]));
        }
        if (large) {
            lines.emplace_back(toQt(edge->arrow[1]), toQt(edge->arrow[0]));
            lines.emplace_back(toQt(edge->arrow[2]), toQt(edge->arrow[0]));
        }
    }
    for (const auto& [colour, lines] : strokes) {
        painter_.setPen(QPen(mixed(colour, theme_.canvas, large ? 0.9F : 0.6F), 0));
        painter_.drawLines(lines);
    }
    painter_.setRenderHint(QPainter::Antialiasing, large && painter_.testRenderHint(QPainter::Antialiasing));
    for (const LocationShape* location : shapes.locations) {
        if (large) {
            paintLocation(*location);
        } else {
            const QColor glow = glowOf(location->id);
            painter_.fillRect(toQt(location->body), glow.isValid() ? glow : theme_.locationOutline);
        }
    }
}

void DiagramPainter::paintEdge(const EdgeShape& edge) {
    startItem(edge.id);
    const QPainterPath path = pathOf(edge.curve);
    const QColor glow = glowOf(edge.id);
    if (glow.isValid()) {
        painter_.strokePath(path, QPen(faded(glow, 0.25), 7, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    }
    QPen pen(colourOf(edge), glow.isValid() ? 1.9 : strokeWidth, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (edge.look != EdgeLook::Seen) {
        pen.setDashPattern({6 / pen.widthF(), 4 / pen.widthF()});
    }
    painter_.strokePath(path, pen);
    paintArrowHead(edge.arrow, pen.color());
}

void DiagramPainter::paintArrowHead(const std::array<Point, 3>& head, const QColor& colour) {
    const Point notch = (head[1] + head[2]) * 0.41 + head[0] * 0.18;
    QPainterPath path;
    path.addPolygon(QPolygonF({toQt(head[0]), toQt(head[1]), toQt(notch), toQt(head[2])}));
    painter_.fillPath(path, colour);
}

void DiagramPainter::paintLocation(const LocationShape& location) {
    startItem(location.id);
    const QColor glow = glowOf(location.id);
    const QColor plain = location.fault ? theme_.fault : theme_.locationOutline;
    if (location.entry) {
        painter_.strokePath(pathOf({&*location.entry, 1}), QPen(plain, strokeWidth, Qt::SolidLine, Qt::FlatCap));
        paintArrowHead(arrowHead(location.entry->points), plain);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(plain);
        painter_.drawEllipse(toQt(location.entry->points[0]), 3, 3);
    }
    if (glow.isValid()) {
        painter_.fillPath(outlineOf(location, 5), faded(glow, 0.25));
    }
    painter_.setPen(QPen(glow.isValid() ? glow : plain, glow.isValid() || location.entry ? 2.1 : strokeWidth));
    painter_.setBrush(fillOf(location));
    painter_.drawPath(outlineOf(location));
}

void DiagramPainter::paintCaption(const LocationShape& location) {
    startItem(location.id);
    const Box& body = location.body;
    painter_.setPen(theme_.text);
    painter_.drawText(toQt(body), Qt::AlignCenter | Qt::TextDontClip, qt(location.name));
    if (!location.name.empty() && marks_.mistakes.contains({location.id, Field::Name})) {
        paintWave(painter_, {body.left + 9, body.centre().y + 9}, body.width() - 18, theme_.bad);
    }
    const auto badge = [&](double x, const QColor& colour) {
        const QPointF centre(x, body.top + 3);
        painter_.setPen(QPen(theme_.canvas, 1.2));
        painter_.setBrush(colour);
        painter_.drawEllipse(centre, 7.4, 7.4);
        return centre;
    };
    if (location.urgency != Urgency::Normal) {
        const QPointF centre = badge(body.right - 3, theme_.locationOutline);
        QFont small = diagramFont();
        small.setPixelSize(9);
        small.setBold(true);
        painter_.setFont(small);
        painter_.drawText(QRectF(centre - QPointF(8, 8), QSizeF(16, 16)), Qt::AlignCenter,
                          location.urgency == Urgency::Urgent ? "U" : "C");
        painter_.setFont(diagramFont());
    }
    if (location.fault) {
        paintBolt(painter_, badge(body.left + 3, theme_.fault), theme_.canvas);
    }
    for (const LabelShape& label : location.labels) {
        paintLabel(location.id, label, false);
    }
}

void DiagramPainter::paintLabel(ItemId item, const LabelShape& label, bool fault) {
    const bool bolt = fault && label.field == Field::Event;
    QColor colour = bolt ? theme_.fault : theme_.*roleOf(label.field);
    const QRectF box = toQt(label.box);
    if (label.field == Field::Watched) {
        colour = label.key.empty() ? theme_.muted : colour;
        painter_.setPen(QPen(mixed(colour, theme_.canvas, 0.5F), 1));
        painter_.setBrush(label.key.empty() ? theme_.canvas : theme_.sensorFill);
        painter_.drawRoundedRect(box, box.height() / 2, box.height() / 2);
        painter_.setPen(colour);
        painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, qt(label.text));
    } else {
        if (marks_.grid) {
            // Grid dots would read as punctuation.
            painter_.fillRect(box, faded(theme_.canvas, 0.75));
        }
        if (label.sign) {
            const auto paintSign = bolt ? paintBolt : (label.field == Field::Alarm ? paintBell : paintCoin);
            paintSign(painter_, box.topLeft() + QPointF(5, diagramLineHeight / 2), colour);
        }
        painter_.setPen(colour);
        paintLines(label.text, label.box.topLeft() + Point{label.sign ? labelSignWidth : 0, 0});
    }
    if (marks_.mistakes.contains({item, label.field})) {
        paintWave(painter_, box.bottomLeft(), box.width(), theme_.bad);
    }
}

void DiagramPainter::paintLines(const std::string& text, Point topLeft) {
    QPointF start(topLeft.x, topLeft.y + baseline);
    for (const QString& line : qt(text).split('\n')) {
        painter_.drawText(start, line);
        start.ry() += diagramLineHeight;
    }
}

} // namespace faultscope::ui
