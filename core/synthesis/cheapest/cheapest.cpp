#include "core/synthesis/cheapest.h"

#include "core/sensors/sensor_sets.h"
#include "core/synthesis/cheapest/bound_search.h"
#include "core/synthesis/cheapest/floor.h"
#include "core/synthesis/cheapest/tidying.h"
#include "core/synthesis/strategy/observer_check.h"
#include "core/synthesis/synthesize.h"

#include <utility>

namespace faultscope {
namespace cheapest {
namespace {

void passOn(const std::optional<Message>& stopped) {
    if (stopped) {
        throw Stopped(*stopped);
    }
}

/// Resources within this one, whose games are far smaller and whose observers are easier to read. Smallest first.
std::vector<Resource> smallerResources(const Resource& resource) {
    std::vector<Resource> smaller;
    for (int clocks = 0; clocks <= resource.clocks; ++clocks) {
        if (clocks < resource.clocks || (clocks > 0 && resource.granularity > 1)) {
            smaller.push_back(clocks == 0 ? Resource{} : Resource{clocks, resource.greatestConstant, 1});
        }
    }
    return smaller;
}

/// Keeps the result fit to be handed back at every moment.
class Optimisation {
public:
    Optimisation(const Network& network, const CheapestOptions& options, CheapestResult& result, Progress& progress)
        : network_(network), options_(options), result_(result), progress_(progress),
          game_{.delay = options.delay, .resource = options.resource, .maxSensors = options.maxSensors} {
        requireValid(network, game_);
        if (network.logicalTime() || game_.resource.clocks == 0) {
            game_.resource = {};
        }
    }

    void run() {
        const std::chrono::milliseconds time = *progress_.limits().time;
        Progress searching(progress_, {.time = time - time / 10});
        findFirstObserver();
        const std::optional<Message> stopped = runUntilStopped([&] { searchAllResources(searching); });
        if (best_) {
            Progress briefly(progress_, {.time = time / 15});
            runUntilStopped([&] { tidyBest(briefly); });
        }
        passOn(stopped);
    }

private:
    struct Found {
        Strategy strategy;
        Resource resource;
    };

    [[nodiscard]] SynthesisOptions gameFor(const Resource& resource) const {
        SynthesisOptions game = game_;
        game.resource = resource;
        return game;
    }

    void searchAllResources(Progress& progress) {
        const std::chrono::milliseconds time = *progress.limits().time;
        if (!satisfied()) {
            Progress share(progress, {.time = time / 4});
            runUntilStopped([&] { raiseLower(costOfStayingAwake(network_, share)); });
        }
        const std::vector<Resource> smaller = smallerResources(game_.resource);
        for (const Resource& resource : smaller) {
            Progress share(progress, {.time = time / (2 * std::ssize(smaller) + 1)});
            runUntilStopped([&] { search(resource, share); });
            progress.poll();
        }
        search(game_.resource, progress);
    }

    void tidyBest(Progress& progress) {
        Found tidied = *best_;
        runUntilStopped([&] { tidy(tidied.strategy, *result_.upper, network_, gameFor(tidied.resource), progress); });
        adopt(std::move(tidied), *result_.upper);
    }

    void findFirstObserver() {
        SensorOptions wanted{.delay = options_.delay, .cheapest = true};
        if (options_.maxSensors) {
            wanted.size = *options_.maxSensors;
        }
        const SensorResult fixed = findSensorSets(network_, wanted, progress_);
        if (fixed.sensors) {
            result_.exists = Answer::Yes;
            result_.fixed = {*fixed.sensors, totalRate(network_, *fixed.sensors)};
            Progress unlimited;
            result_.observer = readableObserver({{{.watched = *fixed.sensors}}}, Alphabet::of(network_), {}, unlimited);
            result_.upper = {Rational(result_.fixed->rate)};
            raiseLower({});
        }
        passOn(fixed.stopped);
        if (!fixed.sensors) {
            SynthesisResult found = synthesize(network_, game_, progress_);
            result_.exists = found.exists;
            result_.observer = std::move(found.observer);
            result_.whyNone = std::move(found.whyNone);
            result_.witness = std::move(found.witness);
            passOn(found.stopped);
        }
        if (result_.observer) {
            result_.cycle = dearestCycle(View::observer(network_, *result_.observer));
            result_.upper = result_.cycle ? std::optional(result_.cycle->cost) : std::nullopt;
            result_.lower.reset();
            result_.optimal = !result_.cycle;
            if (result_.cycle) {
                raiseLower({});
            }
        }
    }

