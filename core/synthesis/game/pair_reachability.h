#pragma once

#include "core/synthesis/game/knowledge.h"

namespace faultscope::synthesis {

/// Whether pairs of the twin plant can become late when one sensor set stays on for ever. That is plain reachability,
/// a property of each pair alone, so what is found once serves all knowledge that holds the pair.
class PairReachability {
public:
    PairReachability(Arena& arena, SensorSet watched) : arena_(arena), watched_(std::move(watched)), safe_(arena) {}

    /// The position of a state that can become late, if there is one. The states come from Arena::enterBlind.
    std::optional<std::size_t> doomedAmong(const std::vector<StateId>& states);

private:
    [[nodiscard]] bool knownDoomed(StateId state) const;
    void expand(StateSearch& search, std::uint32_t from);

    Arena& arena_;
    SensorSet watched_;
    Antichain safe_;
    std::unordered_map<SiteId, std::vector<StateId>> doomed_;
};

/// No diagnoser can tell apart what the twin plant cannot with every sensor and exact times. Knowing that spares the
/// diagnoser's game from trying every reset and every cell on the way to the same loss.
class DiagnoserPruning {
public:
    DiagnoserPruning(DiscreteGraph& graph, FaultReachability& faultReachability, const SynthesisOptions& options,
                     Effort& effort);

    /// The visits behind two of these arrivals of a diagnoser's arena that can stay confused for too long; or none.
    std::vector<std::uint32_t> doomedPair(const Arena& single, std::span<const Closure::Arrival> arrivals);

private:
    Arena twin_;
    PairReachability everySensor_;
};

} // namespace faultscope::synthesis
