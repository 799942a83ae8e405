#pragma once

#include "core/cost/mean_cost.h"
#include "core/synthesis/strategy/strategy.h"

#include <functional>

namespace faultscope::cheapest {

/// Whom a search works for.
struct BoundListener {
    /// The greatest lower bound known for the resource, and the cost of the best observer known.
    std::function<Cost()> lower;
    std::function<Cost()> upper;
    /// Gets a strategy that costs less, with that cost. `upper` must follow.
    std::function<void(const Strategy&, const Cost&)> onCheaper;
    /// Gets a winning strategy of unknown cost. Says whether it is now the best: cheaper, or as cheap and smaller.
    std::function<bool(const Strategy&, Progress&)> offer;
    /// Gets costs that no observer of the resource can beat.
    std::function<void(const Cost&)> onLower;
    /// Whether enough is known.
    std::function<bool()> satisfied;
};

/// Brings the bounds together for one resource, as far as it can. Throws Stopped.
void closeBounds(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                 Progress& progress);

/// The fraction with the least denominator strictly between two that are not negative.
Rational simplestBetween(const Rational& low, const Rational& high);

} // namespace faultscope::cheapest
