#pragma once

#include "core/layout/drawing.h"
#include "core/model/model.h"

#include <set>
#include <string_view>
#include <vector>

namespace faultscope::ui {

/// Names an automaton or an observer by its rank in the model, so that it survives renaming.
struct DiagramRef {
    enum class Kind : std::uint8_t { Automaton, Observer };

    Kind kind = Kind::Automaton;
    int index = -1; ///< Negative: none.

    static DiagramRef automaton(int index) { return {Kind::Automaton, index}; }
    static DiagramRef observer(int index) { return {Kind::Observer, index}; }
    /// The automaton or else the observer of that name, as in a message's place; none if there is neither.
    static DiagramRef named(const Model& model, std::string_view name);
    /// Every automaton, then every observer.
    static std::vector<DiagramRef> all(const Model& model);

    [[nodiscard]] bool isObserver() const { return kind == Kind::Observer; }
    /// One of Model::observers that switches no sensor, and is drawn like an automaton of the plant.
    [[nodiscard]] bool isSpecificationIn(const Model& model) const;
    [[nodiscard]] bool switchesSensorsIn(const Model& model) const { return isObserver() && !isSpecificationIn(model); }
    /// Null if the model has no such diagram.
    [[nodiscard]] const Automaton* in(const Model& model) const;
    [[nodiscard]] Automaton* in(Model& model) const;
    [[nodiscard]] DrawingContext contextIn(const Model& model) const;

    auto operator<=>(const DiagramRef&) const = default;
};

/// Locations and edges of one diagram. With no items, the diagram itself is what is selected.
struct Selection {
    DiagramRef diagram;
    std::set<ItemId> items;

    bool operator==(const Selection&) const = default;
};

} // namespace faultscope::ui
