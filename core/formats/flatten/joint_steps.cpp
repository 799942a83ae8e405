#include "core/formats/flatten/joint_steps.h"

#include <algorithm>
#include <map>
#include <set>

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

} // namespace faultscope
