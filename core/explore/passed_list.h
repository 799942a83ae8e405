#pragma once

// The passed list of the zone search, with subsumption by aLU simulation (Herbreteau, Srivathsan and Walukiewicz,
// "Better abstractions for timed automata", LICS 2012), which timestamps.h turns into a comparison of keys.

#include "core/explore/antichain.h"
#include "core/explore/twin_plant.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <bit>
#include <deque>
#include <utility>

namespace faultscope {

/// Per discrete state, the keys of the zones that no other zone simulates, and the tree of the search. A zone itself
/// is kept only while it waits. The states are spread over shards, each of which a thread can change by itself.
template <class Int>
class PassedList {
public:
    static constexpr std::uint32_t noNode = UINT32_MAX;
    static constexpr unsigned mostShards = 16;

    struct Node {
        Int* zone; ///< Only while it waits.
        std::uint32_t zoneSize;
        std::uint32_t parent;
        std::uint32_t choice;
        std::uint32_t rank;
    };

    /// Nodes are numbered in the order of their arrival, with the shard's number in the lowest bits.
    struct alignas(64) Shard {
        boost::unordered_flat_map<TwinPlant::State, Antichain<Int>> antichains;
        alignas(64) BlockPool pool; ///< Apart from the table's header, which all threads read.
        std::deque<Node> nodes;
        std::deque<TwinPlant::State> states; ///< Per node, if wanted.

        Antichain<Int>& antichain(const TwinPlant::State& state, const Progress& progress) {
            if (antichains.size() == antichains.max_load() && antichains.size() > 10'000) {
                progress.reserve(2 * antichains.bucket_count() * sizeof(*antichains.begin()));
            }
            return antichains[state];
        }

        /// What find() gave stays in place for as long as this stays the same.
        [[nodiscard]] std::size_t places() const { return antichains.bucket_count(); }

        void dropZone(Node& node) {
            if (node.zone != nullptr) {
                pool.giveBack(std::exchange(node.zone, nullptr), node.zoneSize * sizeof(Int));
            }
        }
    };

    explicit PassedList(unsigned threads)
        : shards_(std::bit_ceil(std::min(threads, mostShards))), bits_(std::countr_zero(shards_.size())) {}

    [[nodiscard]] std::size_t shards() const { return shards_.size(); }
    Shard& shard(std::size_t number) { return shards_[number]; }
    [[nodiscard]] std::size_t shardOf(std::uint32_t node) const { return node & (shards() - 1); }
    [[nodiscard]] std::size_t shardOf(const TwinPlant::State& state) const {
        return (hash_value(state) >> 60U) & (shards() - 1);
    }

    [[nodiscard]] const Antichain<Int>* find(const TwinPlant::State& state) const {
        const auto& antichains = shards_[shardOf(state)].antichains;
        const auto found = antichains.find(state);
        return found == antichains.end() ? nullptr : &found->second;
    }

    Node& node(std::uint32_t number) { return shards_[shardOf(number)].nodes[number >> bits_]; }
    [[nodiscard]] const Node& node(std::uint32_t number) const {
        return shards_[shardOf(number)].nodes[number >> bits_];
    }
    [[nodiscard]] const TwinPlant::State& stateOf(std::uint32_t number) const {
        return shards_[shardOf(number)].states[number >> bits_];
    }
    /// The number that the shard's next node will have.
    [[nodiscard]] std::uint32_t nextNode(std::size_t shard) const {
        const std::size_t number = (shards_[shard].nodes.size() << bits_) | shard;
        if (number >= noNode) {
            throw std::bad_alloc();
        }
        return static_cast<std::uint32_t>(number);
    }

    [[nodiscard]] std::size_t discreteStates() const {
        std::size_t count = 0;
        for (const Shard& one : shards_) {
            count += one.antichains.size();
        }
        return count;
    }

private:
    std::vector<Shard> shards_;
    unsigned bits_;
};

} // namespace faultscope
