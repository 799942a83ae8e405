#pragma once

// Zones as difference bound matrices (Dill, 1989; Bengtsson and Yi, "Timed automata: semantics, algorithms and
// tools", 2004).

#include "core/network/step.h"
#include "core/zones/bound.h"

#include <span>
#include <vector>

namespace faultscope {

__extension__ using WideInt = __int128;

/// A convex set of clock values, as a difference bound matrix that is always canonical. Index 0 is the
/// constant zero and the clocks follow; at(i, j) bounds clock i minus clock j.
/// Once an operation has returned false the zone is empty, and only empty() and assignment are meaningful.
/// This is the general tool; the search for confusing pairs has a kernel of its own in timestamps.h.
template <class Int>
class BasicZone {
public:
    BasicZone() = default;
    /// Every clock at zero.
    static BasicZone zero(std::size_t clocks);
    /// Every clock at any non-negative value.
    static BasicZone everything(std::size_t clocks);

    /// The number of clocks plus one.
    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    [[nodiscard]] Int at(std::size_t i, std::size_t j) const { return bounds_[(i * dimension_) + j]; }
    [[nodiscard]] std::span<const Int> bounds() const { return bounds_; }
    [[nodiscard]] bool empty() const { return bounds_.empty() || bounds_[0] < bound::zero<Int>; }

    /// These return whether anything is left.
    bool constrain(std::size_t i, std::size_t j, Int limit);
    /// ClockId 0 is index `first`, and constants are multiplied by `scale`.
    bool constrain(std::span<const ClockBound> constraint, std::size_t first = 1, Int scale = 1);
    bool intersect(const BasicZone& other);

    /// Lets any time pass.
    void elapse();
    /// Adds the values from which waiting leads into the zone.
    void rewind();
    void reset(std::size_t clock, Int value = 0);
    void reset(std::span<const ClockReset> resets, std::size_t first = 1, Int scale = 1);
    /// Lets the clock have any non-negative value.
    void forget(std::size_t clock);
    /// Adds `amount` to one clock.
    void shift(std::size_t clock, Int amount);
    /// Multiplies every value by a positive factor.
    void scale(Int factor);
    /// Grows into the least zone that also includes `other`.
    void join(const BasicZone& other);
    /// Extra+LU of Behrmann, Bouyer, Larsen and Pelánek: adds only values that some value of the zone simulates.
    /// The ceilings go by index (entry 0 is ignored); a negative one means that there is no such comparison.
    void extrapolate(std::span<const Int> lower, std::span<const Int> upper);

    [[nodiscard]] bool includes(const BasicZone& other) const;
    /// Whether `other` lies within the aLU abstraction of this zone (Herbreteau, Srivathsan and Walukiewicz).
    [[nodiscard]] bool simulates(const BasicZone& other, std::span<const Int> lower, std::span<const Int> upper) const;
    /// Disjoint zones that together hold what is in this zone and not in `other`.
    [[nodiscard]] std::vector<BasicZone> minus(const BasicZone& other) const;
    /// The zone whose index k is this zone's index `sources[k]`: projects, permutes and copies. sources[0] is 0.
    [[nodiscard]] BasicZone select(std::span<const std::size_t> sources) const;
    [[nodiscard]] std::size_t hash() const;

    bool operator==(const BasicZone&) const = default;
    /// Some total order.
    bool operator<(const BasicZone& other) const { return bounds_ < other.bounds_; }

private:
    Int& entry(std::size_t i, std::size_t j) { return bounds_[(i * dimension_) + j]; }
    bool close();
    bool becomeEmpty();

    std::size_t dimension_ = 0;
    std::vector<Int> bounds_;
};

extern template class BasicZone<std::int32_t>;
extern template class BasicZone<std::int64_t>;
extern template class BasicZone<WideInt>;

/// Wide enough for any model's constants at any timescale.
using Zone = BasicZone<std::int64_t>;

} // namespace faultscope
