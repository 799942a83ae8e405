#pragma once

// What UPPAAL's extensions spread over an edge's update or over several edges, gathered into plain transitions.

#include "core/compile/automaton_source.h"

#include <functional>

namespace faultscope::compiled {

/// Moves each `cost += n` of UPPAAL CORA from the update to the cost, where that gives the same amount.
/// `leads`: no other update runs before this one.
void hoistCharges(Transition& transition, bool leads, TermBuilder& terms);

/// Joins each transition into a branch point with each that leaves it, whose guard says that its weight is above 0.
/// The weight is read after the updates that precede it. Throws Error at a cycle of branch points.
void resolveBranchPoints(const Automaton& automaton, const AutomatonSource& drawing, const std::string& process,
                         Instance& instance, const std::function<bool(const Transition&)>& leads, TermBuilder& terms);

} // namespace faultscope::compiled
