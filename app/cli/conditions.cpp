#include "app/cli/conditions.h"

#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/common/strings.h"
#include "core/formats/formats.h"
#include "core/formats/logs/log_writer.h"
#include "core/model/specification.h"

#include <algorithm>

namespace faultscope::cli {
namespace {

const std::vector<Option>& conditionOptions() {
    static const std::vector<Option> options{
        {"--latency", "R", "Events reach the log up to R late"},
        {"--site", "a,b", "A site that sees these events and talks to no other; once per site"},
        {"--failing-sensors", "K", "Any K sensors may miss events"},
        {"--max-faults", "K", "Only runs with at most K faults count"},
        {"--indicator", "EVENT[=TYPE],...", "Count the delay from the first of these after the fault"},
        {"--use-indicators", "", "The same with those of the document or the failure-type map"},
        {"--specification", "FILE",
         "A step that this automaton, or the document's of this name, cannot follow is a fault"},
        {"--stored-conditions", "",
         "Take the conditions that the document has, except where an option says otherwise"}};
    return options;
}

ConditionChoice chosenConditions(const Model& model, const Arguments& arguments) {
    constexpr std::int64_t most = 1'000'000;
    ConditionChoice choice = arguments.has("--stored-conditions") ? model.conditions : ConditionChoice{};
    choice.failingSensors =
        static_cast<int>(arguments.number("--failing-sensors", 0, most).value_or(choice.failingSensors));
    choice.maxFaults = static_cast<int>(arguments.number("--max-faults", 0, most).value_or(choice.maxFaults));
    if (arguments.has("--site")) {
        choice.sites.clear();
    }
    if (const auto latency = arguments.text("--latency")) {
        choice.latency = toString(parseLatency(*latency));
    }
    for (const std::string& site : arguments.all("--site")) {
        choice.sites.push_back(splitList(site, ','));
    }
    if (!choice.sites.empty() &&
        (arguments.has("--observe") || arguments.has("--mask") || arguments.has("--observer"))) {
        throw Error(Phrase{"sites-and-view", "--site cannot be combined with --observe, --mask or --observer."});
    }
    if (arguments.has("--use-indicators")) {
        choice.indicators = model.conditions.indicators;
    } else if (!choice.useIndicators) {
        choice.indicators.clear();
    }
    choice.useIndicators = true;
    for (const std::string& item : arguments.list("--indicator")) {
        const std::size_t sign = item.rfind('=');
        choice.indicators.push_back({item.substr(0, sign), sign == std::string::npos ? "" : item.substr(sign + 1)});
    }
    return choice;
}

} // namespace

std::vector<Option> withConditions(std::vector<Option> options, std::initializer_list<std::string_view> except) {
    std::ranges::copy_if(conditionOptions(), std::back_inserter(options),
                         [&](const Option& option) { return std::ranges::count(except, option.name) == 0; });
    return options;
}

bool isCondition(const std::string& option) {
    return std::ranges::count(conditionOptions(), option, &Option::name) > 0;
}

ConditionedPlant plantUnderOptions(const Model& model, const std::string& file, const Arguments& arguments) {
    if (std::ranges::none_of(conditionOptions(), [&](const Option& option) { return arguments.has(option.name); })) {
        return {Network::compile(model, file)};
    }
    Model conditioned = model;
    conditioned.conditions = chosenConditions(model, arguments);
    const std::optional<std::string> name = arguments.text("--specification");
    const auto stored = [&](const Observer& observer) {
        return observer.specification && observer.automaton.name == name;
    };
    if (!name || std::ranges::any_of(model.observers, stored)) {
        conditioned.conditions.specification = name.value_or(conditioned.conditions.specification);
        return compileConditioned(conditioned, file);
    }
    const LoadedModel loaded = readModel(std::filesystem::path(*name));
    addSpecification(conditioned, specificationFrom(loaded.model, *name));
    ConditionedPlant plant = compileConditioned(conditioned, file, *name);
    plant.warnings.insert(plant.warnings.begin(), loaded.notes.begin(), loaded.notes.end());
    return plant;
}

void sayConditions(Invocation& call) {
    const Network& network = call.network();
    const Conditions& conditions = call.conditions();
    std::vector<std::string> parts;
    if (conditions.latency > 0) {
        parts.push_back("events reach the log up to " + duration(network, conditions.latency) + " late");
    }
    std::vector<std::string> sites;
    for (const std::vector<EventId>& site : conditions.sites) {
        sites.push_back(eventSet(network, site));
    }
    if (!sites.empty()) {
        parts.push_back("sites that do not talk see " + joined(sites, " and "));
    }
    if (conditions.failingSensors > 0) {
        parts.push_back("up to " + counted(conditions.failingSensors, "sensor") + " may miss events");
    }
    if (conditions.maxFaults) {
        parts.push_back("a run has at most " + counted(*conditions.maxFaults, "fault"));
    }
    std::vector<std::string> indicators;
    for (const auto& [event, type] : conditions.indicators) {
        indicators.push_back(network.events()[index(event)].name +
                             (type == noFault ? "" : " (for " + network.faultTypes()[index(type)] + ')'));
    }
    if (!indicators.empty()) {
        parts.push_back("the delay counts from " + joined(indicators, " or "));
    }
    if (conditions.violation) {
        parts.push_back("a step that " + network.processes()[index(conditions.violation->process)].name +
                        " cannot follow is a violation");
    }
    if (!parts.empty()) {
        call.say("Conditions: " + joined(parts, "; ") + '.');
    } else if (const ConditionChoice& stored = call.model().conditions;
               stored != ConditionChoice{.indicators = stored.indicators} &&
               !call.arguments().has("--stored-conditions")) {
        call.say("The document's conditions are left aside; --stored-conditions takes them.");
    }
}

} // namespace faultscope::cli
