#include "core/zones/timestamps.h"

#include <algorithm>

// The stored form of a zone is its number of slots, then each anchor's slot, then the matrix.
// The matrix after a step is never built unless the zone is kept: entry (i, j) is the least of the loaded
// entry and the way through the step, stepColumn[i] + stepRow[j]. The present is added in the same manner.

namespace faultscope {
namespace {

template <class T>
void growTo(std::vector<T>& items, std::size_t size) {
    if (items.size() < size) {
        items.resize(size);
    }
}

} // namespace

template <class Int>
Timestamps<Int>::Timestamps(const AnchorBases& bases, std::size_t anchors, const Kernels<Int>& kernels,
                            std::int64_t latency)
    : kernels_(kernels), bases_(bases), latency_(latency), loadedSlots_(anchors), slots_(anchors),
      columns_(anchors + 2), deadRows_(anchors + 2) {}

template <class Int>
std::vector<Int> Timestamps<Int>::origin() const {
    std::vector<Int> stored(slots_.size() + 2);
    stored.front() = 1;
    stored.back() = bound::zero<Int>;
    return stored;
}

template <class Int>
void Timestamps<Int>::load(const Int* stored, std::size_t shifts) {
    size_ = static_cast<std::size_t>(*stored++);
    std::copy_n(stored, loadedSlots_.size(), loadedSlots_.begin());
    stored += loadedSlots_.size();
    taken_ = size_ + 1;
    // Under latency a step has up to two timestamps, and each copy a present.
    const std::size_t rows = taken_ + (latency_ > 0 ? 4 : 1) + shifts;
    stride_ = Kernels<Int>::padded(rows);
    growTo(matrix_, rows * stride_);
    growTo(transposed_, rows * stride_);
    // A row is whole vectors, which a fill of a fixed length lets the compiler see.
    for (std::size_t at = 0, end = rows * stride_; at < end; at += Kernels<Int>::lanes) {
        std::fill_n(matrix_.data() + at, Kernels<Int>::lanes, bound::infinity<Int>);
        std::fill_n(transposed_.data() + at, Kernels<Int>::lanes, bound::infinity<Int>);
    }
    growTo(vectors_, 4 * stride_);
    growTo(renumbered_, rows);
    const std::size_t size = size_;
    const std::size_t stride = stride_;
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < size; ++j) {
            matrix_[(i * stride) + j] = transposed_[(j * stride) + i] = *stored++;
        }
    }
}

template <class Int>
void Timestamps<Int>::follow(const Timestamps& other) {
    if (&other != this) {
        size_ = other.size_;
        stride_ = other.stride_;
        matrix_ = other.matrix_;
        transposed_ = other.transposed_;
        growTo(vectors_, 4 * stride_);
        growTo(renumbered_, other.renumbered_.size());
    }
    const Int* const row = other.vectors_.data();
    const Int* const column = row + stride_;
    taken_ = other.used_;
    for (std::size_t i = 0; i < taken_; ++i) {
        kernels_.relax(column[i], row, stride_, matrix_.data() + (i * stride_));
        kernels_.relax(row[i], column, stride_, transposed_.data() + (i * stride_));
    }
    std::ranges::copy(other.slots_, loadedSlots_.begin());
}

template <class Int>
template <class Select, class Part>
auto Timestamps<Int>::terms(const Components<Part>& parts, Select select, const std::vector<Int>& slots)
    -> std::span<const Term> {
    std::size_t count = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (parts[k] == nullptr) {
            continue;
        }
        const std::vector<Anchored>& gaps = select(*parts[k]);
        growTo(terms_, count + gaps.size());
        const Int* slotOf = slots.data() + bases_[k];
        Term* out = terms_.data();
        for (const Anchored& gap : gaps) {
            out[count++] = {static_cast<std::uint32_t>(slotOf[gap.anchor]), static_cast<Int>(gap.number)};
        }
    }
    return {terms_.data(), count};
}

