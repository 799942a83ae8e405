#pragma once

#include "core/network/network.h"

namespace faultscope {

/// What an observer may use to measure time.
struct Resource {
    int clocks = 0;
    std::int32_t greatestConstant = 0; ///< In time units.
    std::int32_t granularity = 1;      ///< Its constants are multiples of 1/granularity.

    bool operator==(const Resource&) const = default;
};

struct SynthesisOptions {
    std::int64_t delay = 0;
    Resource resource;
    bool diagnoser = false;     ///< An automaton that raises the alarm by itself, not only a sensor policy.
    bool staticSensors = false; ///< Every sensor is always on.
    std::optional<int> maxSensors;

    bool operator==(const SynthesisOptions&) const = default;
};

/// Observable events, sorted.
using SensorSet = std::vector<EventId>;

/// Some of an observer's clocks: bit i stands for clock i.
using ClockSet = std::uint32_t;

/// Each move of a game chooses among all subsets of the clocks, so one with more is not tried.
inline constexpr int mostGameClocks = 12;

/// No constant of a game, counted in units of 1/granularity, may be greater.
inline constexpr std::int64_t greatestScaledConstant = greatestClockConstant;

/// One clock that can count as far as the plant's constants and, for a diagnoser, the delay. None in logical time.
Resource suitableResource(const Network& network, std::int64_t delay, bool diagnoser);

/// Throws Error if the plant has no fault, or if a number is negative or too large to compute with.
void requireValid(const Network& network, const SynthesisOptions& options);

/// Whether `maxSensors` rules out any sensor set.
bool boundsSensors(const Network& network, const SynthesisOptions& options);

} // namespace faultscope
