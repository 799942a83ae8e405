#pragma once

#include "core/network/conditions.h"

#include <map>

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

/// A specification with one clock, as a table. It starts in state 0.
struct SpecificationTable {
    struct Entry {
        ClockConstraint guard;
        bool reset = false;
        int target = 0;
    };

    std::vector<EventId> events;
    std::multimap<std::pair<int, EventId>, Entry> entries;
};

/// A question about one fault type.
struct Question {
    Conditions conditions; ///< Without `violation`: the table stands for that.
    std::optional<SpecificationTable> specification;
    std::optional<FaultTypeId> type; ///< None: the violation.
    /// Under latency, times lie on a grid this much finer than the latency needs. That is exact for a plant without
    /// strict bounds, and otherwise finds only some of the pairs.
    int refinement = 1;
};

std::optional<LeastDelay> leastDelay(const Network& network, const View& view, const Question& question,
                                     std::size_t limit);

inline constexpr int anyLead = 1'000'000;

/// The greatest lead, `anyLead`, or -1 if the fault is not predictable.
std::optional<int> greatestLead(const Network& network, const View& view, const Question& question, std::size_t limit);

/// The greatest constant in the view's guards and alarms, in its own units.
int greatestConstant(const View& view);

} // namespace faultscope::reference
