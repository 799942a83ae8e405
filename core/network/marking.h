#pragma once

// Saying which events and locations are faults, and which events are hidden, on top of what a file says.
// Each throws Error, with a suggestion, at a name that the model does not have. For `--time dense`, set
// Model::denseTime.

#include "core/model/model.h"

namespace faultscope {

/// "EVENT" or "EVENT=TYPE". The event may be a channel, an array of them or one element.
void markFault(Model& model, const std::string& event);

void markHidden(Model& model, const std::string& event);

/// "AUTOMATON.LOCATION" or "AUTOMATON.LOCATION=TYPE". A template stands for all its instances. The fault type is
/// "AUTOMATON.LOCATION" unless given.
void markFaultLocation(Model& model, const std::string& location);

} // namespace faultscope
