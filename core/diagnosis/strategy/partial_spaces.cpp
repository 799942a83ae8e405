#include "core/diagnosis/strategy/partial_spaces.h"

#include <algorithm>

namespace faultscope {

TwinPlant::Path PartialSpace::follow(State start, const std::vector<std::uint32_t>& choices) const {
    TwinPlant::Path path{start, {}};
    std::vector<Transition> possible;
    for (const std::uint32_t choice : choices) {
        transitions(start, possible);
        start = possible[choice].target;
        if (const TwinPlant::Hop& hop = possible[choice].hop;
            hop.first != nullptr && hop.second != nullptr && hop.view == nullptr) {
            path.hops.insert(path.hops.end(), {{.first = hop.first}, {.second = hop.second}});
        } else {
            path.hops.push_back(hop);
        }
    }
    return path;
}

std::vector<SearchSpace::State> LockStepSpace::initial() {
    std::vector<State> states = product().initial();
    std::erase_if(states, [](const State& state) { return state.first != state.second; });
    return states;
}

void LockStepSpace::transitions(const State& from, std::vector<Transition>& out) const {
    product().transitions(from, out);
    if (from.faulty != 0) {
        return;
    }
    std::erase_if(out,
                  [](const Transition& one) { return one.hop.second != nullptr && one.hop.second != one.hop.first; });
    for (Transition& transition : out) {
        if (transition.target.faulty == 0) {
            transition.hop.second = transition.hop.first;
            transition.target.second = transition.target.first;
        }
    }
}

Route::Route(const TwinPlant& product, const TwinPlant::Path& path, std::size_t copy, std::vector<std::size_t> parts)
    : parts_(std::move(parts)) {
    std::vector<ConfigurationId> visits{copy == 0 ? path.start.first : path.start.second};
    for (const TwinPlant::Hop& hop : path.hops) {
        if (const TimedPlant::Move* move = copy == 0 ? hop.first : hop.second) {
            visits.push_back(move->target);
        }
    }
    const std::size_t runs = product.runs(copy);
    std::vector<const std::int32_t*> numbers;
    for (const ConfigurationId id : visits) {
        for (std::size_t run = 0; run < runs; ++run) {
            const ConfigurationId own = product.side(copy).plantState(id, run);
            std::int32_t& number = places_[partOf(product.plant().graph().node(own).configuration)];
            number = static_cast<std::int32_t>(numbers.size());
            numbers.push_back(&number);
        }
    }
    for (std::size_t k = runs; k < numbers.size(); ++k) {
        steps_.emplace(*numbers[k - runs], *numbers[k]);
    }
}

Configuration Route::partOf(const Configuration& configuration) const {
    Configuration part;
    for (const std::size_t position : parts_) {
        part.push_back(configuration[position]);
    }
    return parts_.empty() ? configuration : part;
}

std::optional<std::int32_t> Route::placeOf(const Configuration& configuration) const {
    const auto found = places_.find(partOf(configuration));
    return found == places_.end() ? std::nullopt : std::optional(found->second);
}

bool RoutedSpace::locate(std::size_t copy, ConfigurationId id) {
    const std::optional<Route>& route = routes_[copy];
    if (!route) {
        return true;
    }
    const DiscreteGraph& graph = product().plant().graph();
    places_[copy].resize(graph.size(), notLocated);
    bool on = true;
    for (std::size_t run = 0; run < product().runs(copy); ++run) {
        const ConfigurationId own = product().side(copy).plantState(id, run);
        std::int32_t& place = places_[copy][index(own)];
        if (place == notLocated) {
            place = route->placeOf(graph.node(own).configuration).value_or(off);
        }
        on = on && place != off;
    }
    return on;
}

std::int32_t RoutedSpace::placeOf(std::size_t copy, ConfigurationId id, std::size_t run) const {
    return places_[copy][index(product().side(copy).plantState(id, run))];
}

std::vector<SearchSpace::State> RoutedSpace::initial() {
    std::vector<State> states = product().initial();
    std::erase_if(states, [this](const State& state) { return !locate(0, state.first) || !locate(1, state.second); });
    return states;
}

void RoutedSpace::prepare(const State& state) {
    product().prepare(state);
    for (std::size_t copy = 0; copy < 2; ++copy) {
        for (const TimedPlant::Move& move : product().side(copy).moves(copy == 0 ? state.first : state.second)) {
            locate(copy, move.target);
        }
    }
}

bool RoutedSpace::strays(std::size_t copy, const TimedPlant::Move* move) const {
    const std::optional<Route>& route = routes_[copy];
    for (std::size_t run = 0; move != nullptr && route && run < product().runs(copy); ++run) {
        if (!route->leads(placeOf(copy, move->source, run), placeOf(copy, move->target, run))) {
            return true;
        }
    }
    return false;
}

void RoutedSpace::transitions(const State& from, std::vector<Transition>& out) const {
    product().transitions(from, out);
    std::erase_if(out, [this](const Transition& one) { return strays(0, one.hop.first) || strays(1, one.hop.second); });
}

std::optional<std::int64_t> RoutedSpace::closeness(const State& state) const {
    if (!routes_[0]) {
        return PartialSpace::closeness(state);
    }
    return placeOf(0, state.first) + (routes_[1] ? placeOf(1, state.second) : 0) + (std::int64_t{state.faulty} << 32U);
}

} // namespace faultscope
