#pragma once

// Between the user's model and the reduced plant that the analyses explore.

#include "core/explore/run.h"
#include "core/reduce/reduced_plant.h"

namespace faultscope {

/// A plant with more states than this is not searched for equivalent ones.
inline constexpr std::size_t mostMergedStates = 100'000;

/// With every reduction. Throws Stopped, and ModelError rather than hide a step that fails.
ReducedPlant reducePlant(const Network& network, Progress& progress);

/// The run of the original with the same events at the same times. A loop may take more rounds to close in it.
/// Throws ModelError if one of its steps fails there.
Run restore(const ReducedPlant& plant, Run run);

/// Runs `work` on the reduced plant, so that a ModelError from it is about the original.
template <class Work>
auto withOriginalErrors(const ReducedPlant& plant, Work&& work) {
    try {
        return std::forward<Work>(work)();
    } catch (const ModelError& error) {
        throw ModelError(error.message(), restore(plant, error.run()));
    }
}

} // namespace faultscope
