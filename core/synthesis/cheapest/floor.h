#pragma once

#include "core/cost/mean_cost.h"

namespace faultscope::cheapest {

/// A lower bound for every resource and delay, which needs no game. An observer that turns all sensors off is blind
/// for good, so it cannot do that while the plant may still go on for ever both with a fault and without. If the plant
/// can stay in such states for ever, the bound is the least rate of a sensor; otherwise it is 0. Throws Stopped.
Cost costOfStayingAwake(const Network& network, Progress& progress);

} // namespace faultscope::cheapest
