#pragma once

// Gives concrete times to the hops of a path, by solving its difference constraints.

#include "core/explore/run.h"
#include "core/explore/twin_plant.h"

#include <span>

namespace faultscope {

/// A time in the product's units: `whole` plus `slivers` times a positive amount that is small enough.
struct Instant {
    std::int64_t whole = 0;
    std::int64_t slivers = 0;

    Instant operator+(const Instant& other) const { return {whole + other.whole, slivers + other.slivers}; }
    Instant operator-(const Instant& other) const { return {whole - other.whole, slivers - other.slivers}; }
    auto operator<=>(const Instant&) const = default;
};

/// Moments are numbered: 0 is the start, k + 1 is hop k, and the last is the end of the path.
/// Under latency the end is the log's time, and a seen hop has a second time, which is that of the second copy.
class Schedule {
public:
    /// With `inOrder`, the hops keep their order; otherwise only those that depend on each other do.
    Schedule(const TwinPlant& product, const TwinPlant::Path& path, bool inOrder);

    [[nodiscard]] std::size_t end() const { return moments_ - 1; }
    /// The moment of the first hop that is the fault.
    [[nodiscard]] std::size_t faultMoment() const { return faultMoment_; }
    void requireGap(std::size_t earlier, std::size_t later, Instant least);

    /// Finds the earliest times; false if there are none.
    bool solve(Progress& progress);
    /// Per moment, for the first or the second copy. A hop of one copy alone has one time for both.
    [[nodiscard]] std::span<const Instant> instants(std::size_t copy = 0) const {
        return std::span(times_).subspan(late_ ? copy * moments_ : 0, moments_);
    }
    /// The solution in time units, with fractions as plain as the constraints allow.
    [[nodiscard]] std::vector<Rational> times(std::size_t copy = 0) const;

private:
    struct Gap {
        std::size_t from;
        std::size_t to;
        Instant least;
    };

    struct Stamp {
        std::size_t moment = 0;
        std::int64_t shift = 0;
    };

    void sortGaps();
    void addStep(const TwinPlant& product, const Components<Timing>& timings, std::size_t moment);
    void addLateHop(const TwinPlant& product, const Components<Timing>& timings, std::size_t moment, bool inOrder);

    std::int64_t scale_;
    bool late_;
    std::size_t moments_;
    std::vector<Stamp> stamps_;           ///< Per anchor.
    std::array<std::size_t, 2> latest_{}; ///< Under latency, each copy's last step.
    std::size_t faultMoment_ = 0;
    std::vector<Gap> gaps_;
    std::vector<Instant> times_; ///< The moments; under latency then their second times, and each copy's end.
};

/// Reorders a path in local time into one whose hops can happen in their order, and which lasts at least
/// `least` past its fault, as the path must be able to.
TwinPlant::Path inTimeOrder(const TwinPlant& product, const TwinPlant::Path& path, Instant least, Progress& progress);

/// The steps of one copy (&Hop::first or &Hop::second), along a path of the plant's own moves, at the times of
/// a Schedule. Logical time needs none.
Run runOf(const TwinPlant& product, const TwinPlant::Path& path, const TimedPlant::Move* TwinPlant::Hop::* copy,
          const std::vector<Rational>& times);

} // namespace faultscope
