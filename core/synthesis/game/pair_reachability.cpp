#include "core/synthesis/game/pair_reachability.h"

#include "core/synthesis/game/sensor_clauses.h"

#include <algorithm>

namespace faultscope::synthesis {

bool PairReachability::knownDoomed(StateId state) const {
    const auto found = doomed_.find(arena_.siteOf(state));
    if (found == doomed_.end()) {
        return false;
    }
    arena_.effort().spend(found->second.size());
    return std::ranges::any_of(found->second, [&](StateId other) { return arena_.covers(state, other); });
}

void PairReachability::expand(StateSearch& search, std::uint32_t from) {
    const StateId state = search.visits()[from].state;
    const std::vector<Arena::Step>& steps = arena_.steps(state);
    for (std::size_t step = 0; step < steps.size(); ++step) {
        if (steps[step].seen != watches(watched_, steps[step].event)) {
            continue;
        }
        std::optional<StateId> target = arena_.target(state, step);
        if (target && steps[step].seen) {
            target = arena_.enterBlind(*target);
        }
        if (target && !safe_.covers(*target)) {
            search.add({*target, from});
        }
    }
}

std::optional<std::size_t> PairReachability::doomedAmong(const std::vector<StateId>& states) {
    StateSearch search(arena_);
    for (const StateId state : states) {
        if (!safe_.covers(state)) {
            search.add({state});
        }
    }
    while (const std::optional<std::uint32_t> from = search.next()) {
        Visit visit = search.visits()[*from];
        if (!arena_.late(visit.state) && !knownDoomed(visit.state)) {
            expand(search, *from);
            continue;
        }
        while (visit.parent != Visit::noParent) {
            visit = search.visits()[visit.parent];
            doomed_[arena_.siteOf(visit.state)].push_back(visit.state);
        }
        return std::ranges::find(states, visit.state) - states.begin();
    }
    for (const StateId state : search.passed().knowledge()) {
        safe_.add(state);
    }
    return std::nullopt;
}

DiagnoserPruning::DiagnoserPruning(DiscreteGraph& graph, FaultReachability& faultReachability,
                                   const SynthesisOptions& options, Effort& effort)
    : twin_(graph, faultReachability,
            {.delay = options.delay, .resource = {.granularity = options.resource.granularity}}, effort),
      everySensor_(twin_, graph.network().observableEvents()) {}

std::vector<std::uint32_t> DiagnoserPruning::doomedPair(const Arena& single,
                                                        std::span<const Closure::Arrival> arrivals) {
    Antichain largest(single);
    for (const Closure::Arrival& arrival : arrivals) {
        largest.add(arrival.state);
    }
    std::vector<Closure::Arrival> kept;
    std::ranges::copy_if(arrivals, std::back_inserter(kept),
                         [&](const auto& arrival) { return largest.holds(arrival.state); });
    std::vector<StateId> pairs;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> origins;
    for (const Closure::Arrival& second : kept) {
        const Arena::Site& normal = single.site(second.state);
        for (const Closure::Arrival& first : kept) {
            if (normal.faulty || single.site(first.state).type != normal.type) {
                continue;
            }
            if (const std::optional<StateId> pair = twin_.enterPair(single, first.state, second.state)) {
                pairs.push_back(*pair);
                origins.emplace_back(first.from, second.from);
            }
        }
    }
    const std::optional<std::size_t> doomed = everySensor_.doomedAmong(pairs);
    return doomed ? std::vector{origins[*doomed].first, origins[*doomed].second} : std::vector<std::uint32_t>{};
}

} // namespace faultscope::synthesis
