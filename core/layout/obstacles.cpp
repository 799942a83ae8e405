#include "core/layout/obstacles.h"

#include <algorithm>

namespace faultscope {
namespace {

constexpr double mostCellsAcross = 200;
/// A cell with more than this has no free place anyway.
constexpr std::size_t mostPerCell = 48;

/// Written so that a coordinate that is not a number gives 0.
std::size_t cellsIn(double length, double cellSize) {
    return length > 0 ? static_cast<std::size_t>(std::min(mostCellsAcross, length / cellSize)) : 0;
}

} // namespace

Obstacles::Obstacles(const Box& area)
    : area_(area), cellSize_(std::max(64.0, std::max(area.width(), area.height()) / mostCellsAcross)),
      columns_(cellsIn(area.width(), cellSize_) + 1), cells_(columns_ * (cellsIn(area.height(), cellSize_) + 1)) {}

template <class Visit>
void Obstacles::forCells(const Box& box, Visit visit) const {
    const auto column = [&](double x) { return std::min(cellsIn(x - area_.left, cellSize_), columns_ - 1); };
    const auto row = [&](double y) {
        return std::min(cellsIn(y - area_.top, cellSize_), cells_.size() / columns_ - 1);
    };
    for (std::size_t y = row(box.top), bottom = row(box.bottom); y <= bottom; ++y) {
        for (std::size_t x = column(box.left), right = column(box.right); x <= right; ++x) {
            visit(y * columns_ + x);
        }
    }
}

void Obstacles::add(const Box& box) {
    forCells(box, [&](std::size_t cell) {
        if (cells_[cell].boxes.size() < mostPerCell) {
            cells_[cell].boxes.push_back(box);
        }
    });
}

void Obstacles::add(std::span<const Point> line) {
    for (std::size_t i = 1; i < line.size(); ++i) {
        const std::pair segment{line[i - 1], line[i]};
        const std::size_t pieces = cellsIn(norm(line[i] - line[i - 1]), cellSize_) + 1;
        const Point step = (line[i] - line[i - 1]) * (1 / static_cast<double>(pieces));
        Point from = line[i - 1];
        for (std::size_t piece = 0; piece < pieces; ++piece, from = from + step) {
            forCells(Box::holding(std::array{from, from + step}), [&](std::size_t cell) {
                auto& segments = cells_[cell].segments;
                if (segments.size() < mostPerCell && (segments.empty() || segments.back() != segment)) {
                    segments.push_back(segment);
                }
            });
        }
    }
}

double Obstacles::harm(const Box& box) const {
    double covered = 0;
    bool crossed = false;
    forCells(box, [&](std::size_t cell) {
        for (const Box& other : cells_[cell].boxes) {
            covered = std::max(covered, box.overlap(other));
        }
        crossed = crossed || std::ranges::any_of(cells_[cell].segments, [&](const auto& segment) {
                      return box.crossedBy(segment.first, segment.second);
                  });
    });
    return (covered > 0 ? 150 + covered : 0) + (crossed ? 100 : 0);
}

} // namespace faultscope
