#include "core/explore/zone_search.h"

#include "core/explore/accelerator.h"
#include "core/explore/batch_expansion.h"
#include "core/explore/waiting_list.h"
#include "core/reduce/abstraction.h"

#include <map>
#include <utility>

namespace faultscope {

class ZoneSearch::Engine {
public:
    Engine() = default;
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    virtual ~Engine() = default;

    virtual void exceed(Age limit, std::uint64_t budget) = 0;
    [[nodiscard]] virtual TwinPlant::Path oldest() const = 0;
    [[nodiscard]] virtual std::uint64_t work() const = 0;
    [[nodiscard]] virtual std::uint64_t discreteStates() const = 0;

    bool finished = false;
    bool shiftsZones = false;
    Age greatestAge = faultFree;
    std::uint64_t zones = 0;
};

namespace {

using Age = ZoneSearch::Age;

/// Zones are expanded breadth first, except that one which replaces others takes their place in the order: its
/// successors then soon replace theirs, before those are explored in vain. Beside that, a small share of the work
/// goes to probes, which always continue from the oldest zone and so follow a long confusion to its loop.
template <class Int>
class TypedEngine final : public ZoneSearch::Engine {
public:
    TypedEngine(SearchSpace& space, const Tuning& tuning, Progress& progress)
        : space_(space), tuning_(tuning), progress_(progress), kernels_(Kernels<Int>::choose(tuning.vectorised)),
          starts_(space.initial()), accelerator_(acceleratorFor(space)),
          batch_(space, kernels_, tuning, progress, accelerator_.has_value()) {
        enqueue(batch_.begin(starts_));
    }

    void exceed(Age limit, std::uint64_t budget) override {
        while (greatestAge <= limit && work() < budget && !finished) {
            // Small searches go without probes, and so give the shortest witnesses.
            if (!probes_.empty() && expanded_ > (space_.probeShare() * probed_) + workBeforeProbes) {
                batch_.take(probes_, 1);
                probed_ += batch_.size() * (1 + (expanded_ / workWithAllProbes));
            } else {
                batch_.take(waiting_, std::clamp<std::size_t>(waiting_.size() / 16, 1, greatestBatch));
                finished = batch_.size() == 0;
            }
            enqueue(batch_.expand());
            expanded_ += batch_.size();
            progress_.advance(batch_.size());
            for (const Waiting& item : std::exchange(cycling_, {})) {
                accelerate(item, limit);
            }
        }
    }

    [[nodiscard]] TwinPlant::Path oldest() const override { return pathTo(oldest_); }
    [[nodiscard]] std::uint64_t work() const override { return nodes_ + space_.work(); }
    [[nodiscard]] std::uint64_t discreteStates() const override { return batch_.store().discreteStates(); }

private:
    static constexpr std::uint32_t noNode = PassedList<Int>::noNode;
    static constexpr std::size_t greatestBatch = 512;
    static constexpr std::size_t workBeforeProbes = 500;
    /// Probes cannot be shared between threads, and what they have not found by then they seldom find.
    static constexpr std::size_t workWithAllProbes = 50'000;
    static constexpr std::size_t longestCycle = 48;
    static constexpr std::size_t freeLeapSteps = 1000;
    static constexpr std::size_t manyRounds = 16;
    static constexpr std::size_t bytesPerTimedHop = 500;

    using Waiting = typename BatchExpansion<Int>::Waiting;
    using Arrival = typename BatchExpansion<Int>::Arrival;

    [[nodiscard]] std::optional<Accelerator<Int>> acceleratorFor(SearchSpace& space) const {
        if (tuning_.acceleration && std::ranges::count(shortClocks(space.product().plant().network()), true) > 0) {
            return std::make_optional<Accelerator<Int>>(space, kernels_);
        }
        return std::nullopt;
    }

    void enqueue(std::span<const Arrival> arrivals) {
        nodes_ += arrivals.size();
        for (const Arrival& arrival : arrivals) {
            enqueue(arrival);
        }
    }

    void enqueue(const Arrival& arrival) {
        waiting_.push(arrival.rank, arrival.item);
        if (const auto closeness = tuning_.probes ? space_.closeness(arrival.item.state) : std::nullopt) {
            probes_.push({-*closeness, -arrival.age}, arrival.item);
        }
        if (arrival.mayCycle) {
            cycling_.push_back(arrival.item);
        }
        zones = zones + 1 - arrival.evicted;
        if (arrival.age > greatestAge) {
            greatestAge = arrival.age;
            oldest_ = arrival.item.node;
        }
    }

    /// The choices since the last few visits to the node's state: each copy may have had a turn of its own.
    [[nodiscard]] std::vector<std::uint32_t> cycleBefore(const Waiting& item) const {
        std::vector<std::uint32_t> choices;
        std::size_t length = 0;
        int visits = 0;
        for (std::uint32_t node = item.node; batch_.store().node(node).parent != noNode &&
                                             choices.size() < longestCycle && visits < 3 && !leaps_.contains(node);
             node = batch_.store().node(node).parent) {
            choices.push_back(batch_.store().node(node).choice);
            if (batch_.store().stateOf(batch_.store().node(node).parent) == item.state) {
                length = choices.size();
                ++visits;
            }
        }
        choices.resize(length);
        std::ranges::reverse(choices);
        return choices;
    }

