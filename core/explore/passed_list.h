#pragma once

// The passed list of the zone search, with subsumption by aLU simulation (Herbreteau, Srivathsan and Walukiewicz,
// "Better abstractions for timed automata", LICS 2012), which timestamps.h turns into a comparison of keys.

#include "core/explore/twin_plant.h"
#include "core/zones/block_pool.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <span>

namespace faultscope {

/// Per discrete state, the keys of the zones that no other zone simulates. The zones themselves are not kept.
template <class Int>
class PassedList {
public:
    using Key = std::span<const Int>;

    /// An antichain of keys of one size, and after them in the same block the numbers of their nodes, ascending.
    class Antichain {
    public:
        /// Considers only the keys of nodes numbered `since` or later.
        [[nodiscard]] bool covers(Key key, const Kernels<Int>& kernels, std::uint32_t since = 0) const {
            std::size_t start = since == 0 ? 0 : count_;
            while (start > 0 && nodes(key)[start - 1] >= since) {
                --start;
            }
            return kernels.findAbove(keys_, key.size(), start, count_, key.data()) < count_;
        }

        /// Removes the keys that `key` covers and reports their nodes.
        template <class Report>
        void evict(Key key, const Kernels<Int>& kernels, Report report) {
            const auto next = [&](std::size_t start) {
                return kernels.findBelow(keys_, key.size(), start, count_, key.data());
            };
            std::size_t kept = next(0);
            for (std::size_t gone = kept; gone < count_;) {
                report(nodes(key)[gone]);
                const std::size_t end = next(gone + 1);
                std::copy(nodes(key) + gone + 1, nodes(key) + end, nodes(key) + kept);
                std::copy(keys_ + ((gone + 1) * key.size()), keys_ + (end * key.size()), keys_ + (kept * key.size()));
                kept += end - gone - 1;
                gone = end;
            }
            count_ = static_cast<std::uint32_t>(kept);
        }

        void prefetch() const { __builtin_prefetch(keys_); }

        void add(Key key, std::uint32_t node, BlockPool& pool) {
            if (count_ == capacity_) {
                const std::size_t each = key.size_bytes() + sizeof node;
                const Antichain old = *this;
                capacity_ += 1 + (capacity_ / 2);
                keys_ = static_cast<Int*>(pool.take(capacity_ * each));
                if (count_ > 0) {
                    std::copy_n(old.keys_, count_ * key.size(), keys_);
                    std::copy_n(old.nodes(key), count_, nodes(key));
                    pool.giveBack(old.keys_, old.capacity_ * each);
                }
            }
            std::ranges::copy(key, keys_ + (count_ * key.size()));
            nodes(key)[count_++] = node;
        }

    private:
        [[nodiscard]] std::uint32_t* nodes(Key key) const {
            return reinterpret_cast<std::uint32_t*>(keys_ + (capacity_ * key.size()));
        }

        Int* keys_ = nullptr;
        std::uint32_t count_ = 0;
        std::uint32_t capacity_ = 0;
    };

    [[nodiscard]] const Antichain* find(const TwinPlant::State& state) const {
        const auto found = antichains_.find(state);
        return found == antichains_.end() ? nullptr : &found->second;
    }

    Antichain& antichain(const TwinPlant::State& state, const Progress& progress) {
        if (antichains_.size() == antichains_.max_load() && antichains_.size() > 10'000) {
            progress.reserve(2 * antichains_.bucket_count() * sizeof(*antichains_.begin()));
        }
        return antichains_[state];
    }

    [[nodiscard]] std::size_t discreteStates() const { return antichains_.size(); }

private:
    boost::unordered_flat_map<TwinPlant::State, Antichain> antichains_;
};

} // namespace faultscope
