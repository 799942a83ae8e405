#include "ui/document/model_patch.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace faultscope::ui {

template <class Item>
ModelPatch::Splices<Item> ModelPatch::splices(const std::vector<Item>& from, std::vector<Item> to) {
    Splices<Item> found;
    if (from.size() == to.size()) {
        for (std::size_t i = 0; i < from.size(); ++i) {
            if (from[i] != to[i]) {
                found.push_back({i, 1, {std::move(to[i])}});
            }
        }
        return found;
    }
    const auto [fromStart, toStart] = std::mismatch(from.begin(), from.end(), to.begin(), to.end());
    const auto [fromEnd, toEnd] =
        std::mismatch(from.rbegin(), std::reverse_iterator(fromStart), to.rbegin(), std::reverse_iterator(toStart));
    found.push_back({static_cast<std::size_t>(fromStart - from.begin()),
                     static_cast<std::size_t>(fromEnd.base() - fromStart),
                     {std::move_iterator(toStart), std::move_iterator(toEnd.base())}});
    return found;
}

template <class Item>
void ModelPatch::swapSplices(Splices<Item>& splices, std::vector<Item>& list) {
    for (Splice<Item>& splice : splices) {
        const auto first = list.begin() + static_cast<std::ptrdiff_t>(splice.at);
        const auto last = first + static_cast<std::ptrdiff_t>(splice.count);
        if (splice.count == splice.items.size()) {
            std::swap_ranges(first, last, splice.items.begin());
            continue;
        }
        std::vector<Item> removed{std::move_iterator(first), std::move_iterator(last)};
        list.insert(list.erase(first, last), std::move_iterator(splice.items.begin()),
                    std::move_iterator(splice.items.end()));
        splice.count = splice.items.size();
        splice.items = std::move(removed);
    }
}

ModelPatch::ModelPatch(const Model& from, Model to)
    : observers_(splices(from.observers, std::exchange(to.observers, {}))) {
    std::vector<Automaton> automata = std::exchange(to.automata, {});
    to.results.clear();
    rest_ = std::move(to);
    if (automata.size() != from.automata.size()) {
        automata_ = splices(from.automata, std::move(automata));
        return;
    }
    for (std::size_t i = 0; i < automata.size(); ++i) {
        const Automaton& before = from.automata[i];
        Automaton& after = automata[i];
        if (before != after) {
            within_.push_back({i, splices(before.locations, std::exchange(after.locations, {})),
                               splices(before.edges, std::exchange(after.edges, {})), std::move(after)});
        }
    }
}

void ModelPatch::swapInto(Model& model) {
    // Swapping wholes and then the lists back covers every other field, present or future.
    std::swap(model, rest_);
    std::swap(model.automata, rest_.automata);
    std::swap(model.observers, rest_.observers);
    std::swap(model.results, rest_.results);
    swapSplices(automata_, model.automata);
    swapSplices(observers_, model.observers);
    for (AutomatonPatch& patch : within_) {
        Automaton& automaton = model.automata[patch.index];
        std::swap(automaton, patch.rest);
        std::swap(automaton.locations, patch.rest.locations);
        std::swap(automaton.edges, patch.rest.edges);
        swapSplices(patch.locations, automaton.locations);
        swapSplices(patch.edges, automaton.edges);
    }
}

} // namespace faultscope::ui
