#include "core/network/specification.h"

#include "core/network/tables.h"

#include <algorithm>

namespace faultscope {

ConditionedPlant SpecifiedPlant::join(const Network& plant, Specification specification) {
    Network::Tables tables;
    tables.processes = plant.processes();
    tables.variables = plant.variables();
    tables.clocks = plant.clocks();
    tables.events = plant.events();
    tables.eventsByName = Network::Tables::of(plant).eventsByName;
    tables.observableEvents = plant.observableEvents();
    tables.logicalTime = plant.logicalTime();
    tables.hasGlobalRules = true;
    tables.greatestConstant = plant.greatestConstant();

    const std::string violation = "violation";
    std::vector<std::string>& types = tables.faultTypes = plant.faultTypes();
    if (!std::ranges::binary_search(types, violation)) {
        types.insert(std::ranges::lower_bound(types, violation), violation);
    }
    const auto typeNamed = [&](const std::string& name) {
        return idAt<FaultTypeId>(std::ranges::lower_bound(types, name) - types.begin());
    };
    for (EventInfo& event : tables.events) {
        event.faultType = event.faultType == noFault ? noFault : typeNamed(plant.faultTypes()[index(event.faultType)]);
    }

    Process& process = tables.processes.emplace_back(Process{specification.name, specification.name});
    for (const std::string& clock : specification.clocks) {
        process.clocks.push_back(idAt<ClockId>(tables.clocks.size()));
        tables.clocks.push_back(clock);
    }
    for (const Specification::State& state : specification.states) {
        process.locations.push_back(state.location);
        for (const ClockCeiling& ceiling : state.ceilings) {
            tables.greatestConstant = std::max(tables.greatestConstant, ceiling.greatest());
        }
        for (const auto& [event, moves] : state.moves) {
            for (const Specification::Move& move : moves) {
                for (const ClockReset& reset : move.resets) {
                    tables.greatestConstant = std::max(tables.greatestConstant, reset.value);
                }
            }
        }
    }
    const Conditions::Violation where{idAt<ProcessId>(plant.processes().size()), typeNamed(violation)};
    tables.specified = std::make_shared<const SpecifiedPlant>(plant, std::move(specification));
    return {Network::Tables::networkOf(std::move(tables)), {.violation = where}};
}

Configuration SpecifiedPlant::plantPart(Configuration whole) const {
    whole.erase(whole.begin() + static_cast<std::ptrdiff_t>(position()));
    return whole;
}

Configuration SpecifiedPlant::with(Configuration part, std::uint32_t state) const {
    part.insert(part.begin() + static_cast<std::ptrdiff_t>(position()), static_cast<std::int32_t>(state));
    return part;
}

std::vector<Configuration> SpecifiedPlant::initial() const {
    std::vector<Configuration> starts = plant_.initial();
    for (Configuration& start : starts) {
        start = with(std::move(start), Specification::initial);
    }
    return starts;
}

Steps SpecifiedPlant::steps(const Configuration& from) const {
    const auto state = static_cast<std::uint32_t>(from[position()]);
    const auto& moves = specification_.states[state].moves;
    const auto shifted = [&](auto atom) {
        atom.clock = idAt<ClockId>(plant_.clocks().size() + index(atom.clock));
        return atom;
    };
    Steps own = plant_.steps(plantPart(from));
    Steps result{.failing = std::move(own.failing)};
    for (Step& step : own.steps) {
        const auto declared = moves.find(step.event);
        if (declared == moves.end()) {
            step.target = with(std::move(step.target), state);
            result.steps.push_back(std::move(step));
            continue;
        }
        for (const Specification::Move& move : declared->second) {
            Step& joint = result.steps.emplace_back(step);
            joint.target = with(step.target, move.target);
            std::ranges::transform(move.guard, std::back_inserter(joint.guard), shifted);
            std::ranges::transform(move.resets, std::back_inserter(joint.resets), shifted);
            joint.edges.push_back({idAt<ProcessId>(position()), move.edge});
        }
    }
    return result;
}

std::vector<ClockCeiling> SpecifiedPlant::ceilings(const Configuration& at) const {
    std::vector<ClockCeiling> all = plant_.ceilings(plantPart(at));
    const std::vector<ClockCeiling>& own = specification_.states[at[position()]].ceilings;
    all.insert(all.end(), own.begin(), own.end());
    return all;
}

} // namespace faultscope
