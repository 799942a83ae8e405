#include "app/cli/commands.h"
#include "app/cli/commands/cost.h"
#include "app/cli/commands/synthesize.h"
#include "app/cli/wording.h"
#include "core/formats/figures/figure.h"
#include "core/formats/formats.h"
#include "core/synthesis/cheapest.h"

namespace faultscope::cli {
namespace {

constexpr std::size_t mostLocationsListed = 40;

std::optional<Rational> budgetOf(const Arguments& arguments) {
    const std::optional<std::string> text = arguments.text("--budget");
    std::optional<Rational> budget = text ? parseRational(*text) : std::nullopt;
    if (text && (!budget || *budget < 0)) {
        throw Error({"wrong-budget", "--budget needs a cost such as 3, 2.5 or 7/2, not “%1”."}, {*text});
    }
    return budget;
}

Json costJson(const std::optional<Cost>& cost) {
    return cost ? Json(toString(*cost)) : Json();
}

void reportBounds(Invocation& call, const CheapestResult& result, const Cost& lower, const Cost& upper) {
    const Network& network = call.network();
    call.say(upper.infinite ? "Its cost has no bound: it may have to switch again and again in no time."
                            : "Its greatest mean cost is " + costWords(network, upper) + '.');
    call.say(result.optimal ? "That is optimal: no observer of this resource is cheaper."
                            : "It is not proved optimal: the cheapest one costs at least " + toString(lower) + '.');
    if (!result.fixed) {
        call.say("No fixed set of so few sensors will do.");
        return;
    }
    const Rational saving = result.fixed->rate - upper.value;
    std::string verdict = ", and so does this observer.";
    if (saving > 0) {
        verdict = ", so the observer saves " + mpz_class(100 * saving / result.fixed->rate).get_str() + "%.";
    }
    call.say((result.fixed->cheapest ? "The best fixed set, " : "The best fixed set found, ") +
             eventSet(network, result.fixed->sensors) + ", costs " + std::to_string(result.fixed->rate) + verdict);
}

void reportCheapest(Invocation& call, std::int64_t delay, const CheapestResult& result, const Observer& observer) {
    const Network& network = call.network();
    const std::size_t locations = observer.automaton.locations.size();
    call.json()["observer"] = writeObserver(observer);
    call.say("An observer with " + counted(static_cast<std::int64_t>(locations), "location") + " makes the plant " +
             diagnosableWords(network, delay) + '.');
    if (result.lower && result.upper) {
        reportBounds(call, result, *result.lower, *result.upper);
    } else if (!result.stopped) {
        call.say(undefinedCostWords);
    }
    if (locations <= mostLocationsListed) {
        call.say('\n' + observerTable(observer));
    }
    if (result.cycle && (locations > 1 || call.wantsJson())) {
        const View view = View::observer(network, observer);
        showCycle(call, "max_cycle", "Its dearest cycle", &view, *result.cycle);
    }
}

ExitStatus reportBudget(Invocation& call, const Rational& budget, const CheapestResult& result) {
    call.json()["within_budget"] = toJson(result.withinBudget);
    const std::string words = "the budget of " + toString(budget);
    if (result.withinBudget == Answer::Unknown) {
        call.say("\nWhether an observer keeps to " + words + " is unknown.");
    } else {
        call.say(result.withinBudget == Answer::Yes ? "\nIt keeps to " + words + '.'
                                                    : "\nNo observer keeps to " + words + '.');
    }
    return exitStatus(result.withinBudget);
}

ExitStatus reportSearch(Invocation& call, const CheapestOptions& options, const CheapestResult& result) {
    call.json().update({{"exists", toJson(result.exists)},
                        {"lower", costJson(result.lower)},
                        {"upper", costJson(result.upper)},
                        {"optimal", result.optimal},
                        {"delay", options.delay},
                        {"fixed", nullptr},
                        {"states", call.progress().states()}});
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    if (result.fixed) {
        call.json()["fixed"] = {{"sensors", eventNames(call.network(), result.fixed->sensors)},
                                {"rate", result.fixed->rate},
                                {"cheapest", result.fixed->cheapest}};
    }
    if (result.observer) {
        reportCheapest(call, options.delay, result, *result.observer);
    } else if (result.witness) {
        call.showHopeless(*result.witness, options.delay);
    } else if (result.whyNone) {
        call.say(english(*result.whyNone));
    }
    if (const auto file = call.arguments().text("--output"); file && result.observer) {
        saveObserverOrFigure(*result.observer, *file, figureColours(call.arguments()));
    }
    const ExitStatus status = options.budget ? reportBudget(call, *options.budget, result) : exitStatus(result.exists);
    if (!result.stopped || result.withinBudget != Answer::Unknown) {
        return status;
    }
    // Running out of its own patience is how the search ends by default, and no limit of the user's.
    if (result.stopped->is("cheapest-patience") && result.observer) {
        call.warn(*result.stopped);
        return status;
    }
    return call.stopped(*result.stopped);
}

ExitStatus runOptimize(Invocation& call) {
    const SynthesisOptions game = synthesisOptions(call.arguments());
    CheapestOptions options{game.delay, game.resource, game.maxSensors, budgetOf(call.arguments())};
    call.json().update({{"exists", nullptr}, {"lower", nullptr}, {"upper", nullptr}, {"optimal", false}});
    if (const std::optional<ExitStatus> ended = settleDelay(call, options.delay)) {
        return *ended;
    }
    return reportSearch(call, options, cheapestObserver(call.network(), options, call.progress()));
}

} // namespace

Command optimizeCommand() {
    return {.name = "optimize",
            .summary = "Find the cheapest observer, with proved bounds on its cost",
            .options = withResourceOptions(
                {{"--delay", "N", "Every fault must be detected within N (default: the least possible)"},
                 {"--budget", "K", "Ask whether some observer costs at most K per time unit"},
                 {"--output", "FILE", "Write the observer"},
                 blackAndWhiteOption()}),
            .run = runOptimize};
}

} // namespace faultscope::cli
