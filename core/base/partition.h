#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

namespace faultscope {

/// Disjoint sets of the numbers below a size.
class Partition {
public:
    explicit Partition(std::size_t size) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

    /// The same member for all of one set.
    std::size_t root(std::size_t item) {
        while (parents_[item] != item) {
            item = parents_[item] = parents_[parents_[item]];
        }
        return item;
    }

    void unite(std::size_t one, std::size_t other) { parents_[root(one)] = root(other); }

private:
    std::vector<std::size_t> parents_;
};

} // namespace faultscope
