#include "core/formats/traces/pair_json.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace faultscope {
namespace {

using TraceJson = nlohmann::ordered_json;

/// Appends without the linear search for the key that operator[] makes.
void appendMember(TraceJson& object, const std::string& key, TraceJson value) {
    object.get_ref<TraceJson::object_t&>().emplace_back(key, std::move(value));
}

/// An ordered object that grows copies all its members, and a witness can be large.
TraceJson objectWithRoom(std::size_t members) {
    TraceJson object = TraceJson::object();
    object.get_ref<TraceJson::object_t&>().reserve(members);
    return object;
}

void appendConfiguration(TraceJson& object, const Network& network, const Configuration& configuration) {
    TraceJson locations = objectWithRoom(network.processes().size());
    TraceJson variables = objectWithRoom(network.variables().size());
    auto value = configuration.begin();
    for (const Process& process : network.processes()) {
        appendMember(locations, process.name, process.locations[*value++].name);
    }
    for (const Variable& variable : network.variables()) {
        if (!variable.hidden) {
            appendMember(variables, variable.name, *value);
        }
        ++value;
    }
    appendMember(object, "locations", std::move(locations));
    appendMember(object, "variables", std::move(variables));
}

TraceJson configurationJson(const Network& network, const Configuration& configuration) {
    TraceJson json = objectWithRoom(2);
    appendConfiguration(json, network, configuration);
    return json;
}

TraceJson eventJson(const Network& network, EventId event) {
    return event == idleEvent ? TraceJson() : TraceJson(network.events()[index(event)].name);
}

TraceJson runStepJson(const Network& network, const RunStep& step) {
    TraceJson result = objectWithRoom(10);
    result["time"] = toString(step.time);
    result["event"] = eventJson(network, step.event);
    appendConfiguration(result, network, step.configuration);
    TraceJson& clocks = result["clocks"] = objectWithRoom(step.clocks.size());
    for (std::size_t clock = 0; clock < step.clocks.size(); ++clock) {
        appendMember(clocks, network.clocks()[clock], toString(step.clocks[clock]));
    }
    result["choice"] = step.choice;
    return result;
}

TraceJson pairSideJson(const Network& network, const ConfusingPair& pair,
                       std::optional<RunStep> ConfusingPair::Move::* side) {
    TraceJson steps = TraceJson::array();
    for (std::size_t position = 0; position < pair.moves.size(); ++position) {
        const ConfusingPair::Move& move = pair.moves[position];
        if (const std::optional<RunStep>& step = move.*side) {
            TraceJson& entry = steps.emplace_back(runStepJson(network, *step));
            entry["seen"] = move.seen();
            entry["move"] = position;
            if (move.missed) {
                entry["missed"] = true;
            }
            if (move.viewState != 0 || !move.viewClocks.empty()) {
                std::vector<std::string> clocks(move.viewClocks.size());
                std::ranges::transform(move.viewClocks, clocks.begin(), [](const Rational& c) { return toString(c); });
                entry["observer"] = {{"location", move.viewState}, {"clocks", clocks}};
            }
        }
    }
    return steps;
}

std::string dumpTrace(const TraceJson& json, int indent) {
    return json.dump(indent, ' ', false, TraceJson::error_handler_t::replace);
}

void requirePairFits(bool condition) {
    if (!condition) {
        throw Error(phrase("pair-does-not-fit", "The stored pair of runs is damaged or belongs to another model."));
    }
}

Rational storedTime(const TraceJson& json) {
    const std::optional<Rational> value = parseRational(json.get<std::string>());
    requirePairFits(value && *value >= 0);
    return value.value_or(0);
}

/// Documents may store members in any order.
bool showsConfiguration(const Network& network, const TraceJson& json, const Configuration& configuration) {
    const TraceJson expected = configurationJson(network, configuration);
    return std::ranges::all_of(std::array{"locations", "variables"}, [&](const char* key) {
        const auto& stored = json.at(key).get_ref<const TraceJson::object_t&>();
        const auto& own = expected.at(key).get_ref<const TraceJson::object_t&>();
        return std::is_permutation(stored.begin(), stored.end(), own.begin(), own.end());
    });
}

Configuration storedStart(const Network& network, const TraceJson& json) {
    const std::vector<Configuration> starts = network.initial();
    const auto found =
        std::ranges::find_if(starts, [&](const Configuration& at) { return showsConfiguration(network, json, at); });
    requirePairFits(found != starts.end());
    return *found;
}

RunStep storedStep(const Network& network, const TraceJson& json, const Configuration& from) {
    const auto choice = json.at("choice").get<std::uint32_t>();
    const std::vector<Step> steps = network.steps(from).steps;
    requirePairFits(choice < steps.size());
    const Step& step = steps[choice];
    requirePairFits(json.at("event") == eventJson(network, step.event) &&
                    showsConfiguration(network, json, step.target));
    RunStep result{storedTime(json.at("time")), step.event, step.edges, choice, step.target};
    for (const std::string& clock : network.clocks()) {
        result.clocks.push_back(storedTime(json.at("clocks").at(clock)));
    }
    return result;
}

void readPairSide(const Network& network, const TraceJson& steps, Configuration at, ConfusingPair& pair,
                  std::optional<RunStep> ConfusingPair::Move::* side) {
    std::size_t least = 0;
    for (const TraceJson& entry : steps) {
        const auto position = entry.at("move").get<std::size_t>();
        requirePairFits(position >= least && position < pair.moves.size());
        least = position + 1;
        ConfusingPair::Move& move = pair.moves[position];
        at = (move.*side).emplace(storedStep(network, entry, at)).configuration;
        move.missed = entry.value("missed", false);
        if (entry.contains("observer") && move.viewClocks.empty()) {
            move.viewState = entry["observer"].at("location").get<std::uint32_t>();
            for (const TraceJson& clock : entry["observer"].at("clocks")) {
                move.viewClocks.push_back(storedTime(clock));
            }
        }
    }
}

TraceJson conditionsJson(const Network& network, const Conditions& conditions) {
    TraceJson json{{"latency", toString(conditions.latency)},
                   {"sites", TraceJson::array()},
                   {"failing_sensors", conditions.failingSensors},
                   {"max_faults", conditions.maxFaults ? TraceJson(*conditions.maxFaults) : TraceJson()},
                   {"indicators", TraceJson::array()},
                   {"specification", nullptr}};
    for (const std::vector<EventId>& site : conditions.sites) {
        TraceJson& names = json["sites"].emplace_back(TraceJson::array());
        for (const EventId event : site) {
            names.push_back(eventJson(network, event));
        }
    }
    for (const auto& [event, type] : conditions.indicators) {
        json["indicators"].push_back(
            {{"event", eventJson(network, event)},
             {"fault", type == noFault ? TraceJson() : TraceJson(network.faultTypes()[index(type)])}});
    }
    if (conditions.violation) {
        json["specification"] = network.processes()[index(conditions.violation->process)].name;
    }
    return json;
}

FaultTypeId storedType(const Network& network, const std::string& name) {
    const std::vector<std::string>& types = network.faultTypes();
    const auto type = std::ranges::find(types, name);
    requirePairFits(type != types.end());
    return idAt<FaultTypeId>(type - types.begin());
}

Conditions storedConditions(const Network& network, const TraceJson& json) {
    const auto eventNamed = [&](const TraceJson& name) {
        const std::optional<EventId> event = network.findEvent(name.get<std::string>());
        requirePairFits(event.has_value());
        return event.value_or(idleEvent);
    };
    Conditions conditions{.latency = storedTime(json.at("latency")), .failingSensors = json.at("failing_sensors")};
    for (const TraceJson& site : json.at("sites")) {
        std::ranges::transform(site, std::back_inserter(conditions.sites.emplace_back()), eventNamed);
    }
    if (!json.at("max_faults").is_null()) {
        conditions.maxFaults = json["max_faults"].get<int>();
    }
    for (const TraceJson& one : json.at("indicators")) {
        conditions.indicators.push_back(
            {eventNamed(one.at("event")), one.at("fault").is_null() ? noFault : storedType(network, one["fault"])});
    }
    if (!json.at("specification").is_null()) {
        requirePairFits(json["specification"] == network.processes().back().name);
        conditions.violation = {idAt<ProcessId>(network.processes().size() - 1), storedType(network, "violation")};
    }
    return conditions;
}

ConfusingPair storedPair(const Network& network, const TraceJson& json) {
    ConfusingPair pair{.fault = storedType(network, json.at("fault")),
                       .faultyStart = storedStart(network, json.at("faulty_start")),
                       .normalStart = storedStart(network, json.at("normal_start")),
                       .faultMove = json.at("fault_move").get<std::size_t>(),
                       .end = storedTime(json.at("end"))};
    pair.moves.resize(json.at("faulty").size() + json.at("normal").size());
    readPairSide(network, json.at("faulty"), pair.faultyStart, pair, &ConfusingPair::Move::faulty);
    readPairSide(network, json.at("normal"), pair.normalStart, pair, &ConfusingPair::Move::normal);
    std::erase_if(pair.moves, [](const ConfusingPair::Move& move) { return !move.faulty && !move.normal; });

    const std::size_t moves = pair.moves.size();
    requirePairFits(pair.faultMove < moves && pair.moves[pair.faultMove].faulty);
    if (const TraceJson& stored = json.at("loop"); !stored.is_null()) {
        const ConfusingPair::Loop loop{stored.at("first"), stored.at("length"), stored.at("rounds")};
        requirePairFits(loop.first <= moves && (loop.length == 0 || loop.rounds <= (moves - loop.first) / loop.length));
        pair.loop = loop;
    }
    if (json.contains("conditions")) {
        pair.conditions = storedConditions(network, json["conditions"]);
    }
    if (json.contains("indicator_move")) {
        pair.indicatorMove = json["indicator_move"].get<std::size_t>();
    }
    if (json.contains("parting")) {
        pair.parting = {json["parting"].at("moves"), storedTime(json["parting"].at("time"))};
        requirePairFits(pair.parting->moves <= moves);
    }
    pair.site = json.value("site", std::size_t{0});
    requirePairFits(pair.indicatorMove.value_or(0) < moves &&
                    pair.site < std::max<std::size_t>(pair.conditions.sites.size(), 1));
    for (const TraceJson& other : json.value("other_sites", TraceJson::array())) {
        requirePairFits(!other.contains("other_sites"));
        pair.otherSites.push_back(storedPair(network, other));
    }
    return pair;
}

TraceJson wholePairJson(const Network& network, const ConfusingPair& pair) {
    TraceJson json{{"fault", network.faultTypes()[index(pair.fault)]},
                   {"end", toString(pair.end)},
                   {"lasts", toString(pair.lasts())},
                   {"fault_move", pair.faultMove},
                   {"loop", nullptr}};
    json.get_ref<TraceJson::object_t&>().reserve(16);
    if (pair.loop) {
        json["loop"] = {{"first", pair.loop->first}, {"length", pair.loop->length}, {"rounds", pair.loop->rounds}};
    }
    json["faulty_start"] = configurationJson(network, pair.faultyStart);
    json["normal_start"] = configurationJson(network, pair.normalStart);
    json["faulty"] = pairSideJson(network, pair, &ConfusingPair::Move::faulty);
    json["normal"] = pairSideJson(network, pair, &ConfusingPair::Move::normal);
    if (!pair.conditions.plain()) {
        json["conditions"] = conditionsJson(network, pair.conditions);
    }
    if (pair.indicatorMove) {
        json["indicator_move"] = *pair.indicatorMove;
    }
    if (pair.parting) {
        json["parting"] = {{"moves", pair.parting->moves}, {"time", toString(pair.parting->time)}};
    }
    if (!pair.conditions.sites.empty()) {
        json["site"] = pair.site;
    }
    return json;
}

} // namespace

