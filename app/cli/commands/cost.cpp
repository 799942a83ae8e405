#include "app/cli/commands/cost.h"

#include "app/cli/commands.h"
#include "app/cli/wording.h"
#include "core/formats/logs/log_writer.h"
#include "core/formats/traces/pair_json.h"

namespace faultscope::cli {
namespace {

std::vector<EventId> watchedIn(const Network& network, const View::State& state) {
    std::vector<EventId> watched = network.observableEvents();
    std::erase_if(watched, [&](EventId event) { return state.symbol(event) == View::unseen; });
    return watched;
}

Json cycleJson(const Network& network, const View* view, const PricedRun& run) {
    Json json = runJson(network, run.plantRun());
    const auto annotate = [&](Json& entry, std::int64_t rate, std::uint32_t viewState) {
        entry["rate"] = rate;
        if (view) {
            const View::State& state = view->states[viewState];
            entry["observer"] = {{"location", state.name}, {"watched", eventNames(network, watchedIn(network, state))}};
        }
    };
    annotate(json["start"], run.startRate, run.viewStart);
    for (std::size_t i = 0; i < run.moves.size(); ++i) {
        json["steps"][i]["cost"] = run.moves[i].cost;
        annotate(json["steps"][i], run.moves[i].rate, run.moves[i].viewState);
    }
    json["cycle"] = {{"first", run.cycle.first},
                     {"length", run.cycle.length},
                     {"start", toString(run.cycle.start)},
                     {"duration", toString(run.cycle.duration)},
                     {"cost", toString(run.cycle.cost)}};
    json["limit"] = run.limit;
    return json;
}

std::string cycleTable(const Network& network, const View* view, const PricedRun& run) {
    std::vector<std::vector<std::string>> rows{
        {network.logicalTime() ? "step" : "time", "run", view ? "watching" : "", "cost", "rate"}};
    const auto watching = [&](std::uint32_t state) {
        return view ? eventSet(network, watchedIn(network, view->states[state])) : "";
    };
    rows.push_back({"0", "(start)", watching(run.viewStart), "", std::to_string(run.startRate)});
    Configuration at = run.start;
    for (const PricedRun::Move& move : run.moves) {
        rows.push_back({toDecimal(move.step.time), stepCell(network, move.step, at), watching(move.viewState),
                        move.cost == 0 ? "" : std::to_string(move.cost), std::to_string(move.rate)});
    }
    rows.insert(rows.end() - static_cast<std::ptrdiff_t>(run.cycle.length),
                {toDecimal(run.cycle.start), "(cycle begins)"});
    rows.push_back({toDecimal(run.end()), "(cycle ends)"});
    return table(rows);
}

ExitStatus runCost(Invocation& call) {
    const Network& network = call.network();
    const std::optional<std::string> observer = call.arguments().text("--observer");
    const std::optional<View> view = observer ? std::optional(call.observerView(*observer)) : std::nullopt;
    const MeanCostResult result = view ? meanCost(network, *view, call.progress()) : meanCost(network, call.progress());
    if (result.stopped) {
        return call.stopped(*result.stopped);
    }
    if (!result.least || !result.greatest) {
        call.json().update({{"min", nullptr}, {"max", nullptr}, {"states", result.states}});
        call.say(undefinedCostWords);
        return ExitStatus::Yes;
    }
    const Cost& least = result.least->cost;
    const Cost& greatest = result.greatest->cost;
    call.json().update({{"min", toString(least)}, {"max", toString(greatest)}, {"states", result.states}});
    const std::string costs = view ? "In the long run the observer costs " : "In the long run the plant costs ";
    if (greatest.infinite) {
        call.say(costs + "at least " + costWords(network, least) + ", and there is no upper bound.");
    } else {
        call.say(costs + (least == greatest ? "" : "between " + toString(least) + " and ") +
                 costWords(network, greatest) + '.');
    }
    if (!view && greatest == Cost{}) {
        call.say("For the cost of an observer and its sensors, give it with --observer.");
    }
    showCycle(call, "min_cycle", "The cheapest cycle", view ? &*view : nullptr, *result.least);
    if (least != greatest || call.wantsJson()) {
        showCycle(call, "max_cycle", "The dearest cycle", view ? &*view : nullptr, *result.greatest);
    }
    return ExitStatus::Yes;
}

} // namespace

std::string costWords(const Network& network, const Cost& cost) {
    return cost.infinite ? "infinitely much"
                         : toString(cost) + (network.logicalTime() ? " per step" : " per time unit");
}

void showCycle(Invocation& call, const std::string& key, const std::string& subject, const View* view,
               const ExtremeCost& extreme) {
    const Network& network = call.network();
    const PricedRun& run = extreme.run;
    if (call.wantsJson()) {
        call.json()[key] = cycleJson(network, view, run);
        return;
    }
    std::string sentence = subject + " costs " + toDecimal(run.cycle.cost) + " in " +
                           (extreme.cost.infinite ? "no time" : duration(network, run.cycle.duration));
    if (run.cycle.length == 0) {
        sentence = subject + " just waits, at " + costWords(network, extreme.cost);
    }
    if (run.limit) {
        sentence += ". Strict bounds keep real runs from these very times, but they come as close as they like";
    }
    call.say('\n' + sentence + ":\n\n" + cycleTable(network, view, run));
}

Command costCommand() {
    return {.name = "cost",
            .summary = "Compute the least and greatest mean cost of the plant or of an observer",
            .options = {{"--observer", "FILE",
                         "The cost of this observer, a file or one of the document, as it watches the plant"}},
            .run = runCost};
}

} // namespace faultscope::cli
