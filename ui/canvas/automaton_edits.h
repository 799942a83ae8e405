#pragma once

// Changes to the items of an automaton whose locations all have positions.

#include "core/layout/geometry.h"

#include <map>
#include <set>

namespace faultscope::ui {

/// Column and Row put the centres on one line; the spreads make the gaps equal.
enum class Alignment : std::uint8_t { Left, Column, Right, Top, Row, Bottom, SpreadAcross, SpreadDown };

/// How far each of some locations and edges moves.
using Shifts = std::map<ItemId, Point>;

/// `wanted` if it is free, and otherwise the same with the next free number: "L3" after "L2", "idle2" after "idle".
std::string freeName(const std::set<std::string>& taken, const std::string& wanted);
std::set<std::string> locationNames(const Automaton& automaton);
std::set<ItemId> allItems(const Automaton& automaton);

/// It is the initial one if there is none yet.
ItemId addLocation(Automaton& automaton, Point position);
ItemId addEdge(Automaton& automaton, ItemId source, ItemId target, std::vector<Point> nails = {});
/// A branch point loses what only a location can have.
void setBranchPoint(Location& location, bool on);
/// Edges go with their locations.
void removeItems(Automaton& automaton, const std::set<ItemId>& items);

Shifts sameShift(const std::set<ItemId>& items, Point by);
Shifts aligningShifts(const Automaton& automaton, const std::set<ItemId>& items, Alignment alignment);
/// Puts the items of `automaton` where those of `original`, which are the same, are after the shifts. Nails go along
/// with an edge both of whose ends move, and those of a curved edge go part of the way with one end.
void shiftItems(Automaton& automaton, const Automaton& original, const Shifts& shifts);

/// Takes the positions, nails and label offsets of the items that `arranged` has too.
void adoptLayout(Automaton& automaton, const Automaton& arranged);

} // namespace faultscope::ui
