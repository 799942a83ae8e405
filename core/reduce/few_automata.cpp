#include "core/reduce/abstraction.h"
#include "core/reduce/accesses.h"
#include "core/reduce/variables.h"

#include <algorithm>
#include <set>
#include <utility>

namespace faultscope {
namespace {

using namespace compiled;

template <class Automaton, class Visit>
void forEachEdge(Automaton& instance, Visit visit) {
    for (auto& position : instance.positions) {
        std::ranges::for_each(position.transitions, visit);
    }
}

/// Those that the edge may have.
std::vector<EventId> eventsOf(const Program& program, Ranges& ranges, const Transition& edge) {
    if (!edge.channel) {
        return {edge.event};
    }
    const Ranges::Targets targets = ranges.targets(*edge.channel);
    std::vector<EventId> events;
    for (const Address cell : targets.cells) {
        events.push_back(idAt<EventId>(program.cells[cell].slot));
    }
    return events;
}

class Localisation {
public:
    Localisation(const Tables& whole, const View& view, const std::vector<bool>& kept)
        : whole_(whole), program_(whole.program), kept_(kept), accesses_(whole.program), tables_(whole),
          unknown_(program_.cells.size()), wanted_(whole.events.size()), seen_(whole.events.size()) {
        findUnknownCells();
        findWantedEvents(view);
    }

    Network network() && {
        // A process that is gone could have been committed too, and moved first.
        bool committedGone = false;
        for (std::size_t p = 0; p < kept_.size(); ++p) {
            committedGone =
                committedGone || (!kept_[p] && std::ranges::count(whole_.instances[p].positions, Urgency::Committed,
                                                                  &Position::urgency) > 0);
        }
        for (std::size_t p = 0; p < kept_.size(); ++p) {
            kept_[p] ? weaken(p, committedGone) : collapse(p);
        }
        dropUnusedVariables(tables_);
        return Tables::networkOf(std::move(tables_));
    }

private:
    bool readsUnknown(TermId term) {
        return std::ranges::any_of(accesses_.of(term).read, [this](Address cell) { return unknown_[cell]; });
    }

    /// The parts of a term that is an And or a Sequence, or else the term.
    void split(TermId id, Op junction, std::vector<TermId>& parts) const {
        if (program_[id].op != junction) {
            parts.push_back(id);
            return;
        }
        for (const TermId part : program_.operands(program_[id])) {
            split(part, junction, parts);
        }
    }

    void findUnknownCells() {
        for (bool grew = true; std::exchange(grew, false);) {
            for (std::size_t p = 0; p < kept_.size(); ++p) {
                forEachEdge(whole_.instances[p], [&](const Transition& edge) {
                    std::vector<TermId> statements;
                    split(edge.update, Op::Sequence, statements);
                    accesses_.ranges().spend(statements.size());
                    std::erase_if(statements, [&](TermId statement) { return kept_[p] && !readsUnknown(statement); });
                    for (const TermId statement : statements) {
                        for (const Address cell : accesses_.of(statement).written) {
                            if (program_.cells[cell].kind != Cell::Kind::Local && !unknown_[cell]) {
                                unknown_[cell] = grew = true;
                            }
                        }
                    }
                });
            }
        }
    }

