#include "core/synthesis/game/knowledge.h"

#include "core/synthesis/game/sensor_clauses.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace faultscope::synthesis {
namespace {

Knowledge sortedBySite(const Arena& arena, Knowledge states) {
    arena.effort().spend(states.size());
    std::ranges::sort(states, {}, [&](StateId state) { return std::pair(arena.siteOf(state), state); });
    return states;
}

/// A late visit and a fault-free one that share a fault type and a cell. Early ones have the shortest paths.
std::vector<std::uint32_t> confusedVisits(const Arena& arena, const StateSearch& search) {
    const std::vector<AlarmCells> alarms = alarmCells(arena, search.passed().knowledge());
    if (std::ranges::none_of(alarms, [](const AlarmCells& alarm) { return overlap(alarm.on, alarm.off); })) {
        return {};
    }
    const std::vector<Visit>& visits = search.visits();
    const auto late = std::ranges::find_if(visits, [&](const Visit& visit) {
        return overlap(arena.lateCells(visit.state), alarms[index(arena.site(visit.state).type)].off);
    });
    const CellBoxes lateCells = arena.lateCells(late->state);
    const auto normal = std::ranges::find_if(visits, [&](const Visit& visit) {
        const Arena::Site& site = arena.site(visit.state);
        return !site.faulty && site.type == arena.site(late->state).type &&
               overlap(arena.cells(visit.state), lateCells);
    });
    return {static_cast<std::uint32_t>(late - visits.begin()), static_cast<std::uint32_t>(normal - visits.begin())};
}

/// Returns the culprits, if it comes upon any.
std::vector<std::uint32_t> exploreUnseen(Arena& arena, StateSearch& search, const SensorSet& watched) {
    std::size_t nextLook = 4 * (search.visits().size() + 8);
    while (const std::optional<std::uint32_t> from = search.next()) {
        const StateId state = search.visits()[*from].state;
        if (arena.twin() && arena.late(state)) {
            return {*from};
        }
        if (!arena.twin() && search.visits().size() >= nextLook) {
            nextLook *= 4;
            if (auto culprits = confusedVisits(arena, search); !culprits.empty()) {
                return culprits;
            }
        }
        const std::vector<Arena::Step>& steps = arena.steps(state);
        for (std::size_t step = 0; step < steps.size(); ++step) {
            if (steps[step].seen || watches(watched, steps[step].event)) {
                continue;
            }
            if (const std::optional<StateId> target = arena.target(state, step)) {
                search.add({*target, *from, steps[step].event});
            }
        }
    }
    return arena.twin() ? std::vector<std::uint32_t>{} : confusedVisits(arena, search);
}

std::vector<Closure::Arrival> arrivalsFrom(Arena& arena, const StateSearch& search, const SensorSet& watched) {
    std::vector<Closure::Arrival> arrivals;
    for (std::uint32_t from = 0; from < search.visits().size(); ++from) {
        const StateId state = search.visits()[from].state;
        if (!search.passed().holds(state)) {
            continue;
        }
        const std::vector<Arena::Step>& steps = arena.steps(state);
        for (std::size_t step = 0; step < steps.size(); ++step) {
            if (!steps[step].seen || !watches(watched, steps[step].event)) {
                continue;
            }
            if (const std::optional<StateId> target = arena.target(state, step)) {
                arrivals.push_back({steps[step].event, *target, from});
            }
        }
    }
    const auto what = [](const Closure::Arrival& arrival) { return std::pair(arrival.event, arrival.state); };
    std::ranges::stable_sort(arrivals, {}, what);
    arrivals.erase(std::ranges::unique(arrivals, {}, what).begin(), arrivals.end());
    return arrivals;
}

} // namespace

Knowledge asKnowledge(const Arena& arena, std::vector<StateId> states) {
    // In a fixed order, so that of two states that cover each other the same one is always kept.
    std::ranges::sort(states);
    Antichain largest(arena);
    for (const StateId state : states) {
        largest.add(state);
    }
    return largest.knowledge();
}

