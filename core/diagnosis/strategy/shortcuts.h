#pragma once

#include "core/diagnosis/strategy/inquiry.h"

namespace faultscope {

/// Those that the tuning allows and that suit the plant and the view, in the order of their turns.
std::vector<std::unique_ptr<Shortcut>> shortcutsFor(Inquiry& inquiry);

/// Gives each a turn of `budget` zones until the inquiry is answered, and drops those that have no more to give.
void giveTurns(std::vector<std::unique_ptr<Shortcut>>& shortcuts, const Inquiry& inquiry, std::uint64_t budget);

/// Those of the conditions that make more pairs confusing. The others, but for a specification, only rule some out.
Conditions addingPairs(const Conditions& conditions);

/// For an inquiry under conditions: plain ones, with its own view and with views that see less.
std::vector<std::unique_ptr<Shortcut>> withoutConditions(Inquiry& inquiry);

/// Bounds confusion by how long a fault-free run can go on after a symbol that comes before every fault. It is for
/// dense time and a fixed view, and waits until the fault-free states are known.
std::unique_ptr<Shortcut> precursors(Inquiry& inquiry);

/// Bounds confusion in abstractions of `network`, which is the plant or can do more. They keep more and more automata.
std::unique_ptr<Shortcut> growingAbstractions(Inquiry& inquiry, const Network& network, bool upToAll);

} // namespace faultscope
