#include "core/synthesis/estimator/estimator.h"

#include "core/explore/discrete_graph.h"

#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_set.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace faultscope {
namespace {

void appendListed(std::string& text, const char* separator, const std::string& part) {
    text += (text.empty() ? "" : separator) + part;
}

/// The subset construction, breadth first.
class EstimatorBuilder {
public:
    EstimatorBuilder(const Network& network, const View::State& view, Progress& progress)
        : network_(network), progress_(progress), plant_(network, progress), symbolOf_(network.events().size(), unseen),
          known_(0, LocationHash{&built_}, SameLocation{&built_}) {
        built_.faultTypes = network.faultTypes();
        std::map<View::Symbol, std::uint32_t> symbols;
        for (std::size_t event = 0; event < symbolOf_.size(); ++event) {
            if (view.symbols[event] != View::unseen) {
                symbolOf_[event] = symbols.try_emplace(view.symbols[event], symbols.size()).first->second;
                built_.symbols.resize(symbols.size());
                built_.symbols[symbolOf_[event]].push_back(network.events()[event].name);
            }
        }
    }

    Estimator build() {
        std::vector<std::uint32_t> initial;
        for (const ConfigurationId start : plant_.initial()) {
            initial.push_back(number({start, std::vector<bool>(built_.faultTypes.size())}));
        }
        locate(std::move(initial));
        for (std::size_t next = 0; next < built_.locations.size(); ++next) {
            expand(next);
        }
        nameStates();
        return std::move(built_);
    }

    [[nodiscard]] std::size_t locations() const { return built_.locations.size(); }

private:
    static constexpr std::uint32_t unseen = std::numeric_limits<std::uint32_t>::max();

    using Key = std::pair<ConfigurationId, std::vector<bool>>;

    struct Labelled {
        const Key* key = nullptr;
        std::optional<std::vector<Estimator::Edge>> steps; ///< To other labelled states.
        std::size_t visitedBy = 0;                         ///< One more than the last location whose closure held it.
    };

    struct LocationHash {
        const Estimator* estimator;
        std::size_t operator()(std::uint32_t at) const { return boost::hash_value(estimator->locations[at].states); }
    };
    struct SameLocation {
        const Estimator* estimator;
        bool operator()(std::uint32_t left, std::uint32_t right) const {
            return estimator->locations[left].states == estimator->locations[right].states;
        }
    };

    std::uint32_t number(Key key) {
        const auto [entry, fresh] = numbers_.try_emplace(std::move(key), static_cast<std::uint32_t>(states_.size()));
        if (fresh) {
            states_.push_back({.key = &entry->first});
        }
        return entry->second;
    }

    std::uint32_t locate(std::vector<std::uint32_t> states) {
        std::ranges::sort(states);
        states.erase(std::ranges::unique(states).begin(), states.end());
        if (built_.locations.size() == built_.locations.capacity()) {
            progress_.reserve(2 * built_.locations.size() * sizeof(Estimator::Location));
        }
        built_.locations.push_back({.states = {states.begin(), states.end()}});
        const auto [entry, fresh] = known_.insert(static_cast<std::uint32_t>(built_.locations.size() - 1));
        if (!fresh) {
            built_.locations.pop_back();
        }
        return *entry;
    }

    const std::vector<Estimator::Edge>& steps(std::uint32_t state) {
        if (const auto& known = states_[state].steps) {
            return *known;
        }
        progress_.poll();
        const Key& from = *states_[state].key;
        std::vector<Estimator::Edge> found;
        for (const DiscreteGraph::Arc& arc : plant_.arcs(from.first)) {
            std::vector<bool> faults = from.second;
            if (arc.fault != noFault) {
                faults[index(arc.fault)] = true;
            }
            found.push_back({arc.event == idleEvent ? unseen : symbolOf_[index(arc.event)],
                             number({arc.target, std::move(faults)})});
        }
        return states_[state].steps.emplace(std::move(found));
    }

    void expand(std::size_t location) {
        progress_.advance();
        std::vector<std::uint32_t> waiting = built_.locations[location].states;
        std::map<std::uint32_t, std::vector<std::uint32_t>> arrivals;
        while (!waiting.empty()) {
            const std::uint32_t state = waiting.back();
            waiting.pop_back();
            if (std::exchange(states_[state].visitedBy, location + 1) != location + 1) {
                for (const Estimator::Edge step : steps(state)) {
                    (step.symbol == unseen ? waiting : arrivals[step.symbol]).push_back(step.target);
                }
            }
        }
        for (auto& [symbol, states] : arrivals) {
            progress_.poll();
            const std::uint32_t target = locate(std::move(states));
            built_.locations[location].edges.push_back({symbol, target});
        }
    }

    [[nodiscard]] const Configuration& configurationOf(std::uint32_t state) const {
        return plant_.node(states_[state].key->first).configuration;
    }

    /// Variables that never change are left out.
    [[nodiscard]] Estimator::State described(std::uint32_t state, const std::vector<bool>& changes) const {
        const Configuration& at = configurationOf(state);
        const std::vector<Process>& processes = network_.processes();
        std::string place;
        std::size_t parts = 0;
        for (std::size_t i = 0; i < at.size(); ++i) {
            if (i < processes.size() || changes[i]) {
                ++parts;
                appendListed(place, ", ",
                             i < processes.size()
                                 ? processes[i].locations[at[i]].name
                                 : network_.variables()[i - processes.size()].name + '=' + std::to_string(at[i]));
            }
        }
        std::string faults;
        for (std::size_t type = 0; type < built_.faultTypes.size(); ++type) {
            if (states_[state].key->second[type]) {
                appendListed(faults, " ", built_.faultTypes[type]);
            }
        }
        const std::string label = ' ' + (faults.empty() ? "N" : faults);
        return {(parts > 1 ? '(' + place + ')' : place) + label,
                's' + std::to_string(index(states_[state].key->first)) + label, states_[state].key->second};
    }

