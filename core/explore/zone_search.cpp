#include "core/explore/zone_search.h"

#include "core/explore/accelerator.h"
#include "core/explore/thread_pool.h"
#include "core/explore/waiting_list.h"
#include "core/reduce/abstraction.h"

#include <bit>
#include <deque>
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
          starts_(space.initial()) {
        if (tuning.acceleration && std::ranges::count(shortClocks(space.product().plant().network()), true) > 0) {
            accelerator_.emplace(space, kernels_);
        }
        expanders_.emplace_back(space, kernels_);
        for (std::uint32_t choice = 0; choice < starts_.size(); ++choice) {
            expanders_[0].begin(starts_[choice], choice, store_);
        }
        commit(noNode, {&expanders_[0], 0, expanders_[0].successors().size()}, 0);
    }

    void exceed(Age limit, std::uint64_t budget) override {
        while (greatestAge <= limit && work() < budget && !finished) {
            // Small searches go without probes, and so give the shortest witnesses.
            if (!probes_.empty() && expanded_ > (space_.probeShare() * probed_) + workBeforeProbes) {
                takeBatch(probes_, 1);
                probed_ += batch_.size() * (1 + (expanded_ / workWithAllProbes));
            } else {
                takeBatch(waiting_, std::clamp<std::size_t>(waiting_.size() / 16, 1, greatestBatch));
                finished = batch_.empty();
            }
            expandBatch();
            for (const Waiting& item : std::exchange(cycling_, {})) {
                accelerate(item, limit);
            }
        }
    }

    [[nodiscard]] TwinPlant::Path oldest() const override { return pathTo(oldest_); }
    [[nodiscard]] std::uint64_t work() const override { return nodes_.size() + space_.work(); }
    [[nodiscard]] std::uint64_t discreteStates() const override { return store_.discreteStates(); }

