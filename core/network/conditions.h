#pragma once

// What a question assumes beyond its view. Each condition changes how a step is seen or which pairs count.

#include "core/base/rational.h"
#include "core/network/step.h"

namespace faultscope {

struct Conditions {
    struct Indicator {
        EventId event{};
        FaultTypeId fault = noFault; ///< noFault: every type.

        bool operator==(const Indicator&) const = default;
    };

    Rational latency; ///< A seen event reaches the log at most this long after it happens.
    /// Sensor sets that do not talk to each other. If there are any, they take the place of the view.
    std::vector<std::vector<EventId>> sites;
    int failingSensors = 0;       ///< So many sensors may miss events, in each run.
    std::optional<int> maxFaults; ///< Only runs with at most so many fault steps count.
    /// A pair counts from the first indicator of its type that follows the fault, if the type has any.
    std::vector<Indicator> indicators;

    /// The paper's setting: no condition at all.
    [[nodiscard]] bool plain() const { return *this == Conditions{}; }
    bool operator==(const Conditions&) const = default;
};

} // namespace faultscope
