#include "core/layout/geometry.h"

#include <algorithm>
#include <cmath>

namespace faultscope {
namespace {

Point between(Point a, Point b, double t) {
    return a + (b - a) * t;
}

/// De Casteljau's construction with another parameter at each level.
Point blossom(const std::array<Point, 4>& p, double u, double v, double w) {
    const Point a = between(p[0], p[1], u);
    const Point b = between(p[1], p[2], u);
    const Point c = between(p[2], p[3], u);
    return between(between(a, b, v), between(b, c, v), w);
}

} // namespace

double norm(Point vector) {
    return std::sqrt(dot(vector, vector));
}

double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

Point unit(Point vector) {
    const double length = norm(vector);
    return length > 1e-9 ? vector * (1 / length) : Point{1, 0};
}

Point leftOf(Point vector) {
    const Point ahead = unit(vector);
    return {ahead.y, -ahead.x};
}

Point rounded(Point point, double step) {
    // Adding zero turns -0 into 0, which would otherwise reach files.
    return {std::round(point.x / step) * step + 0.0, std::round(point.y / step) * step + 0.0};
}

Box Box::around(Point centre, Extent extent) {
    return at(centre - Point{extent.width / 2, extent.height / 2}, extent);
}

Box Box::at(Point topLeft, Extent extent) {
    return {topLeft.x, topLeft.y, topLeft.x + extent.width, topLeft.y + extent.height};
}

Box Box::holding(std::span<const Point> points) {
    Box box = at(points.front(), {});
    for (const Point point : points) {
        box = box.united(at(point, {}));
    }
    return box;
}

Box Box::grown(double margin) const {
    return {left - margin, top - margin, right + margin, bottom + margin};
}

Box Box::moved(Point by) const {
    return {left + by.x, top + by.y, right + by.x, bottom + by.y};
}

Box Box::united(const Box& other) const {
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
}

bool Box::contains(Point point) const {
    return left <= point.x && point.x <= right && top <= point.y && point.y <= bottom;
}

bool Box::meets(const Box& other) const {
    return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
}

double Box::overlap(const Box& other) const {
    const double across = std::min(right, other.right) - std::max(left, other.left);
    const double down = std::min(bottom, other.bottom) - std::max(top, other.top);
    return across > 0 && down > 0 ? across * down : 0;
}

bool Box::crossedBy(Point from, Point to) const {
    if (!meets(at(from, {}).united(at(to, {})))) {
        return false;
    }
    const Point normal{to.y - from.y, from.x - to.x};
    return 2 * std::abs(dot(normal, centre() - from)) <= std::abs(normal.x) * width() + std::abs(normal.y) * height();
}

bool Box::crossedBy(std::span<const Point> line) const {
    return std::ranges::adjacent_find(line, [this](Point from, Point to) { return crossedBy(from, to); }) != line.end();
}

Bezier Bezier::line(Point from, Point to) {
    return {{from, between(from, to, 1.0 / 3), between(from, to, 2.0 / 3), to}};
}

Point Bezier::at(double t) const {
    return blossom(points, t, t, t);
}

Bezier Bezier::part(double from, double to) const {
    return {{at(from), blossom(points, from, from, to), blossom(points, from, to, to), at(to)}};
}

double Bezier::bulge() const {
    return std::max(distanceToSegment(points[1], points[0], points[3]),
                    distanceToSegment(points[2], points[0], points[3]));
}

std::vector<Point> flatten(std::span<const Bezier> curve) {
    std::vector<Point> line;
    for (const Bezier& piece : curve) {
        if (line.empty()) {
            line.push_back(piece.points[0]);
        }
        const int steps = 1 + static_cast<int>(std::min(15.0, 1.4 * std::sqrt(piece.bulge())));
        for (int step = 1; step <= steps; ++step) {
            line.push_back(piece.at(static_cast<double>(step) / steps));
        }
    }
    return line;
}

Heading along(std::span<const Point> line, double fraction) {
    double left = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        left += norm(line[i] - line[i - 1]) * fraction;
    }
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point step = line[i] - line[i - 1];
        if (left <= norm(step) || i + 1 == line.size()) {
            return {line[i - 1] + unit(step) * left, unit(step)};
        }
        left -= norm(step);
    }
    return {line.empty() ? Point{} : line.front(), {1, 0}};
}

double distanceToSegment(Point point, Point from, Point to) {
    const Point step = to - from;
    const double square = dot(step, step);
    const double t = square > 0 ? std::clamp(dot(point - from, step) / square, 0.0, 1.0) : 0;
    return norm(point - between(from, to, t));
}

double distanceToLine(Point point, std::span<const Point> line) {
    double least = HUGE_VAL;
    for (std::size_t i = 1; i < line.size(); ++i) {
        least = std::min(least, distanceToSegment(point, line[i - 1], line[i]));
    }
    return least;
}

double distanceToCapsule(Point point, const Box& capsule) {
    const double radius = capsule.height() / 2;
    const double y = capsule.centre().y;
    return distanceToSegment(point, {capsule.left + radius, y}, {capsule.right - radius, y}) - radius;
}

} // namespace faultscope
