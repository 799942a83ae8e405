#pragma once

// How late timestamps may be before a fault can be missed.

#include "core/diagnosis/check.h"

namespace faultscope {

struct MarginOptions {
    std::optional<std::int64_t> delay; ///< Every fault must be detected within it. None: at all.
    Rational resolution{1, 10};
    Conditions conditions;       ///< Their latency is ignored.
    std::size_t curvePoints = 0; ///< Also find the least delay at up to this many latencies.
};

struct MarginResult {
    struct Point {
        Rational latency;
        std::int64_t delay = 0;
    };

    Answer exists = Answer::Unknown; ///< Whether the plant is diagnosable without latency.
    Rational latency;                ///< The greatest multiple of the resolution that is known to work.
    bool atLeast = false;            ///< Greater ones may work too: the search ended at its limit, or was stopped.
    /// Confusing under the least latency that is known not to work.
    std::optional<ConfusingPair> witness;
    std::vector<Point> curve; ///< From no latency to the margin.
    std::vector<Message> warnings;
    std::optional<Message> stopped;
};

/// For a sensor set or a mask, in dense time. Throws Error, and ModelError.
MarginResult findMargin(const Network& network, const View& view, const MarginOptions& options, Progress& progress);

} // namespace faultscope
