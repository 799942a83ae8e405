#include "core/synthesis/readable/polish.h"

#include "core/synthesis/strategy/simplify.h"

#include <algorithm>

namespace faultscope::synthesis {
namespace {

// In units of Effort: together a second or two.
constexpr std::uint64_t effortPerSmallerGame = 8'000'000;
constexpr std::uint64_t effortPerPruning = 12'000'000;
constexpr std::uint64_t effortOfPolish = 50'000'000;
/// With more, that effort is spent before the first edit has been tried.
constexpr std::size_t mostPrunedStates = 2000;

/// Saving a sensor is not worth an observer that cannot be taken in at a glance.
bool atAGlance(const Bulk& bulk) {
    constexpr std::size_t mostLocations = 8;
    constexpr std::size_t mostEdges = 16;
    return bulk.locations <= mostLocations && bulk.edges <= mostEdges;
}

bool nicer(const Win& one, const Win& other) {
    const Bulk a = Bulk::of(one.strategy);
    const Bulk b = Bulk::of(other.strategy);
    return atAGlance(a) && atAGlance(b)
               ? a < b
               : atAGlance(a) || (!atAGlance(b) && a.locations + a.edges < b.locations + b.edges);
}

void pruneBriefly(GamePortfolio& portfolio, Win& win, bool keepSensors) {
    portfolio.effort().within(effortPerPruning,
                              [&] { prune(portfolio.arena(win.resource.clocks), win.strategy, keepSensors); });
}

void trySmallerGames(GamePortfolio& portfolio, Win& best, std::size_t fewestSensors, std::size_t mostSensors) {
    const auto worthTrying = [&](std::size_t sensors) {
        const Bulk bulk = Bulk::of(best.strategy);
        return sensors <= mostSensors && (sensors < bulk.peakSensors || !atAGlance(bulk));
    };
    for (std::size_t sensors = fewestSensors; worthTrying(sensors); ++sensors) {
        for (int clocks = 0; clocks <= std::min(portfolio.clocks(), mostGameClocks) && worthTrying(sensors); ++clocks) {
            std::optional<Win> found;
            portfolio.effort().within(effortPerSmallerGame, [&] {
                if (const std::optional<Win> win = portfolio.winWithin(sensors, clocks)) {
                    found = {simplified(win->strategy, win->resource, portfolio.effort()), win->resource};
                }
            });
            if (found) {
                pruneBriefly(portfolio, *found, false);
                best = nicer(*found, best) ? *found : best;
            }
        }
    }
}

} // namespace

Win polished(GamePortfolio& portfolio, const SynthesisOptions& options, Win win, std::size_t fewestSensors) {
    const Network& network = portfolio.arena(0).network();
    if (!options.diagnoser && !options.staticSensors &&
        (Bulk::of(win.strategy).peakSensors > fewestSensors || win.strategy.states.size() > 1)) {
        const std::optional<SensorSet>& fixed = portfolio.fixedSet();
        win = fixed && nicer(fixedSensors(*fixed), win) ? fixedSensors(*fixed) : win;
    }
    portfolio.effort().within(effortOfPolish, [&] {
        if ((options.diagnoser || win.strategy.states.size() > 1) && win.strategy.states.size() <= mostPrunedStates) {
            pruneBriefly(portfolio, win, options.staticSensors);
        }
        if (!options.staticSensors) {
            const std::size_t all = network.observableEvents().size();
            trySmallerGames(portfolio, win, fewestSensors,
                            std::min<std::size_t>(all, options.maxSensors.value_or(all)));
        }
    });
    return win;
}

} // namespace faultscope::synthesis
