#pragma once

// Plane geometry in canvas coordinates.

#include "core/model/model.h"

#include <array>
#include <span>
#include <vector>

namespace faultscope {

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(Point a, double factor) {
    return {a.x * factor, a.y * factor};
}

double norm(Point vector);
double dot(Point a, Point b);
/// The vector scaled to length 1; the zero vector points right.
Point unit(Point vector);
/// The unit vector to the left of someone who walks along `vector` on the screen.
Point leftOf(Point vector);
/// To multiples of `step`. Whole units keep files short and their differences small.
Point rounded(Point point, double step = 1);

struct Extent {
    double width = 0;
    double height = 0;
};

struct Box {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    static Box around(Point centre, Extent extent);
    static Box at(Point topLeft, Extent extent);
    /// The least box that holds the points, of which there must be one at least.
    static Box holding(std::span<const Point> points);

    [[nodiscard]] double width() const { return right - left; }
    [[nodiscard]] double height() const { return bottom - top; }
    [[nodiscard]] Point topLeft() const { return {left, top}; }
    [[nodiscard]] Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    [[nodiscard]] Box grown(double margin) const;
    [[nodiscard]] Box moved(Point by) const;
    [[nodiscard]] Box united(const Box& other) const;
    [[nodiscard]] bool contains(Point point) const;
    [[nodiscard]] bool meets(const Box& other) const;
    /// The area that both cover.
    [[nodiscard]] double overlap(const Box& other) const;
    [[nodiscard]] bool crossedBy(Point from, Point to) const;
    [[nodiscard]] bool crossedBy(std::span<const Point> line) const;

    bool operator==(const Box&) const = default;
};

/// A cubic Bézier piece: its start, two control points and its end.
struct Bezier {
    std::array<Point, 4> points;

    static Bezier line(Point from, Point to);

    [[nodiscard]] Point at(double t) const;
    /// The piece between two values of the parameter.
    [[nodiscard]] Bezier part(double from, double to) const;
    /// How far its control points are from the straight line between its ends.
    [[nodiscard]] double bulge() const;

    bool operator==(const Bezier&) const = default;
};

/// Points along a curve, close enough to stand for it.
std::vector<Point> flatten(std::span<const Bezier> curve);

struct Heading {
    Point point;
    Point direction; ///< Of length 1.
};

/// Where one is after a fraction of a polyline's length.
Heading along(std::span<const Point> line, double fraction);

double distanceToSegment(Point point, Point from, Point to);
double distanceToLine(Point point, std::span<const Point> line);
/// The distance to a box whose short sides are half circles; negative inside.
double distanceToCapsule(Point point, const Box& capsule);

} // namespace faultscope
