#include "core/compile/process_compiler.h"
#include "core/language/suggestion.h"
#include "core/reduce/variables.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

template <class Visit>
void forEachTransition(Tables& tables, Visit visit) {
    for (std::uint32_t process = 0; process < tables.instances.size(); ++process) {
        for (Position& position : tables.instances[process].positions) {
            for (Transition& transition : position.transitions) {
                visit(process, transition);
            }
        }
    }
}

/// An event that several processes share becomes a rendezvous of them all.
void addSharedEvents(Tables& tables) {
    std::vector<Rendezvous> users(tables.events.size());
    forEachTransition(tables, [&](std::uint32_t process, const Transition& edge) {
        auto& parts = users[index(edge.event)].parts;
        if (tables.protocols[index(edge.event)].synchronisation == Synchronisation::Shared &&
            (parts.empty() || parts.back().process != process)) {
            parts.push_back({process, edge.event});
        }
    });
    std::ranges::copy_if(users, std::back_inserter(tables.rendezvous),
                         [](const Rendezvous& r) { return r.parts.size() > 1; });
}

Rendezvous readVector(const SyncVector& vector, const std::unordered_map<std::string, std::uint32_t>& processes,
                      Workbench bench, const Place& place) {
    Rendezvous result;
    std::unordered_set<std::uint32_t> named;
    for (const SyncVector::Part& part : vector.parts) {
        const auto process = processes.find(part.automaton);
        if (process == processes.end()) {
            std::vector<std::string> names;
            std::ranges::transform(bench.tables.processes, std::back_inserter(names), &Process::name);
            throw unknownName(unknownAutomaton, part.automaton, names, place);
        }
        const std::optional<EventId> event = part.event == "tau" ? bench.events.tau() : bench.events.row(part.event);
        if (!event) {
            throw unknownName(unknownEvent, part.event, bench.events.rowNames(), place);
        }
        if (bench.tables.protocols[index(*event)].synchronisation != Synchronisation::Independent) {
            throw Error(
                phrase("vector-event", "A synchronisation vector names “%1”, so that event must be independent."),
                {part.event}, place);
        }
        if (!named.insert(process->second).second) {
            throw Error(phrase("vector-repeats", "A synchronisation vector names “%1” twice."), {part.automaton},
                        place);
        }
        result.parts.push_back({process->second, *event, part.weak});
    }
    return result;
}

void addVectors(const Model& model, const std::string& file, Workbench bench) {
    std::unordered_map<std::string, std::uint32_t> processes;
    for (std::uint32_t i = 0; i < bench.tables.processes.size(); ++i) {
        processes.emplace(bench.tables.processes[i].name, i);
    }
    for (const SyncVector& vector : model.vectors) {
        const Place place{
            .file = file, .item = idAt<ItemId>(&vector - model.vectors.data() + 1), .field = Field::System};
        if (!vector.parts.empty()) {
            bench.findings.attempt(
                [&] { bench.tables.rendezvous.push_back(readVector(vector, processes, bench, place)); });
        }
    }
}

void indexRendezvous(Tables& tables) {
    std::unordered_set<std::uint64_t> joint;
    for (std::uint32_t i = 0; i < tables.rendezvous.size(); ++i) {
        const auto& parts = tables.rendezvous[i].parts;
        for (const Rendezvous::Part& part : parts) {
            joint.insert(partKey(part.process, part.event));
            tables.hasGlobalRules = tables.hasGlobalRules || part.weak;
        }
        const auto leader = std::ranges::find(parts, false, &Rendezvous::Part::weak);
        (leader == parts.end() ? tables.leaderless : tables.rendezvousLedBy[partKey(leader->process, leader->event)])
            .push_back(i);
    }
    forEachTransition(tables, [&](std::uint32_t process, Transition& edge) {
        if (edge.role == Role::Alone && joint.contains(partKey(process, edge.event))) {
            edge.role = Role::Joint;
        }
    });
}

void summarise(const Model& model, Tables& tables) {
    for (const Address address : tables.program.variables) {
        const Cell& cell = tables.program.cells[address];
        tables.variables.push_back({cell.name, cell.lowest, cell.highest, cell.boolean, cell.hidden});
    }
    for (const Address address : tables.program.clocks) {
        tables.clocks.push_back(tables.program.cells[address].name);
    }
    tables.logicalTime = tables.clocks.empty() && !model.denseTime;
    for (Instance& instance : tables.instances) {
        for (Position& position : instance.positions) {
            tables.hasGlobalRules = tables.hasGlobalRules || position.urgency == Urgency::Committed;
            // A Joint edge that can never fire still blocks a weak part.
            std::erase_if(position.transitions, [](const Transition& edge) {
                return edge.guard.test == TermId::Zero && edge.role != Role::Joint;
            });
        }
    }
    forEachTransition(tables, [&](std::uint32_t /*process*/, const Transition& edge) {
        const Protocol protocol = tables.protocols[index(edge.event)];
        tables.hasUrgentChannels = tables.hasUrgentChannels || protocol.urgent;
        tables.hasGlobalRules = tables.hasGlobalRules || protocol.urgent ||
                                (edge.role == Role::Receive && protocol.synchronisation == Synchronisation::Broadcast);
    });
}

} // namespace

void compileTables(const Model& model, const std::string& file, Findings& findings, Tables& tables) {
    TermBuilder terms(tables.program);
    Translator translator(terms, findings);
    Instantiator instantiator(model, file, terms, translator, findings);
    const std::deque<ProcessScope>& processes = instantiator.run();
    EventTable events(model, file, tables, findings);
    events.declare(processes, instantiator.rowChannels());
    const bool joinsTau = std::ranges::any_of(model.vectors, [](const SyncVector& vector) {
        return std::ranges::count(vector.parts, "tau", &SyncVector::Part::event) > 0;
    });
    const Workbench bench{tables, terms, translator, events, findings, joinsTau};
    for (const ProcessScope& process : processes) {
        findings.attempt([&] { compileProcess(model.automata[process.automaton], process, file, bench); });
    }
    findings.attempt([&] { translator.refuseStopwatches(); });
    addSharedEvents(tables);
    addVectors(model, file, bench);
    events.finish();
    indexRendezvous(tables);
    summarise(model, tables);
    if (findings.errors().empty()) {
        findings.attempt([&] { analyseClocks(tables); });
    }
}

} // namespace faultscope::compiled

namespace faultscope {

Network Network::compile(const Model& model, const std::string& file) {
    auto tables = std::make_shared<Tables>();
    compiled::Findings findings(compiled::Findings::Mode::FirstError);
    compiled::compileTables(model, file, findings, *tables);
    compiled::dropUnusedVariables(*tables, &compiled::Cell::meta);
    return Network(std::move(tables));
}

} // namespace faultscope
