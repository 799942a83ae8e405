#include "core/network/conditions.h"

#include "core/compile/specification_compiler.h"
#include "core/language/source.h"
#include "core/language/suggestion.h"
#include "core/network/tables.h"

#include <algorithm>

namespace faultscope {
namespace {

const Observer& chosenSpecification(const Model& model) {
    std::vector<std::string> names;
    for (const Observer& observer : model.observers) {
        if (observer.specification) {
            if (names.emplace_back(observer.automaton.name) == model.conditions.specification) {
                return observer;
            }
        }
    }
    throw unknownName(phrase("unknown-specification", "There is no specification “%1”."),
                      model.conditions.specification, names);
}

ConditionedPlant specifiedPlant(const Model& model, const std::string& file, const std::string& specificationFile) {
    Network plant = Network::compile(model, file);
    if (model.conditions.specification.empty()) {
        return {std::move(plant)};
    }
    compiled::Findings findings(compiled::Findings::Mode::All);
    Specification specification;
    findings.gather([&] {
        specification = compiled::compileSpecification(chosenSpecification(model), compiled::Alphabet(plant.events()),
                                                       specificationFile, findings);
    });
    if (!findings.errors().empty()) {
        throw Error(findings.errors().front());
    }
    if (plant.logicalTime() && !specification.clocks.empty()) {
        Model timed = model;
        timed.denseTime = true;
        plant = Network::compile(timed, file);
    }
    ConditionedPlant joined = SpecifiedPlant::join(plant, std::move(specification));
    joined.warnings = findings.warnings();
    return joined;
}

void addIndicator(const Network& network, const ConditionChoice::Indicator& chosen, Conditions& conditions) {
    const std::vector<std::string>& types = network.faultTypes();
    const auto type = std::ranges::find(types, chosen.faultType);
    if (!chosen.faultType.empty() && type == types.end()) {
        throw unknownName(phrase("unknown-fault-type", "There is no fault type “%1”."), chosen.faultType, types);
    }
    const std::vector<EventId> events = compiled::Alphabet(network.events()).named(chosen.event);
    if (events.empty()) {
        std::vector<std::string> names;
        std::ranges::transform(network.events(), std::back_inserter(names), &EventInfo::name);
        throw unknownName(compiled::unknownEvent, chosen.event, names);
    }
    for (const EventId event : events) {
        conditions.indicators.push_back(
            {event, type == types.end() ? noFault : idAt<FaultTypeId>(type - types.begin())});
    }
}

} // namespace

ConditionedPlant compileConditioned(const Model& model, const std::string& file, const std::string& specificationFile) {
    ConditionedPlant plant = specifiedPlant(model, file, specificationFile.empty() ? file : specificationFile);
    const ConditionChoice& choice = model.conditions;
    Conditions& conditions = plant.conditions;
    if (const std::string latency(trimmed(choice.latency)); !latency.empty()) {
        conditions.latency = parseLatency(latency);
    }
    for (const std::vector<std::string>& site : choice.sites) {
        conditions.sites.push_back(findSensors(plant.network, site));
    }
    conditions.failingSensors = choice.failingSensors;
    if (choice.maxFaults >= 0) {
        conditions.maxFaults = choice.maxFaults;
    }
    for (std::size_t k = 0; choice.useIndicators && k < choice.indicators.size(); ++k) {
        addIndicator(plant.network, choice.indicators[k], conditions);
    }
    return plant;
}

} // namespace faultscope
