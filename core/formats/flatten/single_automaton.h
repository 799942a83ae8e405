#pragma once

#include "core/network/network.h"

namespace faultscope {

/// A plant in logical time as one automaton without variables, with a row for each of the network's events.
/// With `idling`, a state without steps gets a hidden loop. Throws Error if a step fails or the states are too many.
Model productOf(const Model& model, const Network& network, bool idling);

} // namespace faultscope
