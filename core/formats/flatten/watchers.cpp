#include "core/formats/flatten/watchers.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

/// A watcher has an edge between any two of its locations.
constexpr std::size_t mostWatchedCases = 100;

std::string conjoined(const std::string& first, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + " && " + second;
}

std::string denied(const std::string& condition) {
    return "(if " + condition + " then 1 else 0) == 0";
}

/// One vector for each edge that was free, and none that the watchers could take by themselves.
std::vector<SyncVector> vectorsOfAllSteps(const Model& flat) {
    std::vector<SyncVector> vectors;
    std::set<std::pair<std::string, std::string>> named;
    for (const SyncVector& vector : flat.vectors) {
        const bool allWeak = std::ranges::all_of(vector.parts, &SyncVector::Part::weak);
        for (std::size_t i = 0; i < vector.parts.size(); ++i) {
            named.emplace(vector.parts[i].automaton, vector.parts[i].event);
            if (allWeak) {
                vectors.emplace_back(vector).parts[i].weak = false;
            }
        }
        if (!allWeak) {
            vectors.push_back(vector);
        }
    }
    for (const Automaton& automaton : flat.automata) {
        for (const Edge& edge : automaton.edges) {
            if (named.emplace(automaton.name, edge.event.text).second) {
                vectors.push_back({{{automaton.name, edge.event.text}}});
            }
        }
    }
    return vectors;
}

} // namespace

const std::string& Watchers::whereabouts(std::uint32_t process) {
    const Instance& instance = tables_.instances[process];
    if (instance.initial.size() > 1) {
        throw Error(
            phrase(
                "flat-several-initial",
                "For TChecker, “%1” needs a single initial location, since it has an urgent channel, a conditional invariant, a variable rate or a weak edge with a guard."),
            {tables_.processes[process].name});
    }
    std::string& name = whereabouts_[process];
    if (name.empty()) {
        name = memory_.spareVariable("at " + tables_.processes[process].name,
                                     static_cast<std::int32_t>(instance.positions.size() - 1),
                                     static_cast<std::int32_t>(instance.initial.front()));
    }
    return name;
}

void Watchers::watchLocation(std::uint32_t process, std::uint32_t location, const std::vector<FlatCase>& cases) {
    if (cases.size() > mostWatchedCases) {
        throw Error(tooLargeToFlatten);
    }
    const std::string& at = whereabouts(process);
    if (watchers_.empty()) {
        firstReason_ = tables_.processes[process].name + '.' + tables_.processes[process].locations[location].name;
    }
    std::vector<Location>& locations = watchers_.emplace_back();
    locations.push_back({.invariant = {at + " != " + std::to_string(location)}});
    for (const FlatCase& one : cases) {
        locations.push_back({.invariant = {conjoined(at + " == " + std::to_string(location), one.guard.text())},
                             .rate = {one.value == 0 ? "" : std::to_string(one.value)}});
    }
}

std::string Watchers::enabled(const FlatEdge& edge) {
    return conjoined(whereabouts(edge.process) + " == " + std::to_string(edge.source), edge.guard.text());
}

void Watchers::watchUrgentChannels(const std::vector<FlatEdge>& edges) {
    std::map<std::pair<EventId, Role>, std::vector<const FlatEdge*>> urgent;
    for (const FlatEdge& edge : edges) {
        if (tables_.protocols[index(edge.event)].urgent) {
            urgent[{edge.event, edge.transition->role}].push_back(&edge);
        }
    }
    std::string calm;
    for (const FlatEdge& sender : edges) {
        const Protocol protocol = tables_.protocols[index(sender.event)];
        if (!protocol.urgent || sender.transition->role != Role::Send) {
            continue;
        }
        if (protocol.synchronisation == Synchronisation::Broadcast) {
            calm = conjoined(calm, denied(enabled(sender)));
            continue;
        }
        std::string unanswered;
        for (const FlatEdge* receiver : urgent[{sender.event, Role::Receive}]) {
            if (receiver->process != sender.process) {
                unanswered = conjoined(unanswered, denied(enabled(*receiver)));
            }
        }
        if (!unanswered.empty()) {
            calm = conjoined(calm, denied(conjoined(enabled(sender), denied(unanswered))));
        }
    }
    if (!calm.empty()) {
        firstReason_ = tables_.events[index(urgent.begin()->first.first)].name;
        watchers_.push_back({{.invariant = {calm}}, {.invariant = {denied(calm)}, .urgency = Urgency::Urgent}});
    }
}

std::string Watchers::bookkeeping(const FlatEdge& edge) const {
    const auto found = whereabouts_.find(edge.process);
    if (found == whereabouts_.end() || edge.transition == nullptr || edge.transition->target == edge.source) {
        return {};
    }
    return found->second + " = " + std::to_string(edge.transition->target);
}

void Watchers::join(Model& flat, DistinctNames& automatonNames) const {
    if (watchers_.empty()) {
        return;
    }
    DistinctNames events;
    for (const Event& event : flat.events) {
        events.fresh(event.name);
    }
    const std::string follow = events.fresh("follow");
    flat.events.push_back({follow, EventKind::Hidden, {}, Synchronisation::Independent});
    flat.vectors = vectorsOfAllSteps(flat);
    for (const std::vector<Location>& locations : watchers_) {
        Automaton& watcher =
            flat.automata.emplace_back(Automaton{.name = automatonNames.fresh("Watcher"), .locations = locations});
        const std::size_t count = locations.size();
        for (std::size_t i = 0; i < count; ++i) {
            Location& location = watcher.locations[i];
            location.id = idAt<ItemId>(i + 1);
            location.name.text = "case" + std::to_string(i);
            location.initial = true;
        }
        for (std::size_t i = 0; i < count * count; ++i) {
            watcher.edges.push_back({.id = idAt<ItemId>(count + i + 1),
                                     .source = idAt<ItemId>((i / count) + 1),
                                     .target = idAt<ItemId>((i % count) + 1),
                                     .event = {follow}});
        }
        for (SyncVector& vector : flat.vectors) {
            vector.parts.push_back({watcher.name, follow});
        }
    }
}

} // namespace faultscope::compiled
