#pragma once

#include "core/network/view.h"

namespace faultscope {

/// A network in parts that have nothing in common but time: no clock, variable, joint step or symbol of the view.
/// Each part has the whole's events, clocks and processes, but the processes of the other parts do nothing in it.
struct Slices {
    Network faulty; ///< All that can take or hide the fault.
    std::vector<Network> others;
};

/// None if the network is all of one piece, as it is in logical time, under an observer, or with global rules.
std::optional<Slices> slice(const Network& network, const View& view, FaultTypeId fault);

} // namespace faultscope
