#pragma once

#include "core/formats/fscope/key.h"
#include "core/model/conditions.h"

namespace faultscope::fscope {

inline auto keys(const ConditionChoice::Indicator& /*tag*/) {
    using R = ConditionChoice::Indicator;
    return std::tuple{Key{"event", &R::event}, Key{"fault", &R::faultType}};
}

inline auto keys(const ConditionChoice& /*tag*/) {
    using R = ConditionChoice;
    return std::tuple{Key{"latency", &R::latency},
                      Key{"sites", &R::sites},
                      Key{"failing_sensors", &R::failingSensors},
                      Key{"max_faults", &R::maxFaults},
                      Key{"indicators", &R::indicators},
                      Key{"use_indicators", &R::useIndicators},
                      Key{"specification", &R::specification}};
}

} // namespace faultscope::fscope
