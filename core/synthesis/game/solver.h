#pragma once

#include "core/synthesis/game/pair_reachability.h"
#include "core/synthesis/game/sensor_clauses.h"

#include <map>

namespace faultscope::synthesis {

/// Solves one safety game on the fly. It holds a single optimistic strategy, extends it breadth first, and changes a
/// choice only when that choice is proved to lose. It can be interrupted at any point and asked again.
class Solver {
public:
    struct Rules {
        /// The most sensors at a time. None: the first choice is followed by all of them, which is never worse.
        std::optional<std::size_t> bound;
        /// A diagnoser stops tracking a fault type as soon as it is sure of the fault, and raises the alarm for good.
        bool alarmWhenSure = true;
        /// In the twin game: the greatest total rate of the sensors that are on.
        std::optional<std::int64_t> rate;
        /// Where no set within the rate is safe, all sensors may be on, unless the plant can wait there for ever.
        bool briefExcess = false;
    };

    Solver(Arena& arena, DiagnoserPruning& pairs, Rules rules);

    [[nodiscard]] Arena& arena() const { return arena_; }
    Knowledge initial();
    /// Nothing if waiting with these sensors wins. Otherwise events outside them, one of which any winning choice has.
    std::optional<SensorSet> refute(const Knowledge& knowledge, const SensorSet& watched);
    /// These two are for a choice that could not be refuted.
    const Closure& closure(const Knowledge& knowledge, const SensorSet& watched);
    Strategy strategy(const Knowledge& knowledge, const SensorSet& watched);
    /// With any first choice that the rules allow.
    std::optional<Strategy> win(const Knowledge& knowledge);

private:
    struct Round;

    /// Knowledge at which sensors are to be chosen.
    struct Position {
        SensorClauses clauses;
        std::vector<StateId> core; ///< The states that the clauses rest on.
        std::map<SensorSet, Round*> tried;
    };

    /// What the strategy does on an event within some cells. They are treated as one until that loses.
    struct Branch {
        EventId event{};
        CellBox cells;
        ClockSet resets = 0;
        Round* target = nullptr;
    };

    enum class Status : std::uint8_t { Open, Won, Lost };

    struct Round {
        Position* position = nullptr;
        SensorSet watched;
        Closure closure;
        std::vector<Branch> branches;
        Status status = Status::Open;
        SensorSet clause; ///< If lost.
        std::uint64_t pass = 0;
        std::vector<EventId> reachabilityEvents; ///< Their arrivals hold no doomed pair.
    };

    Round& open(const Knowledge& knowledge, const SensorSet& watched);
    bool needsNoChange(Round& round);
    void solve(Round& root);
    bool extend(Round& round);
    bool losesByPair(Round& round, EventId event);
    bool link(const Round& round, Branch& branch);
    void splitOrLose(Round& round, std::size_t branch);
    Round* coveringRound(const Knowledge& knowledge);
    [[nodiscard]] bool withinRate(const Round& round) const;
    std::optional<SensorSet> propose(const Knowledge& knowledge, Position& position);
    Round* freshRound(const Knowledge& knowledge);
    const Knowledge* losingCoreIn(const Knowledge& knowledge);
    void lose(Round& round, const std::vector<std::uint32_t>& culprits);
    Knowledge withCertainties(Knowledge knowledge);
    PairReachability& reachability(const SensorSet& watched);

    Arena& arena_;
    DiagnoserPruning& pairs_;
    Rules rules_;
    std::vector<ClockSet> resets_;
    std::map<Knowledge, Position> positions_;
    std::deque<Round> rounds_;
    std::unordered_map<SiteId, std::vector<Round*>> roundsWith_;
    std::unordered_map<SiteId, std::vector<Knowledge>> losingCores_; ///< By the site of their last state.
    std::map<SensorSet, PairReachability> reachabilities_;
    std::uint64_t passes_ = 0;
    std::size_t coveringCredit_ = 100'000; ///< How many rounds may still be compared beyond the latest few.
};

} // namespace faultscope::synthesis
