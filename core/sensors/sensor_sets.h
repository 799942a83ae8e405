#pragma once

// Problem 4 of the paper. Every function here throws Error if the plant has no fault, and ModelError.
// Their answers do not depend on the number of threads.

#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace faultscope {

/// Observable events, sorted.
using SensorSet = std::vector<EventId>;

struct SensorOptions {
    std::optional<std::int64_t> delay; ///< Every fault must be detected within it. None: at all.
    std::optional<std::size_t> size;   ///< Only sets of at most so many count. Alone, it asks for any of them.
    bool cheapest = false;             ///< The least total rate, and among those sets the fewest sensors.
    bool all = false;                  ///< Also list every inclusion-minimal set.
    Conditions conditions;             ///< Any but sites.
};

struct SensorResult {
    Answer exists = Answer::Unknown;
    std::optional<SensorSet> sensors;     ///< The best set found. It works even if the search was stopped.
    std::int64_t lowerBound = 0;          ///< Proved: no set that counts has a smaller size or, if `cheapest`, rate.
    bool optimal = false;                 ///< `sensors` meets the bound.
    std::vector<SensorSet> minimalSets;   ///< With `all`: by size, then by events. Incomplete if stopped.
    std::optional<ConfusingPair> witness; ///< If no set works: a pair that all sensors together cannot separate.
    std::optional<Message> stopped;
    std::uint64_t checks = 0;      ///< Sets that the engine looked at.
    std::vector<Message> warnings; ///< As those of check().
};

SensorResult findSensorSets(const Network& network, const SensorOptions& options, Progress& progress);

std::int64_t totalRate(const Network& network, const SensorSet& sensors);

/// Why a sensor is needed.
struct SensorReason {
    EventId sensor{};
    std::optional<ConfusingPair> pair; ///< Confusing under the other sensors of the set. None: they are enough.
};

struct SensorReasons {
    std::vector<SensorReason> reasons; ///< In the order of the set. Some are missing if stopped.
    std::optional<Message> stopped;
};

SensorReasons explainSensors(const Network& network, const SensorSet& sensors, std::optional<std::int64_t> delay,
                             Progress& progress);
SensorReasons explainSensors(const Network& network, const SensorSet& sensors, std::optional<std::int64_t> delay,
                             const Conditions& conditions, Progress& progress);

/// The least delay that this many sensors can give; fewer cannot give it.
struct TradeOffPoint {
    SensorSet sensors;
    std::int64_t delay = 0;
};

struct TradeOff {
    Answer exists = Answer::Unknown;
    std::vector<TradeOffPoint> points;    ///< More and more sensors, less and less delay. The first ones if stopped.
    std::optional<ConfusingPair> witness; ///< If no set works.
    std::optional<Message> stopped;
    std::vector<Message> warnings; ///< As those of check().
};

TradeOff findTradeOff(const Network& network, Progress& progress);
TradeOff findTradeOff(const Network& network, const Conditions& conditions, Progress& progress);

/// The observable events any one of which tells the two runs apart when it gets a sensor of its own that is always on.
/// Another pair may still be confusing then.
SensorSet separatingSensors(const Network& network, const ConfusingPair& pair);

} // namespace faultscope
