#pragma once

// The estimator as textbooks draw it, in the form of an automaton that is only for looking at.

#include "core/layout/drawing.h"
#include "core/synthesis/estimator/estimator.h"
#include "core/synthesis/strategy/graph_part.h"

namespace faultscope {

/// Location k is the box with the id k + 1. Under it stands an alarm for each fault type that is certain there.
struct EstimatorDiagram {
    Automaton automaton; ///< Without positions.
    DrawingContext context;
    std::set<ItemId> uncertain; ///< Of some fault type.
    std::set<ItemId> folded;    ///< The locations that have more behind them.
    bool numbered = false;      ///< States go by their short names.
};

/// Without a focus it is whole, however large. With one, long labels are cut short, and states with long names
/// numbered.
EstimatorDiagram estimatorDiagram(const Estimator& estimator, const std::optional<GraphFocus>& focus);

} // namespace faultscope