    /// A step matters if a kept process may take part in it, or in one that looks alike, or if it moves an observer.
    void findWantedEvents(const View& view) {
        const bool fixed = view.states.size() == 1 && view.clocks.empty();
        for (std::size_t event = 0; event < seen_.size(); ++event) {
            seen_[event] = std::ranges::any_of(
                view.states, [event](const View::State& state) { return state.symbols[event] != View::unseen; });
            wanted_[event] = seen_[event] && !fixed;
        }
        bool grew = true;
        const auto want = [&](EventId event) {
            grew = grew || !wanted_[index(event)];
            wanted_[index(event)] = true;
        };
        for (std::size_t p = 0; p < kept_.size(); ++p) {
            if (kept_[p]) {
                forEachEdge(whole_.instances[p], [&](const Transition& edge) {
                    std::ranges::for_each(eventsOf(program_, accesses_.ranges(), edge), want);
                });
            }
        }
        const std::vector<View::Symbol>& symbols = view.states.front().symbols;
        while (std::exchange(grew, false)) {
            for (const Rendezvous& rendezvous : whole_.rendezvous) {
                if (std::ranges::any_of(rendezvous.parts,
                                        [&](const auto& part) { return wanted_[index(part.event)]; })) {
                    std::ranges::for_each(rendezvous.parts, want, &Rendezvous::Part::event);
                }
            }
            std::set<View::Symbol> shown;
            for (std::size_t event = 0; event < wanted_.size(); ++event) {
                if (wanted_[event] && symbols[event] != View::unseen) {
                    shown.insert(symbols[event]);
                }
            }
            for (std::size_t event = 0; event < wanted_.size(); ++event) {
                if (shown.contains(symbols[event])) {
                    want(idAt<EventId>(event));
                }
            }
        }
    }

    [[nodiscard]] bool receivesBroadcast(const Transition& edge) const {
        return edge.role == Role::Receive &&
               whole_.protocols[index(edge.event)].synchronisation == Synchronisation::Broadcast;
    }

    /// An edge that is on offer more often than in the plant must not stop time.
    void offerLoosely(const Transition& edge, std::vector<Transition>& into) {
        tables_.protocols[index(edge.event)].urgent = false;
        into.push_back(edge);
    }

    void collapse(std::size_t p) {
        std::set<std::pair<Role, EventId>> offers;
        forEachEdge(whole_.instances[p], [&](const Transition& edge) {
            for (const EventId event : eventsOf(program_, accesses_.ranges(), edge)) {
                const bool matters =
                    edge.role == Role::Alone ? seen_[index(event)] && !edge.entry : !receivesBroadcast(edge);
                if (matters && wanted_[index(event)]) {
                    offers.emplace(edge.role, event);
                }
            }
        });
        Position anywhere;
        for (const auto& [role, event] : offers) {
            offerLoosely({.role = role, .event = event}, anywhere.transitions);
        }
        tables_.instances[p] = {.automaton = whole_.instances[p].automaton, .positions = {anywhere}, .initial = {0}};
        tables_.processes[p] = {.name = whole_.processes[p].name, .locations = {{}}};
    }

    /// Returns whether anything was left out.
    bool dropUnknown(TermId& id, Op junction) {
        std::vector<TermId> parts;
        split(id, junction, parts);
        if (std::erase_if(parts, [this](TermId part) { return readsUnknown(part); }) == 0) {
            return false;
        }
        id = addTerm(tables_.program, {.op = junction}, parts);
        return true;
    }

    bool dropUnknown(Condition& condition) {
        const auto unknown = [this](const ClockBound& atom) { return unknown_[program_.clocks[index(atom.clock)]]; };
        const bool bounds = std::erase_if(condition.bounds, unknown) > 0;
        return dropUnknown(condition.test, Op::And) || bounds;
    }

    void weakenEdge(Transition edge, std::uint32_t source, std::vector<Transition>& into) {
        edge.cost = TermId::Zero;
        dropUnknown(edge.update, Op::Sequence);
        const bool anyChannel = edge.channel && readsUnknown(*edge.channel);
        if (!dropUnknown(edge.guard) && !anyChannel) {
            into.push_back(std::move(edge));
            return;
        }
        const std::vector<EventId> events =
            anyChannel ? eventsOf(program_, accesses_.ranges(), edge) : std::vector{edge.event};
        edge.channel = anyChannel ? std::nullopt : edge.channel;
        for (const EventId event : events) {
            edge.event = event;
            offerLoosely(edge, into);
            if (receivesBroadcast(edge)) {
                offerLoosely({.target = source, .role = edge.role, .event = event, .channel = edge.channel}, into);
            }
        }
    }

