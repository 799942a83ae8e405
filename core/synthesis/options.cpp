#include "core/synthesis/options.h"

#include <algorithm>

namespace faultscope {

Resource suitableResource(const Network& network, std::int64_t delay, bool diagnoser) {
    if (network.logicalTime()) {
        return {};
    }
    const auto greatest = std::max<std::int64_t>({1, network.greatestConstant(), diagnoser ? delay : 0});
    return {.clocks = 1, .greatestConstant = static_cast<std::int32_t>(std::min(greatest, greatestScaledConstant))};
}

void requireValid(const Network& network, const SynthesisOptions& options) {
    requireFault(network);
    const Resource& resource = options.resource;
    if (options.delay < 0 || resource.clocks < 0 || resource.greatestConstant < 0 || resource.granularity < 1 ||
        options.maxSensors.value_or(0) < 0) {
        throw Error(phrase(
            "synthesis-negative",
            "The delay, the resource and the sensor bound cannot be negative, and the granularity is at least 1."));
    }
    const auto greatest =
        std::max<std::int64_t>({options.delay, resource.greatestConstant, network.greatestConstant()});
    if (greatest > greatestScaledConstant / resource.granularity) {
        throw Error(
            phrase("synthesis-too-large",
                   "The constant %1 is too large for granularity %2: their product may be at most %3."),
            {std::to_string(greatest), std::to_string(resource.granularity), std::to_string(greatestScaledConstant)});
    }
}

bool boundsSensors(const Network& network, const SynthesisOptions& options) {
    return options.maxSensors && static_cast<std::size_t>(*options.maxSensors) < network.observableEvents().size();
}

} // namespace faultscope
