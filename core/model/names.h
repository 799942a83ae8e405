#pragma once

// The names of a draft, read without compiling it: for completion and for telling the parts of a label apart.

#include "core/model/model.h"

namespace faultscope {

struct NameInScope {
    enum class Kind : std::uint8_t { Event, Channel, Clock, Variable, Constant, Function, Procedure, Type, Automaton };

    std::string name;
    Kind kind = Kind::Variable; ///< A Procedure is a function that returns nothing or sets a variable.

    bool operator==(const NameInScope&) const = default;
};

/// The automaton or the observer of this name, or null.
const Automaton* findAutomaton(const Model& model, std::string_view name);
Automaton* findAutomaton(Model& model, std::string_view name);

/// What can be typed at `where` (its automaton, item and field count), sorted by name.
/// Field::None gives all that a one-line label may hold.
std::vector<NameInScope> namesInScope(const Model& model, const Place& where);

} // namespace faultscope
