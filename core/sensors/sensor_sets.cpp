// The solver proposes the lightest set that no known pair confuses, which bounds the answer from below. Beside it, the
// best working set is thinned out, so that there is something to show when the search is cancelled.

#include "core/sensors/sensor_sets.h"

#include "core/sensors/hitting_sets.h"
#include "core/sensors/refuter.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace faultscope {
namespace {

constexpr std::int64_t noWeightLimit = std::numeric_limits<std::int64_t>::max();

SensorSet sensorsOf(const Network& network, const Partition& partition) {
    SensorSet sensors;
    for (const std::vector<EventId>& single : classesOf(network, partition)) {
        sensors.push_back(single.front());
    }
    return sensors;
}

std::size_t sensorCount(const Partition& partition) {
    return partition.size() - std::ranges::count(partition, 0U);
}

class SensorSearch {
public:
    SensorSearch(const Network& network, const SensorOptions& options, Progress& progress)
        : network_(network), options_(options), progress_(progress),
          refuter_(network, options.delay, Matching::SameEvents, options.conditions, progress), weights_(makeWeights()),
          proposals_(weights_, refuter_.clauses(), options.cheapest ? options.size : std::nullopt, progress) {}

    [[nodiscard]] Refuter& refuter() { return refuter_; }

    /// Settles the rate first, and then the size. Both at once would split the cores' weights into crumbs.
    void findBest() {
        if (options_.cheapest) {
            closeIn(std::ssize(weights_));
        }
        if (!std::exchange(bySize_, true)) {
            proposals_.breakTiesBySize();
        }
        if (!options_.cheapest || best()) {
            closeIn(1);
        }
    }

    /// A set that works, and is minimal among those that the clauses allow, is minimal.
    void listMinimal(std::vector<SensorSet>& found) {
        HittingSets remaining(weights_, refuter_.clauses(), options_.size, progress_);
        while (const std::optional<Partition> first = remaining.any()) {
            progress_.setStage({.what = pluralPhrase("sensors.listing", "%n minimal set(s) found so far"),
                                .count = static_cast<int>(found.size())});
            std::vector<Partition> candidates{thinned(*first, weights_.size())};
            if (const std::optional<Partition> second = remaining.any(candidates.data())) {
                candidates.push_back(thinned(*second, weights_.size()));
            }
            const std::vector<bool> works = refuter_.tryRound(candidates);
            for (std::size_t i = 0; i < candidates.size(); ++i) {
                if (works[i]) {
                    found.push_back(sensorsOf(network_, candidates[i]));
                    remaining.forbidSupersets(candidates[i]);
                }
            }
        }
    }

    [[nodiscard]] std::optional<Partition> best() const { return lightestWorking(options_.size); }
    [[nodiscard]] bool isOptimal(const Partition& set) const { return weightOf(set) <= proposals_.lowerBound(); }

    /// In sensors or, for the cheapest set, in rate.
    [[nodiscard]] std::int64_t lowerBound() const {
        return proposals_.lowerBound() / (options_.cheapest ? std::ssize(weights_) : 1);
    }

private:
    /// Until no set can be lighter than the best one by a whole `unit`.
    void closeIn(std::int64_t unit) {
        const bool anyWillDo = options_.size && !options_.cheapest;
        std::size_t stride = 1;
        for (std::optional<Partition> known = best(); !(known && anyWillDo); known = best()) {
            announce(known);
            const std::int64_t tooMany = anyWillDo ? static_cast<std::int64_t>(*options_.size) + 1 : noWeightLimit;
            const std::int64_t limit = known ? weightOf(*known) / unit * unit : tooMany;
            const std::optional<Partition> lightest = proposals_.lightest(limit);
            if (!lightest) {
                return;
            }
            const Partition thickest = known.value_or(lightestWorking(std::nullopt).value_or(*lightest));
            const Partition thinner = thinned(thickest, stride);
            std::vector<Partition> candidates{*lightest};
            candidates.push_back(thinner != thickest ? thinner : proposals_.lightest(limit).value_or(*lightest));
            candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
            const bool thinnerWorks = refuter_.tryRound(candidates).back();
            stride = std::clamp<std::size_t>(thinnerWorks ? stride * 2 : stride / 2, 1, weights_.size());
        }
    }

    /// A unit of rate outweighs any number of sensors.
    [[nodiscard]] std::vector<std::int64_t> makeWeights() const {
        const std::int64_t unit = options_.cheapest ? std::ssize(network_.observableEvents()) + 1 : 0;
        std::vector<std::int64_t> weights{0};
        for (const EventId event : network_.observableEvents()) {
            const EventInfo& info = network_.events()[index(event)];
            if (unit > 0 && (info.rate < 0 || info.rate >= noWeightLimit / unit / unit)) {
                throw Error(phrase("sensors.rate", "The rate of the sensor “%1” is out of range."), {info.name});
            }
            weights.push_back(info.rate * unit);
        }
        return weights;
    }

    [[nodiscard]] std::int64_t weightOf(const Partition& set) const {
        return std::transform_reduce(set.begin(), set.end(), std::int64_t{0}, std::plus(),
                                     [&](Sight sight) { return sight == 0 ? 0 : weights_[sight] + 1; });
    }