private:
    static constexpr std::uint32_t noNode = UINT32_MAX;
    static constexpr std::size_t greatestBatch = 512;
    static constexpr std::size_t workBeforeProbes = 500;
    /// Probes cannot be shared between threads, and what they have not found by then they seldom find.
    static constexpr std::size_t workWithAllProbes = 50'000;
    static constexpr std::size_t lookAhead = 4;
    static constexpr std::size_t longestCycle = 48;
    static constexpr std::size_t freeLeapSteps = 1000;
    static constexpr std::size_t manyRounds = 16;
    static constexpr std::size_t bytesPerTimedHop = 500;

    struct Node {
        Int* zone; ///< Only while it waits.
        std::uint32_t zoneSize;
        std::uint32_t parent;
        std::uint32_t choice;
        std::uint32_t rank;
    };
    struct Waiting {
        TwinPlant::State state;
        std::uint32_t node;
    };
    /// Where an expander has put the successors of one zone.
    struct Yield {
        const Expander<Int>* expander;
        std::size_t first;
        std::size_t end;
        std::size_t places = 0; ///< Of the store, at that time.
    };

    void dropZone(Node& node) {
        if (node.zone != nullptr) {
            pool_.giveBack(std::exchange(node.zone, nullptr), node.zoneSize * sizeof(Int));
        }
    }

    template <class Queue>
    void takeBatch(Queue& queue, std::size_t size) {
        batch_.clear();
        while (batch_.size() < size && !queue.empty()) {
            // In passes, so that the cache misses overlap.
            while (batch_.size() < size && !queue.empty()) {
                __builtin_prefetch(&nodes_[batch_.emplace_back(queue.pop()).node]);
            }
            std::erase_if(batch_, [this](const Waiting& item) { return nodes_[item.node].zone == nullptr; });
        }
        for (const Waiting& item : batch_) {
            __builtin_prefetch(nodes_[item.node].zone);
            space_.prepare(item.state);
        }
    }

    Yield expand(std::size_t member, const Waiting& item) {
        Expander<Int>& expander = expanders_[member];
        const std::size_t first = expander.successors().size();
        expander.expand(item.state, nodes_[item.node].zone, store_);
        return {&expander, first, expander.successors().size(), store_.places()};
    }

    void expandTogether() {
        while (expanders_.size() < threads_) {
            expanders_.emplace_back(space_, kernels_);
        }
        if (!threadPool_) {
            threadPool_.emplace(threads_);
        }
        std::ranges::for_each(expanders_, &Expander<Int>::clear);
        yields_.resize(batch_.size());
        const std::size_t chunk = 1 + (batch_.size() / 32);
        threadPool_->run((batch_.size() + chunk - 1) / chunk, [&](unsigned member, std::size_t k) {
            for (std::size_t i = k * chunk; i < std::min((k + 1) * chunk, batch_.size()); ++i) {
                yields_[i] = expand(member, batch_[i]);
                expanders_[member].lookBelow(yields_[i].first);
            }
        });
    }

    /// While the yields are stored, the other threads wait.
    static void prefetch(const Yield& yield) {
        for (std::size_t i = yield.first; i < yield.end; ++i) {
            const auto& successor = yield.expander->successors()[i];
            __builtin_prefetch(successor.antichain);
            __builtin_prefetch(yield.expander->key(successor, 0).data());
            __builtin_prefetch(yield.expander->zone(successor).data());
        }
    }

    // Threads only read the store, and their yields are committed in the batch's order. That gives the same
    // store as taking the zones one by one.
    void expandBatch() {
        const bool together = batch_.size() >= tuning_.parallelBatch && threads_ > 1;
        auto since = static_cast<std::uint32_t>(nodes_.size());
        if (together) {
            expandTogether();
        }
        for (std::size_t i = 0; i < batch_.size(); ++i) {
            if (together && i + lookAhead < batch_.size()) {
                prefetch(yields_[i + lookAhead]);
            }
            const std::uint32_t node = batch_[i].node;
            if (nodes_[node].zone == nullptr) {
                continue;
            }
            if (!together) {
                expanders_[0].clear();
                since = static_cast<std::uint32_t>(nodes_.size());
            }
            const Yield yield = together ? yields_[i] : expand(0, batch_[i]);
            dropZone(nodes_[node]);
            commit(node, yield, since);
            ++expanded_;
        }
        progress_.advance(batch_.size());
    }

    /// The expander has already compared its successors with the nodes before `since`.
    void commit(std::uint32_t parent, const Yield& yield, std::uint32_t since) {
        const Expander<Int>& expander = *yield.expander;
        for (std::size_t i = yield.first; i < yield.end; ++i) {
            const auto& successor = expander.successors()[i];
            auto& antichain = successor.antichain != nullptr && yield.places == store_.places()
                                  ? store_.antichain(*successor.antichain)
                                  : store_.antichain(successor.state, progress_);
            if (antichain.covers(expander.key(successor, 0), kernels_, since) ||
                (successor.keys == 2 && antichain.covers(expander.key(successor, 1), kernels_, since))) {
                continue;
            }
            std::uint32_t rank = parent == noNode ? 0 : nodes_[parent].rank + 1;
            const std::uint64_t before = zones;
            for (std::size_t which = 0; which < successor.keys; ++which) {
                antichain.evict(expander.key(successor, which), kernels_, successor.mayEvict ? 0 : since,
                                [&](std::uint32_t covered) {
                                    rank = std::min(rank, nodes_[covered].rank);
                                    dropZone(nodes_[covered]);
                                    --zones;
                                });
            }
            const Waiting item{successor.state, addNode(successor.state, parent, successor.choice, rank)};
            antichain.add(expander.key(successor, 0), item.node, kernels_, pool_, tuning_.mostUnboxed);
            const std::span<const Int> zone = expander.zone(successor);
            nodes_.back().zone = static_cast<Int*>(pool_.take(zone.size_bytes()));
            nodes_.back().zoneSize = static_cast<std::uint32_t>(zone.size());
            std::ranges::copy(zone, nodes_.back().zone);
            waiting_.push(rank, item);
            if (const auto closeness = tuning_.probes ? space_.closeness(successor.state) : std::nullopt) {
                probes_.push({-*closeness, -successor.age}, item);
            }
            if (accelerator_ && (zones < before || std::has_single_bit(antichain.size() - 1))) {
                cycling_.push_back(item);
            }
            ++zones;
            if (successor.age > greatestAge) {
                greatestAge = successor.age;
                oldest_ = item.node;
            }
        }
    }

    std::uint32_t addNode(const TwinPlant::State& state, std::uint32_t parent, std::uint32_t choice,
                          std::uint32_t rank) {
        if (nodes_.size() == noNode) {
            throw std::bad_alloc();
        }
        nodes_.push_back({nullptr, 0, parent, choice, rank});
        if (accelerator_) {
            states_.push_back(state);
        }
        return static_cast<std::uint32_t>(nodes_.size() - 1);
    }

    /// The choices since the last few visits to the node's state: each copy may have had a turn of its own.
    [[nodiscard]] std::vector<std::uint32_t> cycleBefore(const Waiting& item) const {
        std::vector<std::uint32_t> choices;
        std::size_t length = 0;
        int visits = 0;
        for (std::uint32_t node = item.node;
             nodes_[node].parent != noNode && choices.size() < longestCycle && visits < 3 && !leaps_.contains(node);
             node = nodes_[node].parent) {
            choices.push_back(nodes_[node].choice);
            if (states_[nodes_[node].parent] == item.state) {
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
        const Node node = nodes_[item.node];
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
        const auto next = static_cast<std::uint32_t>(nodes_.size());
        const std::uint64_t before = zones;
        commit(item.node, {&accelerator_->expander(), 0, 1}, 0);
        if (nodes_.size() > next) {
            stepsLeapt_ += rounds * cycle.size();
            shiftsZones = shiftsZones || (zones > before && rounds >= manyRounds);
            leaps_[next] = {std::move(cycle), rounds};
        }
    }

    [[nodiscard]] TwinPlant::Path pathTo(std::uint32_t node) const {
        std::vector<std::uint32_t> choices;
        for (; nodes_[node].parent != noNode; node = nodes_[node].parent) {
            const auto leap = leaps_.find(node);
            if (leap == leaps_.end()) {
                choices.push_back(nodes_[node].choice);
                continue;
            }
            const auto& [cycle, rounds] = leap->second;
            progress_.reserve((choices.size() + (rounds * cycle.size())) * bytesPerTimedHop);
            for (std::size_t round = 0; round < rounds; ++round) {
                choices.insert(choices.end(), cycle.rbegin(), cycle.rend());
            }
        }
        std::ranges::reverse(choices);
        return space_.follow(starts_[nodes_[node].choice], choices);
    }

    SearchSpace& space_;
    Tuning tuning_;
    Progress& progress_;
    const Kernels<Int>& kernels_;
    std::vector<TwinPlant::State> starts_;
    BlockPool pool_;
    PassedList<Int> store_;
    std::deque<Node> nodes_;
    std::deque<TwinPlant::State> states_; ///< Per node, if it accelerates.
    WaitingList<Waiting> waiting_;
    WaitingList<Waiting, std::pair<std::int64_t, Age>> probes_;
    std::vector<Waiting> cycling_; ///< Of this batch, those that may have come round a cycle.
    std::optional<Accelerator<Int>> accelerator_;
    std::map<std::uint32_t, typename Accelerator<Int>::Rounds> leaps_; ///< By the node that they lead to.
    std::vector<Waiting> batch_;
    std::vector<Yield> yields_;
    std::deque<Expander<Int>> expanders_;
    unsigned threads_ = progress_.threads();
    std::optional<ThreadPool> threadPool_;
    std::uint32_t oldest_ = noNode;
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
