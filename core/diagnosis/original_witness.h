#pragma once

#include "core/diagnosis/witness.h"
#include "core/reduce/reduced_plant.h"

namespace faultscope {

/// witnessOf() for a product of the reduced plant, in the terms of the original. There a loop may need several rounds
/// to close, which then count as one. None if those are too many, or if a step fails on the way.
std::optional<ConfusingPair> originalWitness(const ReducedPlant& plant, const TwinPlant& product, Lasso lasso,
                                             std::optional<std::int64_t> beyond, Progress& progress);

} // namespace faultscope
