// TChecker runs a step's updates in process order, and lets no weak part have a guard. Hence three devices:
// - A sender whose update must precede that of an earlier process hands it to an automaton that comes first.
// - A broadcast's receiver with guards always takes part, by a loop where no guard holds.
// - Such a loop in a committed location must not count as a committed move: a variable notes which kind took part,
//   and the invariant of an automaton that comes last rules the step out if only loops did.

#include "core/formats/flatten/synchronisation.h"

#include "core/network/effects.h"

#include <algorithm>
#include <utility>

namespace faultscope::compiled {
namespace {

constexpr ItemId attendantLocation{1};

bool intersects(const std::vector<Address>& cells, const std::unordered_set<Address>& others) {
    return std::ranges::any_of(cells, [&others](Address cell) { return others.contains(cell); });
}

class Synchroniser {
public:
    Synchroniser(const Tables& tables, FlatContext context, Model& flat, DistinctNames& automatonNames)
        : tables_(tables), context_(context), flat_(flat), effects_(context.program, context.ranges) {
        const Location only{.id = attendantLocation, .name = {"always"}, .initial = true, .position = Point{}};
        attendants_.before = {.name = automatonNames.fresh("Before"), .locations = {only}};
        attendants_.after = {.name = automatonNames.fresh("After"), .locations = {only}};
        for (const EventInfo& event : tables.events) {
            const std::string type = event.faultType == noFault ? "" : tables.faultTypes[index(event.faultType)];
            flat.events.push_back({eventNames_.fresh(event.name), event.kind, type == event.name ? "" : type,
                                   Synchronisation::Independent, event.rate, event.switchCost});
        }
    }

    Attendants run(std::vector<FlatEdge>& edges) {
        std::vector<std::vector<FlatEdge*>> onChannel(tables_.events.size());
        for (FlatEdge& edge : edges) {
            const Role role = edge.transition->role;
            if (role == Role::Alone) {
                edge.label = nameOf(entryOf(edge).value_or(edge.event));
            } else if (role == Role::Joint) {
                edge.label = labelFor(edge, nameOf(edge.event));
                jointLabels_[partKey(edge.process, edge.event)].insert(edge.label);
            } else {
                onChannel[index(edge.event)].push_back(&edge);
            }
        }
        for (const Rendezvous& rendezvous : tables_.rendezvous) {
            addRendezvous(rendezvous);
        }
        for (std::size_t event = 0; event < onChannel.size(); ++event) {
            addChannel(idAt<EventId>(event), onChannel[event]);
        }
        std::ranges::move(loops_, std::back_inserter(edges));
        return std::move(attendants_);
    }

private:
    /// The parts that one process can play in a vector.
    using Options = std::vector<SyncVector::Part>;
    using EdgesByProcess = std::map<std::uint32_t, std::vector<FlatEdge*>>;

    [[nodiscard]] std::string nameOf(EventId event) const { return flat_.events[index(event)].name; }
    [[nodiscard]] const std::string& automaton(std::uint32_t process) const { return flat_.automata[process].name; }

    [[nodiscard]] std::optional<EventId> entryOf(const FlatEdge& edge) const {
        return tables_.events[index(edge.event)].kind == EventKind::Fault ? std::nullopt : edge.transition->entry;
    }

    /// A new event: a fault of the same type as `fault`, or else a hidden one.
    std::string addEvent(const std::string& wanted, std::optional<EventId> fault = {}) {
        const FaultTypeId type = fault ? tables_.events[index(*fault)].faultType : noFault;
        flat_.events.push_back({eventNames_.fresh(wanted), fault ? EventKind::Fault : EventKind::Hidden,
                                fault ? tables_.faultTypes[index(type)] : "", Synchronisation::Independent});
        return flat_.events.back().name;
    }

    /// An edge into a fault location gets a fault of its own, which then names the step.
    std::string labelFor(const FlatEdge& edge, const std::string& usual) {
        const std::optional<EventId> entry = entryOf(edge);
        if (!entry) {
            return usual;
        }
        std::string& label = entryLabels_[{usual, *entry}];
        return label.empty() ? label = addEvent(usual + '_' + nameOf(*entry), entry) : label;
    }

