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
    /// Without a lasso: the greatest time since the fault, if the search was complete.
    ZoneSearch::Age longest = ZoneSearch::faultFree;
    bool complete = true;
    std::uint64_t states = 0;
};

/// Looks for a path that lasts more than `limit` past its fault, in the product's units, or else for ever.
/// It gives up after `budget` zones.
Confusion confusionInDenseTime(const TwinPlant& product, std::optional<std::int64_t> limit, const Tuning& tuning,
                               Progress& progress, std::uint64_t budget = UINT64_MAX);

/// The same where each step of the first copy is one unit.
Confusion confusionInLogicalTime(const TwinPlant& product, std::optional<std::int64_t> limit, Progress& progress);

/// Looks among the stretches of a path, given with its times, for one that is a loop. It finds one in every path
/// that lasts long enough past its fault.
std::optional<Lasso> findLasso(const TwinPlant& product, const TwinPlant::Path& path, const Schedule& schedule,
                               Progress& progress);

} // namespace faultscope
