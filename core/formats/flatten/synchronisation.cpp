// TChecker lets no weak part have a guard. Hence three devices:
// - A weak part with guards becomes strong, and an automaton stands in for it where it has no such edge.
// - A broadcast's receiver with guards always takes part, by a loop where no guard holds.
// - Such a loop in a committed location must not count as a committed move: a variable notes which kind took part,
//   and the invariant of an automaton that comes last rules the step out if only loops did.

#include "core/formats/flatten/synchronisation.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <set>
#include <utility>

namespace faultscope::compiled {
namespace {

constexpr ItemId attendantLocation{1};

Automaton attendant(std::string name) {
    return {.name = std::move(name),
            .locations = {{.id = attendantLocation, .name = {"always"}, .initial = true, .position = Point{}}}};
}

class Synchroniser {
public:
    Synchroniser(const Tables& tables, FlatMemory& memory, Model& flat, DistinctNames& automatonNames,
                 const Whereabouts& whereabouts)
        : tables_(tables), memory_(memory), flat_(flat), automatonNames_(automatonNames), whereabouts_(whereabouts),
          after_(attendant(automatonNames.fresh("After"))) {
        for (const EventInfo& event : tables.events) {
            const std::string type = event.faultType == noFault ? "" : tables.faultTypes[index(event.faultType)];
            flat.events.push_back({eventNames_.fresh(event.name), event.kind, type == event.name ? "" : type,
                                   Synchronisation::Independent, event.rate, event.switchCost});
        }
    }

    std::vector<Automaton> run(std::vector<FlatEdge>& edges) {
        std::vector<std::vector<FlatEdge*>> onChannel(tables_.events.size());
        for (FlatEdge& edge : edges) {
            const Role role = edge.transition->role;
            if (role == Role::Alone) {
                edge.label = nameOf(entryOf(edge).value_or(edge.event));
            } else if (role == Role::Joint) {
                edge.label = labelFor(edge, nameOf(edge.event));
                JointEdges& joint = joint_[partKey(edge.process, edge.event)];
                joint.labels.insert(edge.label);
                joint.sources.insert(edge.source);
                joint.particular = joint.particular || !edge.guard.atoms.empty() || entryOf(edge);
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
        std::vector<Automaton> attendants;
        for (auto& [process, helper] : standIns_) {
            attendants.push_back(std::move(helper));
        }
        if (!after_.edges.empty()) {
            attendants.push_back(std::move(after_));
        }
        return attendants;
    }

private:
    /// The parts that one process can play in a vector.
    using Options = std::vector<SyncVector::Part>;
    using EdgesByProcess = std::map<std::uint32_t, std::vector<FlatEdge*>>;
    /// Those of one process with one event.
    struct JointEdges {
        std::set<std::string> labels;
        std::set<std::uint32_t> sources;
        bool particular = false; ///< One has a guard or enters a fault location.
    };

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

    /// The part that takes the place of a weak one in the locations without such an edge, if there are any.
    Options standIn(const Rendezvous::Part& part, bool namesStep) {
        const std::set<std::uint32_t>& sources = joint_[partKey(part.process, part.event)].sources;
        if (sources.size() == tables_.instances[part.process].positions.size()) {
            return {};
        }
        const auto [found, isNew] = standInParts_.try_emplace({partKey(part.process, part.event), namesStep});
        if (isNew) {
            if (!standIns_.contains(part.process)) {
                standIns_[part.process] = attendant(automatonNames_.fresh("Without_" + automaton(part.process)));
            }
            std::string guard;
            for (const std::uint32_t source : sources) {
                guard += (guard.empty() ? "" : " && ") + whereabouts_(part.process) + " != " + std::to_string(source);
            }
            found->second = attend(standIns_[part.process],
                                   namesStep ? nameOf(part.event) : addEvent("no_" + nameOf(part.event)), guard, {});
        }
        return {found->second};
    }

    void addRendezvous(const Rendezvous& rendezvous) {
        const auto mustBeStrong = [this](const Rendezvous::Part& part) {
            return part.weak && joint_[partKey(part.process, part.event)].particular;
        };
        // Beside a stand-in, weak parts alone would let the step happen without any of the model's automata.
        const bool allStrong = std::ranges::all_of(rendezvous.parts, &Rendezvous::Part::weak) &&
                               std::ranges::any_of(rendezvous.parts, mustBeStrong);
        std::vector<Options> parts;
        for (const Rendezvous::Part& part : rendezvous.parts) {
            std::set<std::string> labels = joint_[partKey(part.process, part.event)].labels;
            if (labels.empty()) {
                labels.insert(nameOf(part.event));
            }
            const bool strengthened = allStrong || mustBeStrong(part);
            Options options = optionsOf(part.process, labels, part.weak && !strengthened);
            if (strengthened && rendezvous.parts.size() > 1) {
                std::ranges::move(standIn(part, parts.empty()), std::back_inserter(options));
            }
            parts.push_back(std::move(options));
        }
        addVectors(parts);
        const auto standsIn = [this](const SyncVector::Part& part) {
            return std::ranges::any_of(standIns_, [&](const auto& one) { return one.second.name == part.automaton; });
        };
        if (allStrong && std::ranges::all_of(flat_.vectors.back().parts, standsIn)) {
            flat_.vectors.pop_back();
        }
    }

    static SyncVector::Part attend(Automaton& helper, const std::string& event, const std::string& guard,
                                   const std::string& update) {
        helper.edges.push_back({.id = idAt<ItemId>(helper.edges.size() + 2),
                                .source = attendantLocation,
                                .target = attendantLocation,
                                .event = {event},
                                .guard = {guard},
                                .update = {update}});
        return {helper.name, event};
    }

    [[nodiscard]] bool isCommitted(std::uint32_t process, std::uint32_t location) const {
        return tables_.instances[process].positions[location].urgency == Urgency::Committed;
    }

    const std::string& held() {
        const std::string& name = memory_.spareVariable("held", 2);
        after_.locations.front().invariant.text = name + " == 0";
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
        std::set<std::pair<std::uint32_t, std::string>> ways;
        for (FlatEdge* edge : senders) {
            ways.emplace(edge->process, edge->label = labelFor(*edge, nameOf(event)));
        }
        Options closer;
        if (holds) {
            closer = {attend(after_, nameOf(event), {}, "if " + held() + " == 2 then " + held() + " = 0 end")};
        }
        for (const auto& [sender, label] : ways) {
            std::vector<Options> parts{{{automaton(sender), label}}};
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
            if (holds) {
                parts.push_back(closer);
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
    FlatMemory& memory_;
    Model& flat_;
    DistinctNames& automatonNames_;
    const Whereabouts& whereabouts_;
    Automaton after_;
    std::map<std::uint32_t, Automaton> standIns_;
    std::map<std::pair<std::uint64_t, bool>, SyncVector::Part> standInParts_;
    DistinctNames eventNames_;
    std::map<std::pair<std::string, EventId>, std::string> entryLabels_;
    std::unordered_map<std::uint64_t, JointEdges> joint_;
    std::vector<FlatEdge> loops_;
};

} // namespace

std::vector<Automaton> synchronise(const Tables& tables, FlatMemory& memory, std::vector<FlatEdge>& edges, Model& flat,
                                   DistinctNames& automatonNames, const Whereabouts& whereabouts) {
    return Synchroniser(tables, memory, flat, automatonNames, whereabouts).run(edges);
}

} // namespace faultscope::compiled
