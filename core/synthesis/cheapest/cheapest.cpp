#include "core/synthesis/cheapest.h"

#include "core/cost/cost_search.h"
#include "core/diagnosis/warnings.h"
#include "core/explore/reduced_runs.h"
#include "core/sensors/sensor_sets.h"
#include "core/synthesis/cheapest/floor.h"
#include "core/synthesis/cheapest/rate_games.h"
#include "core/synthesis/cheapest/switching_off.h"
#include "core/synthesis/cheapest/tidying.h"
#include "core/synthesis/cheapest/turns.h"
#include "core/synthesis/game/advice.h"
#include "core/synthesis/strategy/observer_check.h"
#include "core/synthesis/synthesize.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

namespace faultscope {
namespace cheapest {
namespace {

void passOn(const std::optional<Message>& stopped) {
    if (stopped) {
        throw Stopped(*stopped);
    }
}

/// Resources with clocks within this one, whose games are far smaller and whose observers are easier to read. Smallest
/// first.
std::deque<Resource> smallerResources(const Resource& resource) {
    constexpr std::int32_t constantStep = 4;
    std::deque<Resource> smaller;
    for (int clocks = resource.clocks; clocks > 0; --clocks) {
        if (resource.granularity > 1) {
            smaller.push_front({clocks, resource.greatestConstant, resource.granularity});
        }
        for (std::int32_t constant = resource.greatestConstant;; constant /= constantStep) {
            smaller.push_front({clocks, constant, 1});
            if (constant < constantStep) {
                break;
            }
        }
    }
    std::erase(smaller, resource);
    return smaller;
}

std::size_t sizeOf(const Observer& observer) {
    std::size_t size = observer.automaton.edges.size();
    for (const Location& location : observer.automaton.locations) {
        size += 1 + location.watched.size();
    }
    return size;
}

/// Keeps the result fit to be handed back at every moment.
class Optimisation {
public:
    Optimisation(const Network& network, const CheapestOptions& options, CheapestResult& result, Progress& progress)
        : original_(network), network_(network), options_(options), result_(result), progress_(progress),
          time_(progress.limits().time.value_or(options.patience)),
          game_{.delay = options.delay, .resource = options.resource, .maxSensors = options.maxSensors} {
        requireValid(network, game_);
        if (network.logicalTime() || game_.resource.clocks == 0) {
            game_.resource = {};
        }
        smaller_ = smallerResources(game_.resource);
    }

