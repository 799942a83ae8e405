#pragma once

// The corner-point graph as the literature defines it, with one ceiling for all clocks and nothing left out.

#include "core/network/view.h"

#include <optional>
#include <string>

namespace faultscope::reference {

/// "3", "7/2", "inf" or "undefined".
struct CostRange {
    std::string least;
    std::string greatest;
};

/// Of the view or, if that is null, of the plant. None if the graph has more nodes than that.
std::optional<CostRange> meanCosts(const Network& network, const View* view, std::size_t mostNodes);

} // namespace faultscope::reference
