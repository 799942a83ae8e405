#include "core/model/model.h"

#include <algorithm>

namespace faultscope {
namespace {

template <class Items>
auto* findItem(Items& items, ItemId id) {
    const auto found = std::ranges::find_if(items, [id](const auto& item) { return item.id == id; });
    return found == items.end() ? nullptr : &*found;
}

} // namespace

const Location* Automaton::location(ItemId id) const {
    return findItem(locations, id);
}

Location* Automaton::location(ItemId id) {
    return findItem(locations, id);
}

const Edge* Automaton::edge(ItemId id) const {
    return findItem(edges, id);
}

Edge* Automaton::edge(ItemId id) {
    return findItem(edges, id);
}

ItemId Automaton::freshId() const {
    ItemId greatest{};
    for (const Location& item : locations) {
        greatest = std::max(greatest, item.id);
    }
    for (const Edge& item : edges) {
        greatest = std::max(greatest, item.id);
    }
    return ItemId{static_cast<std::uint32_t>(greatest) + 1};
}

} // namespace faultscope
