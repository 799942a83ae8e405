// The steps from a configuration. Each guard is evaluated once, into an offer; offers are then combined.

#include "core/network/successors.h"

#include "core/network/clock_constraints.h"
#include "core/network/differences.h"

#include <algorithm>
#include <list>

namespace faultscope::compiled {
namespace {

/// An edge whose guard holds for the integers, or could not be evaluated.
struct Offer {
    const Transition* edge = nullptr;
    std::uint32_t process = 0;
    EventId event{};
    ClockConstraint guard;
    const Message* failure = nullptr;
};

using Offers = std::span<const Offer* const>;

struct Combination {
    std::vector<const Offer*> parts;
    ClockConstraint guard;
};

/// One thing that a process can do about a step: take an edge or, with no offer, stay out.
struct Alternative {
    const Offer* offer = nullptr;
    const ClockConstraint* guard = nullptr;
};

void append(ClockConstraint& guard, const ClockConstraint& more) {
    guard.insert(guard.end(), more.begin(), more.end());
}

void extend(std::vector<Combination>& combinations, const std::vector<Alternative>& alternatives) {
    std::vector<Combination> longer;
    const auto add = [&longer](Combination next, const Alternative& alternative) {
        append(next.guard, *alternative.guard);
        if (alternative.offer != nullptr) {
            next.parts.push_back(alternative.offer);
        }
        if (alternative.guard->empty() || tightened(next.guard)) {
            longer.push_back(std::move(next));
        }
    };
    for (Combination& combination : combinations) {
        for (std::size_t i = 0; i + 1 < alternatives.size(); ++i) {
            add(combination, alternatives[i]);
        }
        if (!alternatives.empty()) {
            add(std::move(combination), alternatives.back());
        }
        if (std::ssize(longer) > limits::branching.most) {
            throw limits::branching.error();
        }
    }
    combinations = std::move(longer);
}

std::vector<Alternative> taking(Offers offers) {
    std::vector<Alternative> alternatives;
    for (const Offer* offer : offers) {
        alternatives.push_back({offer, &offer->guard});
    }
    return alternatives;
}

/// Turns a bound on the clocks after the resets into one on the clocks before them. False if it cannot hold.
bool pullBack(const ClockBound& bound, const std::vector<ClockReset>& resets, ClockConstraint& guard) {
    const auto reset = std::ranges::find(resets, bound.clock, &ClockReset::clock);
    if (reset == resets.end()) {
        guard.push_back(bound);
        return true;
    }
    return holdsAt(bound, reset->value);
}

class Expansion {
public:
    Expansion(const Tables& tables, const Configuration& from)
        : tables_(tables), from_(from), values_(std::span(from).subspan(tables.instances.size())),
          evaluator_(tables.program) {
        for (std::uint32_t process = 0; process < tables.instances.size(); ++process) {
            anyCommitted_ = anyCommitted_ || isCommitted(process);
        }
    }

    Steps steps() {
        collectOffers([](const Transition&) { return true; });
        for (const Offer& offer : offers_) {
            lead(offer);
        }
        for (const std::uint32_t rendezvous : tables_.leaderless) {
            meet(tables_.rendezvous[rendezvous], nullptr);
        }
        if (tables_.logicalTime && result_.steps.empty()) {
            result_.steps.push_back({.target = from_});
        }
        return std::move(result_);
    }

    bool urgent() {
        collectOffers([this](const Transition& edge) { return tables_.protocols[index(edge.event)].urgent; });
        return std::ranges::any_of(offers_, [this](const Offer& offer) {
            return offer.edge->role == Role::Send && (broadcasts(offer) || !receivers(offer).empty());
        });
    }

private:
    [[nodiscard]] const Position& position(std::uint32_t process) const {
        return tables_.instances[process].positions[from_[process]];
    }
    [[nodiscard]] bool isCommitted(std::uint32_t process) const {
        return position(process).urgency == Urgency::Committed;
    }
    [[nodiscard]] bool broadcasts(const Offer& offer) const {
        return tables_.protocols[index(offer.event)].synchronisation == Synchronisation::Broadcast;
    }

