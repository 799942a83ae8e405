#include "core/formats/flatten/joint_steps.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace faultscope {

std::vector<JointStep> jointSteps(const Model& flat) {
    std::map<std::string, Event> events{{"tau", {.name = "tau", .kind = EventKind::Hidden}}};
    for (const Event& event : flat.events) {
        events[event.name] = event;
    }
    std::set<std::pair<std::string, std::string>> present;
    for (const Automaton& automaton : flat.automata) {
        for (const Edge& edge : automaton.edges) {
            present.emplace(automaton.name, edge.event.text);
        }
    }
    auto alone = present;
    const auto absent = [&](const SyncVector::Part& part) { return !present.contains({part.automaton, part.event}); };
    const auto isFault = [&](const SyncVector::Part& part) { return events.at(part.event).kind == EventKind::Fault; };
    std::vector<JointStep> steps;
    for (const SyncVector& vector : flat.vectors) {
        JointStep step{vector, events.at(vector.parts.front().event)};
        for (const SyncVector::Part& part : vector.parts) {
            alone.erase({part.automaton, part.event});
        }
        std::vector<SyncVector::Part>& parts = step.vector.parts;
        std::erase_if(parts, [&](const SyncVector::Part& part) { return part.weak && absent(part); });
        if (const auto fault = std::ranges::find_if(parts, isFault); fault != parts.end()) {
            step.event = events.at(fault->event);
            const auto certain = [&](const SyncVector::Part& part) { return !part.weak && part.event == fault->event; };
            if (std::ranges::none_of(parts, certain)) {
                throw Error(
                    phrase("export.weak-fault",
                           "The fault “%1” is a weak part of a synchronisation, which this file cannot express."),
                    {fault->event});
            }
        }
        if (!parts.empty() && std::ranges::none_of(parts, absent)) {
            steps.push_back(std::move(step));
        }
    }
    for (const auto& [automaton, event] : alone) {
        steps.push_back({{{{automaton, event}}}, events.at(event)});
    }
    return steps;
}

void separateVectors(std::vector<SyncVector>& vectors, std::vector<Automaton>& automata, const std::string& name,
                     const std::function<std::string()>& newEvent) {
    constexpr ItemId only{1};
    Automaton separator{.name = name, .locations = {{.id = only, .name = {"always"}, .initial = true}}};
    using Parts = std::vector<std::tuple<std::string, std::string, bool>>;
    std::set<Parts> inOrder;
    std::set<Parts> inAnyOrder;
    for (SyncVector& vector : std::exchange(vectors, {})) {
        Parts parts;
        for (const SyncVector::Part& part : vector.parts) {
            parts.emplace_back(part.automaton, part.event, part.weak);
        }
        if (!inOrder.insert(parts).second) {
            continue;
        }
        std::ranges::sort(parts);
        if (inAnyOrder.insert(parts).second) {
            vectors.push_back(std::move(vector));
            continue;
        }
        // The further part must not be able to move alone.
        const bool allWeak = std::ranges::all_of(vector.parts, &SyncVector::Part::weak);
        for (std::size_t i = 0; i < (allWeak ? parts.size() : 1); ++i) {
            const auto id = static_cast<ItemId>(separator.edges.size() + 2);
            separator.edges.push_back({.id = id, .source = only, .target = only, .event = {newEvent()}});
            std::vector<SyncVector::Part>& made = vectors.emplace_back(vector).parts;
            made[i].weak = made[i].weak && !allWeak;
            made.push_back({name, separator.edges.back().event.text});
        }
    }
    if (!separator.edges.empty()) {
        automata.push_back(std::move(separator));
    }
}

} // namespace faultscope
