#include "core/explore/zone_search.h"

#include "core/explore/expander.h"
#include "core/explore/thread_pool.h"
#include "core/explore/waiting_list.h"

#include <deque>
#include <utility>

namespace faultscope {

class ZoneSearch::Engine {
public:
    Engine() = default;
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    virtual ~Engine() = default;

    virtual std::optional<Finding> exceed(Age limit, std::uint64_t budget) = 0;
    [[nodiscard]] virtual std::uint64_t discreteStates() const = 0;

    bool finished = false;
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
    TypedEngine(const TwinPlant& product, const Tuning& tuning, Progress& progress)
        : product_(product), tuning_(tuning), progress_(progress), kernels_(Kernels<Int>::choose(tuning.vectorised)),
          starts_(product.initial()) {
        expanders_.emplace_back(product, kernels_);
        for (std::uint32_t choice = 0; choice < starts_.size(); ++choice) {
            expanders_[0].begin(starts_[choice], choice, store_);
        }
        commit(noNode, {0, 0, expanders_[0].successors().size()}, 0);
    }

    std::optional<ZoneSearch::Finding> exceed(Age limit, std::uint64_t budget) override {
        while (greatestAge <= limit && nodes_.size() < budget && !finished) {
            // Small searches go without probes, and so give the shortest witnesses.
            if (!probes_.empty() && expanded_ > (probeShare * probed_) + workBeforeProbes) {
                takeBatch(probes_, 1);
                probed_ += batch_.size();
            } else {
                takeBatch(waiting_, std::clamp<std::size_t>(waiting_.size() / 16, 1, greatestBatch));
                finished = batch_.empty();
            }
            expandBatch();
        }
        if (greatestAge <= limit) {
            return std::nullopt;
        }
        return ZoneSearch::Finding{pathTo(oldest_), greatestAge};
    }

    [[nodiscard]] std::uint64_t discreteStates() const override { return store_.discreteStates(); }

private:
    static constexpr std::uint32_t noNode = UINT32_MAX;
    static constexpr std::size_t greatestBatch = 512;
    static constexpr std::size_t workBeforeProbes = 500;
    static constexpr std::size_t probeShare = 16;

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
        std::size_t expander;
        std::size_t first;
        std::size_t end;
    };

    void dropZone(Node& node) {
        if (node.zone != nullptr) {
            pool_.giveBack(std::exchange(node.zone, nullptr), node.zoneSize * sizeof(Int));
        }
    }

    void takeBatch(WaitingList<Waiting>& queue, std::size_t size) {
        batch_.clear();
        while (batch_.size() < size && !queue.empty()) {
            if (const Waiting item = queue.pop(); nodes_[item.node].zone != nullptr) {
                batch_.push_back(item);
                product_.prepare(item.state);
            }
        }
    }

    Yield expand(std::size_t member, const Waiting& item) {
        Expander<Int>& expander = expanders_[member];
        const std::size_t first = expander.successors().size();
        expander.expand(item.state, nodes_[item.node].zone, store_);
        return {member, first, expander.successors().size()};
    }

