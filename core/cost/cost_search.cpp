#include "core/cost/cost_search.h"

#include "core/cost/corner_graph.h"
#include "core/cost/lasting_rates.h"
#include "core/explore/reduced_runs.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace faultscope {
namespace {

/// What holds without looking at the plant.
LastingRates statedRates(const View& view) {
    LastingRates rates;
    for (const View::State& state : view.states) {
        rates.least = std::min(rates.least.value_or(state.rate), state.rate);
        rates.greatest = std::max(rates.greatest, state.rate);
        rates.stepsCost = rates.stepsCost || std::ranges::any_of(state.moves | std::views::join,
                                                                 [](const View::Move& move) { return move.cost > 0; });
    }
    return rates;
}

/// The run as a view without clocks pays for it, until the view too has come round. Its cycle must take time.
ExtremeCost watchedBy(const View& view, const PricedRun& run) {
    const PricedRun::Cycle& cycle = run.cycle;
    PricedRun watched{.start = run.start, .viewStart = view.initial, .startRate = view.states[view.initial].rate};
    std::uint32_t state = view.initial;
    Rational now;
    Rational paid;
    const auto waitUntil = [&](const Rational& time) {
        paid += view.states[state].rate * (time - std::exchange(now, time));
    };
    const auto take = [&](const PricedRun::Move& original, const Rational& later) {
        PricedRun::Move& move = watched.moves.emplace_back(PricedRun::Move{original.step});
        waitUntil(move.step.time += later);
        if (view.states[state].symbol(move.step.event) != View::unseen) {
            const View::Move& reaction = view.states[state].moves[index(move.step.event)].front();
            move = {.step = move.step, .cost = reaction.cost, .seen = true, .viewEdge = reaction.edge};
            state = reaction.target;
        }
        paid += move.cost;
        move.viewState = state;
        move.rate = view.states[state].rate;
    };
    std::ranges::for_each(std::span(run.moves).first(cycle.first), [&](const PricedRun::Move& move) { take(move, 0); });
    std::map<std::uint32_t, PricedRun::Cycle> rounds;
    for (Rational later;; later += cycle.duration) {
        waitUntil(cycle.start + later);
        const auto [earlier, fresh] =
            rounds.try_emplace(state, PricedRun::Cycle{.first = watched.moves.size(), .start = now, .cost = paid});
        if (!fresh) {
            const PricedRun::Cycle& from = earlier->second;
            watched.cycle = {from.first,      watched.moves.size() - from.first, 1, from.start, now - from.start,
                             paid - from.cost};
            return {{watched.cycle.cost / watched.cycle.duration}, watched};
        }
        for (const PricedRun::Move& move : std::span(run.moves).subspan(cycle.first, cycle.length)) {
            take(move, later);
        }
    }
}

bool isGreatest(const Cost& cost, const LastingRates& rates) {
    return cost.infinite || (!rates.stepsCost && cost.value == rates.greatest);
}

class CostSearcher {
public:
    CostSearcher(const Network& network, const View* view, const CostSearch& search, Progress& progress)
        : network_(network), view_(view), search_(search), progress_(progress) {}

    void run(MeanCostResult& result) {
        constexpr std::size_t growth = 8;
        constexpr std::size_t nodesPerZone = 4;
        std::optional<LastingRates> rates;
        for (std::size_t nodes = search_.firstPart;; nodes *= growth) {
            // Larger parts seldom hold other extremes, so once there is a cycle only two are tried.
            const bool whole = found_ && nodes > growth * search_.firstPart;
            progress_.setStage({phrase("cost-graph", "Building the corner-point graph")});
            CornerGraph corners(network_, view_, progress_,
                                whole ? std::nullopt : std::optional(CornerGraph::Part{nodes}));
            result.states = corners.graph().size();
            progress_.setStage({phrase("cost-cycles", "Looking for the cheapest and the dearest cycle")});
            const std::optional<ExtremeCycles> cycles = extremeCycles(corners.graph(), progress_);
            if (cycles) {
                found_ = {cycles->least.ratio, cycles->greatest.ratio};
            }
            bool settled = corners.whole() || (cycles && view_ != nullptr && meet(*cycles, statedRates(*view_)));
            if (!settled && !rates) {
                rates = lastingRates(network_, view_, found_.has_value(), nodes / nodesPerZone, progress_);
            }
            settled = settled || (rates && (cycles ? meet(*cycles, *rates) : !found_ && !rates->least));
            if (settled && cycles) {
                ExtremeCost greatest{cycles->greatest.ratio, corners.runThrough(cycles->greatest)};
                if (search_.least) {
                    result.least = {cycles->least.ratio, corners.runThrough(cycles->least)};
                }
                result.greatest = std::move(greatest);
            }
            if (settled) {
                return;
            }
        }
    }