    [[nodiscard]] Options optionsOf(std::uint32_t process, const std::set<std::string>& labels, bool weak) const {
        Options options;
        for (const std::string& label : labels) {
            options.push_back({automaton(process), label, weak});
        }
        return options;
    }

    void addVectors(const std::vector<Options>& parts) {
        std::vector<SyncVector> vectors(1);
        for (const Options& options : parts) {
            const std::size_t before = vectors.size();
            if (std::ssize(flat_.vectors) + (std::ssize(vectors) * std::ssize(options)) > limits::branching.most) {
                throw Error(tooLargeToFlatten);
            }
            vectors.resize(before * options.size());
            for (std::size_t i = vectors.size(); i-- > 0;) {
                vectors[i] = vectors[i % before];
                vectors[i].parts.push_back(options[i / before]);
            }
        }
        std::ranges::move(vectors, std::back_inserter(flat_.vectors));
    }

    void addRendezvous(const Rendezvous& rendezvous) {
        std::vector<Options> parts;
        for (const Rendezvous::Part& part : rendezvous.parts) {
            std::set<std::string> labels = jointLabels_[partKey(part.process, part.event)];
            if (labels.empty() || part.weak) {
                labels.insert(nameOf(part.event));
            }
            if (part.weak && labels.size() > 1) {
                throw Error(phrase("flat-weak-fault",
                                   "TChecker cannot express a fault location that is entered by the weak event “%1”."),
                            {nameOf(part.event)});
            }
            parts.push_back(optionsOf(part.process, labels, part.weak));
        }
        addVectors(parts);
    }

    static SyncVector::Part attend(Automaton& attendant, const std::string& event, const std::string& update) {
        const auto id = idAt<ItemId>(attendant.edges.size() + 2);
        attendant.edges.push_back(
            {.id = id, .source = attendantLocation, .target = attendantLocation, .event = {event}, .update = {update}});
        return {attendant.name, event};
    }

    [[nodiscard]] bool isCommitted(std::uint32_t process, std::uint32_t location) const {
        return tables_.instances[process].positions[location].urgency == Urgency::Committed;
    }

    const std::string& held() {
        const std::string& name = context_.memory.spareVariable("held", 2);
        attendants_.after.locations.front().invariant.text = name + " == 0";
        return name;
    }

    /// Returns whether one of the loops is in a committed location.
    bool addLoops(std::uint32_t process, const std::vector<FlatEdge*>& receivers, const std::string& label) {
        std::vector<std::vector<FlatGuard>> guards(tables_.instances[process].positions.size());
        for (const FlatEdge* edge : receivers) {
            guards[edge->source].push_back(edge->guard);
        }
        bool committed = false;
        for (std::uint32_t at = 0; at < guards.size(); ++at) {
            for (FlatGuard& guard : complementOf(guards[at])) {
                FlatEdge& loop = loops_.emplace_back(
                    FlatEdge{.process = process, .source = at, .guard = std::move(guard), .label = label});
                if (isCommitted(process, at)) {
                    loop.update = "if " + held() + " == 0 then " + held() + " = 1 end";
                    committed = true;
                }
            }
        }
        return committed;
    }

    /// Labels the receivers, and gives each process's options. `holds` says whether the third device is needed.
    std::map<std::uint32_t, Options> listen(EventId event, const EdgesByProcess& receivers, bool& holds) {
        const bool broadcast = tables_.protocols[index(event)].synchronisation == Synchronisation::Broadcast;
        const std::string usual = receivers.empty() ? "" : addEvent(nameOf(event) + "_in");
        std::map<std::uint32_t, Options> options;
        for (const auto& [process, edges] : receivers) {
            std::set<std::string> labels;
            bool weak = broadcast;
            for (FlatEdge* edge : edges) {
                labels.insert(edge->label = labelFor(*edge, usual));
                weak = weak && edge->guard.atoms.empty() && edge->label == usual;
            }
            if (broadcast && !weak) {
                holds = addLoops(process, edges, usual) || holds;
                labels.insert(usual);
            }
            options[process] = optionsOf(process, labels, weak);
        }
        return options;
    }

