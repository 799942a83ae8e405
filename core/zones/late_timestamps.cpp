#include "core/zones/late_timestamps.h"

namespace faultscope {

Latency::Latency(std::int64_t most, Anchor first) : most_(most), first_(first) {
    for (Anchor copy = 0; copy < 2; ++copy) {
        const Anchor anchor = first + copy;
        seen_[copy] = {.earliest = {{anchor, bound::zero<std::int64_t>}}, .stamps = {{anchor, 0}}};
        lags_.present.earliest.push_back({anchor, bound::zero<std::int64_t>});
        lags_.present.latest.push_back({anchor, bound::weak(most)});
        // Keys raise every ceiling by the latency, so lags are told apart exactly.
        lags_.lowerCeilings.push_back({anchor, 0});
        lags_.upperCeilings.push_back({anchor, 0});
        lags_.live.push_back(anchor);
    }
    seen_[1].latest.push_back({first, bound::weak(most)});
    seen_[1].earliest.push_back({first, bound::weak(most)});
}

} // namespace faultscope
