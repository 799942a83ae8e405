// Three facts carry the search. Knowledge within the closure of a round that wins can go to that round. Knowledge that
// holds a losing core loses. And a loss rests on a few paths, so any sensor set that sees none of their events loses
// too: that is the clause.

#include "core/synthesis/game/solver.h"

#include "core/sensors/sensor_sets.h"
#include "core/synthesis/game/cell_splitting.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace faultscope::synthesis {
namespace {

/// The visits whose arrivals bring the core about.
void addOrigins(Arena& arena, Arrivals arrivals, const CellBox& box, ClockSet resets, Knowledge core,
                std::vector<std::uint32_t>& origins) {
    for (const Closure::Arrival& arrival : arrivals) {
        const std::optional<StateId> state = arena.enter(arrival.state, box, resets);
        const auto explained = [&](StateId needed) {
            return arena.siteOf(*state) == arena.siteOf(needed) && arena.covers(*state, needed);
        };
        if (state && std::erase_if(core, explained) > 0) {
            origins.push_back(arrival.from);
        }
    }
}

} // namespace

Solver::Solver(Arena& arena, DiagnoserPruning& pairs, Rules rules)
    : arena_(arena), pairs_(pairs), rules_(rules), resets_(resetChoices(arena.resource())) {
    // A diagnoser nearly always needs to time something, and knowledge repeats sooner when a clock is tied to the last
    // event.
    if (!arena.twin()) {
        std::ranges::stable_partition(resets_, [](ClockSet clocks) { return std::has_single_bit(clocks); });
    }
}

Knowledge Solver::initial() {
    return asKnowledge(arena_, arena_.initial());
}

PairReachability& Solver::reachability(const SensorSet& watched) {
    return reachabilities_.try_emplace(watched, arena_, watched).first->second;
}

Knowledge Solver::withCertainties(Knowledge knowledge) {
    if (arena_.twin() || !rules_.alarmWhenSure) {
        return knowledge;
    }
    std::vector<bool> doubtful(arena_.network().faultTypes().size());
    for (const StateId state : knowledge) {
        if (!arena_.site(state).faulty) {
            doubtful[index(arena_.site(state).type)] = true;
        }
    }
    if (std::ranges::find(doubtful, false) == doubtful.end()) {
        return knowledge;
    }
    std::erase_if(knowledge, [&](StateId state) { return !doubtful[index(arena_.site(state).type)]; });
    for (std::size_t type = 0; type < doubtful.size(); ++type) {
        if (!doubtful[type]) {
            knowledge.push_back(arena_.certainty(idAt<FaultTypeId>(type)));
        }
    }
    return asKnowledge(arena_, std::move(knowledge));
}

void Solver::lose(Round& round, const std::vector<std::uint32_t>& culprits) {
    std::vector<EventId> unseen;
    for (const std::uint32_t culprit : culprits) {
        Visit visit = round.closure.visits[culprit];
        for (; visit.parent != Visit::noParent; visit = round.closure.visits[visit.parent]) {
            if (visit.event != idleEvent &&
                arena_.network().events()[index(visit.event)].kind == EventKind::Observable) {
                unseen.push_back(visit.event);
            }
        }
        round.position->core.push_back(visit.state);
    }
    round = {.position = round.position, .status = Status::Lost, .clause = asSensorSet(std::move(unseen))};
    round.position->clauses.add(round.clause);
}

/// Whether events are still to come and the round's sensors can simply stay on for ever. In the twin game, it also
/// names a culprit if some arrival loses even with all sensors.
bool Solver::needsNoChange(Round& round) {
    const auto isCertain = [&](StateId state) { return arena_.site(state).certain; };
    if (!arena_.twin()) {
        return !round.closure.states.empty() && std::ranges::all_of(round.closure.states, isCertain);
    }
    std::vector<StateId> blind;
    for (const Closure::Arrival& arrival : round.closure.arrivals) {
        blind.push_back(arena_.enterBlind(arrival.state));
    }
    if (!reachability(round.watched).doomedAmong(blind)) {
        return !blind.empty() && withinRate(round);
    }
    if (const auto doomed = reachability(arena_.network().observableEvents()).doomedAmong(blind)) {
        round.closure.culprits = {round.closure.arrivals[*doomed].from};
    }
    return false;
}

Solver::Round& Solver::open(const Knowledge& knowledge, const SensorSet& watched) {
    Position& position = positions_[knowledge];
    if (const auto found = position.tried.find(watched); found != position.tried.end()) {
        return *found->second;
    }
    Round draft{&position, watched, close(arena_, knowledge, watched)};
    const bool final = draft.closure.culprits.empty() && needsNoChange(draft);
    for (const EventId event : watched) {
        const CellBox all = everyCell(arena_.resource());
        if (const auto cells = final ? all : hullWithin(arena_, draft.closure.arrivalsOn(event), all)) {
            draft.branches.push_back({event, *cells});
        }
    }
    Round& round = rounds_.emplace_back(std::move(draft));
    position.tried[watched] = &round;
    if (!round.closure.culprits.empty()) {
        lose(round, round.closure.culprits);
    }
    for (Branch& branch : round.branches) {
        branch.target = final ? &round : nullptr;
    }
    for (const StateId state : round.closure.states) {
        std::vector<Round*>& rounds = roundsWith_[arena_.siteOf(state)];
        if (rounds.empty() || rounds.back() != &round) {
            rounds.push_back(&round);
        }
    }
    return round;
}

