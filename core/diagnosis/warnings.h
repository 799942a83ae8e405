#pragma once

// Verdicts that hold for an empty reason: a fault that cannot happen, or one after which time cannot pass for ever.

#include "core/base/progress.h"
#include "core/network/conditions.h"

namespace faultscope {

class TimedPlant;

/// For every fault type, from one copy of the plant. A warning that would take a long search is left out, and so are
/// the rest when `progress` stops. Throws ModelError.
std::vector<Message> emptyVerdictWarnings(const Network& network, Progress& progress,
                                          const Conditions& conditions = {});

Message faultUnreachable(const Network& network, FaultTypeId type);

/// For one type, if a search of `budget` zones finds a reason. With indicators, it is one if none can follow.
std::optional<Message> emptyVerdictWarning(TimedPlant& plant, FaultTypeId type, std::uint64_t budget,
                                           Progress& progress, const Conditions& conditions = {});

} // namespace faultscope
