#pragma once

#include "core/explore/product.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <span>

namespace faultscope {

/// Per discrete state, the keys of the zones that no other zone simulates. The zones themselves are not kept.
template <class Int>
class ZoneStore {
public:
    using Key = std::span<const Int>;

    /// An antichain of keys of one size, each with the number of its node.
    class Shelf {
    public:
        /// Considers only the keys of nodes numbered `since` or later.
        [[nodiscard]] bool covers(Key key, const Kernels<Int>& kernels, std::uint32_t since = 0) const {
            std::size_t start = since == 0 ? 0 : nodes_.size();
            while (start > 0 && nodes_[start - 1] >= since) {
                --start;
            }
            return kernels.findAbove(keys_.data(), key.size(), start, nodes_.size(), key.data()) < nodes_.size();
        }

        /// Removes the keys that `key` covers and reports their nodes.
        template <class Report>
        void evict(Key key, const Kernels<Int>& kernels, Report report) {
            const std::size_t count = nodes_.size();
            const auto next = [&](std::size_t start) {
                return kernels.findBelow(keys_.data(), key.size(), start, count, key.data());
            };
            std::size_t kept = next(0);
            for (std::size_t gone = kept; gone < count;) {
                report(nodes_[gone]);
                const std::size_t end = next(gone + 1);
                std::copy(nodes_.data() + gone + 1, nodes_.data() + end, nodes_.data() + kept);
                std::copy(keys_.data() + ((gone + 1) * key.size()), keys_.data() + (end * key.size()),
                          keys_.data() + (kept * key.size()));
                kept += end - gone - 1;
                gone = end;
            }
            nodes_.resize(kept);
            keys_.resize(kept * key.size());
        }

        void prefetch() const { __builtin_prefetch(keys_.data()); }

        void add(Key key, std::uint32_t node) {
            if (keys_.size() == keys_.capacity()) {
                keys_.reserve((nodes_.size() + 1 + (nodes_.size() / 2)) * key.size());
            }
            keys_.insert(keys_.end(), key.begin(), key.end());
            nodes_.push_back(node);
        }

    private:
        std::vector<Int> keys_;
        std::vector<std::uint32_t> nodes_; ///< Ascending.
    };

    [[nodiscard]] const Shelf* find(const Product::State& state) const {
        const auto found = shelves_.find(state);
        return found == shelves_.end() ? nullptr : &found->second;
    }

    Shelf& shelf(const Product::State& state, const Progress& progress) {
        if (shelves_.size() == shelves_.max_load() && shelves_.size() > 10'000) {
            progress.reserve(2 * shelves_.bucket_count() * sizeof(*shelves_.begin()));
        }
        return shelves_[state];
    }

    [[nodiscard]] std::size_t discreteStates() const { return shelves_.size(); }

private:
    boost::unordered_flat_map<Product::State, Shelf> shelves_;
};

} // namespace faultscope