template <class Int>
Int Timestamps<Int>::slotForShift(std::int64_t shift) {
    const Int ahead = bound::weak(static_cast<Int>(shift));
    for (std::size_t slot = taken_; slot < used_; ++slot) {
        if (stepRow()[slot] == ahead) {
            return static_cast<Int>(slot);
        }
    }
    stepRow()[used_] = ahead;
    stepColumn()[used_] = bound::weak(static_cast<Int>(-shift));
    return static_cast<Int>(used_++);
}

template <class Int>
bool Timestamps<Int>::step(const Components<Timing>& timings) {
    const auto latest = [](const Timing& timing) -> const auto& { return timing.latest; };
    const auto earliest = [](const Timing& timing) -> const auto& { return timing.earliest; };
    kernels_.envelope(matrix_.data(), stride_, terms(timings, latest, loadedSlots_), stepRow());
    const std::span<const Term> after = terms(timings, earliest, loadedSlots_);
    for (const Term& term : after) {
        if (bound::add(stepRow()[term.row], term.bound) < bound::zero<Int>) {
            return false;
        }
    }
    kernels_.envelope(transposed_.data(), stride_, after, stepColumn());
    used_ = taken_;
    const Int now = slotForShift(0);
    std::ranges::copy(loadedSlots_, slots_.begin());
    for (std::size_t k = 0; k < timings.size(); ++k) {
        if (timings[k] != nullptr) {
            for (const Anchored& stamp : timings[k]->stamps) {
                slots_[bases_[k] + stamp.anchor] = stamp.number == 0 ? now : slotForShift(stamp.number);
            }
        }
    }
    return true;
}

template <class Int>
void Timestamps<Int>::mirror() {
    std::swap_ranges(slots_.begin(), slots_.begin() + bases_[1], slots_.begin() + bases_[1]);
}

template <class Int>
bool Timestamps<Int>::settle(const Components<StateBounds>& bounds) {
    const auto extend = [this](const Int* matrix, std::span<const Term> gaps, const Int* toStep, const Int* fromStep,
                               Int* out) {
        Int least = bound::infinity<Int>;
        for (const Term& term : gaps) {
            least = std::min(least, bound::add(term.bound, toStep[term.row]));
        }
        kernels_.envelope(matrix, stride_, gaps, out);
        kernels_.relax(least, fromStep, stride_, out);
        out[size_] = bound::zero<Int>;
    };
    const auto latest = [](const StateBounds& part) -> const auto& { return part.present.latest; };
    const auto earliest = [](const StateBounds& part) -> const auto& { return part.present.earliest; };
    extend(matrix_.data(), terms(bounds, latest, slots_), stepColumn(), stepRow(), presentRow());
    const std::span<const Term> after = terms(bounds, earliest, slots_);
    for (const Term& term : after) {
        if (bound::add(presentRow()[term.row], term.bound) < bound::zero<Int>) {
            return false;
        }
    }
    extend(transposed_.data(), after, stepRow(), stepColumn(), presentColumn());
    return true;
}

template <class Int>
void Timestamps<Int>::reserve(std::size_t rows, std::size_t columns) {
    growTo(offsets_, rows);
    growTo(shared_, 3 * Kernels<Int>::padded(columns));
    growTo(gathered_, (rows * columns) + Kernels<Int>::lanes);
    growTo(key_, (rows * columns) + Kernels<Int>::lanes);
}

