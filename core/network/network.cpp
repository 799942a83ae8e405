#include "core/network/network.h"

#include "core/network/specification.h"
#include "core/network/successors.h"

#include <algorithm>

namespace faultscope {

const std::vector<Process>& Network::processes() const {
    return tables_->processes;
}

const std::vector<Variable>& Network::variables() const {
    return tables_->variables;
}

const std::vector<std::string>& Network::clocks() const {
    return tables_->clocks;
}

const std::vector<EventInfo>& Network::events() const {
    return tables_->events;
}

const std::vector<std::string>& Network::faultTypes() const {
    return tables_->faultTypes;
}

const std::vector<EventId>& Network::observableEvents() const {
    return tables_->observableEvents;
}

std::optional<EventId> Network::findEvent(std::string_view name) const {
    const auto found = tables_->eventsByName.find(std::string(name));
    return found == tables_->eventsByName.end() ? std::nullopt : std::optional(found->second);
}

FaultTypeId Network::faultTypeOf(EventId event) const {
    return event == idleEvent ? noFault : tables_->events[index(event)].faultType;
}

bool Network::logicalTime() const {
    return tables_->logicalTime;
}

bool Network::hasGlobalRules() const {
    return tables_->hasGlobalRules;
}

std::vector<Configuration> Network::initial() const {
    if (const auto& specified = tables_->specified) {
        return specified->initial();
    }
    std::vector<Configuration> result(1);
    for (const compiled::Instance& instance : tables_->instances) {
        if (std::ssize(result) * std::ssize(instance.initial) > limits::branching.most) {
            throw limits::branching.error();
        }
        std::vector<Configuration> longer;
        for (Configuration& start : result) {
            start.push_back(0);
            for (const std::uint32_t location : instance.initial) {
                start.back() = static_cast<std::int32_t>(location);
                longer.push_back(start);
            }
        }
        result = std::move(longer);
    }
    const std::vector<std::int32_t>& values = tables_->program.initialValues;
    for (Configuration& start : result) {
        start.insert(start.end(), values.begin(), values.end());
    }
    compiled::Evaluator evaluator(tables_->program);
    std::erase_if(result, [&](const Configuration& start) {
        const compiled::Stay stay = compiled::stayAt(*tables_, start, evaluator);
        if (stay.possible && stay.failure) {
            throw Error(*stay.failure);
        }
        return !stay.possible;
    });
    return result;
}

Steps Network::steps(const Configuration& from) const {
    if (const auto& specified = tables_->specified) {
        return specified->steps(from);
    }
    return compiled::successors(*tables_, from);
}

ClockConstraint Network::invariant(const Configuration& at) const {
    if (const auto& specified = tables_->specified) {
        return specified->plant().invariant(specified->plantPart(at));
    }
    compiled::Evaluator evaluator(tables_->program);
    return compiled::stayAt(*tables_, at, evaluator).invariant;
}

bool Network::frozen(const Configuration& at) const {
    if (const auto& specified = tables_->specified) {
        return specified->plant().frozen(specified->plantPart(at));
    }
    for (std::size_t process = 0; process < tables_->instances.size(); ++process) {
        if (tables_->instances[process].positions[at[process]].urgency != Urgency::Normal) {
            return true;
        }
    }
    return compiled::urgentChannelCanFire(*tables_, at);
}

std::int64_t Network::rate(const Configuration& at) const {
    if (const auto& specified = tables_->specified) {
        return specified->plant().rate(specified->plantPart(at));
    }
    compiled::Evaluator evaluator(tables_->program);
    return compiled::stayAt(*tables_, at, evaluator).rate;
}

std::vector<ClockCeiling> Network::ceilings(const Configuration& at) const {
    if (const auto& specified = tables_->specified) {
        return specified->ceilings(at);
    }
    std::vector<ClockCeiling> result(tables_->clocks.size());
    for (std::size_t process = 0; process < tables_->instances.size(); ++process) {
        const std::vector<ClockId>& clocks = tables_->processes[process].clocks;
        const auto row = std::span(tables_->instances[process].ceilings).subspan(at[process] * clocks.size());
        for (std::size_t i = 0; i < clocks.size(); ++i) {
            ClockCeiling& ceiling = result[index(clocks[i])];
            ceiling = {std::max(ceiling.lower, row[i].lower), std::max(ceiling.upper, row[i].upper)};
        }
    }
    return result;
}

std::int32_t Network::greatestConstant() const {
    return tables_->greatestConstant;
}

std::int32_t Network::commonFactor() const {
    return tables_->commonFactor;
}

void requireFault(const Network& network) {
    if (network.faultTypes().empty()) {
        throw Error(phrase(
            "no-fault",
            "The model has no fault. Make an event a fault in the event table, or name one with --fault EVENT or --fault-location AUTOMATON.LOCATION."));
    }
}

} // namespace faultscope
