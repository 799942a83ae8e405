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

/// Automata of one location that must come before and after the model's own. One with no edge is not needed.
struct Attendants {
    Automaton before;
    Automaton after;
};

/// Labels the edges, and adds the events and vectors to `flat`, whose automata have their names and locations.
Attendants synchronise(const Tables& tables, FlatContext context, std::vector<FlatEdge>& edges, Model& flat,
                       DistinctNames& automatonNames);

} // namespace faultscope::compiled
