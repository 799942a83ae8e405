#include "core/layout/edge_curves.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace faultscope {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double loopReach = 50;
constexpr double loopReachStep = 24;

Point mirrored(Point direction, Point axis) {
    return axis * (2 * dot(direction, axis)) - direction;
}

/// Passes each point along the bisector of its two chords. The end pieces are close to arcs of circles.
std::vector<Bezier> smoothCurve(const std::vector<Point>& points) {
    const std::size_t last = points.size() - 1;
    const auto chord = [&](std::size_t i) { return unit(points[i + 1] - points[i]); };
    std::vector<Point> tangents(points.size(), chord(0));
    for (std::size_t i = 1; i < last; ++i) {
        tangents[i] = unit(chord(i - 1) + chord(i));
    }
    tangents[0] = mirrored(tangents[1], chord(0));
    tangents[last] = mirrored(tangents[last - 1], chord(last - 1));
    std::vector<Bezier> curve;
    for (std::size_t i = 0; i < last; ++i) {
        const double handle = norm(points[i + 1] - points[i]) * 0.35;
        curve.push_back(
            {{points[i], points[i] + tangents[i] * handle, points[i + 1] - tangents[i + 1] * handle, points[i + 1]}});
    }
    return curve;
}

std::vector<Bezier> straightCurve(const std::vector<Point>& points) {
    std::vector<Bezier> curve;
    for (std::size_t i = 1; i < points.size(); ++i) {
        curve.push_back(Bezier::line(points[i - 1], points[i]));
    }
    return curve;
}

/// A drop from `base` round `tip` and back.
std::vector<Bezier> loopCurve(Point base, Point tip) {
    const Point out = tip - base;
    const Point side = leftOf(out) * std::min(norm(out) * 0.46, 20 + norm(out) * 0.12);
    return {{{base, base + out * 0.5 + side * 0.95, tip + side * 1.05, tip}},
            {{tip, tip - side * 1.05, base + out * 0.5 - side * 0.95, base}}};
}

/// The point of a capsule's axis from which a loop grows in that direction.
Point loopBase(const LocationShape& location, Point direction) {
    const double halfAxis = (location.body.width() - location.body.height()) / 2;
    return location.body.centre() + Point{halfAxis * std::clamp(direction.x * 1.5, -1.0, 1.0), 0};
}

void reverse(std::vector<Bezier>& curve) {
    std::ranges::reverse(curve);
    for (Bezier& piece : curve) {
        std::ranges::reverse(piece.points);
    }
}

/// Drops the start of a curve, up to where it leaves the location. A curve that never does stays whole.
void startAtRim(std::vector<Bezier>& curve, const LocationShape& location) {
    const auto outside = [&](Point point) { return location.distanceTo(point) > 0.5; };
    const auto leaving = std::ranges::find_if(curve, [&](const Bezier& piece) { return outside(piece.points[3]); });
    if (leaving == curve.end()) {
        return;
    }
    double in = 0;
    double out = 1;
    for (int round = 0; round < 16; ++round) {
        const double middle = (in + out) / 2;
        (outside(leaving->at(middle)) ? out : in) = middle;
    }
    *leaving = leaving->part(out, 1);
    curve.erase(curve.begin(), leaving);
}

} // namespace

Point edgeAnchor(Point source, const std::vector<Point>& nails, Point target) {
    std::vector<Point> line{source};
    line.insert(line.end(), nails.begin(), nails.end());
    line.push_back(target);
    return along(line, 0.5).point;
}

std::array<Point, 3> arrowHead(std::span<const Point> line) {
    constexpr double length = 10;
    const Point tip = line.back();
    std::size_t from = line.size() - 1;
    while (from > 0 && norm(tip - line[from]) < length * 0.7) {
        --from;
    }
    const Point back = unit(line[from] - tip);
    return {tip, tip + back * length + leftOf(back) * 4, tip + back * length - leftOf(back) * 4};
}

bool runsOver(std::span<const Point> line, const LocationShape& location) {
    return location.body.grown(3).crossedBy(line);
}

void traceEdge(EdgeShape& shape, const Edge& edge, const LocationShape& source, const LocationShape& target) {
    const Point from = source.body.centre();
    const Point to = target.body.centre();
    shape.anchor = edgeAnchor(from, edge.nails, to);
    if (edge.source == edge.target && edge.nails.size() == 1) {
        shape.curve = loopCurve(loopBase(source, unit(edge.nails[0] - from)), edge.nails[0]);
    } else if (edge.source == edge.target && edge.nails.empty()) {
        const Point direction{std::cos(shape.bend), std::sin(shape.bend)};
        const Point base = loopBase(source, direction);
        shape.anchor = base + direction * (loopReach + loopReachStep * std::floor(shape.bend / turn));
        shape.curve = loopCurve(base, shape.anchor);
    } else {
        std::vector<Point> points{from};
        points.insert(points.end(), edge.nails.begin(), edge.nails.end());
        if (edge.nails.empty() && shape.bend != 0) {
            shape.anchor = shape.anchor + leftOf(to - from) * shape.bend;
            points.push_back(shape.anchor);
        }
        points.push_back(to);
        shape.curve = edge.curved || edge.nails.empty() ? smoothCurve(points) : straightCurve(points);
    }
    for (const LocationShape* end : {&source, &target}) {
        startAtRim(shape.curve, *end);
        reverse(shape.curve);
    }
    shape.line = flatten(shape.curve);
    shape.arrow = arrowHead(shape.line);
}

} // namespace faultscope
