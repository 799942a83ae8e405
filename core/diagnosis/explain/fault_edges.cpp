#include "core/diagnosis/explain/fault_edges.h"

#include "core/network/tables.h"

#include <utility>

namespace faultscope {

std::map<ItemId, std::set<EventId>> eventsOfEdges(const Network& network, ProcessId process) {
    std::map<ItemId, std::set<EventId>> events;
    const Network::Tables& tables = Network::Tables::of(network);
    if (tables.specified) {
        return events;
    }
    for (const compiled::Position& position : tables.instances[index(process)].positions) {
        for (const compiled::Transition& transition : position.transitions) {
            if (!transition.channel) {
                events[transition.id].insert(transition.event);
            }
            if (transition.entry) {
                events[transition.id].insert(*transition.entry);
            }
        }
    }
    return events;
}

Network withOnlyFault(const Network& network, FaultTypeId fault, const std::set<FaultTypeId>& kept) {
    const auto banned = [&](EventId event) {
        const FaultTypeId type = network.faultTypeOf(event);
        return type != noFault && type != fault && !kept.contains(type);
    };
    Network::Tables tables = Network::Tables::of(network);
    for (compiled::Instance& instance : tables.instances) {
        for (compiled::Position& position : instance.positions) {
            std::erase_if(position.transitions, [&](const compiled::Transition& transition) {
                return (!transition.channel && banned(transition.event)) ||
                       (transition.entry && banned(*transition.entry));
            });
        }
    }
    for (EventInfo& event : tables.events) {
        if (event.faultType == fault) {
            event.faultType = idAt<FaultTypeId>(0);
        } else if (event.faultType != noFault) {
            event.faultType = noFault;
            event.kind = EventKind::Hidden;
        }
    }
    tables.faultTypes = {network.faultTypes()[index(fault)]};
    return Network::Tables::networkOf(std::move(tables));
}

} // namespace faultscope
