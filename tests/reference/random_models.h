#pragma once

#include <cstdint>
#include <string>

namespace faultscope::reference {

struct ModelShape {
    int processes = 1;
    int clocks = 1; ///< Per process; 0 gives logical time.
    int locations = 3;
    int greatestConstant = 2;
    int faultTypes = 1;     ///< Their events are f0, f1, ...
    bool integers = false;  ///< The processes share a counter.
    bool urgency = false;   ///< Some locations are urgent.
    bool committed = false; ///< Some locations are committed, and some synchronisations weak.
    bool oddClocks = false; ///< Clocks set to 1, lower bounds in invariants, and clocks shared between processes.
    bool costs = false;
};

/// The .tck text of a plant with the observable events a, b and c, in which a fault leads into a slightly
/// altered copy of a process. The same seed gives the same text everywhere.
std::string randomModel(std::uint32_t seed, const ModelShape& shape);

/// A small shape that depends on the seed too.
std::string randomModel(std::uint32_t seed);

/// The .tck text of an observer of a, b and c with at most one clock.
std::string randomObserver(std::uint32_t seed, bool timed = true);

} // namespace faultscope::reference