// Rows are the present and the clocks with an upper ceiling, columns the present and those with a lower one.
// By the inclusion test of "Better abstractions for timed automata" (Herbreteau, Srivathsan and Walukiewicz), a row
// matters only if its clock x can be at most U(x), and an entry only up to L(y) minus the least value of x.
template <class Int>
std::span<const Int> Timestamps<Int>::key(const Components<StateBounds>& bounds) {
    std::size_t rows = 1;
    std::size_t columns = 1;
    for (const StateBounds* part : bounds) {
        rows += part != nullptr ? part->upperCeilings.size() : 0;
        columns += part != nullptr ? part->lowerCeilings.size() : 0;
    }
    reserve(rows, columns);
    const std::size_t width = Kernels<Int>::padded(columns);
    std::uint32_t* const picks = columns_.data();
    std::size_t column = 0;
    const auto addColumn = [&](std::size_t slot, std::int64_t ceiling) {
        picks[column] = static_cast<std::uint32_t>(slot);
        shared_[column] = stepRow()[slot];
        shared_[width + column] = presentRow()[slot];
        shared_[(2 * width) + column] =
            ceiling == StateBounds::unlimited ? bound::infinity<Int> : bound::strict(static_cast<Int>(ceiling));
        ++column;
    };
    std::size_t row = 0;
    std::size_t dead = 0;
    const auto addRow = [&](std::size_t slot, std::int64_t ceiling) {
        const Int least = presentColumn()[slot];
        if (least < bound::weak(-ceiling)) {
            deadRows_[dead++] = static_cast<std::uint32_t>(row);
        }
        offsets_[row] = {stepColumn()[slot], least, static_cast<Int>((least + 1) & ~1)};
        const Int* from = matrix_.data() + (slot * stride_);
        Int* to = gathered_.data() + (row++ * columns);
        for (std::size_t j = 0; j < columns; ++j) {
            to[j] = from[picks[j]];
        }
    };
    const auto forEach = [&](auto list, auto add) {
        add(size_, 0);
        for (std::size_t k = 0; k < bounds.size(); ++k) {
            if (bounds[k] != nullptr) {
                for (const Anchored& ceiling : bounds[k]->*list) {
                    add(static_cast<std::size_t>(slots_[bases_[k] + ceiling.anchor]),
                        ceiling.number == StateBounds::unlimited ? ceiling.number : ceiling.number + latency_);
                }
            }
        }
    };
    forEach(&StateBounds::lowerCeilings, addColumn);
    forEach(&StateBounds::upperCeilings, addRow);
    kernels_.blend(gathered_.data(), {offsets_.data(), rows}, shared_.data(), columns, key_.data());
    for (std::size_t k = 0; k < dead; ++k) {
        std::fill_n(key_.data() + (deadRows_[k] * columns), columns, -bound::infinity<Int>);
    }
    std::fill_n(key_.data() + (rows * columns), Kernels<Int>::lanes, 0);
    return {key_.data(), Kernels<Int>::padded(rows * columns)};
}

template <class Int>
void Timestamps<Int>::store(const Components<StateBounds>& bounds, std::vector<Int>& out) {
    const std::size_t start = out.size();
    out.resize(start + 1 + slots_.size());
    std::fill_n(renumbered_.begin(), used_, -1);
    std::uint32_t* const picks = columns_.data();
    std::size_t size = 0;
    for (std::size_t k = 0; k < bounds.size(); ++k) {
        for (const Anchor anchor : bounds[k] != nullptr ? std::span(bounds[k]->live) : std::span<const Anchor>()) {
            const Int slot = slots_[bases_[k] + anchor];
            if (renumbered_[slot] < 0) {
                renumbered_[slot] = static_cast<Int>(size);
                picks[size++] = static_cast<std::uint32_t>(slot);
            }
            out[start + 1 + bases_[k] + anchor] = renumbered_[slot];
        }
    }
    out[start] = static_cast<Int>(size);
    reserve(size, size);
    for (std::size_t i = 0; i < size; ++i) {
        shared_[i] = stepRow()[picks[i]];
        offsets_[i] = {stepColumn()[picks[i]], bound::infinity<Int>, bound::infinity<Int>};
        const Int* from = matrix_.data() + (picks[i] * stride_);
        Int* to = gathered_.data() + (i * size);
        for (std::size_t j = 0; j < size; ++j) {
            to[j] = from[picks[j]];
        }
    }
    kernels_.blend(gathered_.data(), {offsets_.data(), size}, shared_.data(), size, key_.data());
    // The more timestamps a step adds, the more entries a shortest path can sum.
    if (!kernels_.within(key_.data(), size * size, static_cast<Int>(bound::infinity<Int> / (latency_ > 0 ? 24 : 6)))) {
        throw BoundOverflow{};
    }
    out.insert(out.end(), key_.data(), key_.data() + (size * size));
}

template class Timestamps<std::int16_t>;
template class Timestamps<std::int32_t>;
template class Timestamps<std::int64_t>;

} // namespace faultscope
