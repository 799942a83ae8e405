// Partition refinement by signatures (Blom and Orzan, STTT 2005). Only the states before one that has changed its
// class are signed again, so a long chain does not cost a pass over all states for each of its links.

#include "core/reduce/bisimulation.h"

#include "core/reduce/accesses.h"

#include <algorithm>
#include <deque>
#include <map>
#include <numeric>
#include <utility>

namespace faultscope {
namespace {

struct LabelledArc {
    EventId event{};
    std::int64_t cost = 0;
    std::uint32_t target = 0;

    auto operator<=>(const LabelledArc&) const = default;
};

/// A state's rate and steps. As a signature, its targets are classes.
struct Behaviour {
    std::int64_t rate = 0;
    std::vector<LabelledArc> arcs;

    auto operator<=>(const Behaviour&) const = default;
};

using StateNumbers = decltype(Quotient::classes);

std::optional<std::vector<Behaviour>> unfold(const Network& network, std::size_t most, StateNumbers& numbers,
                                             Progress& progress) {
    std::deque<Configuration> waiting;
    const auto number = [&](const Configuration& configuration) {
        const auto [place, added] = numbers.try_emplace(configuration, static_cast<std::uint32_t>(numbers.size()));
        if (added) {
            waiting.push_back(configuration);
        }
        return place->second;
    };
    std::ranges::for_each(network.initial(), number);
    std::vector<Behaviour> states;
    for (; !waiting.empty(); waiting.pop_front()) {
        progress.advance();
        const Steps steps = network.steps(waiting.front());
        Behaviour& state = states.emplace_back(Behaviour{network.rate(waiting.front())});
        bool fits = std::in_range<std::int32_t>(state.rate);
        for (const Step& step : steps.steps) {
            state.arcs.push_back({step.event, step.cost, number(step.target)});
            fits = fits && std::in_range<std::int32_t>(step.cost);
        }
        if (!fits || !steps.failing.empty() || numbers.size() > most) {
            return std::nullopt;
        }
    }
    return states;
}

class Refinement {
public:
    Refinement(const std::vector<Behaviour>& states, Progress& progress)
        : states_(states), classes_(states.size()), sizes_{states.size()}, sources_(states.size()) {
        for (std::uint32_t state = 0; state < states.size(); ++state) {
            for (const LabelledArc& arc : states[state].arcs) {
                sources_[arc.target].push_back(state);
            }
        }
        std::vector<std::uint32_t> doubted(states.size());
        std::iota(doubted.begin(), doubted.end(), 0U);
        while (!doubted.empty()) {
            std::map<std::uint32_t, Groups> byClass;
            for (const std::uint32_t state : std::exchange(doubted, {})) {
                progress.advance();
                byClass[classes_[state]][signature(state)].push_back(state);
            }
            for (const auto& [number, groups] : byClass) {
                split(number, groups, doubted);
            }
            std::ranges::sort(doubted);
            doubted.erase(std::unique(doubted.begin(), doubted.end()), doubted.end());
        }
    }

    [[nodiscard]] std::size_t size() const { return sizes_.size(); }
    [[nodiscard]] std::uint32_t classOf(std::uint32_t state) const { return classes_[state]; }

    [[nodiscard]] Behaviour signature(std::uint32_t state) const {
        Behaviour result = states_[state];
        for (LabelledArc& arc : result.arcs) {
            arc.target = classes_[arc.target];
        }
        std::ranges::sort(result.arcs);
        result.arcs.erase(std::unique(result.arcs.begin(), result.arcs.end()), result.arcs.end());
        return result;
    }

private:
    using Groups = std::map<Behaviour, std::vector<std::uint32_t>>;

    /// A doubted state leads to a new class, and so differs from those that are not doubted.
    void split(std::uint32_t number, const Groups& groups, std::vector<std::uint32_t>& doubted) {
        std::size_t total = 0;
        const std::vector<std::uint32_t>* largest = &groups.begin()->second;
        for (const auto& [behaviour, members] : groups) {
            total += members.size();
            largest = members.size() > largest->size() ? &members : largest;
        }
        const std::vector<std::uint32_t>* staying = total == sizes_[number] ? largest : nullptr;
        for (const auto& [behaviour, members] : groups) {
            if (&members == staying) {
                continue;
            }
            for (const std::uint32_t state : members) {
                classes_[state] = static_cast<std::uint32_t>(sizes_.size());
                doubted.insert(doubted.end(), sources_[state].begin(), sources_[state].end());
            }
            sizes_[number] -= members.size();
            sizes_.push_back(members.size());
        }
    }

    const std::vector<Behaviour>& states_;
    std::vector<std::uint32_t> classes_;
    std::vector<std::size_t> sizes_;
    std::vector<std::vector<std::uint32_t>> sources_;
};

Network automatonOf(const Network& network, const std::vector<Behaviour>& classes, std::vector<std::uint32_t> initial) {
    const Network::Tables& old = Network::Tables::of(network);
    Network::Tables tables;
    tables.events = old.events;
    tables.protocols.resize(old.protocols.size());
    tables.eventsByName = old.eventsByName;
    tables.faultTypes = old.faultTypes;
    tables.observableEvents = old.observableEvents;
    tables.logicalTime = true;
    tables.program.sources.emplace_back();
    const auto constant = [&](std::int64_t value) {
        return value == 0 ? compiled::TermId::Zero
                          : compiled::addTerm(tables.program, {.value = static_cast<std::int32_t>(value)});
    };
    tables.processes.emplace_back().locations.resize(classes.size());
    compiled::Instance& instance = tables.instances.emplace_back();
    std::ranges::sort(initial);
    instance.initial.assign(initial.begin(), std::unique(initial.begin(), initial.end()));
    for (const Behaviour& behaviour : classes) {
        compiled::Position& position = instance.positions.emplace_back();
        position.rate = constant(behaviour.rate);
        for (const LabelledArc& arc : behaviour.arcs) {
            if (arc.event != idleEvent) {
                position.transitions.push_back({.target = arc.target, .event = arc.event, .cost = constant(arc.cost)});
            }
        }
    }
    return Network::Tables::networkOf(std::move(tables));
}

} // namespace

std::optional<Quotient> quotientOf(const Network& network, std::size_t most, Progress& progress) {
    StateNumbers numbers;
    const std::optional<std::vector<Behaviour>> states = unfold(network, most, numbers, progress);
    if (!states) {
        return std::nullopt;
    }
    const Refinement refinement(*states, progress);
    if (refinement.size() >= states->size()) {
        return std::nullopt;
    }
    std::vector<Behaviour> classes(refinement.size());
    for (auto& [configuration, number] : numbers) {
        classes[refinement.classOf(number)] = refinement.signature(number);
        number = refinement.classOf(number);
    }
    std::vector<std::uint32_t> initial;
    for (const Configuration& start : network.initial()) {
        initial.push_back(numbers.at(start));
    }
    return Quotient{automatonOf(network, classes, std::move(initial)), std::move(numbers)};
}

} // namespace faultscope
