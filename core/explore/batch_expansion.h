#pragma once

#include "core/explore/expander.h"
#include "core/explore/thread_pool.h"

#include <memory>
#include <optional>

namespace faultscope {

/// Expands batches of waiting zones into a passed list, on several threads if a batch is large. The arrivals and their
/// order do not depend on the number of threads; the nodes' numbers do.
template <class Int>
class BatchExpansion {
public:
    using Node = typename PassedList<Int>::Node;

    struct Waiting {
        TwinPlant::State state;
        std::uint32_t node;
    };
    /// A successor that has become a node.
    struct Arrival {
        Waiting item;
        std::uint32_t rank;
        ZoneSearch::Age age;
        std::uint32_t evicted;
        bool mayCycle;
        std::uint64_t order; ///< Within the batch.
    };
    /// Valid until the next call.
    using Arrivals = std::span<const Arrival>;

    /// With `forLeaps` it keeps each node's state, and tells which arrivals may have come round a cycle.
    BatchExpansion(SearchSpace& space, const Kernels<Int>& kernels, const Tuning& tuning, Progress& progress,
                   bool forLeaps)
        : space_(space), kernels_(kernels), tuning_(tuning), progress_(progress), forLeaps_(forLeaps),
          threads_(progress.threads()), store_(threads_), expanders_(threads_) {
        expanders_[0] = std::make_unique<Expander<Int>>(space, kernels);
    }

    [[nodiscard]] const PassedList<Int>& store() const { return store_; }
    [[nodiscard]] std::size_t size() const { return batch_.size(); }

    Arrivals begin(const std::vector<TwinPlant::State>& starts) {
        for (std::uint32_t choice = 0; choice < starts.size(); ++choice) {
            expanders_[0]->begin(starts[choice], choice, store_);
        }
        commit(*expanders_[0], {.item = {.node = noNode}}, false);
        return arrived_;
    }

    /// Stores successors of a waiting node that were found in another way.
    Arrivals adopt(const Expander<Int>& expander, const Waiting& parent) {
        arrived_.clear();
        commit(expander, {parent, store_.node(parent.node)}, false);
        return arrived_;
    }

    template <class Queue>
    void take(Queue& queue, std::size_t size) {
        batch_.clear();
        while (batch_.size() < size && !queue.empty()) {
            // In passes, so that the cache misses overlap.
            const std::size_t first = batch_.size();
            while (batch_.size() < size && !queue.empty()) {
                __builtin_prefetch(&store_.node(batch_.emplace_back(queue.pop()).item.node), 1);
            }
            for (Taken& taken : std::span(batch_).subspan(first)) {
                Node& node = store_.node(taken.item.node);
                taken.node = node;
                node.zone = nullptr;
            }
            std::erase_if(batch_, [](const Taken& taken) { return taken.node.zone == nullptr; });
        }
        for (const Taken& taken : batch_) {
            space_.prepare(taken.item.state);
        }
    }

    Arrivals expand() {
        arrived_.clear();
        if (batch_.size() >= tuning_.parallelBatch && threads_ > 1) {
            expandTogether();
            return arrived_;
        }
        for (std::size_t i = 0; i < batch_.size(); ++i) {
            expanders_[0]->clear();
            expandOne(*expanders_[0], i);
            store_.shard(store_.shardOf(batch_[i].item.node)).dropZone(batch_[i].node);
            commit(*expanders_[0], batch_[i], true);
        }
        return arrived_;
    }

private:
    using Successor = typename Expander<Int>::Successor;
    static constexpr std::uint32_t noNode = PassedList<Int>::noNode;
    static constexpr std::size_t lookAhead = 8;

    /// A member of the batch. Its node has handed the zone over, so that no eviction frees it meanwhile.
    struct Taken {
        Waiting item;
        Node node;
    };
    /// A successor on its way from the thread that computed it to the one that stores it.
    struct Offer {
        Successor successor;
        const Expander<Int>* expander;
        std::uint32_t taken;
    };
    /// A list that one thread fills, on a cache line of its own.
    template <class Item>
    struct alignas(64) Handover {
        std::vector<Item> items;
    };

