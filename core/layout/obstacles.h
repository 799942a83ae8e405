#pragma once

#include "core/layout/geometry.h"

#include <vector>

namespace faultscope {

/// What a label should not cover, filed in a grid so that large drawings take linear time.
class Obstacles {
public:
    /// Things outside `area` are filed at its border.
    explicit Obstacles(const Box& area);

    void add(const Box& box);
    void add(std::span<const Point> line);
    /// 0 for a free place. Covering a box is worse than being crossed by a line.
    [[nodiscard]] double harm(const Box& box) const;

private:
    struct Cell {
        std::vector<Box> boxes;
        std::vector<std::pair<Point, Point>> segments;
    };

    template <class Visit>
    void forCells(const Box& box, Visit visit) const;

    Box area_;
    double cellSize_;
    std::size_t columns_;
    std::vector<Cell> cells_;
};

} // namespace faultscope
