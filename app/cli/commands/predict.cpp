#include "core/diagnosis/predict.h"

#include "app/cli/commands.h"
#include "app/cli/conditions.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/traces/pair_json.h"

namespace faultscope::cli {
namespace {

Json predictionJson(const Network& network, const Prediction& prediction, const PredictOptions& options) {
    Json json{{"predictable", toJson(prediction.predictable)}};
    if (prediction.predictable == Answer::Yes && !options.lead) {
        json["lead"] = prediction.lead ? Json(*prediction.lead) : Json();
    }
    if (prediction.witness) {
        json[prediction.predictable == Answer::No ? "witness" : "lead_witness"] =
            pairJson(network, *prediction.witness);
    }
    return json;
}

/// "predictable 3 time units ahead"
std::string predictionWords(const Network& network, const Prediction& prediction, const PredictOptions& options) {
    if (prediction.predictable == Answer::Unknown) {
        return "unknown";
    }
    const std::optional<std::int64_t> lead = options.lead ? options.lead : prediction.lead;
    const bool yes = prediction.predictable == Answer::Yes;
    return (yes ? "predictable" : "not predictable") +
           (lead ? ' ' + duration(network, *lead) + " ahead" : std::string(yes ? " with any lead" : ""));
}

ExitStatus runPredict(Invocation& call) {
    const PredictOptions options{call.arguments().number("--lead", 0, greatestClockConstant), call.conditions()};
    const Network& network = call.network();
    const PredictResult result = predict(network, call.view(), options, call.progress());
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    call.json().update(predictionJson(network, result, options));
    std::vector<std::vector<std::string>> rows{{"fault", "verdict"}};
    for (std::size_t type = 0; type < result.faults.size(); ++type) {
        call.json()["faults"][network.faultTypes()[type]] = predictionJson(network, result.faults[type], options);
        rows.push_back({network.faultTypes()[type], predictionWords(network, result.faults[type], options)});
    }
    call.json()["states"] = result.states;
    if (result.predictable != Answer::Unknown) {
        call.say("The plant is " + predictionWords(network, result, options) + '.');
    }
    sayConditions(call);
    if (result.faults.size() > 1) {
        call.say('\n' + table(rows) + (result.witness ? "\n" : ""));
    }
    if (result.witness) {
        call.say((result.predictable == Answer::Yes ? "It cannot be known earlier. " : "") +
                 pairTable(network, call.view(), *result.witness));
    }
    if (result.stopped) {
        call.stopped(*result.stopped);
    }
    return exitStatus(result.predictable);
}

} // namespace

Command predictCommand() {
    return {.name = "predict",
            .summary = "Say whether every fault can be announced before it happens, and how long before",
            .options = withConditions({{"--lead", "N", "Ask for N ahead (default: find the greatest lead)"}},
                                      {"--latency", "--site", "--indicator", "--use-indicators"}),
            .takesView = true,
            .run = runPredict};
}

} // namespace faultscope::cli
