#pragma once

// Smaller networks that can do all that a plant in dense time can, at the same times, and perhaps more. What bounds
// confusion in one of them bounds it in the plant. They keep the ids of events, clocks and processes. Their failing
// steps mean nothing, and their costs are not the plant's.

#include "core/network/view.h"

namespace faultscope {

/// Per process, whether keepingOnly() must keep it, because it decides whether a step is the fault.
std::vector<bool> faultProcesses(const Network& network, FaultTypeId fault);

/// The processes that are not kept but share a clock, a variable or a joint step with one that is.
std::vector<ProcessId> neighbours(const Network& network, const std::vector<bool>& kept);

/// Each other process becomes one location that offers its events at any time, and what it may write is no longer
/// tested (localisation reduction; Kurshan, 1994). None for a network that cannot be taken apart.
std::optional<Network> keepingOnly(const Network& network, const View& view, const std::vector<bool>& kept);

/// Per clock, whether its constants are far below those of some other, as a scan cycle's are below a timer's.
std::vector<bool> shortClocks(const Network& network);

/// Without the lower bounds of short clocks in guards. The rounds of a cycle then give zones that include each other,
/// rather than one for each offset of a timer. None if there is no such bound.
std::optional<Network> withShortCyclesRelaxed(const Network& network);

} // namespace faultscope
