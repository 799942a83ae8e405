#include "core/diagnosis/original_witness.h"

#include "core/explore/reduced_runs.h"

#include <algorithm>
#include <map>
#include <utility>

namespace faultscope {
namespace {

using Side = std::optional<RunStep> ConfusingPair::Move::*;

/// One run's share of a loop: its steps in the reduced plant, and where it is in the original.
struct Round {
    std::vector<Step> steps;
    Configuration at;
};

void restoreSide(const ReducedPlant& plant, ConfusingPair& pair, Side side, std::vector<Round>& rounds) {
    const bool faulty = side == &ConfusingPair::Move::faulty;
    Configuration& start = faulty ? pair.faultyStart : pair.normalStart;
    Run run = restore(plant, faulty ? pair.faultyRun() : pair.normalRun());
    Configuration reduced = std::exchange(start, run.start);
    const ConfusingPair::Loop loop = pair.loop.value_or(ConfusingPair::Loop{});
    Round& round = rounds.emplace_back(Round{.at = start});
    auto next = run.steps.begin();
    for (std::size_t k = 0; k < pair.moves.size(); ++k) {
        std::optional<RunStep>& step = pair.moves[k].*side;
        if (!step) {
            continue;
        }
        if (k < loop.first) {
            round.at = next->configuration;
        } else if (k < loop.first + loop.length) {
            round.steps.push_back(plant.network().steps(reduced).steps[step->choice]);
        }
        reduced = step->configuration;
        step = std::move(*next++);
    }
}

std::vector<Round> restorePair(const ReducedPlant& plant, ConfusingPair& pair) {
    std::vector<Round> rounds;
    restoreSide(plant, pair, &ConfusingPair::Move::normal, rounds);
    restoreSide(plant, pair, &ConfusingPair::Move::faulty, rounds);
    for (ConfusingPair& other : pair.otherSites) {
        rounds.push_back(restorePair(plant, other).front());
    }
    return rounds;
}

/// After how many rounds the runs are where they will be again, and after how many they are there again.
std::optional<std::pair<std::size_t, std::size_t>> closure(const ReducedPlant& plant, std::vector<Round> rounds,
                                                           std::size_t most, Progress& progress) {
    std::map<std::vector<Configuration>, std::size_t> visits;
    while (visits.size() <= most) {
        std::vector<Configuration> places;
        std::ranges::transform(rounds, std::back_inserter(places), &Round::at);
        if (const auto [visit, added] = visits.try_emplace(std::move(places), visits.size()); !added) {
            return std::pair(visit->second, visits.size());
        }
        for (Round& round : rounds) {
            for (const Step& step : round.steps) {
                progress.advance();
                Steps steps = plant.original().steps(round.at);
                const std::optional<std::uint32_t> choice = plant.originalChoice(steps, step);
                if (!choice) {
                    return std::nullopt;
                }
                round.at = std::move(steps.steps[*choice].target);
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<ConfusingPair> originalWitness(const ReducedPlant& plant, const TwinPlant& product, Lasso lasso,
                                             std::optional<std::int64_t> beyond, Progress& progress) {
    ConfusingPair pair = witnessOf(product, lasso, beyond, progress);
    if (!plant.changed()) {
        return pair;
    }
    try {
        const std::vector<Round> rounds = restorePair(plant, pair);
        std::vector<TwinPlant::Hop>& hops = lasso.path.hops;
        const std::size_t first = lasso.loop.value_or(hops.size());
        const std::size_t length = hops.size() - first;
        const auto closed = closure(plant, rounds, longestWitness / 4 / (length + 1) + 1, progress);
        if (!closed) {
            return std::nullopt;
        }
        if (closed->second > 1) {
            for (std::size_t k = first; hops.size() < first + (closed->second * length); ++k) {
                hops.push_back(hops[k]);
            }
            lasso.loop = first + (closed->first * length);
            pair = witnessOf(product, lasso, beyond, progress);
            restorePair(plant, pair);
        }
        return pair;
    } catch (const ModelError&) {
        return std::nullopt;
    }
}

} // namespace faultscope