    std::optional<ExtremeCost> dearestCycle(const View& view) {
        MeanCostResult costs = meanCost(network_, view, progress_);
        passOn(costs.stopped);
        return std::move(costs.greatest);
    }

    [[nodiscard]] bool satisfied() const {
        return !result_.upper || result_.optimal || result_.withinBudget != Answer::Unknown;
    }

    void search(const Resource& resource, Progress& progress) {
        if (satisfied()) {
            return;
        }
        const BoundListener listener{
            .floor = *result_.lower,
            .upper = [&] { return *result_.upper; },
            .onCheaper = [&](const Strategy& strategy, const Cost& cost) { adopt({strategy, resource}, cost); },
            .onLower =
                [&](const Cost& lower) {
                    if (resource == game_.resource) {
                        raiseLower(lower);
                    }
                },
            .satisfied = [&] { return satisfied(); }};
        showStage();
        closeBounds(network_, gameFor(resource), listener, progress);
    }

    /// The finished observer is checked and priced anew, by code that knows nothing of the games.
    void adopt(Found found, const Cost& promised) {
        Observer observer = readableObserver(found.strategy, Alphabet::of(network_), found.resource, progress_);
        requireSound(network_, observer, options_.delay, false, progress_);
        std::optional<ExtremeCost> cycle = dearestCycle(View::observer(network_, observer));
        if (!cycle || cycle->cost > promised || cycle->cost < result_.lower) {
            throw Stopped(
                {phrase("observer-check-failed",
                        "The observer that was found failed its final check, which is a defect of Faultscope.")});
        }
        result_.observer = std::move(observer);
        result_.upper = cycle->cost;
        result_.cycle = std::move(cycle);
        best_ = std::move(found);
        raiseLower(*result_.lower);
        showStage();
    }

    void raiseLower(const Cost& lower) {
        result_.lower = lower;
        result_.optimal = result_.lower == result_.upper;
        if (options_.budget) {
            const Cost budget{*options_.budget};
            result_.withinBudget = *result_.upper <= budget ? Answer::Yes
                                   : lower > budget         ? Answer::No
                                                            : Answer::Unknown;
        }
        if (options_.onBounds && !lower.infinite) {
            options_.onBounds({lower.value, result_.upper});
        }
    }

    void showStage() { progress_.setStage({phrase("cheapest-search", "Looking for a cheaper observer")}); }

    const Network& network_;
    const CheapestOptions& options_;
    CheapestResult& result_;
    Progress& progress_;
    SynthesisOptions game_;
    std::optional<Found> best_; ///< What the result's observer was made from, if the search found it.
};

} // namespace
} // namespace cheapest

CheapestResult cheapestObserver(const Network& network, const CheapestOptions& options, Progress& progress) {
    CheapestResult result;
    Progress limited(progress, {.time = progress.limits().time.value_or(options.patience)});
    result.stopped = runUntilStopped([&] { cheapest::Optimisation(network, options, result, limited).run(); });
    if (result.optimal) {
        result.stopped.reset();
    } else if (result.stopped && result.stopped->is("time-limit") && !progress.limits().time) {
        result.stopped = {phrase("cheapest-patience",
                                 "The search stopped by itself. Give it a time limit to make it go on for longer.")};
    }
    if (options.budget && result.exists == Answer::No) {
        result.withinBudget = Answer::No;
    } else if (options.budget && result.optimal && !result.upper) {
        result.withinBudget = Answer::Yes;
    }
    return result;
}

} // namespace faultscope
