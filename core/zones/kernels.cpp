#include "core/zones/kernels.h"

#include "core/zones/bound.h"

#include <array>
#include <cstring>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace faultscope {
namespace {

/// The loops, written once over the compiler's generic vectors. They take the instruction set of the
/// function that they are inlined into. Vectors are passed by reference, as their ABI depends on that set.
template <class Int, std::size_t Bytes>
struct Loops {
    using Vector [[gnu::vector_size(Bytes)]] = Int;
    using Term = typename Kernels<Int>::Term;
    using Offsets = typename Kernels<Int>::Offsets;
    static constexpr std::size_t step = Bytes / sizeof(Int);
    static constexpr Int infinity = bound::infinity<Int>;

    [[gnu::always_inline]] static void lower(Vector& least, Int limit, const Int* row) {
        Vector onward;
        std::memcpy(&onward, row, Bytes);
        const Vector sum = (onward & static_cast<Int>(limit | ~1)) + static_cast<Int>(limit & ~1);
        const Vector through = onward == infinity ? onward : sum;
        least = through < least ? through : least;
    }

    [[gnu::always_inline]] static void envelope(const Int* matrix, std::size_t stride, std::span<const Term> terms,
                                                Int* out) {
        for (std::size_t j = 0; j < stride; j += step) {
            Vector least = Vector{} + infinity;
            for (const Term& term : terms) {
                lower(least, term.bound, matrix + (term.row * stride) + j);
            }
            std::memcpy(out + j, &least, Bytes);
        }
    }

    [[gnu::always_inline]] static void relax(Int limit, const Int* row, std::size_t stride, Int* out) {
        for (std::size_t j = 0; j < stride && limit != infinity; j += step) {
            Vector least;
            std::memcpy(&least, out + j, Bytes);
            lower(least, limit, row + j);
            std::memcpy(out + j, &least, Bytes);
        }
    }

    [[gnu::always_inline]] static void blend(const Int* in, std::span<const Offsets> offsets, const Int* rows,
                                             std::size_t columns, Int* out) {
        const std::size_t stride = Kernels<Int>::padded(columns);
        for (const Offsets& offset : offsets) {
            for (std::size_t j = 0; j < columns; j += step) {
                Vector least;
                std::memcpy(&least, in + j, Bytes);
                if (offset.first != infinity) {
                    lower(least, offset.first, rows + j);
                }
                if (offset.second != infinity) {
                    lower(least, offset.second, rows + stride + j);
                }
                if (offset.third != infinity) {
                    lower(least, offset.third, rows + (2 * stride) + j);
                }
                std::memcpy(out + j, &least, Bytes);
            }
            in += columns;
            out += columns;
        }
    }

    [[gnu::always_inline]] static bool within(Int* entries, std::size_t size, Int limit) {
        std::memset(entries + size, 0, Bytes);
        Vector beyond{};
        for (std::size_t j = 0; j < size; j += step) {
            Vector some;
            std::memcpy(&some, entries + j, Bytes);
            beyond |= ((some > limit) & (some != infinity)) | (some < static_cast<Int>(-limit));
        }
        const Vector none{};
        return std::memcmp(&beyond, &none, Bytes) == 0;
    }

    [[gnu::always_inline]] static void enclose(const Int* key, std::size_t size, Int* least, Int* greatest) {
        for (std::size_t j = 0; j < size; j += step) {
            Vector some;
            Vector low;
            Vector high;
            std::memcpy(&some, key + j, Bytes);
            std::memcpy(&low, least + j, Bytes);
            std::memcpy(&high, greatest + j, Bytes);
            low = some < low ? some : low;
            high = some > high ? some : high;
            std::memcpy(least + j, &low, Bytes);
            std::memcpy(greatest + j, &high, Bytes);
        }
    }

