#include "core/diagnosis/check.h"

#include "app/cli/commands.h"
#include "app/cli/conditions.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/diagnosis/explain/cause.h"
#include "core/diagnosis/explain/simplest.h"
#include "core/formats/common/strings.h"
#include "core/formats/traces/pair_json.h"
#include "core/sensors/sensor_sets.h"

namespace faultscope::cli {
namespace {

Json verdictJson(const Network& network, const Verdict& verdict) {
    Json json{{"diagnosable", toJson(verdict.diagnosable)}};
    if (verdict.delay) {
        json["delay"] = *verdict.delay;
        json["attained"] = verdict.attained;
    }
    if (verdict.diagnosable == Answer::Unknown) {
        json["delay_at_least"] = verdict.delayAtLeast;
        json["delay_at_most"] = verdict.delayAtMost ? Json(*verdict.delayAtMost) : Json();
    }
    if (verdict.witness) {
        json["confused_with"] = confusedWithNames(network, *verdict.witness);
        json["cause"] = causeSentences(network, *verdict.witness);
        json["witness"] = pairJson(network, *verdict.witness);
    }
    return json;
}

/// A witness can have thousands of moves, so the plant's is copied from its type's and not written again.
void addVerdicts(const Network& network, const CheckResult& result, Json& json) {
    Json faults = Json::object();
    for (std::size_t type = 0; type < result.faults.size(); ++type) {
        faults[network.faultTypes()[type]] = verdictJson(network, result.faults[type]);
    }
    json.update(result.witness ? faults[network.faultTypes()[index(result.witness->fault)]]
                               : verdictJson(network, result));
    json["faults"] = std::move(faults);
}

/// "diagnosable within 3 time units"
std::string verdictWords(const Network& network, const Verdict& verdict, const CheckOptions& options) {
    if (verdict.diagnosable == Answer::Unknown) {
        return "unknown";
    }
    return (verdict.diagnosable == Answer::Yes ? "" : "not ") +
           diagnosableWords(network, options.delay ? options.delay : verdict.delay);
}

void sayVerdict(Invocation& call, const CheckResult& result, const CheckOptions& options) {
    const Network& network = call.network();
    if (result.diagnosable != Answer::Unknown) {
        call.say("The plant is " + verdictWords(network, result, options) + '.');
    }
    if (result.delay && result.attained) {
        call.say("That is the least delay: a fault can stay unnoticed for exactly that long.");
    } else if (result.delay.value_or(0) > 0) {
        call.say("That is the least whole delay: every fault is noticed before it is over.");
    }
    sayConditions(call);
    if (result.faults.size() > 1) {
        std::vector<std::vector<std::string>> rows{{"fault", "verdict", result.witness ? "mistaken for" : ""}};
        for (std::size_t type = 0; type < result.faults.size(); ++type) {
            rows.push_back({network.faultTypes()[type], verdictWords(network, result.faults[type], options)});
            if (const std::optional<ConfusingPair>& witness = result.faults[type].witness) {
                const std::vector<std::string> others = confusedWithNames(network, *witness);
                rows.back().push_back(others.empty() ? "normal behaviour" : joined(others, " + "));
            }
        }
        call.say('\n' + table(rows) + (result.witness ? "\n" : ""));
    }
}

ExitStatus runCheck(Invocation& call) {
    const CheckOptions options{.delay = call.arguments().number("--delay", 0, greatestClockConstant),
                               .horizon = call.arguments().number("--horizon", 0, greatestClockConstant),
                               .conditions = call.conditions()};
    const Network& network = call.network();
    const CheckResult result = checkWithSimplest(network, call.view(), options, call.progress());
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    if (call.wantsJson()) {
        addVerdicts(network, result, call.json());
    }
    call.json()["states"] = result.states;
    sayVerdict(call, result, options);
    if (result.witness) {
        if (!call.wantsJson()) {
            call.showWitness(*result.witness, call.view());
        }
        const SensorSet separating = separatingSensors(network, *result.witness);
        call.json()["separating_sensors"] = eventNames(network, separating);
        if (!separating.empty()) {
            call.say("\nA sensor of its own on " + joined(eventNames(network, separating), " or ") +
                     " would tell these two runs apart.");
        }
    }
    if (result.stopped) {
        call.stopped(*result.stopped);
    }
    return exitStatus(result.diagnosable);
}

} // namespace

Command checkCommand() {
    return {.name = "check",
            .summary = "Say whether every fault is detected, and how soon",
            .options = withConditions(
                {{"--delay", "N", "Ask for detection within N (default: find the least delay)"},
                 {"--horizon", "N", "Make a witness last more than N past its fault (default: two rounds)"}}),
            .takesView = true,
            .run = runCheck};
}

} // namespace faultscope::cli
