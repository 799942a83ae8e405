#pragma once

#include "core/synthesis/knowledge.h"

namespace faultscope::synthesis {

/// Whether pairs of the twin plant can become late when one sensor set stays on for ever. That is plain reachability,
/// a property of each pair alone, so what is found once serves all knowledge that holds the pair.
class Forecast {
public:
    Forecast(Arena& arena, SensorSet watched) : arena_(arena), watched_(std::move(watched)), safe_(arena) {}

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

} // namespace faultscope::synthesis