Solver::Round* Solver::coveringRound(const Knowledge& knowledge) {
    const auto rarest = std::ranges::min_element(
        knowledge, {}, [&](StateId state) { return roundsWith_[arena_.siteOf(state)].size(); });
    std::vector<Round*>& candidates = roundsWith_[arena_.siteOf(*rarest)];
    // Missing a round only costs a new one. Where the plant counts through thousands, none covers another, so the
    // older ones are looked at only for as long as that pays.
    constexpr std::size_t latest = 32;
    constexpr std::size_t reward = 30;
    const bool all = candidates.size() <= (coveringCredit_ += latest);
    if (all) {
        coveringCredit_ -= candidates.size();
        std::erase_if(candidates, [](const Round* round) { return round->status == Status::Lost; });
    }
    Round* best = nullptr;
    for (Round* round : std::span(candidates).last(all ? candidates.size() : latest)) {
        const auto rank = [](const Round* one) { return std::pair(one->status != Status::Won, one->watched.size()); };
        if ((best == nullptr || rank(round) < rank(best)) && round->status != Status::Lost && withinRate(*round) &&
            includes(arena_, round->closure.states, knowledge)) {
            best = round;
        }
    }
    // A round with the very same knowledge would have been found without looking.
    if (const auto same = positions_.find(knowledge);
        best != nullptr && (same == positions_.end() || best->position != &same->second)) {
        coveringCredit_ += reward * candidates.size();
    }
    return best;
}

const Knowledge* Solver::losingCoreIn(const Knowledge& knowledge) {
    for (std::size_t i = 0; i < knowledge.size(); ++i) {
        const SiteId site = arena_.siteOf(knowledge[i]);
        const auto found = losingCores_.find(site);
        if (found == losingCores_.end() || (i > 0 && arena_.siteOf(knowledge[i - 1]) == site)) {
            continue;
        }
        for (const Knowledge& core : found->second) {
            if (includes(arena_, knowledge, core)) {
                return &core;
            }
        }
    }
    return nullptr;
}

bool Solver::withinRate(const Round& round) const {
    return !rules_.rate || totalRate(arena_.network(), round.watched) <= *rules_.rate;
}

std::optional<SensorSet> Solver::propose(const Knowledge& knowledge, Position& position) {
    const SensorSet& all = arena_.network().observableEvents();
    if (!rules_.rate) {
        return rules_.bound ? position.clauses.smallest(*rules_.bound, arena_.effort()) : all;
    }
    std::optional<SensorSet> cheap =
        position.clauses.cheapest(arena_.network(), *rules_.rate, rules_.bound, arena_.effort());
    if (cheap || !rules_.briefExcess) {
        return cheap;
    }
    const std::vector<Visit> visits = close(arena_, knowledge, all).visits;
    const auto waiting =
        std::ranges::find_if(visits, [&](const Visit& visit) { return arena_.mayWaitForEver(visit.state); });
    if (waiting == visits.end()) {
        return all;
    }
    Visit origin = *waiting;
    while (origin.parent != Visit::noParent) {
        origin = visits[origin.parent];
    }
    position.core.push_back(origin.state);
    return std::nullopt;
}

/// A round whose sensors have not been seen to lose yet. None if the knowledge loses, and then it holds a losing core.
Solver::Round* Solver::freshRound(const Knowledge& knowledge) {
    Position& position = positions_[knowledge];
    while (true) {
        const std::optional<SensorSet> watched = propose(knowledge, position);
        if (!watched || !position.clauses.metBy(*watched)) {
            Knowledge core = asKnowledge(arena_, position.core);
            losingCores_[arena_.siteOf(core.back())].push_back(std::move(core));
            return nullptr;
        }
        if (Round& round = open(knowledge, *watched); round.status != Status::Lost) {
            return &round;
        }
    }
}

bool Solver::link(const Round& round, Branch& branch) {
    std::vector<std::pair<ClockSet, Knowledge>> hopeful;
    for (const ClockSet resets : resets_) {
        Knowledge next =
            withCertainties(afterEvent(arena_, round.closure.arrivalsOn(branch.event), branch.cells, resets));
        if (losingCoreIn(next) != nullptr) {
            continue;
        }
        if (Round* covering = coveringRound(next)) {
            branch.resets = resets;
            branch.target = covering;
            return true;
        }
        hopeful.emplace_back(resets, std::move(next));
    }
    for (const auto& [resets, next] : hopeful) {
        if (Round* fresh = freshRound(next)) {
            branch.resets = resets;
            branch.target = fresh;
            return true;
        }
    }
    return false;
}

