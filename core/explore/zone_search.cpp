#include "core/explore/zone_search.h"

#include "core/explore/crew.h"
#include "core/explore/expander.h"

#include <deque>
#include <queue>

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
    Age greatestAge = unstruck;
    std::uint64_t zones = 0;
};

namespace {

using Age = ZoneSearch::Age;

int knob(const char* name, int otherwise) {
    const char* text = getenv(name);
    return text ? atoi(text) : otherwise;
}

template <class Int>
class TypedEngine final : public ZoneSearch::Engine {
public:
    TypedEngine(const Product& product, const Tuning& tuning, Progress& progress)
        : product_(product), tuning_(tuning), progress_(progress), kernels_(Kernels<Int>::choose(tuning.vectorised)),
          starts_(product.initial()) {
        expanders_.emplace_back(product, kernels_);
        for (std::uint32_t choice = 0; choice < starts_.size(); ++choice) {
            expanders_[0].begin(starts_[choice], choice, store_);
        }
        commit(noNode, {0, 0, expanders_[0].successors().size()}, 0);
    }
    ~TypedEngine() override {
        if (knob("STATS", 0)) {
            fprintf(stderr, "bits %d nodes %zu expanded %zu (struck %zu) zones %zu discrete %zu batches %zu\n",
                    int(sizeof(Int) * 8), nodes_.size(), expanded_, expandedStruck_, zones, store_.discreteStates(),
                    batches_);
        }
    }

