#pragma once

#include "core/synthesis/game/game_portfolio.h"

namespace faultscope::synthesis {

/// Looks, with bounded effort, for a win that is easier to read or needs fewer sensors at a time. `fewestSensors` is
/// a lower bound on those. The result is simplified.
Win polished(GamePortfolio& portfolio, const SynthesisOptions& options, Win win, std::size_t fewestSensors);

/// Edits a winning strategy, one small change at a time, for as long as it still wins and gets smaller. Each change is
/// kept at once, so this may be interrupted.
void prune(Arena& arena, Strategy& strategy, bool keepSensors);

/// Judges a widened strategy. If it will do, gives it back with only the moves and alarms that must be kept.
using StrategyTrial = std::function<std::optional<Strategy>(const Strategy&)>;

/// The same, for as long as `trial` accepts the result.
void prune(Strategy& strategy, const Resource& resource, Effort& effort, bool keepSensors, const StrategyTrial& trial);

/// The size of a simplified strategy, in the order in which it matters.
struct Bulk {
    std::size_t peakSensors = 0;
    std::size_t locations = 0;
    std::size_t sensors = 0;
    std::size_t edges = 0;
    std::size_t resets = 0;

    static Bulk of(const Strategy& strategy);
    auto operator<=>(const Bulk&) const = default;
};

} // namespace faultscope::synthesis