    static void prefetch(std::span<const Int> block) {
        for (std::size_t at = 0; at < block.size(); at += 64 / sizeof(Int)) {
            __builtin_prefetch(&block[at]);
        }
    }

    void expandOne(Expander<Int>& expander, std::size_t position) {
        if (position + 2 < batch_.size()) {
            prefetch({batch_[position + 2].node.zone, batch_[position + 2].node.zoneSize});
        }
        expander.expand(batch_[position].item.state, batch_[position].node.zone, store_);
    }

    // First all threads expand zones and only read the store; then each stores the successors of one shard, in the
    // batch's order. That gives the same store as taking the zones one by one.
    void expandTogether() {
        if (!threadPool_) {
            threadPool_.emplace(threads_);
        }
        for (const auto& expander : expanders_) {
            if (expander) {
                expander->clear();
            }
        }
        const std::size_t shards = store_.shards();
        const std::size_t chunk = 1 + (batch_.size() / 32);
        const std::size_t chunks = (batch_.size() + chunk - 1) / chunk;
        offers_.resize(std::max(offers_.size(), chunks * shards));
        arrivals_.resize(shards);
        threadPool_->run(chunks, [&](unsigned member, std::size_t k) {
            // Made by its own thread, so that its buffers share no cache line with another's.
            if (!expanders_[member]) {
                expanders_[member] = std::make_unique<Expander<Int>>(space_, kernels_);
            }
            offer(*expanders_[member], k * chunk, std::min((k + 1) * chunk, batch_.size()),
                  std::span(offers_).subspan(k * shards, shards));
        });
        threadPool_->run(shards, [&](unsigned /*member*/, std::size_t shard) { storeOffers(shard, chunks); });
        mergeArrivals();
    }

    void offer(Expander<Int>& expander, std::size_t first, std::size_t end, std::span<Handover<Offer>> toShard) {
        for (Handover<Offer>& offers : toShard) {
            offers.items.clear();
        }
        for (std::size_t position = first; position < end; ++position) {
            const std::size_t known = expander.successors().size();
            expandOne(expander, position);
            expander.lookBelow(known);
            for (const Successor& successor : std::span(expander.successors()).subspan(known)) {
                toShard[store_.shardOf(successor.state)].items.push_back(
                    {successor, &expander, static_cast<std::uint32_t>(position)});
            }
        }
    }

    void storeOffers(std::size_t number, std::size_t chunks) {
        auto& shard = store_.shard(number);
        for (const Taken& taken : batch_) {
            if (Node node = taken.node; store_.shardOf(taken.item.node) == number) {
                shard.dropZone(node);
            }
        }
        std::vector<Offer> offers;
        for (std::size_t k = 0; k < chunks; ++k) {
            const std::vector<Offer>& some = offers_[(k * store_.shards()) + number].items;
            offers.insert(offers.end(), some.begin(), some.end());
        }
        const std::uint32_t since = store_.nextNode(number);
        const std::size_t places = shard.places();
        std::vector<Arrival>& arrivals = arrivals_[number].items;
        arrivals.clear();
        for (std::size_t i = 0; i < offers.size(); ++i) {
            if (i + lookAhead < offers.size()) {
                const Offer& later = offers[i + lookAhead];
                __builtin_prefetch(later.successor.antichain, 1);
                prefetch(later.expander->keysAndZone(later.successor));
            }
            Offer& one = offers[i];
            one.successor.antichain = places == shard.places() ? one.successor.antichain : nullptr;
            if (std::optional<Arrival> arrival = store(*one.expander, one.successor, batch_[one.taken], since)) {
                arrival->order = (std::uint64_t{one.taken} << 32U) | one.successor.choice;
                arrivals.push_back(*arrival);
            }
        }
    }

