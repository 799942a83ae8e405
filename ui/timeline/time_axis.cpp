#include "ui/timeline/time_axis.h"

#include <algorithm>

namespace faultscope::ui {

TimeAxis::TimeAxis(std::vector<Moment> moments) : moments_(std::move(moments)) {
    const auto unsorted = std::is_sorted_until(moments_.begin(), moments_.end());
    std::sort(unsorted, moments_.end());
    std::inplace_merge(moments_.begin(), unsorted, moments_.end());
    moments_.erase(std::ranges::unique(moments_).begin(), moments_.end());
    shares_.assign(edge() + 1, 0);
    rooms_.assign(edge() + 1, {});
    xs_.assign(edge() + 1, 0);
    for (std::size_t i = 1; i < edge(); ++i) {
        if (moments_[i].time != moments_[i - 1].time) {
            const Rational duration = moments_.back().time - moments_.front().time;
            shares_[i] = Rational((moments_[i].time - moments_[i - 1].time) / duration).get_d();
        }
    }
}

std::size_t TimeAxis::column(const Moment& moment) const {
    for (std::size_t near = lastFound_; near < std::min(lastFound_ + 4, edge()); ++near) {
        if (moments_[near].steps == moment.steps && moments_[near].time == moment.time) {
            return lastFound_ = near;
        }
    }
    return lastFound_ = std::ranges::lower_bound(moments_, moment, std::less<>()) - moments_.begin();
}

void TimeAxis::keepApart(std::size_t from, std::size_t to, double room) {
    if (from < to) {
        rooms_[to].emplace_back(from, room);
    }
}

void TimeAxis::stretch(double left, double width) {
    // When it must scroll anyway, long waits still get to look longer than short ones.
    constexpr double crowdedShare = 0.35;
    constexpr double tightGap = 20;
    if (const double least = place(left, 0, tightGap); least > width) {
        place(left, least * crowdedShare, tightGap);
        return;
    }
    double gap = std::clamp(width / 2 / static_cast<double>(xs_.size()), tightGap, 2.2 * tightGap);
    gap = place(left, 0, gap) > width ? tightGap : gap;
    double low = 0;
    double high = width;
    while (high - low > 0.25) {
        const double middle = (low + high) / 2;
        (place(left, middle, gap) > width ? high : low) = middle;
    }
    place(left, low, gap);
    xs_.back() = left + width;
}

double TimeAxis::place(double left, double timeWidth, double leastGap) {
    xs_[0] = left;
    for (std::size_t i = 1; i <= edge(); ++i) {
        xs_[i] = xs_[i - 1] + std::max(leastGap, shares_[i] * timeWidth);
        for (const auto& [from, room] : rooms_[i]) {
            xs_[i] = std::max(xs_[i], xs_[from] + room);
        }
    }
    return xs_.back() - left;
}

} // namespace faultscope::ui
