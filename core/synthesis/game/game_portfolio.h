#pragma once

#include "core/diagnosis/strategy/checker.h"
#include "core/synthesis/game/solver.h"

#include <set>

namespace faultscope::synthesis {

/// A strategy that wins, with the resource that its cells are written in.
struct Win {
    Strategy strategy;
    Resource resource;
    bool checked = false; ///< By `check`, rather than by a game.
};

/// One location with these sensors, which `check` has found to be enough.
Win fixedSensors(const SensorSet& sensors);

/// Decides with which sensors an observer can start, for a plant that is diagnosable with all of them. A win with
/// fewer clocks or sensors is a win, and is often far cheaper to find, so it plays the smaller games beside the real
/// one.
class GamePortfolio {
public:
    GamePortfolio(const Network& network, const SynthesisOptions& options, Progress& progress);

    /// The inclusion-minimal first choices, smallest first; or at most `most` of them.
    std::vector<SensorSet> firstChoices(std::size_t most = std::numeric_limits<std::size_t>::max());
    /// Those found so far, also after it was stopped.
    [[nodiscard]] std::vector<SensorSet> knownChoices() const;
    /// How many first choices have been found to lose.
    [[nodiscard]] std::size_t losingChoices() const { return lost_; }
    /// For one of those found.
    Win win(const SensorSet& first);
    /// Sensors within the bound that are enough if they stay on, as few as a brief search finds.
    const std::optional<SensorSet>& fixedSet();
    /// Plays a smaller game to its end.
    std::optional<Win> winWithin(std::size_t sensors, int clocks);

    Arena& arena(int clocks);
    /// How many of the resource's clocks can be of use.
    [[nodiscard]] int clocks() const { return clocks_; }
    [[nodiscard]] Effort& effort() { return effort_; }

private:
    using Bound = std::optional<std::size_t>;

    Solver& solver(Bound bound, int clocks);
    std::optional<SensorSet> refute(const SensorSet& first);
    bool missesNothing(const SensorSet& first);
    std::optional<SensorSet> refuteByPair(const SensorSet& first, const SensorSet& later);
    std::optional<SensorSet> refuteByGames(const SensorSet& first);
    SensorSet sharpened(SensorSet clause);

    const Network& network_;
    SynthesisOptions options_;
    Bound bound_;
    int clocks_;
    Effort effort_;
    Checker checker_;
    DiscreteGraph graph_;
    FaultReachability faultReachability_;
    DiagnoserPruning pairs_;
    std::map<int, Arena> arenas_;
    std::map<std::pair<Bound, int>, Solver> solvers_;
    std::map<SensorSet, Solver*> winners_;
    std::map<SensorSet, SensorSet> laterSets_; ///< For first choices that win if one other set follows for good.
    bool searchedFixed_ = false;
    std::optional<SensorSet> fixed_;
    std::set<SensorSet> safe_;
    std::size_t lost_ = 0;
    SensorClauses clauses_;
    std::size_t refuted_ = 0;
};

} // namespace faultscope::synthesis
