#pragma once

#include "core/model/model.h"

#include <vector>

namespace faultscope::ui {

/// The difference between two models, results aside. It holds only the items that differ, so that a long history of
/// a large drawing stays small.
class ModelPatch {
public:
    ModelPatch(const Model& from, Model to);

    /// Turns `from` into `to` and, applied again, back.
    void swapInto(Model& model);

private:
    /// `count` elements from `at` on give way to `items`.
    template <class Item>
    struct Splice {
        std::size_t at = 0;
        std::size_t count = 0;
        std::vector<Item> items;
    };
    template <class Item>
    using Splices = std::vector<Splice<Item>>;

    struct AutomatonPatch {
        std::size_t index = 0;
        Splices<Location> locations;
        Splices<Edge> edges;
        Automaton rest;
    };

    template <class Item>
    static Splices<Item> splices(const std::vector<Item>& from, std::vector<Item> to);
    template <class Item>
    static void swapSplices(Splices<Item>& splices, std::vector<Item>& list);

    std::vector<AutomatonPatch> within_; ///< While the number of automata stays the same.
    Splices<Automaton> automata_;
    Splices<Observer> observers_;
    Model rest_;
};

} // namespace faultscope::ui
