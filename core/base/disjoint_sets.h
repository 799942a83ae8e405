#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace faultscope {

/// Disjoint sets of the numbers below a size.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t size) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

    /// The least member of the item's set.
    std::size_t root(std::size_t item) {
        while (parents_[item] != item) {
            item = parents_[item] = parents_[parents_[item]];
        }
        return item;
    }

    /// Returns whether they were apart.
    bool unite(std::size_t one, std::size_t other) {
        const std::size_t first = root(one);
        const std::size_t second = root(other);
        parents_[std::max(first, second)] = std::min(first, second);
        return first != second;
    }

private:
    std::vector<std::size_t> parents_;
};

} // namespace faultscope
