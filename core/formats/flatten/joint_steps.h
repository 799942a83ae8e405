#pragma once

// The ways in which the automata of a model in TChecker's terms move: by a vector, or one of them alone.

#include "core/model/model.h"

#include <functional>

namespace faultscope {

struct JointStep {
    SyncVector vector; ///< With one part for a move alone.
    Event event;       ///< What the step counts as: its first fault, or else its first part's event.
};

/// Without those that can never happen because a part has no edge. Throws Error at a weak part that is a fault,
/// where the vector alone does not tell whether the step is one.
std::vector<JointStep> jointSteps(const Model& flat);

/// TChecker refuses two vectors with the same parts, in whatever order. Repeats go; one that differs in its order gets
/// a further part, in a new automaton of that name.
void separateVectors(std::vector<SyncVector>& vectors, std::vector<Automaton>& automata, const std::string& name,
                     const std::function<std::string()>& newEvent);

} // namespace faultscope
