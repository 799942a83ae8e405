#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace faultscope {

/// Exact times and costs. GMP's operators return expression templates: name the type, never `auto`.
using Rational = mpq_class;

/// The fraction in lowest terms, which GMP's own constructor does not give.
Rational fraction(std::int64_t numerator, std::int64_t denominator);

/// "3" or "7/2".
std::string toString(const Rational& value);

/// Reads "3", "-3.25" or "7/2", whatever the locale.
std::optional<Rational> parseRational(std::string_view text);

} // namespace faultscope
