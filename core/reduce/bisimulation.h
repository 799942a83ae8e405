#pragma once

// In logical time, states from which the same steps lead to equivalent states are one (strong bisimulation).

#include "core/base/progress.h"
#include "core/network/network.h"

#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_map.hpp>

namespace faultscope {

struct Quotient {
    Network network; ///< One automaton, with a location for each class, and the same events.
    boost::unordered_flat_map<Configuration, std::uint32_t> classes; ///< Of every reachable configuration.
};

/// None if there are more than `most` states, if no two are equivalent, or if a step fails.
std::optional<Quotient> quotientOf(const Network& network, std::size_t most, Progress& progress);

} // namespace faultscope