    template <class Wanted>
    void collectOffers(Wanted wanted) {
        for (std::uint32_t process = 0; process < tables_.instances.size(); ++process) {
            for (const Transition& edge : position(process).transitions) {
                if (wanted(edge)) {
                    offer(process, edge);
                }
            }
        }
        for (const Offer& made : offers_) {
            if (made.edge->role == Role::Receive || made.edge->role == Role::Joint) {
                byEvent_.push_back(&made);
            }
        }
        std::ranges::sort(byEvent_, {}, [](const Offer* made) { return std::pair(made->event, made); });
    }

    void offer(std::uint32_t process, const Transition& edge) {
        Offer made{&edge, process, edge.event};
        const bool holds = evaluator_.read(edge.guard.test, values_, &made.guard) != 0;
        if (auto failure = evaluator_.takeFailure()) {
            made.failure = &failures_.emplace_back(std::move(failure->message));
        } else if (!holds) {
            return;
        }
        append(made.guard, edge.guard.bounds);
        if (edge.channel) {
            const Address channel = evaluator_.read(*edge.channel, values_);
            if (auto failure = evaluator_.takeFailure()) {
                // With no channel there is no partner to wait for.
                made.failure =
                    made.failure != nullptr ? made.failure : &failures_.emplace_back(std::move(failure->message));
                fire(made.event, {{&made}, made.guard});
                return;
            }
            made.event = idAt<EventId>(tables_.program.cells[channel].slot);
        }
        offers_.push_back(std::move(made));
    }

    /// In the order of their processes.
    [[nodiscard]] Offers followers(EventId event) const {
        const auto found = std::ranges::equal_range(byEvent_, event, {}, [](const Offer* made) { return made->event; });
        return {found.begin(), found.end()};
    }

    static Offers ofProcess(Offers offers, std::uint32_t process) {
        const auto found =
            std::ranges::equal_range(offers, process, {}, [](const Offer* made) { return made->process; });
        return {found.begin(), found.end()};
    }

    [[nodiscard]] std::vector<const Offer*> receivers(const Offer& sender) const {
        std::vector<const Offer*> result;
        std::ranges::copy_if(followers(sender.event), std::back_inserter(result),
                             [&sender](const Offer* made) { return made->process != sender.process; });
        return result;
    }

    void lead(const Offer& offer) {
        if (offer.edge->role == Role::Alone) {
            fire(offer.event, {{&offer}, offer.guard});
        } else if (offer.edge->role == Role::Send) {
            send(offer);
        } else if (const auto led = tables_.rendezvousLedBy.find(partKey(offer.process, offer.event));
                   led != tables_.rendezvousLedBy.end()) {
            for (const std::uint32_t rendezvous : led->second) {
                meet(tables_.rendezvous[rendezvous], &offer);
            }
        }
    }

    void send(const Offer& sender) {
        const std::vector<const Offer*> all = receivers(sender);
        std::vector<Combination> combinations{{{&sender}, sender.guard}};
        if (!broadcasts(sender)) {
            extend(combinations, taking(all));
        }
        for (Offers rest = broadcasts(sender) ? Offers(all) : Offers(); !rest.empty();) {
            const Offers own = ofProcess(rest, rest.front()->process);
            std::vector<ClockConstraint> guards;
            std::ranges::transform(own, std::back_inserter(guards), &Offer::guard);
            const std::vector<ClockConstraint> deaf = noneOf(guards);
            std::vector<Alternative> alternatives = taking(own);
            for (const ClockConstraint& guard : deaf) {
                alternatives.push_back({nullptr, &guard});
            }
            extend(combinations, alternatives);
            rest = rest.subspan(own.size());
        }
        for (Combination& combination : combinations) {
            fire(sender.event, std::move(combination));
        }
    }

    void meet(const Rendezvous& rendezvous, const Offer* leader) {
        std::vector<Combination> combinations(1);
        for (const Rendezvous::Part& part : rendezvous.parts) {
            // As in TChecker, a weak part is left out only where it has no such edge, whatever the guards say.
            const auto& edges = position(part.process).transitions;
            if (part.weak && std::ranges::find(edges, part.event, &Transition::event) == edges.end()) {
                continue;
            }
            const bool leads = leader != nullptr && leader->process == part.process;
            extend(combinations, taking(leads ? Offers(&leader, 1) : ofProcess(followers(part.event), part.process)));
            if (combinations.empty()) {
                return;
            }
        }
        for (Combination& combination : combinations) {
            const auto fault =
                std::ranges::find_if(combination.parts, [this](const Offer* part) { return isFault(part->event); });
            const EventId event = fault == combination.parts.end() ? rendezvous.parts.front().event : (*fault)->event;
            if (!combination.parts.empty()) {
                fire(event, std::move(combination));
            }
        }
    }

