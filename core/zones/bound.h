#pragma once

// A bound on a difference of clocks, "< c" or "<= c", packed as 2c or 2c + 1 so that tighter is smaller.

#include <cstdint>

namespace faultscope::bound {

/// Finite bounds must stay below this in magnitude; it leaves room for the sum of any two.
template <class Int>
inline constexpr Int infinity = static_cast<Int>((Int{1} << (8 * sizeof(Int) - 2)) - 2);

template <class Int>
constexpr Int strict(Int value) {
    return static_cast<Int>(2 * value);
}

template <class Int>
constexpr Int weak(Int value) {
    return static_cast<Int>((2 * value) + 1);
}

template <class Int>
constexpr Int make(Int value, bool isStrict) {
    return isStrict ? strict(value) : weak(value);
}

/// "<= 0"
template <class Int>
inline constexpr Int zero = 1;

template <class Int>
constexpr Int value(Int bound) {
    return static_cast<Int>(bound >> 1);
}

template <class Int>
constexpr bool isStrict(Int bound) {
    return (bound & 1) == 0;
}

template <class Int>
constexpr Int add(Int a, Int b) {
    return a == infinity<Int> || b == infinity<Int> ? infinity<Int> : static_cast<Int>(a + b - ((a | b) & 1));
}

/// The bound on y - x that holds exactly where the finite `bound` on x - y does not.
template <class Int>
constexpr Int complement(Int bound) {
    return static_cast<Int>(1 - bound);
}

} // namespace faultscope::bound
