#pragma once

// Observers that keep one sensor set on until some event, and nothing after it. Where the fault can only come early
// they cost nothing in the long run, and `check` alone finds them, on plants too large for any game.

#include "core/synthesis/cheapest/bound_search.h"

#include <cstddef>
#include <deque>

namespace faultscope::cheapest {

class SwitchingOff {
public:
    /// Throws Stopped.
    SwitchingOff(const Network& network, std::int64_t delay, SensorSet watched, Progress& progress);

    /// `watched` must be enough if it stays on. Throws Stopped, and may then be called again to go on.
    void search(const BoundListener& listener, Progress& progress);

private:
    [[nodiscard]] bool works(const SensorSet& watched, const SensorSet& last, Progress& progress) const;
    void offer(const BoundListener& listener, Progress& progress);

    const Network& network_;
    std::int64_t delay_;
    SensorSet watched_;
    std::deque<EventId> undecided_;
    SensorSet last_;          ///< After each of these, no sensor is needed.
    std::size_t offered_ = 0; ///< How many they were at the last offer.
};

} // namespace faultscope::cheapest