    // It only adds a zone that can be reached. If the rounds widen the zone, that one covers all the others; if they
    // shift it, what lies beyond the timer is at least found early.
    void accelerate(const Waiting& item, Age limit) {
        const auto node = batch_.store().node(item.node);
        if (node.zone == nullptr || greatestAge > limit ||
            accelerator_->steps() > freeLeapSteps + (expanded_ / 8) + (stepsLeapt_ / 4)) {
            return;
        }
        std::vector<std::uint32_t> cycle = cycleBefore(item);
        // Past the fault a cycle may never end, so a leap goes only so far beyond what was asked.
        const Age farthest = limit < ZoneSearch::endless / 8 ? (4 * limit) + 200 : ZoneSearch::endless;
        const std::size_t rounds =
            cycle.empty() ? 0 : accelerator_->leap(item.state, {node.zone, node.zoneSize}, cycle, farthest);
        if (rounds == 0) {
            return;
        }
        const std::uint64_t before = zones;
        const std::span<const Arrival> leapt = batch_.adopt(accelerator_->expander(), item);
        enqueue(leapt);
        if (!leapt.empty()) {
            stepsLeapt_ += rounds * cycle.size();
            shiftsZones = shiftsZones || (zones > before && rounds >= manyRounds);
            leaps_[leapt[0].item.node] = {std::move(cycle), rounds};
        }
    }

    [[nodiscard]] TwinPlant::Path pathTo(std::uint32_t node) const {
        std::vector<std::uint32_t> choices;
        for (; batch_.store().node(node).parent != noNode; node = batch_.store().node(node).parent) {
            const auto leap = leaps_.find(node);
            if (leap == leaps_.end()) {
                choices.push_back(batch_.store().node(node).choice);
                continue;
            }
            const auto& [cycle, rounds] = leap->second;
            progress_.reserve((choices.size() + (rounds * cycle.size())) * bytesPerTimedHop);
            for (std::size_t round = 0; round < rounds; ++round) {
                choices.insert(choices.end(), cycle.rbegin(), cycle.rend());
            }
        }
        std::ranges::reverse(choices);
        return space_.follow(starts_[batch_.store().node(node).choice], choices);
    }

    SearchSpace& space_;
    Tuning tuning_;
    Progress& progress_;
    const Kernels<Int>& kernels_;
    std::vector<TwinPlant::State> starts_;
    std::optional<Accelerator<Int>> accelerator_;
    BatchExpansion<Int> batch_;
    WaitingList<Waiting> waiting_;
    WaitingList<Waiting, std::pair<std::int64_t, Age>> probes_;
    std::vector<Waiting> cycling_; ///< Of this batch, those that may have come round a cycle.
    std::map<std::uint32_t, typename Accelerator<Int>::Rounds> leaps_; ///< By the node that they lead to.
    std::uint32_t oldest_ = noNode;
    std::uint64_t nodes_ = 0;
    std::size_t expanded_ = 0;
    std::size_t probed_ = 0;
    std::size_t stepsLeapt_ = 0;
};

} // namespace

ZoneSearch::ZoneSearch(SearchSpace& space, const Tuning& tuning, Progress& progress)
    : space_(space), tuning_(tuning), progress_(progress), bits_(tuning.leastBits / 2) {
    widen();
}

ZoneSearch::~ZoneSearch() = default;

void ZoneSearch::widen() {
    const std::int64_t greatest =
        std::max(space_.product().greatestConstant(), static_cast<std::int64_t>(space_.product().anchors()) / 16);
    if (bits_ < 16 && greatest <= Timestamps<std::int16_t>::greatestConstant) {
        bits_ = 16;
        engine_ = std::make_unique<TypedEngine<std::int16_t>>(space_, tuning_, progress_);
    } else if (bits_ < 32 && greatest <= Timestamps<std::int32_t>::greatestConstant) {
        bits_ = 32;
        engine_ = std::make_unique<TypedEngine<std::int32_t>>(space_, tuning_, progress_);
    } else if (bits_ < 64 && greatest <= Timestamps<std::int64_t>::greatestConstant) {
        bits_ = 64;
        engine_ = std::make_unique<TypedEngine<std::int64_t>>(space_, tuning_, progress_);
    } else {
        throw Stopped({phrase("times-too-great", "The times in this model are too great to compute with.")});
    }
}

std::optional<ZoneSearch::Finding> ZoneSearch::exceed(Age limit, std::uint64_t budget) {
    while (true) {
        try {
            engine_->exceed(limit, budget);
            return greatestAge() > limit ? std::optional(oldest()) : std::nullopt;
        } catch (const BoundOverflow&) {
            widen();
        }
    }
}

bool ZoneSearch::finished() const {
    return engine_->finished;
}

bool ZoneSearch::shiftsZones() const {
    return engine_->shiftsZones;
}

ZoneSearch::Age ZoneSearch::greatestAge() const {
    return engine_->greatestAge;
}

ZoneSearch::Finding ZoneSearch::oldest() const {
    return {engine_->oldest(), greatestAge()};
}

std::uint64_t ZoneSearch::work() const {
    return engine_->work();
}

std::uint64_t ZoneSearch::zones() const {
    return engine_->zones;
}

std::uint64_t ZoneSearch::discreteStates() const {
    return engine_->discreteStates();
}

} // namespace faultscope