    std::optional<ZoneSearch::Finding> exceed(Age limit, std::uint64_t budget) override {
        while (greatestAge <= limit && nodes_.size() < budget && !finished) {
            takeBatch();
            finished = batch_.empty();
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

    struct Node {
        std::uint32_t parent;
        std::uint32_t choice;
        std::unique_ptr<Int[]> zone; // NOLINT(*-avoid-c-arrays): only while it waits, and a third of a vector's size
        std::int64_t rank;
    };
    struct Waiting {
        std::int64_t rank;
        std::uint32_t node;
        Product::State state;
        bool operator<(const Waiting& o) const { return rank != o.rank ? rank > o.rank : node > o.node; }
    };
    /// Where an expander has put the successors of one zone.
    struct Yield {
        std::size_t expander;
        std::size_t first;
        std::size_t end;
    };

    void takeBatch() {
        batch_.clear();
        ++batches_;
        auto& queue = waiting_[waiting_[0].empty() ? 1 : 0];
        const std::size_t size = std::clamp<std::size_t>(queue.size() / batchDiv_, 1, batchMax_);
        while (batch_.size() < size && !queue.empty()) {
            if (nodes_[queue.top().node].zone) {
                batch_.push_back(queue.top());
                product_.prepare(queue.top().state);
            }
            queue.pop();
        }
        if (batch_.empty() && !waiting_[1].empty()) {
            takeBatch();
        }
    }

    Yield expand(std::size_t member, const Waiting& item) {
        Expander<Int>& expander = expanders_[member];
        const std::size_t first = expander.successors().size();
        expander.expand(item.state, nodes_[item.node].zone.get(), store_);
        return {member, first, expander.successors().size()};
    }

    // Threads only read the store, and their yields are committed in the batch's order. That gives the same
    // store as taking the zones one by one.
    void expandBatch() {
        const bool shared = batch_.size() >= tuning_.parallelBatch && progress_.threads() > 1;
        auto since = static_cast<std::uint32_t>(nodes_.size());
        if (shared) {
            while (expanders_.size() < progress_.threads()) {
                expanders_.emplace_back(product_, kernels_);
            }
            if (!crew_) {
                crew_.emplace(progress_.threads());
            }
            std::ranges::for_each(expanders_, &Expander<Int>::clear);
            yields_.resize(batch_.size());
            crew_->run(batch_.size(),
                       [this](unsigned member, std::size_t i) { yields_[i] = expand(member, batch_[i]); });
        }
        for (std::size_t i = 0; i < batch_.size(); ++i) {
            const std::uint32_t node = batch_[i].node;
            if (!nodes_[node].zone) {
                continue;
            }
            if (!shared) {
                expanders_[0].clear();
                since = static_cast<std::uint32_t>(nodes_.size());
            }
            const Yield yield = shared ? yields_[i] : expand(0, batch_[i]);
            ++expanded_;
            expandedStruck_ += batch_[i].state.struck;
            nodes_[node].zone.reset();
            commit(node, yield, since);
            progress_.advance();
        }
    }

    void commit(std::uint32_t parent, const Yield& yield, std::uint32_t since) {
        const Expander<Int>& expander = expanders_[yield.expander];
        for (std::size_t i = yield.first; i < yield.end; ++i) {
            const auto& successor = expander.successors()[i];
            auto& shelf = store_.shelf(successor.state, progress_);
            if (shelf.covers(expander.key(successor, 0), kernels_, since) ||
                (successor.keys == 2 && shelf.covers(expander.key(successor, 1), kernels_, since))) {
                continue;
            }
            std::int64_t rank = parent == noNode ? 0 : nodes_[parent].rank + 1;
            bool redo = false;
            for (std::size_t which = 0; which < successor.keys; ++which) {
                shelf.evict(expander.key(successor, which), kernels_, [&](std::uint32_t covered) {
                    redo = redo || !nodes_[covered].zone;
                    if (order_ == 1) {
                        rank = std::min(rank, nodes_[covered].rank);
                    }
                    if (order_ == 2 && !nodes_[covered].zone) {
                        rank = std::min(rank, nodes_[covered].rank);
                    }
                    if (order_ == 3 && !nodes_[covered].zone) {
                        rank = std::min(rank, nodes_[covered].rank - 1);
                    }
                    nodes_[covered].zone.reset();
                    --zones;
                });
            }
            const auto node = static_cast<std::uint32_t>(nodes_.size());
            shelf.add(expander.key(successor, 0), node);
            const std::span<const Int> zone = expander.zone(successor);
            nodes_.push_back({parent, successor.choice, std::make_unique_for_overwrite<Int[]>(zone.size()),
                              rank}); // NOLINT(*-avoid-c-arrays)
            std::ranges::copy(zone, nodes_.back().zone.get());
            std::int64_t priority = rank;
            if (order_ == 4) {
                priority = redo ? 0 : 1;
            }
            if (order_ == 5) {
                priority = -std::int64_t(node);
            }
            if (order_ == 6 || order_ == 7) {
                priority = 0;
                auto key = expander.key(successor, 0);
                for (Int v : key) {
                    priority -=
                        std::clamp<std::int64_t>(v, -product_.greatestConstant() * 2, product_.greatestConstant() * 2);
                }
                priority = priority * 16 / std::int64_t(key.size());
            }
            if (successor.state.struck) {
                if (post_ == 1) {
                    priority = successor.age;
                }
                if (post_ == 2) {
                    priority = -successor.age;
                }
            }
            waiting_[phases_ ? successor.state.struck : 0].push({priority, node, successor.state});
            ++zones;
            if (successor.age > greatestAge) {
                greatestAge = successor.age;
                oldest_ = node;
            }
        }
    }

    [[nodiscard]] Product::Path pathTo(std::uint32_t node) const {
        std::vector<std::uint32_t> choices;
        for (; nodes_[node].parent != noNode; node = nodes_[node].parent) {
            choices.push_back(nodes_[node].choice);
        }
        std::ranges::reverse(choices);
        return product_.follow(starts_[nodes_[node].choice], choices);
    }

    const Product& product_;
    Tuning tuning_;
    Progress& progress_;
    const Kernels<Int>& kernels_;
    std::vector<Product::State> starts_;
    ZoneStore<Int> store_;
    std::deque<Node> nodes_;
    std::priority_queue<Waiting> waiting_[2];
    std::vector<Waiting> batch_;
    std::vector<Yield> yields_;
    std::deque<Expander<Int>> expanders_;
    std::optional<Crew> crew_;
    std::uint32_t oldest_ = noNode;
    std::size_t expanded_ = 0, expandedStruck_ = 0, batches_ = 0;
    int order_ = knob("ORDER", 0), phases_ = knob("PHASES", 0), post_ = knob("POST", 0), batchDiv_ = knob("BDIV", 4),
        batchMax_ = knob("BMAX", 256);
};

} // namespace

ZoneSearch::ZoneSearch(const Product& product, const Tuning& tuning, Progress& progress)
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