    [[nodiscard]] bool isFault(EventId event) const { return tables_.events[index(event)].kind == EventKind::Fault; }

    void fire(EventId event, Combination combination) {
        if (anyCommitted_ &&
            std::ranges::none_of(combination.parts, [this](const Offer* o) { return isCommitted(o->process); })) {
            return;
        }
        Step step{.event = event, .guard = std::move(combination.guard), .target = from_};
        std::optional<Failure> failure;
        for (const Offer* part : combination.parts) {
            const Transition& edge = *part->edge;
            step.edges.push_back({idAt<ProcessId>(part->process), edge.id});
            for (const ItemId branch : edge.branches) {
                step.edges.push_back({idAt<ProcessId>(part->process), branch});
            }
            step.target[part->process] = static_cast<std::int32_t>(edge.target);
            step.event = isFault(step.event) ? step.event : edge.entry.value_or(step.event);
            step.cost += evaluator_.read(edge.cost, values_);
            evaluator_.run(edge.update, std::span(step.target).subspan(tables_.instances.size()), step.resets);
            if (part->failure != nullptr && !failure) {
                failure = {*part->failure, true};
            }
        }
        if (auto own = evaluator_.takeFailure(); own && !failure) {
            failure = std::move(own);
        }
        step.cost += evaluator_.takeCharge();
        if (tables_.program.differences.empty() || (failure && failure->halted)) {
            arrive(std::move(step), std::move(failure));
        } else {
            for (Step& piece : withDifferences(tables_, std::move(step))) {
                arrive(std::move(piece), failure);
            }
        }
        if (std::ssize(result_.steps) + std::ssize(result_.failing) > limits::branching.most) {
            throw limits::branching.error();
        }
    }

    void arrive(Step step, std::optional<Failure> failure) {
        // After a halt the target means nothing, so its invariant cannot excuse the step.
        Stay stay = failure && failure->halted ? Stay{} : stayAt(tables_, step.target, evaluator_);
        if (!stay.possible) {
            return;
        }
        if (!failure && !stay.failure) {
            result_.steps.push_back(std::move(step));
            return;
        }
        const auto holds = [&step](const ClockBound& bound) { return pullBack(bound, step.resets, step.guard); };
        if (std::ranges::all_of(stay.invariant, holds)) {
            result_.failing.push_back({std::move(step.guard), std::move(step.edges),
                                       failure ? std::move(failure->message) : std::move(*stay.failure)});
        }
    }

    const Tables& tables_;
    const Configuration& from_;
    std::span<const std::int32_t> values_;
    Evaluator evaluator_;
    bool anyCommitted_ = false;
    std::vector<Offer> offers_;
    std::vector<const Offer*> byEvent_; ///< Those that follow another's lead.
    std::list<Message> failures_;
    Steps result_;
};

} // namespace

Steps successors(const Tables& tables, const Configuration& from) {
    return Expansion(tables, from).steps();
}

bool urgentChannelCanFire(const Tables& tables, const Configuration& at) {
    return tables.hasUrgentChannels && Expansion(tables, at).urgent();
}

Stay stayAt(const Tables& tables, const Configuration& at, Evaluator& evaluator) {
    const auto values = std::span(at).subspan(tables.instances.size());
    Stay stay;
    for (std::size_t process = 0; process < tables.instances.size(); ++process) {
        const Position& position = tables.instances[process].positions[at[process]];
        append(stay.invariant, position.invariant.bounds);
        if (position.invariant.test == TermId::One && position.rate == TermId::Zero) {
            continue;
        }
        const bool holds = evaluator.read(position.invariant.test, values, &stay.invariant) != 0;
        stay.rate += holds ? evaluator.read(position.rate, values) : 0;
        if (auto failure = evaluator.takeFailure()) {
            stay.failure = std::move(failure->message);
        } else if (!holds) {
            stay.possible = false;
        }
    }
    return stay;
}

} // namespace faultscope::compiled
