#pragma once

#include "core/network/tables.h"

namespace faultscope::compiled {

Steps successors(const Tables& tables, const Configuration& from);

bool urgentChannelCanFire(const Tables& tables, const Configuration& at);

/// What the locations of a configuration ask for.
struct Stay {
    bool possible = true; ///< False if the integers break an invariant.
    ClockConstraint invariant;
    std::int64_t rate = 0;
    std::optional<Message> failure;
};

Stay stayAt(const Tables& tables, const Configuration& at, Evaluator& evaluator);

} // namespace faultscope::compiled
