#pragma once

#include "core/explore/discrete_graph.h"
#include "core/synthesis/strategy/effort.h"

#include <unordered_map>

namespace faultscope::synthesis {

/// Tells from which configurations a fault cannot happen, whatever the clocks.
class FaultReachability {
public:
    FaultReachability(DiscreteGraph& graph, Effort& effort)
        : graph_(graph), effort_(effort), known_(graph.network().faultTypes().size()) {}

    /// True is always a safe answer, and is also given when finding out would take long.
    bool mayFault(ConfigurationId from, FaultTypeId type);

private:
    DiscreteGraph& graph_;
    Effort& effort_;
    std::vector<std::unordered_map<ConfigurationId, bool>> known_;
};

} // namespace faultscope::synthesis
