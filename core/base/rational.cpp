#include "core/base/rational.h"

#include <algorithm>

namespace faultscope {
namespace {

std::optional<mpz_class> parseDigits(const std::string& text) {
    if (text.empty() || !std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; })) {
        return std::nullopt;
    }
    return mpz_class(text, 10);
}

} // namespace

Rational fraction(std::int64_t numerator, std::int64_t denominator) {
    Rational value(numerator, denominator);
    value.canonicalize();
    return value;
}

std::string toString(const Rational& value) {
    return value.get_str();
}

std::optional<Rational> parseRational(std::string_view text) {
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    const std::size_t mark = text.find_first_of("./");
    const std::string before(text.substr(0, mark));
    const std::string after(mark == std::string_view::npos ? "" : text.substr(mark + 1));
    const bool slash = mark != std::string_view::npos && text[mark] == '/';
    const auto numerator = parseDigits(slash ? before : before + after);
    const auto denominator = parseDigits(slash ? after : '1' + std::string(after.size(), '0'));
    if (!numerator || !denominator || *denominator == 0) {
        return std::nullopt;
    }
    Rational value(*numerator, *denominator);
    value.canonicalize();
    return negative ? Rational(-value) : value;
}

} // namespace faultscope
