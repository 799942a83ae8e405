#pragma once

#include "core/network/view.h"

namespace faultscope::reference {

struct LeastDelay {
    bool diagnosable = false;
    std::int64_t delay = 0;
    bool attained = false;

    bool operator==(const LeastDelay&) const = default;
};

/// By brute force on the region graph of the twin plant, over all fault types. None if that graph has more
/// than `limit` nodes.
std::optional<LeastDelay> leastDelay(const Network& network, const View& view, std::size_t limit = 30'000);

/// The greatest constant in the view's guards and alarms, in its own units.
int greatestConstant(const View& view);

} // namespace faultscope::reference
