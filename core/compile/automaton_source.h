#pragma once

// What the plant's automata and observers have in common: locations and edges, and labels with places.

#include "core/compile/compiler.h"

namespace faultscope::compiled {

class AutomatonSource {
public:
    /// Reports a missing initial location and ids that are used twice.
    AutomatonSource(const Automaton& automaton, const std::string& file, Findings& findings);

    [[nodiscard]] Source source(const Label& label, ItemId item, Field field) const {
        return sourceOf(label, file_, automaton_.name, item, field);
    }
    /// Of the whole label, without the white space around it.
    [[nodiscard]] Place place(const Label& label, ItemId item, Field field) const;
    /// Throws Error if the edge hangs loose.
    [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> ends(const Edge& edge) const;

private:
    const Automaton& automaton_;
    const std::string& file_;
    std::unordered_map<ItemId, std::uint32_t> positions_;
};

/// A location's fault type is for all instances of its automaton, or else lists some: "leak@P(1); jam@P(2)".
/// The keys are instances; the empty one stands for all others.
std::map<std::string, std::string> faultTypesOf(const Location& location);
void setFaultType(Location& location, const std::string& instance, const std::string& type);

/// One without a name is called after its id.
std::string nameOf(const Location& location);

} // namespace faultscope::compiled
