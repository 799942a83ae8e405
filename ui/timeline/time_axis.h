#pragma once

#include "ui/timeline/timeline.h"

#include <utility>
#include <vector>

namespace faultscope::ui {

/// Gives each moment a column. Columns stand in proportion to time where there is room, and are pushed apart where
/// labels need it, so that many events at one instant stay readable.
class TimeAxis {
public:
    TimeAxis() = default;
    explicit TimeAxis(std::vector<Moment> moments);

    /// Sorted and distinct. One more column, the right edge, follows them.
    [[nodiscard]] const std::vector<Moment>& moments() const { return moments_; }
    [[nodiscard]] std::size_t edge() const { return moments_.size(); }
    [[nodiscard]] std::size_t column(const Moment& moment) const;

    /// Asks for that much room between two columns; nothing happens unless `from` is before `to`.
    void keepApart(std::size_t from, std::size_t to, double room);
    /// Fills `width` from `left` on, or overflows it if the labels need more.
    void stretch(double left, double width);

    [[nodiscard]] double x(std::size_t column) const { return xs_[column]; }
    [[nodiscard]] double x(const Moment& moment) const { return xs_[column(moment)]; }

private:
    double place(double left, double timeWidth, double leastGap);

    std::vector<Moment> moments_;
    std::vector<double> shares_; ///< Per column, the part of the whole duration since the one before.
    std::vector<std::vector<std::pair<std::size_t, double>>> rooms_{{}}; ///< Per column, from earlier ones.
    std::vector<double> xs_{0};
    mutable std::size_t lastFound_ = 0; ///< Columns are mostly asked for in order.
};

} // namespace faultscope::ui
