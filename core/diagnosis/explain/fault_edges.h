#pragma once

// What explanations need to know of the network's edges, beyond the steps that they make.

#include "core/network/network.h"

#include <map>
#include <set>

namespace faultscope {

/// Per edge of the process, the events that it can be part of, with the fault that entering its target is.
/// An edge whose channel depends on variables is left out, as are all of a network with a specification.
std::map<ItemId, std::set<EventId>> eventsOfEdges(const Network& network, ProcessId process);

/// The network with `fault` as its only fault type. The types in `kept` become hidden events, and the edges of all
/// others are gone. Events keep their ids. Its runs need not be the network's: a state may idle for want of an edge.
Network withOnlyFault(const Network& network, FaultTypeId fault, const std::set<FaultTypeId>& kept);

} // namespace faultscope
