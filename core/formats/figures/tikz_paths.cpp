#include "core/formats/figures/tikz_paths.h"

#include "core/formats/common/strings.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace faultscope {
namespace {

constexpr double unitsPerCentimetre = 40;
/// In canvas units. TeX cannot count beyond 16,383 points, and TikZ adds lengths as it goes.
constexpr double tikzGreatestSide = 8000;
constexpr double degreesPerRadian = 180 / std::numbers::pi;

/// Where a line from a location's centre crosses its rim, which is where TikZ starts a path.
Point rimTowards(const LocationShape& location, Point direction) {
    Point at = location.body.centre();
    while (location.distanceTo(at) < 0) {
        at = at + unit(direction);
    }
    return at;
}

/// What `to[bend left=degrees]` draws.
Bezier bentCurve(const LocationShape& source, const LocationShape& target, int degrees) {
    constexpr double tikzLooseness = 0.3915;
    const Point along = unit(target.body.centre() - source.body.centre());
    const Point forward = along * std::cos(degrees / degreesPerRadian);
    const Point aside = leftOf(along) * std::sin(degrees / degreesPerRadian);
    const Point from = rimTowards(source, aside + forward);
    const Point to = rimTowards(target, aside - forward);
    const double handle = tikzLooseness * norm(to - from);
    return {{from, from + (aside + forward) * handle, to + (aside - forward) * handle, to}};
}

/// A plain bend, if one follows the edge closely.
std::optional<TikzSegment> bendAlong(const EdgeShape& edge, const LocationShape& source, const LocationShape& target) {
    constexpr double tolerance = 7;
    constexpr int greatestBend = 75;
    std::optional<TikzSegment> best;
    double least = tolerance;
    for (int degrees = -greatestBend; degrees <= greatestBend; degrees += 3) {
        const Bezier curve = bentCurve(source, target, degrees);
        const double error =
            std::ranges::max({distanceToLine(curve.at(0.25), edge.line), distanceToLine(curve.at(0.5), edge.line),
                              distanceToLine(curve.at(0.75), edge.line)});
        if (error < least) {
            least = error;
            const std::string bend =
                (degrees > 0 ? "to[bend left=" : "to[bend right=") + std::to_string(std::abs(degrees)) + ']';
            best = {curve, degrees == 0 ? "--" : bend};
        }
    }
    return best;
}

} // namespace

TikzAnchor anchorFacing(const Box& label, Point owner) {
    TikzAnchor anchor{label.centre()};
    std::vector<std::string> sides;
    if (owner.y <= label.top || owner.y >= label.bottom) {
        sides.emplace_back(owner.y <= label.top ? "north" : "south");
        anchor.point.y = owner.y <= label.top ? label.top + 2 : label.bottom - 2;
    }
    if (owner.x <= label.left || owner.x >= label.right) {
        sides.emplace_back(owner.x <= label.left ? "west" : "east");
        anchor.point.x = owner.x <= label.left ? label.left : label.right;
    }
    anchor.option = sides.empty() ? "" : ", anchor=" + joined(sides, " ");
    return anchor;
}

TikzPaths::TikzPaths(const Box& bounds)
    : origin_(rounded(bounds.topLeft(), gridStep)),
      shrink_(tikzGreatestSide / std::max({tikzGreatestSide, bounds.width(), bounds.height()})) {}

std::string TikzPaths::offset(Point vector) const {
    const Point scaled = vector * (shrink_ / unitsPerCentimetre);
    return '(' + coordinateText(scaled.x) + ',' + coordinateText(0 - scaled.y) + ')';
}

std::string TikzPaths::polar(Point vector) const {
    return "+(" + std::to_string(std::lround(std::atan2(-vector.y, vector.x) * degreesPerRadian)) + ':' +
           coordinateText(norm(vector) * shrink_ / unitsPerCentimetre) + ')';
}

/// One curve that reaches as far as the canvas's two.
TikzSegment TikzPaths::loop(const EdgeShape& edge, const LocationShape& location) const {
    constexpr double spread = 0.45;
    const Point centre = location.body.centre();
    const Point tip = edge.curve.front().points[3];
    const Point out = unit(tip - centre);
    const Point side = leftOf(out) * std::copysign(spread, dot(leftOf(out), edge.line.front() - centre));
    const Point from = rimTowards(location, out + side);
    const Point to = rimTowards(location, out - side);
    // The middle of a cubic curve is an eighth of each end and three eighths of each control point.
    const double reach = (norm(tip - centre) - dot(from + to - centre * 2, out) / 8) * 4 / 3;
    return {{{from, centre + (out + side) * reach, centre + (out - side) * reach, to}},
            ".. controls " + polar((out + side) * reach) + " and " + polar((out - side) * reach) + " .."};
}

std::vector<TikzSegment> TikzPaths::segments(const EdgeShape& edge, const LocationShape& source,
                                             const LocationShape& target) const {
    const bool smooth = std::ranges::any_of(edge.curve, [](const Bezier& piece) { return piece.bulge() >= 0.01; });
    if (smooth && edge.curve.size() <= 2) {
        if (edge.source == edge.target) {
            return {loop(edge, source)};
        }
        if (const std::optional<TikzSegment> bend = bendAlong(edge, source, target)) {
            return {*bend};
        }
    }
    std::vector<TikzSegment> found;
    for (const Bezier& piece : edge.curve) {
        const bool last = found.size() + 1 == edge.curve.size();
        // Control points count from the ends of their piece, and at a node from its centre.
        const Point from = found.empty() ? source.body.centre() : piece.points[0];
        const Point to = last ? target.body.centre() : piece.points[3];
        found.push_back({piece,
                         piece.bulge() < 0.01 ? "--"
                                              : ".. controls " + polar(piece.points[1] - from) + " and " +
                                                    polar(piece.points[2] - to) + " ..",
                         last ? "" : position(to)});
    }
    return found;
}

void TikzPaths::attach(std::vector<TikzSegment>& segments, const Box& label, const std::string& style,
                       const std::string& text) const {
    constexpr int tenths = 10;
    std::pair<std::size_t, int> nearest{0, tenths / 2};
    const auto pointAt = [&](std::pair<std::size_t, int> at) {
        return segments[at.first].shape.at(static_cast<double>(at.second) / tenths);
    };
    for (std::size_t segment = 0; segment < segments.size(); ++segment) {
        for (int tenth = 1; tenth < tenths; ++tenth) {
            if (norm(pointAt({segment, tenth}) - label.centre()) < norm(pointAt(nearest) - label.centre())) {
                nearest = {segment, tenth};
            }
        }
    }
    const TikzAnchor anchor = anchorFacing(label, pointAt(nearest));
    segments[nearest.first].nodes += "\n      node[" + style + ", pos=0." + std::to_string(nearest.second) +
                                     anchor.option + ", shift={" + offset(anchor.point - pointAt(nearest)) + "}] {" +
                                     text + '}';
}

} // namespace faultscope
