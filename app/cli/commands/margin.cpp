#include "core/diagnosis/margin.h"

#include "app/cli/commands.h"
#include "app/cli/conditions.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/logs/log_writer.h"

namespace faultscope::cli {
namespace {

void reportCurve(Invocation& call, const MarginResult& result) {
    std::vector<std::vector<std::string>> rows{{"latency", "least delay"}};
    for (const auto& [latency, delay] : result.curve) {
        call.json()["curve"].push_back({{"latency", toString(latency)}, {"delay", delay}});
        rows.push_back({toDecimal(latency), std::to_string(delay)});
    }
    if (!result.curve.empty()) {
        call.say('\n' + table(rows));
    }
}

ExitStatus runMargin(Invocation& call) {
    const Arguments& given = call.arguments();
    const MarginOptions options{.delay = given.number("--delay", 0, greatestClockConstant),
                                .resolution = parseLatency(given.text("--resolution").value_or("1/10")),
                                .conditions = call.conditions(),
                                .curvePoints = static_cast<std::size_t>(given.number("--curve", 2, 1000).value_or(0))};
    const Network& network = call.network();
    const MarginResult result = findMargin(network, call.view(), options, call.progress());
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    call.json()["exists"] = toJson(result.exists);
    const std::string diagnosable = diagnosableWords(network, options.delay);
    if (result.exists == Answer::No) {
        call.say("The plant is not " + diagnosable + ", even with exact timestamps.");
    } else if (result.exists == Answer::Yes) {
        call.json().update({{"latency", toString(result.latency)}, {"at_least", result.atLeast}});
        call.say(result.latency == 0 && !result.atLeast
                     ? "The plant is " + diagnosable + " with exact timestamps, but not under a latency of " +
                           duration(network, options.resolution) + '.'
                     : "The plant stays " + diagnosable + " under a latency of " +
                           (result.atLeast ? "at least " : "up to ") + duration(network, result.latency) + '.');
    }
    sayConditions(call);
    reportCurve(call, result);
    if (result.witness) {
        if (result.exists == Answer::Yes) {
            call.say("\nUnder a latency of " + duration(network, result.witness->conditions.latency) + " it is not.");
        }
        call.showWitness(*result.witness, call.view());
    }
    return result.stopped ? call.stopped(*result.stopped) : exitStatus(result.exists);
}

} // namespace

Command marginCommand() {
    return {.name = "margin",
            .summary = "Find how late timestamps may be before a fault can be missed",
            .options = withConditions({{"--delay", "N", "Ask for detection within N (default: at all)"},
                                       {"--resolution", "Q", "Try multiples of this latency (default: 1/10)"},
                                       {"--curve", "N", "Also give the least delay at N latencies up to the margin"}},
                                      {"--latency", "--site"}),
            .takesView = true,
            .run = runMargin};
}

} // namespace faultscope::cli
