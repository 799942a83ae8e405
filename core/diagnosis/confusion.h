#pragma once

// How long the product of check() can go on past its fault, in dense and in logical time.

#include "core/explore/schedule.h"
#include "core/explore/zone_search.h"

namespace faultscope {

/// A path whose hops can happen in their order.
struct Lasso {
    TwinPlant::Path path;
    /// The hops from here to the last can repeat for ever as time passes beyond all bounds. If there are none,
    /// the path can wait for ever. Not set for a path that merely lasts longer than was asked.
    std::optional<std::size_t> loop;
};

struct Confusion {
    std::optional<Lasso> lasso;
    /// Without a lasso: the greatest time since the fault, of all paths if the search was complete.
    ZoneSearch::Age longest = ZoneSearch::faultFree;
    bool complete = true;
    std::uint64_t states = 0;
    bool shiftsZones = false; ///< As in ZoneSearch.
};

/// Looks for a path that lasts more than a limit past its fault, in the product's units, or else for ever. In logical
/// time each step of the first copy is one unit. It can be stopped by a budget, and then taken up again.
class ConfusionSearch {
public:
    ConfusionSearch() = default;
    ConfusionSearch(const ConfusionSearch&) = delete;
    ConfusionSearch& operator=(const ConfusionSearch&) = delete;
    virtual ~ConfusionSearch() = default;

    static std::unique_ptr<ConfusionSearch> inDenseTime(SearchSpace& space, std::optional<std::int64_t> limit,
                                                        const Tuning& tuning, Progress& progress);
    static std::unique_ptr<ConfusionSearch> inLogicalTime(SearchSpace& space, std::optional<std::int64_t> limit,
                                                          Progress& progress);

    /// Goes on for about `budget` more zones. It is known that no path lasts more than `most`, so one that lasts as
    /// long ends the search.
    virtual Confusion run(std::uint64_t budget, ZoneSearch::Age most) = 0;
    /// What it has found, also after Stopped, but for a lasso.
    [[nodiscard]] virtual Confusion soFar() const = 0;
    /// One that lasts the longest so far, with its hops in the order of time. There must be one past the fault.
    virtual TwinPlant::Path longestPath() = 0;
};

/// A whole search in dense time. It gives up after `budget` zones.
Confusion confusionInDenseTime(const TwinPlant& product, std::optional<std::int64_t> limit, const Tuning& tuning,
                               Progress& progress, std::uint64_t budget = UINT64_MAX);

Confusion confusionInLogicalTime(const TwinPlant& product, std::optional<std::int64_t> limit, Progress& progress);

/// Looks among the stretches of a path, given with its times, for one that is a loop. It finds one in every path
/// that lasts long enough past its fault.
std::optional<Lasso> findLasso(const TwinPlant& product, const TwinPlant::Path& path, const Schedule& schedule,
                               Progress& progress);

} // namespace faultscope
