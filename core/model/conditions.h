#pragma once

#include <string>
#include <vector>

namespace faultscope {

/// The conditions that the window asks its questions under, as typed. The command line takes its own from its options.
struct ConditionChoice {
    struct Indicator {
        std::string event;
        std::string faultType; ///< Empty: every type.

        bool operator==(const Indicator&) const = default;
    };

    std::string latency; ///< A decimal or a fraction; empty for none.
    std::vector<std::vector<std::string>> sites;
    int failingSensors = 0;
    int maxFaults = -1; ///< Negative: any number.
    std::vector<Indicator> indicators;
    bool useIndicators = false;
    std::string specification; ///< The name of one among Model::observers.

    bool operator==(const ConditionChoice&) const = default;
};

} // namespace faultscope
