#include "core/synthesis/cheapest/tidying.h"

#include "core/cost/cycle_ratio.h"
#include "core/diagnosis/check.h"
#include "core/synthesis/cheapest/cost_game.h"
#include "core/synthesis/readable/polish.h"
#include "core/synthesis/strategy/simplify.h"

#include <algorithm>

namespace faultscope::cheapest {
namespace {

constexpr std::uint64_t mostTrials = 400;

/// The arena of one observer, whose moves must cover all cells.
ObserverFamily arenaOf(const Strategy& strategy, CornerMoves& corners) {
    ObserverFamily arena;
    const auto squareFor = [&](ClockSet resets, std::uint32_t state) {
        arena.squares.push_back({.choices = {{resets, state + 1}}});
        return static_cast<std::uint32_t>(arena.squares.size() - 1);
    };
    arena.start = squareFor(0, 0);
    for (const Strategy::State& state : strategy.states) {
        ObserverFamily::Round& round =
            arena.rounds.emplace_back(ObserverFamily::Round{.sensors = corners.number(state.watched)});
        for (const Strategy::Move& move : state.moves) {
            const std::uint32_t square = squareFor(move.resets, move.target);
            for (const Observation observation : corners.observations(move.event, move.cells)) {
                round.squares.emplace_back(observation, square);
            }
        }
        std::ranges::sort(round.squares);
    }
    return arena;
}

} // namespace

void tidy(Strategy& strategy, const Cost& cost, const Network& network, const SynthesisOptions& options,
          Progress& progress) {
    CornerMoves corners(network, options.resource, progress);
    const Alphabet alphabet = Alphabet::of(network);
    std::uint64_t trials = 0;
    const auto trial = [&](const Strategy& changed) -> std::optional<Strategy> {
        if (++trials > mostTrials) {
            return std::nullopt;
        }
        const CostGame game(arenaOf(changed, corners), corners);
        if (extremeCycles(game.graph(), progress).value().greatest.ratio > cost) {
            return std::nullopt;
        }
        Strategy used = game.firstStrategy();
        const View view = View::observer(network, readableObserver(used, alphabet, options.resource, progress));
        const CheckResult result =
            check(network, view, {.delay = options.delay, .warnings = false, .everyType = false}, progress);
        return result.diagnosable == Answer::Yes ? std::optional(std::move(used)) : std::nullopt;
    };
    synthesis::Effort effort(progress);
    strategy = synthesis::simplified(strategy, options.resource, effort);
    synthesis::prune(strategy, options.resource, effort, false, trial);
}

} // namespace faultscope::cheapest
