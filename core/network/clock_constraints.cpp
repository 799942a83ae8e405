#include "core/network/clock_constraints.h"

#include "core/language/limits.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace faultscope {
namespace {

static_assert(limits::clockConstant.most == greatestClockConstant);

/// The least or greatest clock value that the bound allows, counting the gaps between integers as odd numbers.
std::int64_t extremeOf(const ClockBound& bound) {
    const std::int64_t gap = bound.isStrict() ? 1 : 0;
    return (2 * std::int64_t{bound.value}) + (bound.isUpper() ? -gap : gap);
}

ClockBound negated(ClockBound bound) {
    if (bound.isUpper()) {
        bound.relation = bound.isStrict() ? Relation::GreaterEqual : Relation::Greater;
    } else {
        bound.relation = bound.isStrict() ? Relation::LessEqual : Relation::Less;
    }
    return bound;
}

void subtract(ClockConstraint piece, const ClockConstraint& removed, std::vector<ClockConstraint>& rest) {
    if (!bothOf(piece, removed)) {
        rest.push_back(std::move(piece));
        return;
    }
    for (const ClockBound& bound : removed) {
        if (auto outside = bothOf(piece, {negated(bound)})) {
            rest.push_back(std::move(*outside));
        }
        piece.push_back(bound);
    }
}

std::vector<ClockConstraint> without(const ClockConstraint& whole, std::span<const ClockConstraint> constraints) {
    std::vector<ClockConstraint> pieces{whole};
    for (const ClockConstraint& removed : constraints) {
        std::vector<ClockConstraint> rest;
        for (ClockConstraint& piece : pieces) {
            subtract(std::move(piece), removed, rest);
        }
        if (std::ssize(rest) > limits::branching.most) {
            throw limits::branching.error();
        }
        pieces = std::move(rest);
    }
    return pieces;
}

} // namespace

std::optional<ClockConstraint> tightened(ClockConstraint constraint) {
    std::ranges::sort(constraint, {}, [](const ClockBound& bound) {
        return std::tuple(bound.clock, bound.isUpper(), bound.isUpper() ? extremeOf(bound) : -extremeOf(bound));
    });
    ClockConstraint result;
    for (const ClockBound& bound : constraint) {
        const ClockBound* last = !result.empty() && result.back().clock == bound.clock ? &result.back() : nullptr;
        if (last != nullptr && last->isUpper() == bound.isUpper()) {
            continue;
        }
        if (bound.isUpper() && extremeOf(bound) < (last == nullptr ? 0 : extremeOf(*last))) {
            return std::nullopt;
        }
        if (bound.isUpper() || extremeOf(bound) > 0) {
            result.push_back(bound);
        }
    }
    return result;
}

std::optional<ClockConstraint> bothOf(ClockConstraint first, const ClockConstraint& second) {
    first.insert(first.end(), second.begin(), second.end());
    return tightened(std::move(first));
}

std::vector<ClockConstraint> disjoint(const std::vector<ClockConstraint>& constraints) {
    std::vector<ClockConstraint> pieces;
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        std::ranges::move(without(constraints[i], std::span(constraints).first(i)), std::back_inserter(pieces));
    }
    return pieces;
}

std::vector<ClockConstraint> noneOf(const std::vector<ClockConstraint>& constraints) {
    return without({}, constraints);
}

} // namespace faultscope
