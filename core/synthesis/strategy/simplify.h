#pragma once

// Rewritings of a strategy that keep what it does along its listed moves.

#include "core/synthesis/strategy/effort.h"
#include "core/synthesis/strategy/strategy.h"

namespace faultscope::synthesis {

/// Only the states that can be reached, in breadth-first order, with neighbouring cells joined.
Strategy reachablePart(const Strategy& strategy);

/// Merges states whose listed moves and alarms do not contradict each other.
Strategy mergeStates(const Strategy& strategy, Effort& effort);

/// Settles all that is left open so that guards and alarms are plain. The moves on each watched event then part the
/// cells, and so do each alarm's `on` and `off`.
Strategy widenGuards(const Strategy& strategy, const Resource& resource, Effort& effort);

/// All of the above, and no reset of a clock that is not read before its next reset.
Strategy simplified(const Strategy& strategy, const Resource& resource, Effort& effort);

/// A move that needs no edge.
inline bool stays(const Strategy::Move& move, std::size_t source) {
    return move.target == source && move.resets == 0;
}

/// Per state of a widened strategy, the clocks that may be read before they are next reset.
std::vector<ClockSet> liveClocks(const Strategy& strategy, const Resource& resource);

} // namespace faultscope::synthesis
