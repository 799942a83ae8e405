#pragma once

#include "core/explore/discrete_graph.h"
#include "core/zones/timestamps.h"

namespace faultscope {

/// One side of the twin plant: discrete states and their moves, compiled for Timestamps as they are asked for.
/// That is the plant itself, or a graph that follows one or more runs of it under some conditions.
class TimedGraph {
public:
    struct Move {
        const DiscreteGraph::Arc* arc = nullptr;
        ConfigurationId source{};
        ConfigurationId target{};
        EventId event{};             ///< As the sensors get it: idleEvent if they cannot.
        FaultTypeId fault = noFault; ///< The type whose delay counts from this move.
        std::uint32_t choice = 0;    ///< In the plant, the arc's position.
        std::uint32_t shifts = 0;    ///< How many clocks it sets to something other than zero.
        const Timing* timing = nullptr;
    };

    TimedGraph() = default;
    TimedGraph(const TimedGraph&) = delete;
    TimedGraph& operator=(const TimedGraph&) = delete;
    virtual ~TimedGraph() = default;

    /// Compiles the moves from a state. moves() and stateBounds() are then safe on any thread.
    const std::vector<Move>& prepare(ConfigurationId id) {
        Entry& entry = *entries_[index(id)];
        if (!entry.prepared) {
            compileMoves(id, entry);
            entry.prepared = true;
        }
        return entry.moves;
    }
    [[nodiscard]] const std::vector<Move>& moves(ConfigurationId id) const { return entries_[index(id)]->moves; }
    /// Of an initial state, or one that a prepared move leads to.
    [[nodiscard]] const StateBounds& stateBounds(ConfigurationId id) const { return entries_[index(id)]->bounds; }

    [[nodiscard]] virtual const std::vector<ConfigurationId>& initial() const = 0;
    /// The move from `source` that does to its own groups of automata what `move` did from elsewhere.
    virtual const Move& counterpart(ConfigurationId source, const Move& move) = 0;
    /// Where one of the runs that it follows is, in the plant's own graph.
    [[nodiscard]] virtual ConfigurationId plantState(ConfigurationId id, std::size_t run) const = 0;
    /// What that run does in a move; null for nothing.
    [[nodiscard]] virtual const Move* plantMove(const Move& move, std::size_t run) const = 0;

protected:
    struct Entry {
        StateBounds bounds;
        std::vector<Move> moves;
        std::vector<Timing> timings; ///< Those that its moves point to and do not share. Reserve before adding.
        bool prepared = false;
    };

    /// Numbers the next state.
    ConfigurationId addState(StateBounds bounds) {
        entries_.push_back(std::make_unique<Entry>(Entry{std::move(bounds)}));
        return idAt<ConfigurationId>(entries_.size() - 1);
    }
    [[nodiscard]] std::size_t states() const { return entries_.size(); }
    virtual void compileMoves(ConfigurationId id, Entry& entry) = 0;

private:
    std::vector<std::unique_ptr<Entry>> entries_;
};

} // namespace faultscope
