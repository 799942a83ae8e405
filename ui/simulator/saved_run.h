#pragma once

// A simulated run as the choices that made it, so that it can be kept with the document and made again after edits.

#include "core/simulation/simulation.h"

#include <string>

namespace faultscope::ui {

/// As JSON. `start` is the run's position in Simulation::starts.
std::string saveRun(const Simulation& simulation, std::size_t start);

struct RemadeRun {
    Simulation simulation;
    std::size_t start = 0;
    bool whole = true; ///< False if some step is no longer possible: the run then ends before it.
};

/// An empty or damaged text gives the start. Throws Error if the plant has none.
RemadeRun remakeRun(const Network& network, const View& view, const std::string& saved);

} // namespace faultscope::ui
