#pragma once

#include "core/explore/search_space.h"

#include <memory>

namespace faultscope {

/// Explores a product's zones, and keeps the greatest age, which is the time since the fault. A zone is dropped
/// only for one that simulates it at no less an age, so the search ends exactly if ages are bounded.
/// What it finds, and in which order, does not depend on the number of threads.
class ZoneSearch {
public:
    /// Ages are bounds, as in bound.h, in the product's units.
    using Age = std::int64_t;
    static constexpr Age faultFree = -1;
    static constexpr Age endless = bound::infinity<Age>;

    /// A path in local time: its hops may need reordering before they can be given times.
    struct Finding {
        TwinPlant::Path path;
        Age age = faultFree;
    };

    ZoneSearch(SearchSpace& space, const Tuning& tuning, Progress& progress);
    ~ZoneSearch();
    ZoneSearch(const ZoneSearch&) = delete;
    ZoneSearch& operator=(const ZoneSearch&) = delete;

    /// Goes on until it meets an age above `limit`. None when nothing is left, or `budget` zones have been stored.
    std::optional<Finding> exceed(Age limit, std::uint64_t budget = UINT64_MAX);

    [[nodiscard]] bool finished() const;
    /// Whether it has met a short cycle that makes a zone of its own in each of many rounds.
    [[nodiscard]] bool shiftsZones() const;
    [[nodiscard]] Age greatestAge() const;
    /// A path with that age, if it is past the fault.
    [[nodiscard]] Finding oldest() const;
    /// What counts against a budget.
    [[nodiscard]] std::uint64_t work() const;
    /// Zones that are stored now.
    [[nodiscard]] std::uint64_t zones() const;
    [[nodiscard]] std::uint64_t discreteStates() const;

    class Engine;

private:
    void widen();

    SearchSpace& space_;
    Tuning tuning_;
    Progress& progress_;
    int bits_;
    std::unique_ptr<Engine> engine_;
};

} // namespace faultscope
