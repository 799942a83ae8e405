#include "core/network/slice.h"

#include "core/base/disjoint_sets.h"
#include "core/network/tables.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

/// Unites the processes that depend on each other, through nodes for all that they can share.
class Dependence {
public:
    Dependence(const Network::Tables& tables, const View::State& view, FaultTypeId fault)
        : tables_(tables), clocks_(tables.processes.size()), variables_(clocks_ + tables.clocks.size()),
          events_(variables_ + tables.variables.size()), symbols_(events_ + tables.events.size()),
          fault_(symbols_ + static_cast<std::size_t>(std::ranges::max(view.symbols) + 1)), parts_(fault_ + 1),
          telling_(tables.events.size()) {
        for (std::size_t event = 0; event < tables.events.size(); ++event) {
            const bool seen = view.symbols[event] != View::unseen;
            telling_[event] = seen || tables.events[event].faultType == fault;
            if (telling_[event]) {
                parts_.unite(events_ + event, seen ? symbols_ + view.symbols[event] : fault_);
            }
        }
        for (std::size_t process = 0; process < tables.processes.size(); ++process) {
            addProcess(process);
        }
        for (const compiled::Rendezvous& rendezvous : tables.rendezvous) {
            for (const compiled::Rendezvous::Part& part : rendezvous.parts) {
                parts_.unite(part.process, rendezvous.parts.front().process);
            }
        }
    }

    std::size_t partOf(std::size_t process) { return parts_.root(process); }
    std::size_t faultyPart() { return parts_.root(fault_); }

private:
    void addProcess(std::size_t process) {
        for (const ClockId clock : tables_.processes[process].clocks) {
            parts_.unite(process, clocks_ + index(clock));
        }
        for (const std::uint32_t variable : tables_.processes[process].variables) {
            parts_.unite(process, variables_ + variable);
        }
        bool anyChannel = false;
        for (const compiled::Position& position : tables_.instances[process].positions) {
            for (const compiled::Transition& edge : position.transitions) {
                anyChannel = anyChannel || edge.channel;
                if (edge.role != compiled::Role::Alone || telling_[index(edge.event)]) {
                    parts_.unite(process, events_ + index(edge.event));
                }
                if (edge.entry) {
                    parts_.unite(process, events_ + index(*edge.entry));
                }
            }
        }
        for (std::size_t event = 0; anyChannel && event < tables_.events.size(); ++event) {
            parts_.unite(process, events_ + event);
        }
    }

    const Network::Tables& tables_;
    /// Where the nodes of each kind start; the processes come first.
    std::size_t clocks_;
    std::size_t variables_;
    std::size_t events_;
    std::size_t symbols_;
    std::size_t fault_;
    DisjointSets parts_;
    std::vector<bool> telling_;
};

Network partAlone(Network::Tables tables, Dependence& dependence, std::size_t part) {
    for (std::size_t p = 0; p < tables.processes.size(); ++p) {
        if (dependence.partOf(p) == part) {
            continue;
        }
        compiled::Instance& instance = tables.instances[p];
        for (compiled::Position& position : instance.positions) {
            position = {.rate = position.rate};
        }
        while (instance.initial.size() > 1) {
            instance.initial.pop_back();
        }
        std::ranges::fill(instance.ceilings, ClockCeiling{});
        for (Process::Site& site : tables.processes[p].locations) {
            site.urgency = Urgency::Normal;
        }
    }
    return Network::Tables::networkOf(std::move(tables));
}

} // namespace

std::optional<Slices> slice(const Network& network, const View& view, FaultTypeId fault) {
    if (network.processes().size() < 2 || network.logicalTime() || network.hasGlobalRules() || view.states.size() > 1 ||
        !view.clocks.empty()) {
        return std::nullopt;
    }
    const Network::Tables& tables = Network::Tables::of(network);
    Dependence dependence(tables, view.states.front(), fault);
    std::set<std::size_t> done{dependence.faultyPart()};
    std::vector<Network> others;
    for (std::size_t process = 0; process < tables.processes.size(); ++process) {
        if (done.insert(dependence.partOf(process)).second) {
            others.push_back(partAlone(tables, dependence, dependence.partOf(process)));
        }
    }
    return others.empty()
               ? std::nullopt
               : std::optional(Slices{partAlone(tables, dependence, dependence.faultyPart()), std::move(others)});
}

} // namespace faultscope
