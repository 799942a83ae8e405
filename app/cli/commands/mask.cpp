#include "app/cli/commands.h"
#include "app/cli/conditions.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/common/strings.h"
#include "core/sensors/masks.h"

#include <algorithm>

namespace faultscope::cli {
namespace {

void reportBestMask(Invocation& call, const MaskOptions& options, const MaskResult& result, const Mask& mask) {
    const Network& network = call.network();
    std::vector<std::vector<std::string>> classes;
    std::vector<std::string> sets;
    std::vector<EventId> unseen = network.observableEvents();
    for (const std::vector<EventId>& members : mask) {
        classes.push_back(eventNames(network, members));
        sets.push_back(eventSet(network, members));
        std::erase_if(unseen, [&](EventId event) { return std::ranges::binary_search(members, event); });
    }
    call.json().update({{"size", mask.size()}, {"classes", classes}, {"optimal", result.optimal}});
    call.say("The plant is " + diagnosableWords(network, options.delay) + " under a mask of " +
             counted(std::ssize(mask), "class", "classes") + (mask.empty() ? "." : ": " + joined(sets, ", ") + '.'));
    if (!unseen.empty()) {
        call.say("It leaves " + eventSet(network, unseen) + " unseen.");
    }
    if (result.optimal && !mask.empty()) {
        call.say("No smaller mask will do.");
    } else if (!result.optimal && result.stopped) {
        call.say("That is the best mask found. Any mask needs at least " +
                 counted(result.lowerBound, "class", "classes") + '.');
    }
}

ExitStatus runMask(Invocation& call) {
    const MaskOptions options{call.arguments().number("--delay", 0, greatestClockConstant),
                              call.arguments().number("--size"), call.conditions()};
    const MaskResult result = findMask(call.network(), options, call.progress());
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    sayConditions(call);
    call.json()["exists"] = toJson(result.exists);
    if (result.classes) {
        reportBestMask(call, options, result, *result.classes);
    } else if (result.witness) {
        call.showHopeless(*result.witness, options.delay);
    } else if (result.exists == Answer::No) {
        call.say("No mask of " + counted(result.lowerBound - 1, "class", "classes") + " makes the plant " +
                 diagnosableWords(call.network(), options.delay) + ", but a larger one does.");
    }
    call.json().update({{"lower_bound", result.lowerBound}, {"checks", result.checks}});
    return result.stopped ? call.stopped(*result.stopped) : exitStatus(result.exists);
}

} // namespace

Command maskCommand() {
    return {.name = "mask",
            .summary = "Find the fewest classes of events that may look alike",
            .options = withConditions({{"--delay", "N", "Every fault must be detected within N"},
                                       {"--size", "N", "Ask for a mask of at most N classes"}},
                                      {"--site", "--failing-sensors"}),
            .run = runMask};
}

} // namespace faultscope::cli