    [[gnu::always_inline]] static bool exceeds(const Int* low, const Int* high)
        requires(Bytes == 16)
    {
        Vector a;
        Vector b;
        std::memcpy(&a, low, Bytes);
        std::memcpy(&b, high, Bytes);
        const auto greater = a > b;
        std::array<std::uint64_t, 2> words{};
        std::memcpy(words.data(), &greater, sizeof words);
        return (words[0] | words[1]) != 0;
    }
};

template <class Int, bool Above, class Exceeds>
[[gnu::always_inline]] inline std::size_t findKey(const Int* keys, std::size_t size, std::size_t start,
                                                  std::size_t count, const Int* key, std::size_t step,
                                                  Exceeds exceeds) {
    for (std::size_t k = start; k < count; ++k) {
        const Int* stored = keys + (k * size);
        std::size_t j = 0;
        while (j < size && !(Above ? exceeds(key + j, stored + j) : exceeds(stored + j, key + j))) {
            j += step;
        }
        if (j >= size) {
            return k;
        }
    }
    return count;
}

template <class Int>
struct PortableForm {
    using Body = Loops<Int, 16>;

    static void envelope(const Int* matrix, std::size_t stride, std::span<const typename Body::Term> terms, Int* out) {
        Body::envelope(matrix, stride, terms, out);
    }
    static void relax(Int limit, const Int* row, std::size_t stride, Int* out) { Body::relax(limit, row, stride, out); }
    static void blend(const Int* in, std::span<const typename Body::Offsets> offsets, const Int* rows,
                      std::size_t columns, Int* out) {
        Body::blend(in, offsets, rows, columns, out);
    }
    static bool within(Int* entries, std::size_t size, Int limit) { return Body::within(entries, size, limit); }
    static void enclose(const Int* key, std::size_t size, Int* least, Int* greatest) {
        Body::enclose(key, size, least, greatest);
    }
    template <bool Above>
    static std::size_t find(const Int* keys, std::size_t size, std::size_t start, std::size_t count, const Int* key) {
        return findKey<Int, Above>(keys, size, start, count, key, Body::step,
                                   [](const Int* low, const Int* high) { return Body::exceeds(low, high); });
    }
};

#ifdef __x86_64__
template <class Int>
struct Avx2Form {
    using Body = Loops<Int, 32>;

    struct Exceeds {
        [[gnu::target("avx2")]] bool operator()(const Int* low, const Int* high) const {
            typename Body::Vector a;
            typename Body::Vector b;
            std::memcpy(&a, low, sizeof a);
            std::memcpy(&b, high, sizeof b);
            return _mm256_movemask_epi8(reinterpret_cast<__m256i>(a > b)) != 0;
        }
    };

    [[gnu::target("avx2")]] static void envelope(const Int* matrix, std::size_t stride,
                                                 std::span<const typename Body::Term> terms, Int* out) {
        Body::envelope(matrix, stride, terms, out);
    }
    [[gnu::target("avx2")]] static void relax(Int limit, const Int* row, std::size_t stride, Int* out) {
        Body::relax(limit, row, stride, out);
    }
    [[gnu::target("avx2")]] static void blend(const Int* in, std::span<const typename Body::Offsets> offsets,
                                              const Int* rows, std::size_t columns, Int* out) {
        Body::blend(in, offsets, rows, columns, out);
    }
    [[gnu::target("avx2")]] static bool within(Int* entries, std::size_t size, Int limit) {
        return Body::within(entries, size, limit);
    }
    [[gnu::target("avx2")]] static void enclose(const Int* key, std::size_t size, Int* least, Int* greatest) {
        Body::enclose(key, size, least, greatest);
    }
    template <bool Above>
    [[gnu::target("avx2"), gnu::flatten]] static std::size_t find(const Int* keys, std::size_t size, std::size_t start,
                                                                  std::size_t count, const Int* key) {
        return findKey<Int, Above>(keys, size, start, count, key, Body::step, Exceeds{});
    }
};
#endif

template <class Int, template <class> class Form>
constexpr Kernels<Int> kernelTable{Form<Int>::envelope,
                                   Form<Int>::relax,
                                   Form<Int>::blend,
                                   Form<Int>::within,
                                   Form<Int>::template find<true>,
                                   Form<Int>::template find<false>,
                                   Form<Int>::enclose};

} // namespace

template <class Int>
const Kernels<Int>& Kernels<Int>::choose([[maybe_unused]] bool vectorised) {
#ifdef __x86_64__
    if (vectorised && __builtin_cpu_supports("avx2")) {
        return kernelTable<Int, Avx2Form>;
    }
#endif
    return kernelTable<Int, PortableForm>;
}

template struct Kernels<std::int16_t>;
template struct Kernels<std::int32_t>;
template struct Kernels<std::int64_t>;

} // namespace faultscope