    /// Whether it matters that the sender's update runs before those of the receivers of earlier processes.
    bool mustGoFirst(const FlatEdge& sender, const EdgesByProcess& receivers) {
        if (sender.update.empty()) {
            return false;
        }
        std::vector<TermId> updates;
        for (auto earlier = receivers.begin(); earlier != receivers.lower_bound(sender.process); ++earlier) {
            std::ranges::transform(earlier->second, std::back_inserter(updates),
                                   [](const FlatEdge* edge) { return edge->transition->update; });
        }
        const Effects::Use theirs = effects_.use(updates);
        const Effects::Use own = effects_.use(std::span(&sender.transition->update, 1));
        return intersects(theirs.touched, {own.written.begin(), own.written.end()}) ||
               intersects(theirs.written, {own.touched.begin(), own.touched.end()});
    }

    /// Labels the senders, and gives each way to send: the sender's process, and the parts that open its vectors.
    std::vector<std::pair<std::uint32_t, std::vector<Options>>>
    speak(EventId event, const std::vector<FlatEdge*>& senders, const EdgesByProcess& receivers, bool holds) {
        std::vector<std::pair<std::uint32_t, std::vector<Options>>> ways;
        std::set<std::pair<std::uint32_t, std::string>> known;
        std::optional<SyncVector::Part> closer;
        for (FlatEdge* edge : senders) {
            const bool first = mustGoFirst(*edge, receivers);
            edge->label = first ? addEvent(nameOf(event) + "_out", entryOf(*edge)) : labelFor(*edge, nameOf(event));
            if (!known.emplace(edge->process, edge->label).second) {
                continue;
            }
            std::vector<Options>& parts = ways.emplace_back(edge->process, std::vector<Options>()).second;
            if (first || holds) {
                if (!closer) {
                    const std::string release = holds ? "if " + held() + " == 2 then " + held() + " = 0 end" : "";
                    closer = attend(attendants_.after, nameOf(event), release);
                }
                parts.push_back({*closer});
            }
            parts.push_back({{automaton(edge->process), edge->label}});
            if (first) {
                parts.push_back({attend(attendants_.before, edge->label, std::exchange(edge->update, {}))});
            }
        }
        return ways;
    }

    void addChannel(EventId event, const std::vector<FlatEdge*>& edges) {
        const bool broadcast = tables_.protocols[index(event)].synchronisation == Synchronisation::Broadcast;
        std::array<std::set<std::uint32_t>, 2> users;
        for (const FlatEdge* edge : edges) {
            users.at(edge->transition->role == Role::Send ? 0 : 1).insert(edge->process);
        }
        // An edge that no vector names would be free in TChecker, so those without a partner stay unlabelled.
        std::vector<FlatEdge*> senders;
        EdgesByProcess receivers;
        for (FlatEdge* edge : edges) {
            const bool sends = edge->transition->role == Role::Send;
            const std::set<std::uint32_t>& partners = users.at(sends ? 1 : 0);
            if ((sends && broadcast) || partners.size() > partners.count(edge->process)) {
                (sends ? senders : receivers[edge->process]).push_back(edge);
            }
        }
        bool holds = false;
        const std::map<std::uint32_t, Options> listeners = listen(event, receivers, holds);
        for (auto& [sender, parts] : speak(event, senders, receivers, holds)) {
            for (const auto& [process, options] : listeners) {
                if (process == sender) {
                    continue;
                }
                parts.push_back(options);
                if (!broadcast) {
                    addVectors(parts);
                    parts.pop_back();
                }
            }
            if (broadcast && parts.size() > 1) {
                addVectors(parts);
            }
        }
        for (FlatEdge* edge : edges) {
            if (holds && isCommitted(edge->process, edge->source)) {
                appendStatement(edge->update, held() + " = 2");
            }
        }
    }

    const Tables& tables_;
    FlatContext context_;
    Model& flat_;
    Effects effects_;
    Attendants attendants_;
    DistinctNames eventNames_;
    std::map<std::pair<std::string, EventId>, std::string> entryLabels_;
    std::unordered_map<std::uint64_t, std::set<std::string>> jointLabels_;
    std::vector<FlatEdge> loops_;
};

} // namespace

Attendants synchronise(const Tables& tables, FlatContext context, std::vector<FlatEdge>& edges, Model& flat,
                       DistinctNames& automatonNames) {
    return Synchroniser(tables, context, flat, automatonNames).run(edges);
}

} // namespace faultscope::compiled
