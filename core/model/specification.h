#pragma once

#include "core/model/model.h"

namespace faultscope {

/// A model of one automaton, from any format, as a specification for Model::observers. The events that it declares
/// but has no edge for are watched in its first location. Throws Error.
Observer specificationFrom(const Model& model, const std::string& file = {});

/// Makes it the model's specification, under a name that no automaton or observer has.
void addSpecification(Model& model, Observer specification);

} // namespace faultscope
