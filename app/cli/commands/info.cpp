#include "app/cli/commands.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/explore/reachability.h"
#include "core/formats/common/strings.h"

#include <algorithm>

namespace faultscope::cli {
namespace {

std::vector<EventId> eventsOfKind(const Network& network, EventKind kind) {
    std::vector<EventId> events;
    for (std::size_t event = 0; event < network.events().size(); ++event) {
        if (network.events()[event].kind == kind) {
            events.push_back(idAt<EventId>(event));
        }
    }
    return events;
}

void reportSize(Invocation& call) {
    const Network& network = call.network();
    std::int64_t locations = 0;
    std::int64_t edges = 0;
    for (const Process& process : network.processes()) {
        locations += std::ssize(process.locations);
        const auto& automata = call.model().automata;
        if (const auto drawn = std::ranges::find(automata, process.automaton, &Automaton::name);
            drawn != automata.end()) {
            edges += std::ssize(drawn->edges);
        }
    }
    const std::int64_t variables = std::ranges::count(network.variables(), false, &Variable::hidden);
    call.json().update({{"name", call.model().name},
                        {"automata", network.processes().size()},
                        {"clocks", network.clocks().size()},
                        {"variables", variables},
                        {"locations", locations},
                        {"edges", edges},
                        {"events", network.events().size()},
                        {"time", network.logicalTime() ? "logical" : "dense"}});
    call.say((call.model().name.empty() ? call.modelFile() : call.model().name) + " has " +
             counted(std::ssize(network.processes()), "automaton", "automata") + " with " +
             counted(locations, "location") + " and " + counted(edges, "edge") + ", " +
             counted(std::ssize(network.clocks()), "clock") + ", " + counted(variables, "variable") + " and " +
             counted(std::ssize(network.events()), "event") + '.' +
             (network.logicalTime() ? " It runs in logical time." : ""));
}

void reportNames(Invocation& call, const std::string& key, const std::string& title,
                 const std::vector<std::string>& names) {
    call.json()[key] = names;
    call.say(title + ": " + (names.empty() ? "none" : joined(names, ", ")));
}

ExitStatus runInfo(Invocation& call) {
    const Network& network = call.network();
    reportSize(call);
    reportNames(call, "observable", "Observable", eventNames(network, network.observableEvents()));
    reportNames(call, "hidden", "Hidden", eventNames(network, eventsOfKind(network, EventKind::Hidden)));
    reportNames(call, "fault_types", "Fault types", network.faultTypes());
    std::vector<std::string> observers;
    for (const Observer& observer : call.model().observers) {
        observers.push_back(observer.automaton.name);
    }
    if (!observers.empty()) {
        reportNames(call, "observers", "Observers", observers);
    }
    if (call.arguments().has("--explore")) {
        call.json()["reachable"] = nullptr;
        const auto reachable = static_cast<std::int64_t>(countReachable(network, call.progress()));
        call.json()["reachable"] = reachable;
        call.say("It can reach " + counted(reachable, "combination") + " of locations and integer values.");
    }
    return ExitStatus::Yes;
}

} // namespace

Command infoCommand() {
    return {.name = "info",
            .summary = "Show what a model holds",
            .options = {{"--explore", "", "Count the reachable combinations of locations and integer values"}},
            .run = runInfo};
}

} // namespace faultscope::cli
