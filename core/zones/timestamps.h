#pragma once

// The zones of the search, kept as bounds between the times of past steps.
//
// An anchor is a moment that still matters: the last reset of a clock, or the last step of a group of automata.
// Anchors set by one step share a slot of the matrix, so clocks that are equal by construction (as many are in
// the two copies of a twin plant) cost nothing, and neither do inactive ones. A step adds one timestamp with
// all its constraints at once. It is ordered only after the last steps of the groups that take part, which
// gives the local-time zones of Bengtsson, Jonsson, Lilius and Yi (CONCUR 1998).
//
// Zones are compared where all groups have reached the same moment (Govind, Herbreteau, Srivathsan and
// Walukiewicz, CONCUR 2019), through a key: a normal form under aLU simulation, in which one zone simulates
// another exactly if no entry of its key is smaller.

#include "core/zones/bound.h"
#include "core/zones/kernels.h"

#include <array>
#include <vector>

namespace faultscope {

using Anchor = std::uint32_t;

/// An anchor with a number, whose meaning depends on the list that it is in.
struct Anchored {
    Anchor anchor = 0;
    std::int64_t number = 0;
};

/// One component's share of a step, or of the present moment.
struct Timing {
    std::vector<Anchored> latest;   ///< Bounds on the step's time minus the anchor's.
    std::vector<Anchored> earliest; ///< Bounds on the anchor's time minus the step's.
    std::vector<Anchored> stamps;   ///< Anchors that move to the step's time minus the number.
};

/// One component between steps.
struct StateBounds {
    Timing present;
    std::vector<Anchored> lowerCeilings; ///< See ClockCeiling; `unlimited` for a clock whose every value counts.
    std::vector<Anchored> upperCeilings;
    std::vector<Anchor> live;

    static constexpr std::int64_t unlimited = -1;
};

/// The components of a product, whose anchors are numbered from their bases. Absent ones are null.
template <class Part>
using Components = std::array<const Part*, 4>;
using AnchorBases = std::array<Anchor, 4>;

/// The bounds have outgrown the integer type; start again with a wider one.
struct BoundOverflow {};

/// Scratch space in which the successors of one zone are computed.
template <class Int>
class Timestamps {
public:
    /// Constants up to this leave room for the sums of a step.
    static constexpr std::int64_t greatestConstant = bound::infinity<Int> / 40;

    /// See LateTimestamps for `latency`.
    Timestamps(const AnchorBases& bases, std::size_t anchors, const Kernels<Int>& kernels, std::int64_t latency = 0);

    /// The stored form of the zone in which every anchor is at time zero.
    [[nodiscard]] std::vector<Int> origin() const;
    /// Takes a stored zone whose steps will set anchors to at most `shifts` distinct non-zero numbers.
    void load(const Int* stored, std::size_t shifts);
    /// Under latency: takes the zone after the step of `other`, which may be this one, for a further step.
    void follow(const Timestamps& other);
    /// Takes a step from the loaded zone; false if it cannot happen.
    bool step(const Components<Timing>& timings);
    /// Exchanges the first two components' anchors after a step.
    void mirror();
    void exchange(Anchor one, Anchor other) { std::swap(slots_[one], slots_[other]); }
    /// Brings all groups to one moment after a step; false if there is none.
    bool settle(const Components<StateBounds>& bounds);
    /// After settle(): the bound on the present minus the anchor.
    [[nodiscard]] Int age(Anchor anchor) const { return presentRow()[slots_[anchor]]; }
    /// After settle(). Padded, and valid until the next call.
    std::span<const Int> key(const Components<StateBounds>& bounds);
    /// Appends the stored form of the zone after the step. Throws BoundOverflow.
    void store(const Components<StateBounds>& bounds, std::vector<Int>& out);

private:
    using Term = typename Kernels<Int>::Term;

    template <class Select, class Part>
    std::span<const Term> terms(const Components<Part>& parts, Select select, const std::vector<Int>& slots);
    Int* stepRow() { return vectors_.data(); }
    Int* stepColumn() { return vectors_.data() + stride_; }
    Int* presentRow() { return vectors_.data() + (2 * stride_); }
    [[nodiscard]] const Int* presentRow() const { return vectors_.data() + (2 * stride_); }
    Int* presentColumn() { return vectors_.data() + (3 * stride_); }
    Int slotForShift(std::int64_t shift);
    void reserve(std::size_t rows, std::size_t columns);

    const Kernels<Int>& kernels_;
    AnchorBases bases_;
    std::int64_t latency_;
    std::size_t size_ = 0;  ///< Slots of the loaded zone. The next is the present's.
    std::size_t taken_ = 0; ///< Those, and the slots of the steps that were followed. Then come the step's.
    std::size_t used_ = 0;
    std::size_t stride_ = 0;
    std::vector<Int> matrix_; ///< Entry (i, j) bounds time i minus time j.
    std::vector<Int> transposed_;
    std::vector<Int> vectors_;
    std::vector<Int> loadedSlots_;
    std::vector<Int> slots_;
    std::vector<Term> terms_;
    std::vector<std::uint32_t> columns_;
    std::vector<std::uint32_t> deadRows_;
    std::vector<Int> renumbered_;
    std::vector<typename Kernels<Int>::Offsets> offsets_;
    std::vector<Int> shared_;
    std::vector<Int> gathered_;
    std::vector<Int> key_;
};

extern template class Timestamps<std::int16_t>;
extern template class Timestamps<std::int32_t>;
extern template class Timestamps<std::int64_t>;

} // namespace faultscope