TraceJson pairJson(const Network& network, const ConfusingPair& pair) {
    TraceJson json = wholePairJson(network, pair);
    if (!pair.conditions.sites.empty()) {
        TraceJson normals = TraceJson::array({json["normal"]});
        TraceJson others = TraceJson::array();
        for (const ConfusingPair& other : pair.otherSites) {
            normals.push_back(others.emplace_back(wholePairJson(network, other))["normal"]);
        }
        json["normals"] = std::move(normals);
        json["other_sites"] = std::move(others);
    }
    return json;
}

std::string pairToJson(const Network& network, const ConfusingPair& pair, int indent) {
    return dumpTrace(pairJson(network, pair), indent);
}

ConfusingPair pairFromJson(const Network& network, std::string_view text) {
    try {
        return storedPair(network, TraceJson::parse(text));
    } catch (const TraceJson::exception&) {
        requirePairFits(false);
        throw;
    }
}

TraceJson runJson(const Network& network, const Run& run) {
    TraceJson steps = TraceJson::array();
    for (const RunStep& step : run.steps) {
        steps.push_back(runStepJson(network, step));
    }
    TraceJson json = objectWithRoom(16);
    json["start"] = configurationJson(network, run.start);
    json["steps"] = std::move(steps);
    json["end"] = toString(run.end);
    return json;
}

std::string runToJson(const Network& network, const Run& run, int indent) {
    return dumpTrace(runJson(network, run), indent);
}

} // namespace faultscope
