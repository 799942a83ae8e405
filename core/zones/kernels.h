#pragma once

// The few loops that the search spends its time in, in a vectorised and a portable form.

#include <cstddef>
#include <cstdint>
#include <span>

namespace faultscope {

template <class Int>
struct Kernels {
    /// Rows and keys are padded to a multiple of this many entries.
    static constexpr std::size_t lanes = 32 / sizeof(Int);
    static constexpr std::size_t padded(std::size_t size) { return (size + lanes - 1) / lanes * lanes; }

    struct Term {
        std::uint32_t row;
        Int bound; ///< Finite.
    };

    /// out[j] = the least of term.bound + matrix[term.row][j].
    void (*envelope)(const Int* matrix, std::size_t stride, std::span<const Term> terms, Int* out);

    /// out[j] = min(out[j], bound + row[j]).
    void (*relax)(Int bound, const Int* row, std::size_t stride, Int* out);

    /// Per row i of a packed matrix, the three scalars that `blend` adds to its three shared rows.
    struct Offsets {
        Int first;
        Int second;
        Int third;
    };
    /// out[i][j] = min(in[i][j], offsets[i].first + rows[0][j], ...second + rows[1][j], ...third + rows[2][j]).
    /// `in` and `out` have `columns` entries a row and `lanes` spare ones at the end; `rows` are padded.
    void (*blend)(const Int* in, std::span<const Offsets> offsets, const Int* rows, std::size_t columns, Int* out);

    /// Whether no finite entry is beyond `limit` in magnitude. It overwrites `lanes` entries past the end.
    bool (*within)(Int* entries, std::size_t size, Int limit);

    /// The first of `count` keys, from `start` on, that is nowhere below `key`; `count` if there is none.
    std::size_t (*findAbove)(const Int* keys, std::size_t size, std::size_t start, std::size_t count, const Int* key);
    /// The same for one that is nowhere above `key`.
    std::size_t (*findBelow)(const Int* keys, std::size_t size, std::size_t start, std::size_t count, const Int* key);

    /// Widens a box of keys so that it holds `key`.
    void (*enclose)(const Int* key, std::size_t size, Int* least, Int* greatest);

    /// The AVX2 form if it is wanted and this processor has it.
    static const Kernels& choose(bool vectorised);
};

extern template struct Kernels<std::int16_t>;
extern template struct Kernels<std::int32_t>;
extern template struct Kernels<std::int64_t>;

} // namespace faultscope