bool includes(const Arena& arena, const Knowledge& larger, const Knowledge& smaller) {
    const auto siteOf = [&](StateId state) { return arena.siteOf(state); };
    return std::ranges::all_of(smaller, [&](StateId state) {
        const auto alike = std::ranges::equal_range(larger, siteOf(state), {}, siteOf);
        arena.effort().spend(2 + alike.size());
        return std::ranges::any_of(alike, [&](StateId other) { return arena.covers(other, state); });
    });
}

std::vector<AlarmCells> alarmCells(const Arena& arena, const std::vector<StateId>& states) {
    std::vector<AlarmCells> alarms(arena.twin() ? 0 : arena.network().faultTypes().size());
    for (const StateId state : alarms.empty() ? std::span<const StateId>() : states) {
        const Arena::Site& site = arena.site(state);
        AlarmCells& alarm = alarms[index(site.type)];
        std::ranges::move(site.faulty ? arena.lateCells(state) : arena.cells(state),
                          std::back_inserter(site.faulty ? alarm.on : alarm.off));
    }
    for (AlarmCells& alarm : alarms) {
        alarm = {joined(alarm.on), joined(alarm.off)};
    }
    return alarms;
}

bool Antichain::covers(StateId state) const {
    const auto found = states_.find(arena_.siteOf(state));
    if (found == states_.end()) {
        return false;
    }
    arena_.effort().spend(1 + found->second.size());
    return std::ranges::any_of(found->second, [&](StateId other) { return arena_.covers(other, state); });
}

bool Antichain::holds(StateId state) const {
    const auto found = states_.find(arena_.siteOf(state));
    return found != states_.end() && std::ranges::find(found->second, state) != found->second.end();
}

bool Antichain::add(StateId state) {
    arena_.effort().spend(2);
    if (holds(state) || covers(state)) {
        return false;
    }
    std::vector<StateId>& alike = states_[arena_.siteOf(state)];
    std::erase_if(alike, [&](StateId other) { return arena_.covers(state, other); });
    alike.push_back(state);
    return true;
}

Knowledge Antichain::knowledge() const {
    Knowledge all;
    for (const auto& [site, alike] : states_) {
        all.insert(all.end(), alike.begin(), alike.end());
    }
    return sortedBySite(arena_, std::move(all));
}

bool StateSearch::add(const Visit& visit) {
    if (!passed_.add(visit.state)) {
        return false;
    }
    waiting_.emplace(arena_.age(visit.state), -std::ssize(visits_));
    visits_.push_back(visit);
    return true;
}

std::optional<std::uint32_t> StateSearch::next() {
    while (!waiting_.empty()) {
        const auto position = static_cast<std::uint32_t>(-waiting_.top().second);
        waiting_.pop();
        if (passed_.holds(visits_[position].state)) {
            return position;
        }
    }
    return std::nullopt;
}

std::span<const Closure::Arrival> Closure::arrivalsOn(EventId event) const {
    const auto found = std::ranges::equal_range(arrivals, event, {}, &Arrival::event);
    return {found.begin(), found.end()};
}

Closure close(Arena& arena, const Knowledge& knowledge, const SensorSet& watched) {
    StateSearch search(arena);
    for (const StateId state : knowledge) {
        search.add({state});
    }
    Closure closure{.culprits = exploreUnseen(arena, search, watched)};
    closure.visits = search.visits();
    if (closure.culprits.empty()) {
        closure.states = search.passed().knowledge();
        closure.arrivals = arrivalsFrom(arena, search, watched);
    }
    return closure;
}

Knowledge afterEvent(Arena& arena, std::span<const Closure::Arrival> arrivals, const CellBox& box, ClockSet resets) {
    std::vector<StateId> states;
    for (const Closure::Arrival& arrival : arrivals) {
        if (const std::optional<StateId> state = arena.enter(arrival.state, box, resets)) {
            states.push_back(*state);
        }
    }
    return asKnowledge(arena, std::move(states));
}

std::vector<ClockSet> resetChoices(const Resource& resource) {
    std::vector<ClockSet> choices(std::size_t{1} << static_cast<unsigned>(resource.clocks));
    std::iota(choices.begin(), choices.end(), 0U);
    std::ranges::stable_sort(choices, {}, [](ClockSet clocks) { return std::popcount(clocks); });
    return choices;
}

} // namespace faultscope::synthesis
