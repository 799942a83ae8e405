#include "core/network/program.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

constexpr std::int64_t beyond32Bits = std::int64_t{1} << 32;

std::int64_t power(std::int64_t base, std::int64_t exponent) {
    // Past 32 factors only the exponent's parity matters, or else the result is too large anyway.
    exponent = std::min(exponent, 32 + (exponent % 2));
    std::int64_t result = 1;
    for (; exponent > 0; --exponent) {
        result *= base;
        if (std::abs(result) >= beyond32Bits) {
            return beyond32Bits;
        }
    }
    return result;
}

bool compare(Operator comparison, std::int64_t a, std::int64_t b) {
    switch (comparison) {
    case Operator::Less:
        return a < b;
    case Operator::LessEqual:
        return a <= b;
    case Operator::GreaterEqual:
        return a >= b;
    case Operator::Greater:
        return a > b;
    case Operator::Equal:
        return a == b;
    default:
        return a != b;
    }
}

} // namespace

void Traits::add(const Traits& other) {
    readsState = readsState || other.readsState;
    usesLocals = usesLocals || other.usesLocals;
    writesState = writesState || other.writesState;
    testsClocks = testsClocks || other.testsClocks;
    returns = returns || other.returns;
    testsDifferences = testsDifferences || other.testsDifferences;
}

std::optional<std::int32_t> Program::constant(TermId id) const {
    const Term& term = (*this)[id];
    return term.op == Op::Constant ? std::optional(term.value) : std::nullopt;
}

const Difference* Program::difference(Address one, Address other) const {
    const auto clocksOf = [](const Difference& known) { return std::pair(index(known.first), index(known.second)); };
    const std::pair<std::uint32_t, std::uint32_t> wanted = std::minmax(cells[one].slot, cells[other].slot);
    const auto found = std::ranges::lower_bound(differences, wanted, {}, clocksOf);
    return found != differences.end() && clocksOf(*found) == wanted ? &*found : nullptr;
}

Message Program::complaint(const Term& term, Phrase what, std::vector<std::string> more) const {
    const Source& source = sources[term.source];
    more.insert(more.begin(), source.excerpt(term.span));
    return {what, std::move(more), source.place(term.span)};
}

std::optional<std::int64_t> calculate(Operator operation, std::int64_t a, std::int64_t b) {
    switch (operation) {
    case Operator::None:
        return b;
    case Operator::Add:
        return a + b;
    case Operator::Subtract:
        return a - b;
    case Operator::Multiply:
        return a * b;
    case Operator::Divide:
        return b == 0 ? std::nullopt : std::optional(a / b);
    case Operator::Remainder:
        return b == 0 ? std::nullopt : std::optional(a % b);
    case Operator::Power:
        return b < 0 ? std::nullopt : std::optional(power(a, b));
    case Operator::ShiftLeft:
        return b < 0 ? std::nullopt : std::optional(a * (std::int64_t{1} << std::min<std::int64_t>(b, 32)));
    case Operator::ShiftRight:
        return b < 0 ? std::nullopt : std::optional(a >> std::min<std::int64_t>(b, 32));
    case Operator::Minimum:
        return std::min(a, b);
    case Operator::Maximum:
        return std::max(a, b);
    case Operator::BitAnd:
        return a & b;
    case Operator::BitXor:
        return a ^ b;
    case Operator::BitOr:
        return a | b;
    default:
        return compare(operation, a, b) ? 1 : 0;
    }
}

bool isComparison(Operator operation) {
    return operation >= Operator::Less && operation <= Operator::NotEqual;
}

Operator opposite(Operator comparison) {
    switch (comparison) {
    case Operator::Less:
        return Operator::GreaterEqual;
    case Operator::LessEqual:
        return Operator::Greater;
    case Operator::GreaterEqual:
        return Operator::Less;
    case Operator::Greater:
        return Operator::LessEqual;
    case Operator::Equal:
        return Operator::NotEqual;
    default:
        return Operator::Equal;
    }
}

Operator mirrored(Operator comparison) {
    switch (comparison) {
    case Operator::Less:
        return Operator::Greater;
    case Operator::LessEqual:
        return Operator::GreaterEqual;
    case Operator::GreaterEqual:
        return Operator::LessEqual;
    case Operator::Greater:
        return Operator::Less;
    default:
        return comparison;
    }
}

bool addClockBound(ClockConstraint& bounds, ClockId clock, Operator comparison, std::int32_t value) {
    const bool equal = comparison == Operator::Equal;
    if ((equal || comparison == Operator::GreaterEqual) && value > 0) {
        bounds.push_back({clock, Relation::GreaterEqual, value});
    } else if (comparison == Operator::Greater && value >= 0) {
        bounds.push_back({clock, Relation::Greater, value});
    }
    if (equal || comparison == Operator::LessEqual || comparison == Operator::Less) {
        const bool strict = comparison == Operator::Less;
        if (value < (strict ? 1 : 0)) {
            return false;
        }
        bounds.push_back({clock, strict ? Relation::Less : Relation::LessEqual, value});
    }
    return true;
}

} // namespace faultscope::compiled