    void mergeArrivals() {
        std::vector<std::span<const Arrival>> rests;
        for (const Handover<Arrival>& arrivals : arrivals_) {
            rests.emplace_back(arrivals.items);
        }
        const auto order = [](std::span<const Arrival> rest) { return rest.empty() ? UINT64_MAX : rest[0].order; };
        for (auto next = std::ranges::min_element(rests, {}, order); !next->empty();
             next = std::ranges::min_element(rests, {}, order)) {
            arrived_.push_back(next->front());
            *next = next->subspan(1);
        }
    }

    /// With `compared`, the expander has compared its successors with the store as it is now.
    void commit(const Expander<Int>& expander, const Taken& parent, bool compared) {
        std::array<std::pair<std::uint32_t, std::size_t>, PassedList<Int>::mostShards> before;
        for (std::size_t shard = 0; shard < store_.shards(); ++shard) {
            before[shard] = {compared ? store_.nextNode(shard) : 0, store_.shard(shard).places()};
        }
        for (Successor successor : expander.successors()) {
            const std::size_t shard = store_.shardOf(successor.state);
            successor.antichain = before[shard].second == store_.shard(shard).places() ? successor.antichain : nullptr;
            if (const std::optional<Arrival> arrival = store(expander, successor, parent, before[shard].first)) {
                arrived_.push_back(*arrival);
            }
        }
    }

    /// Changes only the successor's shard. The expander has already compared it with the nodes before `since`.
    std::optional<Arrival> store(const Expander<Int>& expander, const Successor& successor, const Taken& parent,
                                 std::uint32_t since) {
        const std::size_t number = store_.shardOf(successor.state);
        auto& shard = store_.shard(number);
        Antichain<Int>& antichain = successor.antichain != nullptr ? const_cast<Antichain<Int>&>(*successor.antichain)
                                                                   : shard.antichain(successor.state, progress_);
        if (antichain.covers(expander.key(successor, 0), kernels_, since) ||
            (successor.keys == 2 && antichain.covers(expander.key(successor, 1), kernels_, since))) {
            return std::nullopt;
        }
        Arrival arrival{.item = {successor.state, store_.nextNode(number)},
                        .rank = parent.item.node == noNode ? 0 : parent.node.rank + 1,
                        .age = successor.age};
        for (std::size_t which = 0; which < successor.keys; ++which) {
            antichain.evict(expander.key(successor, which), kernels_, successor.mayEvict ? 0 : since,
                            [&](std::uint32_t covered) {
                                arrival.rank = std::min(arrival.rank, store_.node(covered).rank);
                                shard.dropZone(store_.node(covered));
                                ++arrival.evicted;
                            });
        }
        antichain.add(expander.key(successor, 0), arrival.item.node, kernels_, shard.pool, tuning_.mostUnboxed);
        const std::span<const Int> zone = expander.zone(successor);
        auto* const copy = static_cast<Int*>(shard.pool.take(zone.size_bytes()));
        std::ranges::copy(zone, copy);
        shard.nodes.push_back(
            {copy, static_cast<std::uint32_t>(zone.size()), parent.item.node, successor.choice, arrival.rank});
        if (forLeaps_) {
            shard.states.push_back(successor.state);
            arrival.mayCycle = arrival.evicted > 0 || std::has_single_bit(antichain.size() - 1);
        }
        return arrival;
    }

    SearchSpace& space_;
    const Kernels<Int>& kernels_;
    Tuning tuning_;
    Progress& progress_;
    bool forLeaps_;
    unsigned threads_;
    PassedList<Int> store_;
    std::vector<Taken> batch_;
    std::vector<Handover<Offer>> offers_;     ///< Per chunk of the batch and shard.
    std::vector<Handover<Arrival>> arrivals_; ///< Per shard.
    std::vector<Arrival> arrived_;
    std::vector<std::unique_ptr<Expander<Int>>> expanders_; ///< Per thread.
    std::optional<ThreadPool> threadPool_;
};

} // namespace faultscope
