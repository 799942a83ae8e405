#pragma once

#include "core/explore/discrete_graph.h"

namespace faultscope {

/// What makes a plant hard, as far as the configurations met so far tell, and so what to reduce. Short cycles are
/// blamed only if a search has met them.
std::optional<Message> whatToReduce(const DiscreteGraph& graph, bool metShortCycles);

} // namespace faultscope
