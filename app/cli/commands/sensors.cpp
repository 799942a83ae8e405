#include "app/cli/commands.h"
#include "app/cli/conditions.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/traces/pair_json.h"
#include "core/sensors/sensor_sets.h"

namespace faultscope::cli {
namespace {

void reportBestSet(Invocation& call, const SensorOptions& options, const SensorResult& result, const SensorSet& best) {
    const Network& network = call.network();
    call.json().update({{"size", best.size()},
                        {"sensors", eventNames(network, best)},
                        {"rate", totalRate(network, best)},
                        {"optimal", result.optimal}});
    const std::string rate = options.cheapest ? " at a total rate of " + std::to_string(totalRate(network, best)) : "";
    call.say("The plant is " + diagnosableWords(network, options.delay) + " with " +
             counted(std::ssize(best), "sensor") + rate + ": " + eventSet(network, best) + '.');
    if (result.optimal && !best.empty()) {
        const std::string among = options.size ? " of at most " + std::to_string(*options.size) : "";
        call.say(options.cheapest ? "No cheaper set" + among + " will do." : "No smaller set will do.");
    } else if (!result.optimal && result.stopped) {
        call.say("That is the best set found. Any set needs " +
                 (options.cheapest ? "a rate of at least " + std::to_string(result.lowerBound)
                                   : "at least " + counted(result.lowerBound, "sensor")) +
                 '.');
    }
}

void reportMinimalSets(Invocation& call, const SensorResult& result) {
    const Network& network = call.network();
    Json& sets = call.json()["minimal_sets"] = Json::array();
    std::vector<std::vector<std::string>> rows{{"size", "rate", "sensors"}};
    for (const SensorSet& set : result.minimalSets) {
        sets.push_back(eventNames(network, set));
        rows.push_back({std::to_string(set.size()), std::to_string(totalRate(network, set)), eventSet(network, set)});
    }
    if (!result.minimalSets.empty()) {
        call.say('\n' + counted(std::ssize(result.minimalSets), "minimal set") +
                 (result.stopped ? " so far:\n\n" : ":\n\n") + table(rows));
    }
}

std::optional<Message> reportReasons(Invocation& call, const SensorSet& set, std::optional<std::int64_t> delay) {
    const Network& network = call.network();
    const SensorReasons found = explainSensors(network, set, delay, call.conditions(), call.progress());
    call.json()["reasons"] = Json::object();
    for (const SensorReason& reason : found.reasons) {
        const std::string& name = network.events()[index(reason.sensor)].name;
        call.json()["reasons"][name] = reason.pair ? pairJson(network, *reason.pair) : Json();
        call.say(reason.pair ? "\nWhy " + name + "? " + pairTable(network, View::sensors(network, set), *reason.pair)
                             : "\nThe others are enough without " + name + '.');
    }
    return found.stopped;
}

ExitStatus runTradeOff(Invocation& call) {
    for (const char* other : {"--delay", "--all", "--cheapest", "--size", "--why"}) {
        if (call.arguments().has(other)) {
            throw Error({"trade-off-alone", "--trade-off cannot be combined with %1."}, {other});
        }
    }
    const Network& network = call.network();
    const TradeOff result = findTradeOff(network, call.conditions(), call.progress());
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    sayConditions(call);
    call.json().update({{"exists", toJson(result.exists)}, {"trade_off", Json::array()}});
    std::vector<std::vector<std::string>> rows{{"sensors", "least delay", "set"}};
    for (const auto& [sensors, delay] : result.points) {
        call.json()["trade_off"].push_back(
            {{"size", sensors.size()}, {"delay", delay}, {"sensors", eventNames(network, sensors)}});
        rows.push_back({std::to_string(sensors.size()), std::to_string(delay), eventSet(network, sensors)});
    }
    if (!result.points.empty()) {
        call.say("The least delay for each number of sensors that gains something:\n\n" + table(rows));
    }
    if (result.witness) {
        call.showHopeless(*result.witness, std::nullopt);
    }
    return result.stopped ? call.stopped(*result.stopped) : exitStatus(result.exists);
}

ExitStatus runSensors(Invocation& call) {
    const Arguments& arguments = call.arguments();
    if (arguments.has("--trade-off")) {
        return runTradeOff(call);
    }
    const SensorOptions options{arguments.number("--delay", 0, greatestClockConstant), arguments.number("--size"),
                                arguments.has("--cheapest"), arguments.has("--all"), call.conditions()};
    const SensorResult result = findSensorSets(call.network(), options, call.progress());
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    sayConditions(call);
    call.json()["exists"] = toJson(result.exists);
    if (result.sensors) {
        reportBestSet(call, options, result, *result.sensors);
    } else if (result.witness) {
        call.showHopeless(*result.witness, options.delay);
    } else if (result.exists == Answer::No && options.size) {
        call.say("No set of " + counted(static_cast<std::int64_t>(*options.size), "sensor") + " makes the plant " +
                 diagnosableWords(call.network(), options.delay) + ", but a larger one does.");
    }
    call.json().update({{"lower_bound", result.lowerBound}, {"checks", result.checks}});
    if (options.all) {
        reportMinimalSets(call, result);
    }
    std::optional<Message> stopped = result.stopped;
    if (arguments.has("--why") && result.sensors && !stopped) {
        stopped = reportReasons(call, *result.sensors, options.delay);
    }
    return stopped ? call.stopped(*stopped) : exitStatus(result.exists);
}

} // namespace

Command sensorsCommand() {
    return {.name = "sensors",
            .summary = "Find the fewest or the cheapest sensors",
            .options = withConditions({{"--delay", "N", "Every fault must be detected within N"},
                                       {"--cheapest", "", "Find the set of least total rate"},
                                       {"--all", "", "List every inclusion-minimal set"},
                                       {"--size", "N", "Ask for a set of at most N sensors"},
                                       {"--why", "", "Show for each sensor the pair that is confusing without it"},
                                       {"--trade-off", "", "List the least delay for each number of sensors"}},
                                      {"--site"}),
            .run = runSensors};
}

} // namespace faultscope::cli
