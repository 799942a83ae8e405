#pragma once

// Problem 5 of the paper.

#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace faultscope {

/// Classes of observable events that look alike, each sorted, in the order of their first events.
using Mask = std::vector<std::vector<EventId>>;

struct MaskOptions {
    std::optional<std::int64_t> delay; ///< Every fault must be detected within it. None: at all.
    std::optional<std::size_t> size;   ///< Ask for any mask of at most this many classes, not for a least one.
    Conditions conditions;             ///< Any but sites and failing sensors.
};

struct MaskResult {
    Answer exists = Answer::Unknown;
    std::optional<Mask> classes;          ///< The best mask found. It works even if the search was stopped.
    std::int64_t lowerBound = 0;          ///< Proved: no mask has fewer classes.
    bool optimal = false;                 ///< `classes` meets the bound.
    std::optional<ConfusingPair> witness; ///< If no mask works: a pair that all sensors together cannot separate.
    std::optional<Message> stopped;
    std::uint64_t checks = 0;      ///< Masks that the engine looked at.
    std::vector<Message> warnings; ///< As those of check().
};

/// Throws Error if the plant has no fault, and ModelError. The answer does not depend on the number of threads.
MaskResult findMask(const Network& network, const MaskOptions& options, Progress& progress);

} // namespace faultscope