void Solver::splitOrLose(Round& round, std::size_t branch) {
    const auto [event, cells, lastResets, lastTarget] = round.branches[branch];
    const Arrivals arrivals = round.closure.arrivalsOn(event);
    if (const CellBoxes parts = splitCells(arena_, arrivals, cells); !parts.empty()) {
        round.branches[branch] = {event, parts[0]};
        for (std::size_t part = 1; part < parts.size(); ++part) {
            round.branches.insert(round.branches.begin() + static_cast<std::ptrdiff_t>(branch + part),
                                  {event, parts[part]});
        }
        return;
    }
    std::vector<std::uint32_t> culprits;
    for (const ClockSet resets : resets_) {
        const Knowledge* core = losingCoreIn(afterEvent(arena_, arrivals, cells, resets));
        if (core == nullptr) {
            throw std::logic_error("knowledge was found to lose without a core");
        }
        addOrigins(arena_, arrivals, cells, resets, *core, culprits);
    }
    lose(round, culprits);
}

/// Costs more than a round does, so it is asked only where a choice has already lost.
bool Solver::losesByPair(Round& round, EventId event) {
    if (arena_.twin() || std::ranges::find(round.reachabilityEvents, event) != round.reachabilityEvents.end()) {
        return false;
    }
    const std::vector<std::uint32_t> culprits = pairs_.doomedPair(arena_, round.closure.arrivalsOn(event));
    round.reachabilityEvents.push_back(event);
    if (!culprits.empty()) {
        lose(round, culprits);
    }
    return !culprits.empty();
}

/// Gives each branch a target that is not known to lose. False if the round itself turns out to.
bool Solver::extend(Round& round) {
    for (std::size_t next = 0; next < round.branches.size();) {
        Branch& branch = round.branches[next];
        const bool failed = branch.target != nullptr && branch.target->status == Status::Lost;
        if (failed && losesByPair(round, branch.event)) {
            break;
        }
        if ((branch.target != nullptr && !failed) || link(round, branch)) {
            ++next;
        } else if (!losesByPair(round, branch.event)) {
            splitOrLose(round, next);
        }
    }
    return round.status != Status::Lost;
}

void Solver::solve(Round& root) {
    Effort& effort = arena_.effort();
    while (root.status == Status::Open) {
        const std::uint64_t spentBefore = effort.spent();
        std::vector<Round*> reached{&root};
        root.pass = ++passes_;
        bool holds = true;
        // A loss may cut off what lies beyond it, so start again, once that costs less than the work done since.
        for (std::size_t next = 0; next < reached.size() && (holds || effort.spent() - spentBefore < 4 * next);
             ++next) {
            effort.spend();
            holds = extend(*reached[next]) && holds;
            for (const Branch& branch : reached[next]->branches) {
                if (branch.target->status == Status::Open && std::exchange(branch.target->pass, passes_) != passes_) {
                    reached.push_back(branch.target);
                }
            }
        }
        for (Round* round : holds ? reached : std::vector<Round*>{}) {
            round->status = Status::Won;
        }
    }
}

std::optional<SensorSet> Solver::refute(const Knowledge& knowledge, const SensorSet& watched) {
    Round& round = open(knowledge, watched);
    // Opening a round of the twin game has shown whether all sensors win from there on, and without a bound they may be
    // used.
    if (!arena_.twin() || rules_.bound) {
        solve(round);
    }
    return round.status == Status::Lost ? std::optional(round.clause) : std::nullopt;
}

const Closure& Solver::closure(const Knowledge& knowledge, const SensorSet& watched) {
    return open(knowledge, watched).closure;
}

Strategy Solver::strategy(const Knowledge& knowledge, const SensorSet& watched) {
    Round& root = open(knowledge, watched);
    solve(root);
    std::vector<const Round*> order{&root};
    std::unordered_map<const Round*, std::uint32_t> positions{{order[0], 0}};
    Strategy result;
    for (std::size_t next = 0; next < order.size(); ++next) {
        const Round& round = *order[next];
        Strategy::State state{round.watched, {}, alarmCells(arena_, round.closure.states)};
        for (const Branch& branch : round.branches) {
            const auto [found, fresh] = positions.try_emplace(branch.target, order.size());
            if (fresh) {
                order.push_back(branch.target);
            }
            state.moves.push_back({branch.event, branch.cells, branch.resets, found->second});
        }
        result.states.push_back(std::move(state));
    }
    return result;
}

std::optional<Strategy> Solver::win(const Knowledge& knowledge) {
    while (Round* root = freshRound(knowledge)) {
        solve(*root);
        if (root->status == Status::Won) {
            return strategy(knowledge, root->watched);
        }
    }
    return std::nullopt;
}

} // namespace faultscope::synthesis