    [[nodiscard]] std::optional<Partition> lightestWorking(std::optional<std::size_t> most) const {
        const Partition* lightest = nullptr;
        for (const Partition& set : refuter_.working()) {
            if (sensorCount(set) <= most.value_or(set.size()) &&
                (lightest == nullptr || weightOf(set) < weightOf(*lightest))) {
                lightest = &set;
            }
        }
        return lightest != nullptr ? std::optional(*lightest) : std::nullopt;
    }

    /// Without up to `most` of its heaviest sensors, as far as the clauses allow.
    [[nodiscard]] Partition thinned(Partition set, std::size_t most) const {
        Partition order = set;
        std::erase(order, 0U);
        std::ranges::stable_sort(order, std::greater(), [&](Sight sight) { return weights_[sight]; });
        for (const Sight sight : order) {
            set[sight] = 0;
            if (!refuter_.allows(set)) {
                set[sight] = sight;
            } else if (--most == 0) {
                break;
            }
        }
        return set;
    }

    void announce(const std::optional<Partition>& known) {
        const SensorSet set = known ? sensorsOf(network_, *known) : network_.observableEvents();
        const std::int64_t value = options_.cheapest ? totalRate(network_, set) : std::ssize(set);
        progress_.setStage(boundsSoFar(lowerBound(), value));
    }

    const Network& network_;
    SensorOptions options_;
    Progress& progress_;
    Refuter refuter_;
    std::vector<std::int64_t> weights_;
    HittingSets proposals_;
    bool bySize_ = false;
};

} // namespace

SensorResult findSensorSets(const Network& network, const SensorOptions& options, Progress& progress) {
    SensorResult result;
    std::optional<SensorSearch> search;
    result.stopped = runUntilStopped([&] {
        CheckResult everything = search.emplace(network, options, progress).refuter().tryEverything();
        result.witness = std::move(everything.witness);
        result.warnings = std::move(everything.warnings);
        if (!result.witness) {
            search->findBest();
        }
        result.exists = Answer::No;
        if (options.all && search->best()) {
            search->listMinimal(result.minimalSets);
        }
    });
    if (!search) {
        return result;
    }
    if (const std::optional<Partition> best = search->best()) {
        result.exists = Answer::Yes;
        result.sensors = sensorsOf(network, *best);
        result.optimal = search->isOptimal(*best);
    }
    result.lowerBound = result.exists == Answer::No && options.cheapest ? 0 : search->lowerBound();
    result.checks = search->refuter().checks();
    std::ranges::sort(result.minimalSets, {}, [](const SensorSet& set) { return std::pair(set.size(), set); });
    return result;
}

std::int64_t totalRate(const Network& network, const SensorSet& sensors) {
    return std::transform_reduce(sensors.begin(), sensors.end(), std::int64_t{0}, std::plus(),
                                 [&](EventId event) { return network.events()[index(event)].rate; });
}

SensorReasons explainSensors(const Network& network, const SensorSet& sensors, std::optional<std::int64_t> delay,
                             Progress& progress) {
    return explainSensors(network, sensors, delay, {}, progress);
}

SensorReasons explainSensors(const Network& network, const SensorSet& sensors, std::optional<std::int64_t> delay,
                             const Conditions& conditions, Progress& progress) {
    requireFault(network);
    const std::vector<EventId>& events = network.observableEvents();
    std::vector<std::optional<SensorReason>> found(sensors.size());
    SensorReasons result;
    result.stopped = runUntilStopped([&] {
        ThreadPool(progress.threads()).run(sensors.size(), [&](unsigned, std::size_t left) {
            Partition others(events.size() + 1);
            for (Sight sight = 1; sight < others.size(); ++sight) {
                const EventId event = events[sight - 1];
                others[sight] = event != sensors[left] && std::ranges::count(sensors, event) > 0 ? sight : 0;
            }
            found[left] = {
                sensors[left],
                PartitionChecker(network, conditions, progress).check(others, delay, {.leastDelay = false}).witness};
        });
    });
    for (std::optional<SensorReason>& reason : found) {
        if (reason) {
            result.reasons.push_back(std::move(*reason));
        }
    }
    return result;
}

TradeOff findTradeOff(const Network& network, Progress& progress) {
    return findTradeOff(network, {}, progress);
}

TradeOff findTradeOff(const Network& network, const Conditions& conditions, Progress& progress) {
    TradeOff result;
    result.stopped = runUntilStopped([&] {
        SensorSearch search(network, {.conditions = conditions}, progress);
        const CheckResult everything = search.refuter().tryEverything(true);
        result.warnings = everything.warnings;
        result.exists = everything.diagnosable;
        result.witness = everything.witness;
        // A point is final once a shorter delay is known to take more sensors, or to be out of reach.
        std::optional<TradeOffPoint> pending;
        while (everything.delay && (!pending || pending->delay > *everything.delay)) {
            if (pending) {
                search.refuter().tighten(pending->delay - 1);
            }
            search.findBest();
            const Partition best = search.best().value_or(finestWithout(network, {}));
            if (pending && pending->sensors.size() < sensorCount(best)) {
                result.points.push_back(*pending);
            }
            pending = {sensorsOf(network, best), search.refuter().leastDelay(best)};
        }
        if (pending) {
            result.points.push_back(*pending);
        }
    });
    return result;
}

} // namespace faultscope
