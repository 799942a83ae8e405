#pragma once

// What the writers of other tools' formats have in common.

#include "core/model/model.h"

#include <initializer_list>

namespace faultscope {

template <class Item>
std::vector<std::string> namesOf(const std::vector<Item>& items) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const Item& item : items) {
        names.push_back(item.name);
    }
    return names;
}

/// Per location its name or, where that is empty or used before, one made up.
std::vector<std::string> distinctLocationNames(const Automaton& automaton);

/// Something that a model may have and a format may lack.
enum class Keepsake : std::uint8_t {
    Structure,   ///< Templates, functions, types, constants and channels.
    Composition, ///< The division into automata, and variables.
    Faults,
    Costs,
    Layout,
    LabelPlaces,
    Notes,
    // Only our own format has these.
    Observers,
    Specifications,
    Results, ///< The chosen view too.
    Conditions,
    LogSettings,
};

/// A sentence for each of `lacking` that the model has, and for what only our own format keeps.
std::vector<Message> droppedAmong(const Model& model, std::initializer_list<Keepsake> lacking);

} // namespace faultscope
