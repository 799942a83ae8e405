#pragma once

#include <cstdint>

namespace faultscope {

/// The search's optimisations. None changes an answer; tests and benchmarks switch them off to show that.
struct Tuning {
    bool localTime = true;  ///< Automata that share no clock or variable keep a time of their own.
    bool symmetry = true;   ///< Before the fault, a pair of runs stands for its mirror image too.
    bool simulation = true; ///< Separate lower and upper ceilings per location, rather than one per clock.
    bool slicing = true;    ///< Parts of a network that have nothing to do with the fault are looked at alone.
    bool vectorised = true;
    bool probes = true;               ///< Deep dives beside the broad search, which find long confusion early.
    int leastBits = 16;               ///< 16, 32 or 64.
    std::uint32_t parallelBatch = 64; ///< Batches of at least this many zones are shared between threads.
};

} // namespace faultscope
