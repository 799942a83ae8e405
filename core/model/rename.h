#pragma once

// Rename everywhere. Comments, longer names and names that hide the renamed one stay as they are.
// Each throws Error, and leaves the model untouched, if the new name is taken or cannot be used.

#include "core/model/model.h"

namespace faultscope {

/// An event of the table or a global channel: in labels, vectors, observers, the chosen view and conditions, and
/// the rules for logs.
void renameEvent(Model& model, const std::string& from, const std::string& to);

/// The clock, variable, constant, channel, type or function that `from` means in that automaton or observer
/// (empty: in the global declarations).
void renameDeclared(Model& model, const std::string& automaton, const std::string& from, const std::string& to);

/// An automaton or an observer: in the system definition, vectors and the chosen view and specification.
void renameAutomaton(Model& model, const std::string& from, const std::string& to);

} // namespace faultscope
