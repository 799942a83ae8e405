#pragma once

// Games and estimators grow far beyond what can be read, so they are drawn a part at a time.

#include "core/base/message.h"

#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace faultscope {

/// Where the reader looks.
struct GraphFocus {
    ItemId centre{};      ///< The start, if there is no such node.
    std::size_t page = 0; ///< Which of its successors are drawn, if they are too many. It counts round.

    /// After a click on a folded node.
    void moveTo(ItemId node) {
        page = node == centre ? page + 1 : 0;
        centre = node;
    }
};

struct GraphPart {
    std::vector<ItemId> nodes;
    std::set<std::pair<ItemId, ItemId>> links;
    std::set<ItemId> folded; ///< The nodes at which something is left out.
};

/// Without repeats, the most important first.
using SuccessorNodes = std::function<std::vector<ItemId>(ItemId)>;

/// All that can be reached from `start` if there is no focus, or if that is a few dozen nodes at most. Otherwise the
/// last steps of the way to the focus, and what follows it.
GraphPart graphPart(ItemId start, const SuccessorNodes& successors, const std::optional<GraphFocus>& focus);

} // namespace faultscope