    void run() {
        Progress searching(progress_, {.time = time_ - time_ / 10});
        findFirstObserver();
        if (!result_.observer) {
            return;
        }
        Progress warning(progress_, {.time = time_ / 10});
        result_.warnings = emptyVerdictWarnings(original_, warning);
        const ReducedPlant plant = reducePlant(original_, progress_);
        network_ = plant.network();
        const std::optional<Message> stopped = withOriginalErrors(plant, [&] { return improve(searching); });
        if (result_.cycle) {
            const View view = View::observer(network_, *result_.observer);
            result_.cycle = restore(plant, &view, *std::exchange(result_.cycle, {}));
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

    std::optional<Message> improve(Progress& progress) {
        std::optional<Message> stopped = runUntilStopped([&] {
            priceFirstObserver();
            // No method gets far in less time than it took to find and price one observer.
            const auto spent =
                std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start_);
            constexpr std::chrono::milliseconds shortestTurn{100};
            passOn(takeTurns(
                methods(), std::max(shortestTurn, std::min(spent, time_ / 12)), [this] { return satisfied(); },
                progress));
        });
        if (best_ && best_->strategy.states.size() > 2) {
            Progress briefly(progress_, {.time = time_ / 15});
            runUntilStopped([&] { tidyBest(briefly); });
        }
        return stopped;
    }

    /// A larger resource gets no time until the game without clocks has ended, so it takes none from that game.
    std::vector<Method> methods() {
        const Resource none;
        const auto open = [this, none] { return !satisfiedWith(none); };
        const auto clockless = [this, none, open](auto search) {
            return Method{[=, this](Progress& turn) { search(network_, gameFor(none), listenerFor(none), turn); },
                          open};
        };
        std::vector<Method> all{
            {[this](Progress& turn) { switchOff(result_.fixed->sensors, turn); },
             [this, open] { return open() && result_.fixed && result_.fixed->sensors != network_.observableEvents(); }},
            {[this](Progress& turn) { playClockless(turn); }, open},
            clockless(boundByNeededRates),
            clockless(playRateGames),
            {[this](Progress& turn) { switchOff(network_.observableEvents(), turn); },
             [this, open] { return open() && !boundsSensors(network_, game_); }}};
        if (result_.fixed && !result_.fixed->cheapest) {
            all.push_back({[this](Progress& turn) { findFixedSensorsAgain(turn); }});
        }
        all.push_back({[this](Progress& turn) { raiseLowerFor(game_.resource, costOfStayingAwake(network_, turn)); },
                       [this] { return game_.resource.clocks > 0 && result_.lower == Cost{}; }});
        if (game_.resource.clocks > 0) {
            const auto ready = [this, none] { return playedClockless_ || satisfiedWith(none); };
            all.push_back(
                {[this](Progress& turn) { boundByNeededRates(network_, game_, listenerFor(game_.resource), turn); }});
            all.push_back({[this](Progress& turn) { playSmallerResources(turn); }, ready});
            all.push_back({[this](Progress& turn) { play(game_.resource, turn); }, ready});
        }
        return all;
    }

    void switchOff(const SensorSet& watched, Progress& progress) {
        switchingOff_.try_emplace(watched, network_, options_.delay, watched, progress)
            .first->second.search(listenerFor({}), progress);
    }

    void play(const Resource& resource, Progress& progress) {
        showStage();
        closeBounds(network_, gameFor(resource), listenerFor(resource), progress);
    }

    void playClockless(Progress& progress) {
        const std::optional<Message> stopped = runUntilStopped([&] { play({}, progress); });
        playedClockless_ = !stopped || !stopped->is("time-limit");
        passOn(stopped);
    }

    void playSmallerResources(Progress& progress) {
        for (; !smaller_.empty() && !satisfied(); smaller_.pop_front()) {
            play(smaller_.front(), progress);
        }
    }

    void tidyBest(Progress& progress) {
        Found tidied = *best_;
        runUntilStopped([&] { tidy(tidied.strategy, *result_.upper, network_, gameFor(tidied.resource), progress); });
        consider(std::move(tidied), result_.upper, progress_);
    }

    SensorResult findFixedSensors(Progress& progress) {
        SensorOptions wanted{.delay = options_.delay, .cheapest = true};
        if (options_.maxSensors) {
            wanted.size = *options_.maxSensors;
        }
        SensorResult found = findSensorSets(original_, wanted, progress);
        if (found.sensors && (!result_.fixed || totalRate(original_, *found.sensors) <= result_.fixed->rate)) {
            result_.fixed = {*found.sensors, totalRate(original_, *found.sensors), !found.stopped};
        }
        return found;
    }

    void findFixedSensorsAgain(Progress& progress) {
        const SensorResult found = findFixedSensors(progress);
        if (found.sensors) {
            consider({{{{.watched = *found.sensors}}}}, {}, progress_);
        }
        passOn(found.stopped);
    }

    void findFirstObserver() {
        // Any set will do to start from, and the cheapest may be far harder to find than the cheapest observer.
        Progress share(progress_, {.time = time_ / 4});
        SensorResult fixed = findFixedSensors(share);
        if (fixed.stopped && !fixed.sensors) {
            fixed = findFixedSensors(progress_);
        }
        if (fixed.sensors) {
            result_.exists = Answer::Yes;
            Progress unlimited;
            result_.observer = readableObserver({{{.watched = *fixed.sensors}}}, Alphabet::of(network_), {}, unlimited);
            result_.upper = {Rational(result_.fixed->rate)};
            raiseLower({});
            return;
        }
        passOn(fixed.stopped);
        SynthesisResult found = synthesize(original_, game_, progress_);
        result_.exists = found.exists;
        result_.observer = std::move(found.observer);
        result_.whyNone = std::move(found.whyNone);
        result_.witness = std::move(found.witness);
        passOn(found.stopped);
    }

    void priceFirstObserver() {
        result_.cycle = greatestCost(network_, View::observer(network_, *result_.observer), {}, progress_);
        result_.upper = result_.cycle ? std::optional(result_.cycle->cost) : std::nullopt;
        result_.lower.reset();
        result_.optimal = !result_.cycle;
        if (result_.cycle) {
            raiseLower({});
        }
    }

    [[nodiscard]] bool satisfied() const {
        return !result_.upper || result_.optimal || result_.withinBudget != Answer::Unknown;
    }

    /// A bound for a resource holds for all within it.
    [[nodiscard]] Cost lowerFor(const Resource& resource) const {
        return resource.clocks == 0 ? std::max(clocklessLower_, *result_.lower) : *result_.lower;
    }

    [[nodiscard]] bool satisfiedWith(const Resource& resource) const {
        return satisfied() || lowerFor(resource) >= *result_.upper;
    }

    void raiseLowerFor(const Resource& resource, const Cost& lower) {
        if (resource.clocks == 0) {
            clocklessLower_ = std::max(clocklessLower_, lower);
        }
        if (resource == game_.resource && lower > *result_.lower) {
            raiseLower(lower);
        }
    }

    BoundListener listenerFor(const Resource& resource) {
        return {.lower = [=, this] { return lowerFor(resource); },
                .upper = [this] { return *result_.upper; },
                .onCheaper = [=, this](const Strategy& strategy,
                                       const Cost& cost) { consider({strategy, resource}, cost, progress_); },
                .offer = [=, this](const Strategy& strategy,
                                   Progress& progress) { return consider({strategy, resource}, {}, progress); },
                .onLower = [=, this](const Cost& lower) { raiseLowerFor(resource, lower); },
                .satisfied = [=, this] { return satisfiedWith(resource); }};
    }

    /// The finished observer is priced and checked anew, by code that knows nothing of the games.
    bool consider(Found found, const std::optional<Cost>& promised, Progress& progress) {
        Observer observer = readableObserver(found.strategy, Alphabet::of(network_), found.resource, progress);
        std::optional<ExtremeCost> cycle =
            greatestCost(network_, View::observer(network_, observer), result_.cycle, progress);
        if (!cycle || (promised && cycle->cost > *promised) || cycle->cost < lowerFor(found.resource)) {
            throw Stopped(
                {phrase("observer-check-failed",
                        "The observer that was found failed its final check, which is a defect of Faultscope.")});
        }
        if (std::pair(cycle->cost, sizeOf(observer)) >= std::pair(*result_.upper, sizeOf(*result_.observer))) {
            return false;
        }
        requireSound(network_, observer, options_.delay, false, progress_);
        result_.observer = std::move(observer);
        result_.upper = cycle->cost;
        result_.cycle = std::move(cycle);
        best_ = std::move(found);
        raiseLower(*result_.lower);
        showStage();
        return true;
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

    const Network& original_;
    Network network_; ///< Reduced, once there is a first observer.
    const CheapestOptions& options_;
    CheapestResult& result_;
    Progress& progress_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::chrono::milliseconds time_;
    SynthesisOptions game_;
    std::deque<Resource> smaller_;
    std::map<SensorSet, SwitchingOff> switchingOff_;
    Cost clocklessLower_;
    bool playedClockless_ = false;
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
    } else {
        addWhatToReduce(result.stopped, {.resource = options.resource}, progress);
    }
    if (options.budget && result.exists == Answer::No) {
        result.withinBudget = Answer::No;
    } else if (options.budget && result.optimal && !result.upper) {
        result.withinBudget = Answer::Yes;
    }
    return result;
}

} // namespace faultscope
