#include "core/compile/lint.h"

#include "core/compile/automaton_source.h"
#include "core/language/parser.h"
#include "core/network/clock_constraints.h"

#include <algorithm>
#include <array>
#include <iterator>

namespace faultscope::compiled {
namespace {

Place placeOf(const Label& label, const std::string& file, const Automaton& automaton, ItemId item, Field field) {
    const Source source = sourceOf(label, file, automaton.name, item, field);
    return source.place(source.whole());
}

void lintLocations(const Automaton& automaton, const std::string& file, Findings& findings) {
    std::unordered_set<std::string_view> names;
    for (const Location& location : automaton.locations) {
        const std::string_view name = trimmed(location.name.text);
        const auto warn = [&](Phrase what) {
            findings.warn(
                {what, {nameOf(location)}, placeOf(location.name, file, automaton, location.id, Field::Name)});
        };
        if (!name.empty() && !names.insert(name).second) {
            warn(phrase("location-name-repeats", "Another location is named “%1” too."));
        }
        if (location.initial && !location.faultType.empty()) {
            warn(phrase("initial-fault-location", "Starting in “%1” is not a fault: only entering it is."));
        }
    }
}

void lintBranches(const Automaton& automaton, const std::string& file, Findings& findings) {
    std::unordered_map<ItemId, bool> left;
    for (const Location& location : automaton.locations) {
        if (location.branchPoint) {
            left[location.id] = false;
        }
    }
    for (const Edge& edge : automaton.edges) {
        if (left.contains(edge.source)) {
            left[edge.source] = true;
        } else if (!trimmed(edge.weight.text).empty()) {
            findings.warn({phrase("needless-weight", "A weight counts only on an edge from a branch point."),
                           {},
                           placeOf(edge.weight, file, automaton, edge.id, Field::Weight)});
        }
    }
    for (const Location& location : automaton.locations) {
        if (location.branchPoint && !left[location.id]) {
            findings.warn({phrase("no-branch", "No edge leaves this branch point, so none can enter it."),
                           {},
                           placeOf(location.name, file, automaton, location.id, Field::None)});
        }
    }
}

void lintFaultInstances(const Model& model, const std::string& file, const Tables& tables, Findings& findings) {
    std::unordered_set<std::string_view> instances{""};
    for (const Process& process : tables.processes) {
        instances.insert(process.name);
    }
    for (const Automaton& automaton : model.automata) {
        for (const Location& location : automaton.locations) {
            for (const auto& [instance, type] : faultTypesOf(location)) {
                if (!instances.contains(instance)) {
                    findings.warn({unknownAutomaton,
                                   {instance},
                                   placeOf(location.name, file, automaton, location.id, Field::None)});
                }
            }
        }
    }
}

/// Warns at a label of each edge that `isDead(process, source, transition)` condemns.
template <class Judge>
void warnOfEdges(const Model& model, const std::string& file, const Tables& tables, Field field, Phrase what,
                 Findings& findings, Judge isDead) {
    // An edge is only dead if it is so in every instance and for every value of its select.
    std::vector<std::unordered_map<ItemId, bool>> dead(model.automata.size());
    for (const bool marking : {true, false}) {
        for (std::uint32_t process = 0; process < tables.instances.size(); ++process) {
            auto& edges = dead[tables.instances[process].automaton];
            for (const Position& position : tables.instances[process].positions) {
                for (const Transition& edge : position.transitions) {
                    if (marking && isDead(process, position, edge)) {
                        edges[edge.id] = true;
                    } else if (!marking && edges.contains(edge.id) && !isDead(process, position, edge)) {
                        edges.erase(edge.id);
                    }
                }
            }
        }
    }
    for (std::size_t i = 0; i < dead.size(); ++i) {
        for (const Edge& edge : dead[i].empty() ? std::span<const Edge>() : model.automata[i].edges) {
            if (dead[i].contains(edge.id)) {
                const Label& label = field == Field::Event ? edge.event : edge.guard;
                findings.warn({what,
                               {std::string(trimmed(label.text))},
                               placeOf(label, file, model.automata[i], edge.id, field)});
            }
        }
    }
}

void lintChannels(const Model& model, const std::string& file, const Tables& tables, Findings& findings) {
    std::map<std::pair<EventId, Role>, std::set<std::uint32_t>> users;
    for (std::uint32_t process = 0; process < tables.instances.size(); ++process) {
        for (const Position& position : tables.instances[process].positions) {
            for (const Transition& edge : position.transitions) {
                if (edge.channel) {
                    return;
                }
                if (edge.role == Role::Send || edge.role == Role::Receive) {
                    users[{edge.event, edge.role}].insert(process);
                }
            }
        }
    }
    const auto lonely = [&](std::uint32_t process, const Position& /*source*/, const Transition& edge) {
        const bool handshake = tables.protocols[index(edge.event)].synchronisation == Synchronisation::Handshake;
        if (edge.role != Role::Receive && !(edge.role == Role::Send && handshake)) {
            return false;
        }
        const auto& partners = users[{edge.event, edge.role == Role::Send ? Role::Receive : Role::Send}];
        return partners.size() == partners.count(process);
    };
    warnOfEdges(model, file, tables, Field::Event,
                phrase("no-partner", "No other automaton answers “%1”, so this edge is never taken."), findings,
                lonely);
}

} // namespace

std::vector<Message> keywordPrecedenceWarnings(const Model& model, const std::string& file) {
    std::vector<Message> warnings;
    const auto read = [&](const Label& label, const std::string& automaton, ItemId item, Field field) {
        const auto mentions = [&label](const char* word) { return label.text.find(word) != std::string::npos; };
        if (std::ranges::any_of(std::array{"not", "and", "or", "imply"}, mentions)) {
            std::ranges::move(faultscope::keywordPrecedenceWarnings(sourceOf(label, file, automaton, item, field)),
                              std::back_inserter(warnings));
        }
    };
    read(model.declarations, {}, {}, Field::Declarations);
    for (const Automaton& automaton : model.automata) {
        read(automaton.declarations, automaton.name, {}, Field::Declarations);
        for (const Location& location : automaton.locations) {
            read(location.invariant, automaton.name, location.id, Field::Invariant);
        }
        for (const Edge& edge : automaton.edges) {
            read(edge.guard, automaton.name, edge.id, Field::Guard);
            read(edge.update, automaton.name, edge.id, Field::Update);
            read(edge.weight, automaton.name, edge.id, Field::Weight);
        }
    }
    read(model.system, {}, {}, Field::System);
    return warnings;
}

void lint(const Model& model, const std::string& file, const Tables& tables, Findings& findings) {
    for (const Automaton& automaton : model.automata) {
        lintLocations(automaton, file, findings);
        lintBranches(automaton, file, findings);
    }
    for (Message& warning : keywordPrecedenceWarnings(model, file)) {
        findings.warn(std::move(warning));
    }
    if (!findings.errors().empty()) {
        return;
    }
    std::vector<bool> used(model.automata.size());
    for (const Instance& instance : tables.instances) {
        used[instance.automaton] = true;
    }
    for (std::size_t i = 0; i < used.size(); ++i) {
        if (const std::string& name = model.automata[i].name; !used[i]) {
            findings.warn({phrase("not-in-system", "“%1” is not in the system line, so it is left out."),
                           {name},
                           {.file = file, .automaton = name}});
        }
    }
    lintFaultInstances(model, file, tables, findings);
    lintChannels(model, file, tables, findings);
    warnOfEdges(model, file, tables, Field::Guard,
                phrase("guard-never-holds", "“%1” can never hold here, so this edge is never taken."), findings,
                [](std::uint32_t /*process*/, const Position& source, const Transition& edge) {
                    return !edge.guard.bounds.empty() && !bothOf(edge.guard.bounds, source.invariant.bounds);
                });
}

} // namespace faultscope::compiled