    void weaken(std::size_t p, bool uncommit) {
        Instance& instance = tables_.instances[p];
        Process& process = tables_.processes[p];
        for (std::uint32_t at = 0; at < instance.positions.size(); ++at) {
            Position& position = instance.positions[at];
            position.rate = TermId::Zero;
            dropUnknown(position.invariant);
            if (uncommit && position.urgency == Urgency::Committed) {
                position.urgency = process.locations[at].urgency = Urgency::Urgent;
            }
            for (Transition& edge : std::exchange(position.transitions, {})) {
                weakenEdge(std::move(edge), at, position.transitions);
            }
        }
        for (std::size_t k = 0; k < instance.ceilings.size(); ++k) {
            if (unknown_[program_.clocks[index(process.clocks[k % process.clocks.size()])]]) {
                instance.ceilings[k] = {};
            }
        }
    }

    const Tables& whole_;
    const Program& program_;
    const std::vector<bool>& kept_;
    Accesses accesses_;
    Tables tables_;
    std::vector<bool> unknown_; ///< Per cell.
    std::vector<bool> wanted_;  ///< Per event, like the next.
    std::vector<bool> seen_;
};

} // namespace

std::vector<bool> faultProcesses(const Network& network, FaultTypeId fault) {
    const Tables& tables = Tables::of(network);
    Ranges ranges(tables.program, Ranges::Effort::Rough);
    std::vector<bool> result(network.processes().size());
    for (std::size_t p = 0; p < tables.instances.size(); ++p) {
        forEachEdge(tables.instances[p], [&](const Transition& edge) {
            const auto decides = [&](EventId event) {
                const FaultTypeId type = network.faultTypeOf(event);
                return edge.role == Role::Joint ? type != noFault : type == fault && edge.role != Role::Receive;
            };
            result[p] = result[p] || std::ranges::any_of(eventsOf(tables.program, ranges, edge), decides) ||
                        (edge.entry && (edge.role != Role::Alone || decides(*edge.entry)));
        });
    }
    return result;
}

std::vector<ProcessId> neighbours(const Network& network, const std::vector<bool>& kept) {
    const Tables& tables = Tables::of(network);
    Ranges ranges(tables.program, Ranges::Effort::Rough);
    enum class Shared : std::uint8_t { Clock, Variable, Channel, Rendezvous };
    std::vector<std::vector<std::pair<Shared, std::size_t>>> shares(tables.instances.size());
    for (std::size_t k = 0; k < tables.rendezvous.size(); ++k) {
        for (const Rendezvous::Part& part : tables.rendezvous[k].parts) {
            shares[part.process].emplace_back(Shared::Rendezvous, k);
        }
    }
    std::set<std::pair<Shared, std::size_t>> ofKept;
    for (std::size_t p = 0; p < shares.size(); ++p) {
        for (const ClockId clock : tables.processes[p].clocks) {
            shares[p].emplace_back(Shared::Clock, index(clock));
        }
        for (const std::uint32_t variable : tables.processes[p].variables) {
            shares[p].emplace_back(Shared::Variable, variable);
        }
        forEachEdge(tables.instances[p], [&](const Transition& edge) {
            // One that only listens to a broadcast holds nobody back.
            const bool broadcast = tables.protocols[index(edge.event)].synchronisation == Synchronisation::Broadcast;
            if (broadcast ? (edge.role == Role::Receive) == kept[p]
                          : edge.role == Role::Send || edge.role == Role::Receive) {
                for (const EventId event : eventsOf(tables.program, ranges, edge)) {
                    shares[p].emplace_back(Shared::Channel, index(event));
                }
            }
        });
        if (kept[p]) {
            ofKept.insert(shares[p].begin(), shares[p].end());
        }
    }
    std::vector<ProcessId> result;
    for (std::size_t p = 0; p < shares.size(); ++p) {
        if (!kept[p] && std::ranges::any_of(shares[p], [&](const auto& item) { return ofKept.contains(item); })) {
            result.push_back(idAt<ProcessId>(p));
        }
    }
    return result;
}

std::optional<Network> keepingOnly(const Network& network, const View& view, const std::vector<bool>& kept) {
    if (!canBeTakenApart(Tables::of(network))) {
        return std::nullopt;
    }
    try {
        return Localisation(Tables::of(network), view, kept).network();
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace faultscope
