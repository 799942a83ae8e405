#pragma once

// Keys of one size, none of which is below another, in the order of their arrival. A long list has a tree over it:
// each run of keys has a box, which is their least and their greatest entries, and so has each run of boxes. Keys
// that arrive together tend to be alike, so a look-up opens few boxes, as in an R-tree (Guttman, SIGMOD 1984).

#include "core/zones/block_pool.h"
#include "core/zones/kernels.h"

#include <algorithm>
#include <array>
#include <limits>
#include <span>

namespace faultscope {

template <class Int>
class Antichain {
public:
    using Key = std::span<const Int>;

    /// Considers only the keys of nodes numbered `since` or later.
    [[nodiscard]] bool covers(Key key, const Kernels<Int>& kernels, std::uint32_t since = 0) const {
        if (since == 0 && boxed()) {
            return search<true>(key, kernels, [](std::size_t) { return true; });
        }
        return kernels.findAbove(keys_, key.size(), firstSince(key, since), count_, key.data()) < count_;
    }

    /// Whether `key` covers any.
    [[nodiscard]] bool hasBelow(Key key, const Kernels<Int>& kernels) const {
        return search<false>(key, kernels, [](std::size_t) { return true; });
    }

    /// Removes the keys that `key` covers and reports their nodes. It may pass over those before `since`.
    template <class Report>
    void evict(Key key, const Kernels<Int>& kernels, std::uint32_t since, Report report) {
        const auto strike = [&](std::size_t position) {
            report(nodes(key)[position]);
            // It is now neither above nor below any key.
            keys_[position * key.size()] = struckMark;
            keys_[(position * key.size()) + 1] = std::numeric_limits<Int>::max();
            ++struck(key);
            return false;
        };
        if (since == 0) {
            search<false>(key, kernels, strike);
        } else {
            scan<false>({}, 0, firstSince(key, since), count_, key, kernels, strike);
        }
        if (count_ > 0 && struck(key) > (boxed() ? count_ / 4 : 0)) {
            refill(*this, key, kernels);
        }
    }

    /// With some that are struck out.
    [[nodiscard]] std::uint32_t size() const { return count_; }
    void prefetch() const { __builtin_prefetch(keys_); }

    /// It gets boxes once it has room for more than `mostUnboxed` keys.
    void add(Key key, std::uint32_t node, const Kernels<Int>& kernels, BlockPool& pool, std::uint32_t mostUnboxed) {
        if (count_ == capacity_) {
            const Antichain old = *this;
            capacity_ = (capacity_ + 1 + (capacity_ / 2)) & 0x7FFF'FFFFU;
            boxed_ = capacity_ > mostUnboxed;
            keys_ = static_cast<Int*>(pool.take(bytes(key)));
            refill(old, key, kernels);
            if (old.keys_ != nullptr) {
                pool.giveBack(old.keys_, old.bytes(key));
            }
        }
        std::ranges::copy(key, keys_ + (count_ * key.size()));
        nodes(key)[count_] = node;
        enclose(count_++, key, kernels);
    }

private:
    static constexpr unsigned runBits = 3;
    static constexpr std::size_t run = std::size_t{1} << runBits;
    static constexpr Int struckMark = std::numeric_limits<Int>::min();

    /// Where the greatest and the least entries of each level's boxes start. Level 0 is the keys themselves.
    struct Levels {
        std::array<std::array<Int*, 2>, 12> corners;
        unsigned top = 0;
    };

    [[nodiscard]] bool boxed() const { return boxed_ != 0; }
    static std::size_t boxesFor(std::size_t keys, unsigned level) { return ((keys - 1) >> (runBits * level)) + 1; }

    // The block holds the keys, their nodes' numbers, which ascend, how many keys are struck out, and the boxes.
    [[nodiscard]] std::uint32_t* nodes(Key key) const {
        return reinterpret_cast<std::uint32_t*>(keys_ + (capacity_ * key.size()));
    }
    [[nodiscard]] std::uint32_t& struck(Key key) const { return nodes(key)[capacity_]; }
    [[nodiscard]] std::size_t numberWords() const { return (capacity_ + 4) / 4 * 4; }

