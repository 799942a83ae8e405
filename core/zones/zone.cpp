#include "core/zones/zone.h"

#include <algorithm>

namespace faultscope {

template <class Int>
BasicZone<Int> BasicZone<Int>::zero(std::size_t clocks) {
    BasicZone zone;
    zone.dimension_ = clocks + 1;
    zone.bounds_.assign(zone.dimension_ * zone.dimension_, bound::zero<Int>);
    return zone;
}

template <class Int>
BasicZone<Int> BasicZone<Int>::everything(std::size_t clocks) {
    BasicZone zone = zero(clocks);
    for (std::size_t clock = 1; clock <= clocks; ++clock) {
        zone.forget(clock);
    }
    return zone;
}

template <class Int>
bool BasicZone<Int>::becomeEmpty() {
    bounds_[0] = bound::strict<Int>(0);
    return false;
}

template <class Int>
bool BasicZone<Int>::close() {
    const std::size_t n = dimension_;
    for (std::size_t k = 0; k < n; ++k) {
        for (std::size_t i = 0; i < n; ++i) {
            const Int first = at(i, k);
            if (i == k || first == bound::infinity<Int>) {
                continue;
            }
            Int* row = &entry(i, 0);
            const Int* onward = &entry(k, 0);
            for (std::size_t j = 0; j < n; ++j) {
                row[j] = std::min(row[j], bound::add(first, onward[j]));
            }
            if (row[i] < bound::zero<Int>) {
                return becomeEmpty();
            }
        }
    }
    return true;
}

template <class Int>
bool BasicZone<Int>::constrain(std::size_t i, std::size_t j, Int limit) {
    if (limit >= at(i, j)) {
        return !empty();
    }
    if (empty() || bound::add(at(j, i), limit) < bound::zero<Int>) {
        return becomeEmpty();
    }
    const std::size_t n = dimension_;
    const Int* onward = &entry(j, 0);
    for (std::size_t k = 0; k < n; ++k) {
        Int* row = &entry(k, 0);
        const Int through = bound::add(row[i], limit);
        if (through < row[j]) {
            for (std::size_t l = 0; l < n; ++l) {
                row[l] = std::min(row[l], bound::add(through, onward[l]));
            }
        }
    }
    return true;
}

template <class Int>
bool BasicZone<Int>::constrain(std::span<const ClockBound> constraint, std::size_t first, Int scale) {
    for (const ClockBound& atom : constraint) {
        const std::size_t clock = first + index(atom.clock);
        const Int value = atom.value * scale;
        if (!(atom.isUpper() ? constrain(clock, 0, bound::make<Int>(value, atom.isStrict()))
                             : constrain(0, clock, bound::make<Int>(-value, atom.isStrict())))) {
            return false;
        }
    }
    return !empty();
}

template <class Int>
bool BasicZone<Int>::intersect(const BasicZone& other) {
    if (empty() || other.empty()) {
        return becomeEmpty();
    }
    std::ranges::transform(bounds_, other.bounds_, bounds_.begin(), [](Int a, Int b) { return std::min(a, b); });
    return close();
}

template <class Int>
void BasicZone<Int>::elapse() {
    for (std::size_t i = 1; i < dimension_; ++i) {
        entry(i, 0) = bound::infinity<Int>;
    }
}

template <class Int>
void BasicZone<Int>::rewind() {
    for (std::size_t j = 1; j < dimension_; ++j) {
        entry(0, j) = bound::zero<Int>;
        for (std::size_t i = 1; i < dimension_; ++i) {
            entry(0, j) = std::min(at(0, j), at(i, j));
        }
    }
}

template <class Int>
void BasicZone<Int>::reset(std::size_t clock, Int value) {
    for (std::size_t k = 0; k < dimension_; ++k) {
        entry(clock, k) = bound::add(bound::weak<Int>(value), at(0, k));
        entry(k, clock) = bound::add(at(k, 0), bound::weak<Int>(-value));
    }
    entry(clock, clock) = bound::zero<Int>;
}

template <class Int>
void BasicZone<Int>::reset(std::span<const ClockReset> resets, std::size_t first, Int scale) {
    for (const ClockReset& one : resets) {
        reset(first + index(one.clock), one.value * scale);
    }
}

template <class Int>
void BasicZone<Int>::forget(std::size_t clock) {
    for (std::size_t k = 0; k < dimension_; ++k) {
        entry(clock, k) = bound::infinity<Int>;
        entry(k, clock) = at(k, 0);
    }
    entry(clock, clock) = bound::zero<Int>;
}

template <class Int>
void BasicZone<Int>::shift(std::size_t clock, Int amount) {
    for (std::size_t k = 0; k < dimension_; ++k) {
        if (k != clock) {
            entry(clock, k) = bound::add(at(clock, k), bound::weak<Int>(amount));
            entry(k, clock) = bound::add(at(k, clock), bound::weak<Int>(-amount));
        }
    }
}

template <class Int>
void BasicZone<Int>::scale(Int factor) {
    for (Int& limit : bounds_) {
        if (limit != bound::infinity<Int>) {
            limit = bound::make<Int>(bound::value(limit) * factor, bound::isStrict(limit));
        }
    }
}

template <class Int>
void BasicZone<Int>::join(const BasicZone& other) {
    std::ranges::transform(bounds_, other.bounds_, bounds_.begin(), [](Int a, Int b) { return std::max(a, b); });
}

template <class Int>
void BasicZone<Int>::extrapolate(std::span<const Int> lower, std::span<const Int> upper) {
    const auto above = [this](std::size_t clock, Int ceiling) {
        return clock != 0 && (ceiling < 0 || at(0, clock) < bound::weak<Int>(-ceiling));
    };
    bool changed = false;
    const auto widen = [&](std::size_t i, std::size_t j, Int limit) {
        changed = changed || at(i, j) != limit;
        entry(i, j) = limit;
    };
    for (std::size_t i = 1; i < dimension_; ++i) {
        const bool wholeRow = above(i, lower[i]);
        for (std::size_t j = 0; j < dimension_; ++j) {
            if (i != j && (wholeRow || at(i, j) > bound::weak<Int>(lower[i]) || above(j, upper[j]))) {
                widen(i, j, bound::infinity<Int>);
            }
        }
    }
    for (std::size_t j = 1; j < dimension_; ++j) {
        if (above(j, upper[j])) {
            widen(0, j, upper[j] < 0 ? bound::zero<Int> : bound::strict<Int>(-upper[j]));
        }
    }
    if (changed) {
        close();
    }
}

template <class Int>
bool BasicZone<Int>::includes(const BasicZone& other) const {
    return std::ranges::equal(bounds_, other.bounds_, [](Int mine, Int theirs) { return theirs <= mine; });
}

template <class Int>
bool BasicZone<Int>::simulates(const BasicZone& other, std::span<const Int> lower, std::span<const Int> upper) const {
    for (std::size_t x = 0; x < dimension_; ++x) {
        const Int least = other.at(0, x);
        if (x != 0 && (upper[x] < 0 || least < bound::weak<Int>(-upper[x]))) {
            continue;
        }
        for (std::size_t y = 0; y < dimension_; ++y) {
            const Int ceiling = y == 0 ? 0 : lower[y];
            if (ceiling >= 0 && at(y, x) < other.at(y, x) &&
                bound::add(at(y, x), bound::strict<Int>(-ceiling)) < least) {
                return false;
            }
        }
    }
    return true;
}

template <class Int>
std::vector<BasicZone<Int>> BasicZone<Int>::minus(const BasicZone& other) const {
    if (BasicZone common = *this; !common.intersect(other)) {
        return {*this};
    }
    std::vector<BasicZone> pieces;
    BasicZone rest = *this;
    for (std::size_t i = 0; i < dimension_; ++i) {
        for (std::size_t j = 0; j < dimension_; ++j) {
            if (other.at(i, j) < rest.at(i, j)) {
                pieces.push_back(rest);
                pieces.back().constrain(j, i, bound::complement(other.at(i, j)));
                rest.constrain(i, j, other.at(i, j));
            }
        }
    }
    return pieces;
}

template <class Int>
BasicZone<Int> BasicZone<Int>::select(std::span<const std::size_t> sources) const {
    BasicZone result;
    result.dimension_ = sources.size();
    result.bounds_.reserve(sources.size() * sources.size());
    for (const std::size_t i : sources) {
        for (const std::size_t j : sources) {
            result.bounds_.push_back(at(i, j));
        }
    }
    return result;
}

template <class Int>
std::size_t BasicZone<Int>::hash() const {
    std::uint64_t mixed = dimension_;
    for (const Int limit : bounds_) {
        mixed = (mixed ^ static_cast<std::uint64_t>(limit)) * 0x9E3779B97F4A7C15ULL;
        mixed ^= mixed >> 29U;
    }
    return mixed;
}

template class BasicZone<std::int32_t>;
template class BasicZone<std::int64_t>;
template class BasicZone<WideInt>;

} // namespace faultscope
