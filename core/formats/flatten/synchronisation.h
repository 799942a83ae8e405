#pragma once

// Channels, shared events and fault locations as TChecker's synchronisation vectors.

#include "core/formats/flatten/guards.h"
#include "core/network/tables.h"

namespace faultscope::compiled {

/// An edge with one event, one conjunction for a guard, and one cost.
struct FlatEdge {
    std::uint32_t process = 0;
    std::uint32_t source = 0;
    const Transition* transition = nullptr; ///< Null for a loop that lets a broadcast pass by.
    EventId event{};
    FlatGuard guard;
    std::string update;
    std::int32_t cost = 0;
    std::string label; ///< Its event in the flat model; empty if it can never be taken.
};

/// Gives the name of a variable that holds a process's location.
using Whereabouts = std::function<std::string(std::uint32_t)>;

/// Labels the edges, and adds the events and vectors to `flat`, whose automata have their names and locations.
/// Gives the automata of one location that those vectors need besides.
std::vector<Automaton> synchronise(const Tables& tables, FlatMemory& memory, std::vector<FlatEdge>& edges, Model& flat,
                                   DistinctNames& automatonNames, const Whereabouts& whereabouts);

} // namespace faultscope::compiled