    [[nodiscard]] std::size_t bytes(Key key) const {
        std::size_t keys = capacity_;
        for (unsigned level = 0; boxed() && boxesFor(capacity_, level) > run; ++level) {
            keys += 2 * boxesFor(capacity_, level + 1);
        }
        return (keys * key.size_bytes()) + (numberWords() * sizeof(std::uint32_t));
    }

    [[nodiscard]] Levels levels(Key key) const {
        Levels result;
        Int* next = reinterpret_cast<Int*>(nodes(key) + numberWords());
        while (boxed() && boxesFor(capacity_, result.top) > run) {
            const std::size_t entries = boxesFor(capacity_, ++result.top) * key.size();
            result.corners[result.top] = {next, next + entries};
            next += 2 * entries;
        }
        return result;
    }

    [[nodiscard]] std::size_t firstSince(Key key, std::uint32_t since) const {
        std::size_t start = since == 0 ? 0 : count_;
        while (start > 0 && nodes(key)[start - 1] >= since) {
            --start;
        }
        return start;
    }

    /// Visits the keys above or below `key`, until the visitor returns true.
    template <bool Above, class Visit>
    bool search(Key key, const Kernels<Int>& kernels, Visit visit) const { // NOLINT(modernize-use-nodiscard)
        if (count_ == 0) {
            return false;
        }
        const Levels all = levels(key);
        return scan<Above>(&all, all.top, 0, boxesFor(count_, all.top), key, kernels, visit);
    }

    template <bool Above, class Visit>
    bool scan(const Levels* all, unsigned level, std::size_t start, std::size_t end, Key key,
              const Kernels<Int>& kernels, Visit& visit) const {
        const Int* entries = level == 0 ? keys_ : all->corners[level][Above ? 0 : 1];
        const auto find = Above ? kernels.findAbove : kernels.findBelow;
        for (; (start = find(entries, key.size(), start, end, key.data())) < end; ++start) {
            if (level == 0
                    ? visit(start)
                    : scan<Above>(all, level - 1, start * run, std::min((start + 1) * run, boxesFor(count_, level - 1)),
                                  key, kernels, visit)) {
                return true;
            }
        }
        return false;
    }

    void enclose(std::size_t position, Key shape, const Kernels<Int>& kernels) {
        if (!boxed()) {
            return;
        }
        const Levels all = levels(shape);
        const Int* key = keys_ + (position * shape.size());
        for (unsigned level = 1; level <= all.top; ++level) {
            const std::size_t box = position >> (runBits * level);
            Int* greatest = all.corners[level][0] + (box * shape.size());
            Int* least = all.corners[level][1] + (box * shape.size());
            if (box << (runBits * level) == position) {
                std::copy_n(key, shape.size(), greatest);
                std::copy_n(key, shape.size(), least);
            } else {
                kernels.enclose(key, shape.size(), least, greatest);
            }
        }
    }

    /// Takes the keys of `old`, which may have the same block, but for those that are struck out.
    void refill(const Antichain old, Key shape, const Kernels<Int>& kernels) {
        count_ = 0;
        for (std::size_t position = 0; position < old.count_; ++position) {
            const Int* key = old.keys_ + (position * shape.size());
            if (*key == struckMark) {
                continue;
            }
            if (Int* place = keys_ + (count_ * shape.size()); place != key) {
                std::copy_n(key, shape.size(), place);
                nodes(shape)[count_] = old.nodes(shape)[position];
            }
            enclose(count_++, shape, kernels);
        }
        struck(shape) = 0;
    }

    Int* keys_ = nullptr;
    std::uint32_t count_ = 0;
    std::uint32_t capacity_ : 31 = 0;
    std::uint32_t boxed_ : 1 = 0;
};

} // namespace faultscope