    [[nodiscard]] const std::optional<std::pair<Cost, Cost>>& found() const { return found_; }

private:
    [[nodiscard]] bool meet(const ExtremeCycles& cycles, const LastingRates& rates) const {
        return isGreatest(cycles.greatest.ratio, rates) &&
               (!search_.least || (rates.least && cycles.least.ratio.value == *rates.least));
    }

    const Network& network_;
    const View* view_;
    CostSearch search_;
    Progress& progress_;
    std::optional<std::pair<Cost, Cost>> found_;
};

} // namespace

MeanCostResult searchCosts(const Network& network, const View* view, const CostSearch& search, Progress& progress) {
    MeanCostResult result;
    CostSearcher searcher(network, view, search, progress);
    result.stopped = runUntilStopped([&] { searcher.run(result); });
    if (const auto& found = searcher.found(); result.stopped && found) {
        result.stopped->details.push_back(
            {phrase("cost-so-far", "The least mean cost is at most %1, and the greatest is at least %2."),
             {toString(found->first), toString(found->second)}});
    }
    if (result.stopped && !result.stopped->is("cancelled")) {
        result.stopped->details.push_back({phrase(
            "cost-reduce", "The work is less with smaller time constants, or with fewer clocks that run at once.")});
    }
    return result;
}

std::optional<ExtremeCost> greatestCost(const Network& network, const View& view,
                                        const std::optional<ExtremeCost>& known, Progress& progress) {
    if (known && !known->cost.infinite && view.clocks.empty()) {
        const ExtremeCost found = watchedBy(view, known->run);
        const std::optional<LastingRates> rates =
            isGreatest(found.cost, statedRates(view))
                ? statedRates(view)
                : lastingRates(network, &view, true, CostSearch().firstPart, progress);
        if (rates && isGreatest(found.cost, *rates)) {
            return ExtremeCost{found.cost, withRounds(network, &view, found.run, 1)};
        }
    }
    MeanCostResult result;
    CostSearcher(network, &view, {.least = false}, progress).run(result);
    return std::move(result.greatest);
}

std::optional<ExtremeCost> restore(const ReducedPlant& plant, const View* view, const ExtremeCost& extreme) {
    constexpr std::size_t mostRepeatedMoves = 20'000;
    if (!plant.changed()) {
        return extreme;
    }
    const PricedRun::Cycle& cycle = extreme.run.cycle;
    for (std::size_t rounds = 2; rounds == 2 || rounds * cycle.length <= mostRepeatedMoves; rounds *= 4) {
        PricedRun run = withRounds(plant.network(), view, extreme.run, rounds);
        const Run original = restore(plant, run.plantRun());
        run.start = original.start;
        std::map<Configuration, std::size_t> starts;
        for (std::size_t round = 0; round <= rounds; ++round) {
            const std::size_t moves = cycle.first + (round * cycle.length);
            const auto [earlier, fresh] =
                starts.try_emplace(moves == 0 ? original.start : original.steps[moves - 1].configuration, round);
            if (fresh) {
                continue;
            }
            run.moves.resize(moves);
            for (std::size_t k = 0; k < moves; ++k) {
                run.moves[k].step = original.steps[k];
            }
            const std::size_t period = round - earlier->second;
            run.cycle = {.first = moves - (period * cycle.length),
                         .length = period * cycle.length,
                         .start = cycle.start + cycle.duration * earlier->second,
                         .duration = cycle.duration * period,
                         .cost = cycle.cost * period};
            return ExtremeCost{extreme.cost, std::move(run)};
        }
    }
    return std::nullopt;
}

} // namespace faultscope
