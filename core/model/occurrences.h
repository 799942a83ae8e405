#pragma once

// Where a name of an outer scope is used in a text: not as a field, and not where an inner declaration hides it.
// A text with a mistake is read word by word instead, so that drafts can be renamed too.

#include "core/language/source.h"

namespace faultscope {

struct Occurrences {
    std::vector<Span> spans;
    bool declares = false;  ///< The text declares the name at its top level. That declaration is among the spans.
    std::size_t before = 0; ///< How many of the spans precede it, and so still mean the outer name.
};

/// For a label of an edge or a location, parameters, declarations or the system definition.
/// In the last, the names of automata and instances do not count.
Occurrences findOccurrences(const std::string& text, Field field, const std::string& name);

/// Where the system definition names an automaton.
std::vector<Span> findAutomatonOccurrences(const std::string& system, const std::string& name);

} // namespace faultscope
