#pragma once

// What an observer can know: the subset construction of games with imperfect information, kept small by antichains
// (De Wulf, Doyen and Raskin, "A lattice theory for solving games of imperfect information", HSCC 2006).

#include "core/synthesis/game/arena.h"
#include "core/synthesis/strategy/strategy.h"

#include <queue>
#include <span>
#include <unordered_map>

namespace faultscope::synthesis {

/// States that may be the current one, sorted by site and number. None covers another.
using Knowledge = std::vector<StateId>;

Knowledge asKnowledge(const Arena& arena, std::vector<StateId> states);
/// Whether each state of `smaller` is covered by one of `larger`. Larger knowledge is never better.
bool includes(const Arena& arena, const Knowledge& larger, const Knowledge& smaller);
/// Per fault type, the cells of the late states and of the fault-free ones.
std::vector<AlarmCells> alarmCells(const Arena& arena, const std::vector<StateId>& states);

/// A growing set of states that keeps only the largest.
class Antichain {
public:
    explicit Antichain(const Arena& arena) : arena_(arena) {}

    [[nodiscard]] bool covers(StateId state) const;
    [[nodiscard]] bool holds(StateId state) const;
    /// False if it was covered already.
    bool add(StateId state);
    [[nodiscard]] Knowledge knowledge() const;

private:
    const Arena& arena_;
    std::unordered_map<SiteId, std::vector<StateId>> states_;
};

/// A state that a search has met, and how.
struct Visit {
    static constexpr std::uint32_t noParent = std::numeric_limits<std::uint32_t>::max();

    StateId state{};
    std::uint32_t parent = noParent;
    EventId event = idleEvent;
};

/// A search through states, the oldest fault first: those are the nearest to being late, and cover the younger.
class StateSearch {
public:
    explicit StateSearch(Arena& arena) : arena_(arena), passed_(arena) {}

    /// False if the state was covered already.
    bool add(const Visit& visit);
    /// The position of a visit that is still to be expanded.
    std::optional<std::uint32_t> next();

    [[nodiscard]] const std::vector<Visit>& visits() const { return visits_; }
    [[nodiscard]] const Antichain& passed() const { return passed_; }

private:
    Arena& arena_;
    Antichain passed_;
    std::vector<Visit> visits_;
    std::priority_queue<std::pair<std::int64_t, std::int64_t>> waiting_;
};

/// All that can happen unseen from some knowledge.
struct Closure {
    /// The instant at which a watched event has just happened.
    struct Arrival {
        EventId event{};
        StateId state{};
        std::uint32_t from = 0; ///< A visit.
    };

    std::vector<Visit> visits;
    /// Visits that together make it bad. If there are any, the search stopped there and the rest is empty.
    std::vector<std::uint32_t> culprits;
    Knowledge states;
    std::vector<Arrival> arrivals; ///< Sorted by event.

    [[nodiscard]] std::span<const Arrival> arrivalsOn(EventId event) const;
};

Closure close(Arena& arena, const Knowledge& knowledge, const SensorSet& watched);

/// The knowledge after an event within some cells and after the resets.
Knowledge afterEvent(Arena& arena, std::span<const Closure::Arrival> arrivals, const CellBox& box, ClockSet resets);

/// All subsets of the observer's clocks, smallest first.
std::vector<ClockSet> resetChoices(const Resource& resource);

} // namespace faultscope::synthesis