    void expandTogether() {
        while (expanders_.size() < threads_) {
            expanders_.emplace_back(product_, kernels_);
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
            }
        });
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
            progress_.advance();
        }
    }

    /// The expander has already compared its successors with the nodes before `since`.
    void commit(std::uint32_t parent, const Yield& yield, std::uint32_t since) {
        const Expander<Int>& expander = expanders_[yield.expander];
        for (std::size_t i = yield.first; i < yield.end; ++i) {
            const auto& successor = expander.successors()[i];
            auto& antichain = store_.antichain(successor.state, progress_);
            if (antichain.covers(expander.key(successor, 0), kernels_, since) ||
                (successor.keys == 2 && antichain.covers(expander.key(successor, 1), kernels_, since))) {
                continue;
            }
            std::uint32_t rank = parent == noNode ? 0 : nodes_[parent].rank + 1;
            for (std::size_t which = 0; which < successor.keys; ++which) {
                antichain.evict(expander.key(successor, which), kernels_, [&](std::uint32_t covered) {
                    rank = std::min(rank, nodes_[covered].rank);
                    dropZone(nodes_[covered]);
                    --zones;
                });
            }
            const auto node = static_cast<std::uint32_t>(nodes_.size());
            if (node == noNode) {
                throw std::bad_alloc();
            }
            antichain.add(expander.key(successor, 0), node, pool_);
            const std::span<const Int> zone = expander.zone(successor);
            nodes_.push_back({static_cast<Int*>(pool_.take(zone.size_bytes())), static_cast<std::uint32_t>(zone.size()),
                              parent, successor.choice, rank});
            std::ranges::copy(zone, nodes_.back().zone);
            waiting_.push(rank, {successor.state, node});
            if (tuning_.probes && successor.state.faulty != 0) {
                probes_.push(-successor.age, {successor.state, node});
            }
            ++zones;
            if (successor.age > greatestAge) {
                greatestAge = successor.age;
                oldest_ = node;
            }
        }
    }

    [[nodiscard]] TwinPlant::Path pathTo(std::uint32_t node) const {
        std::vector<std::uint32_t> choices;
        for (; nodes_[node].parent != noNode; node = nodes_[node].parent) {
            choices.push_back(nodes_[node].choice);
        }
        std::ranges::reverse(choices);
        return product_.follow(starts_[nodes_[node].choice], choices);
    }

    const TwinPlant& product_;
    Tuning tuning_;
    Progress& progress_;
    const Kernels<Int>& kernels_;
    std::vector<TwinPlant::State> starts_;
    BlockPool pool_;
    PassedList<Int> store_;
    std::deque<Node> nodes_;
    WaitingList<Waiting> waiting_;
    WaitingList<Waiting> probes_;
    std::vector<Waiting> batch_;
    std::vector<Yield> yields_;
    std::deque<Expander<Int>> expanders_;
    unsigned threads_ = progress_.threads();
    std::optional<ThreadPool> threadPool_;
    std::uint32_t oldest_ = noNode;
    std::size_t expanded_ = 0;
    std::size_t probed_ = 0;
};

} // namespace

ZoneSearch::ZoneSearch(const TwinPlant& product, const Tuning& tuning, Progress& progress)
    : product_(product), tuning_(tuning), progress_(progress), bits_(tuning.leastBits / 2) {
    widen();
}

ZoneSearch::~ZoneSearch() = default;

void ZoneSearch::widen() {
    engine_.reset();
    const std::int64_t greatest =
        std::max(product_.greatestConstant(), static_cast<std::int64_t>(product_.anchors()) / 16);
    if (bits_ < 16 && greatest <= Timestamps<std::int16_t>::greatestConstant) {
        bits_ = 16;
        engine_ = std::make_unique<TypedEngine<std::int16_t>>(product_, tuning_, progress_);
    } else if (bits_ < 32 && greatest <= Timestamps<std::int32_t>::greatestConstant) {
        bits_ = 32;
        engine_ = std::make_unique<TypedEngine<std::int32_t>>(product_, tuning_, progress_);
    } else if (bits_ < 64 && greatest <= Timestamps<std::int64_t>::greatestConstant) {
        bits_ = 64;
        engine_ = std::make_unique<TypedEngine<std::int64_t>>(product_, tuning_, progress_);
    } else {
        throw Stopped({phrase("times-too-great", "The times in this model are too great to compute with.")});
    }
}

std::optional<ZoneSearch::Finding> ZoneSearch::exceed(Age limit, std::uint64_t budget) {
    while (true) {
        try {
            return engine_->exceed(limit, budget);
        } catch (const BoundOverflow&) {
            widen();
        }
    }
}

bool ZoneSearch::finished() const {
    return engine_->finished;
}

ZoneSearch::Age ZoneSearch::greatestAge() const {
    return engine_->greatestAge;
}

std::uint64_t ZoneSearch::zones() const {
    return engine_->zones;
}

std::uint64_t ZoneSearch::discreteStates() const {
    return engine_->discreteStates();
}

} // namespace faultscope
