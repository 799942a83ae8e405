#pragma once

// The canvas's geometry in TikZ's terms: centimetres from the drawing's top left corner, with y upwards.

#include "core/layout/drawing.h"

#include <string>
#include <vector>

namespace faultscope {

struct TikzSegment {
    Bezier shape;          ///< About what TikZ draws, in canvas coordinates.
    std::string operation; ///< "--", "to[bend left=20]" or ".. controls A and B ..".
    std::string end;       ///< Empty for the last one, which ends at the target's node.
    std::string nodes;
};

struct TikzAnchor {
    Point point;
    std::string option; ///< ", anchor=south west"; empty for the centre.
};

/// The side or corner of a label that faces its owner. Text of another size then grows away from the owner.
TikzAnchor anchorFacing(const Box& label, Point owner);

class TikzPaths {
public:
    explicit TikzPaths(const Box& bounds);

    /// Below 1 for a drawing too large for TeX's arithmetic.
    [[nodiscard]] double shrink() const { return shrink_; }
    [[nodiscard]] std::string position(Point point) const { return offset(point - origin_); }
    [[nodiscard]] std::string offset(Point vector) const;

    /// The plainest path from node to node that follows the edge.
    [[nodiscard]] std::vector<TikzSegment> segments(const EdgeShape& edge, const LocationShape& source,
                                                    const LocationShape& target) const;
    /// Puts a label on the segment that passes closest to it.
    void attach(std::vector<TikzSegment>& segments, const Box& label, const std::string& style,
                const std::string& text) const;

private:
    [[nodiscard]] std::string polar(Point vector) const;
    [[nodiscard]] TikzSegment loop(const EdgeShape& edge, const LocationShape& location) const;

    Point origin_;
    double shrink_;
};

} // namespace faultscope