    /// Also puts them in the order of the plant's locations, in which labels are easiest to compare.
    void nameStates() {
        std::vector<std::uint32_t> order(states_.size());
        std::iota(order.begin(), order.end(), 0U);
        std::ranges::sort(order, {}, [&](std::uint32_t state) {
            return std::tie(configurationOf(state), states_[state].key->second);
        });
        std::vector<bool> changes(network_.processes().size() + network_.variables().size());
        for (const std::uint32_t state : order) {
            for (std::size_t i = 0; i < changes.size(); ++i) {
                changes[i] = changes[i] || configurationOf(state)[i] != configurationOf(0)[i];
            }
        }
        std::vector<std::uint32_t> positions(order.size());
        for (const std::uint32_t state : order) {
            progress_.poll();
            positions[state] = static_cast<std::uint32_t>(built_.states.size());
            built_.states.push_back(described(state, changes));
        }
        for (Estimator::Location& location : built_.locations) {
            progress_.poll();
            std::ranges::for_each(location.states, [&](std::uint32_t& state) { state = positions[state]; });
            std::ranges::sort(location.states);
        }
    }

    const Network& network_;
    Progress& progress_;
    DiscreteGraph plant_;
    std::vector<std::uint32_t> symbolOf_;
    std::map<Key, std::uint32_t> numbers_;
    std::vector<Labelled> states_;
    Estimator built_;
    boost::unordered_flat_set<std::uint32_t, LocationHash, SameLocation> known_;
};

} // namespace

Estimator::Certainty Estimator::certainty(std::size_t location, std::size_t type) const {
    const std::vector<std::uint32_t>& members = locations[location].states;
    const auto faulty = std::ranges::count_if(members, [&](std::uint32_t state) { return states[state].faults[type]; });
    if (faulty == 0) {
        return Certainty::Normal;
    }
    return faulty == std::ssize(members) ? Certainty::Certain : Certainty::Uncertain;
}

std::size_t Estimator::count(Certainty wanted, std::size_t type) const {
    std::size_t found = 0;
    for (std::size_t location = 0; location < locations.size(); ++location) {
        found += certainty(location, type) == wanted ? 1 : 0;
    }
    return found;
}

std::size_t Estimator::edgeCount() const {
    return std::transform_reduce(locations.begin(), locations.end(), std::size_t{0}, std::plus{},
                                 [](const Location& location) { return location.edges.size(); });
}

std::string Estimator::label(std::size_t location) const {
    std::string text;
    for (const std::uint32_t state : locations[location].states) {
        appendListed(text, ", ", states[state].name);
    }
    return text;
}

std::string Estimator::symbolName(std::size_t symbol) const {
    std::string text;
    for (const std::string& event : symbols[symbol]) {
        appendListed(text, ", ", event);
    }
    return text;
}

EstimatorResult buildEstimator(const Network& network, const View& view, Progress& progress) {
    requireFault(network);
    if (!network.logicalTime()) {
        throw Error(phrase("estimator-timed",
                           "The estimator is for plants without clocks, in logical time. For a timed "
                           "plant, synthesize a diagnoser."));
    }
    if (view.states.size() > 1) {
        throw Error(phrase("estimator-observer", "The estimator needs a sensor set or a mask, not an observer."));
    }
    progress.setStage({phrase("stage-estimator", "Building the estimator")});
    EstimatorResult result;
    std::optional<EstimatorBuilder> builder;
    result.stopped =
        runUntilStopped([&] { result.estimator = builder.emplace(network, view.states.front(), progress).build(); });
    if (result.stopped && builder) {
        result.stopped->details.push_back(
            {phrase("estimator-so-far",
                    "Locations found so far: %1. They can grow exponentially with the plant's states."),
             {std::to_string(builder->locations())}});
    }
    return result;
}

Observer asObserver(const Estimator& estimator) {
    Observer observer{.automaton = {.name = "Estimator"}};
    std::vector<std::string> watched;
    for (const std::vector<std::string>& events : estimator.symbols) {
        watched.insert(watched.end(), events.begin(), events.end());
    }
    std::size_t items = estimator.locations.size();
    for (std::size_t at = 0; at < estimator.locations.size(); ++at) {
        Location location{.id = idAt<ItemId>(at + 1),
                          .name = {'q' + std::to_string(at)},
                          .initial = at == 0,
                          .watched = watched,
                          .note = estimator.label(at)};
        for (std::size_t type = 0; type < estimator.faultTypes.size(); ++type) {
            if (estimator.certainty(at, type) == Estimator::Certainty::Certain) {
                location.alarms[estimator.faultTypes[type]].text = "true";
            }
        }
        for (const Estimator::Edge edge : estimator.locations[at].edges) {
            for (const std::string& event : estimator.symbols[edge.symbol]) {
                observer.automaton.edges.push_back({.id = idAt<ItemId>(++items),
                                                    .source = location.id,
                                                    .target = idAt<ItemId>(edge.target + 1),
                                                    .event = {event}});
            }
        }
        observer.automaton.locations.push_back(std::move(location));
    }
    return observer;
}

} // namespace faultscope
