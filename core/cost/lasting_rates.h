#pragma once

// Bounds on mean costs from the zone graph, whose size does not grow with the time constants. A run that lasts for
// ever ends in one strongly connected component, and stops taking the steps that bound a clock which that component
// never resets (Herbreteau, Srivathsan and Walukiewicz, "Efficient emptiness check for timed Büchi automata", 2010).

#include "core/base/progress.h"
#include "core/network/view.h"

#include <cstdint>
#include <optional>

namespace faultscope {

/// No run that lasts for ever pays, in the long run, a rate outside this range. Not all within it need occur.
struct LastingRates {
    std::optional<std::int64_t> least; ///< None: time cannot pass for ever.
    std::int64_t greatest = 0;
    bool stepsCost = false; ///< Some cycle may have a step that costs something on top.
};

/// Of the view, or if that is null of the plant. None if it takes more than `mostZones`. With `timePasses`, the caller
/// knows a run that lasts for ever, so nothing is explored once the view has come to rest. Throws Stopped, ModelError.
std::optional<LastingRates> lastingRates(const Network& network, const View* view, bool timePasses,
                                         std::size_t mostZones, Progress& progress);

} // namespace faultscope
