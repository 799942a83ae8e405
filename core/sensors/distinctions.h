#pragma once

// Sensor sets and masks as one thing: a partition of the observable events and "nothing", in which events that share
// a block with nothing are unseen. A finer partition never hurts, and a confusing pair names the distinctions of
// which every working partition must make one.

#include "core/diagnosis/confusing_pair.h"
#include "core/sensors/masks.h"

#include <cstdint>
#include <set>
#include <vector>

namespace faultscope {

/// 0 is nothing, and i + 1 is Network::observableEvents()[i].
using Sight = std::uint32_t;

/// A block number per sight, none above the number of events. Nothing is in block 0.
using Partition = std::vector<std::uint32_t>;

struct Distinction {
    Sight first = 0; ///< The lesser.
    Sight second = 0;

    auto operator<=>(const Distinction&) const = default;
};

/// Sorted, and none implied by the others.
using Distinctions = std::vector<Distinction>;

/// How steps that the two runs take unseen are matched with each other.
enum class Matching : std::uint8_t {
    None,       ///< Each is a step of its run alone.
    SameEvents, ///< Steps with one event at one instant would look alike under any sensor.
    AnyEvents,  ///< So would steps with different events, under a mask that groups them.
};

/// A partition that makes none of these cannot tell the two runs apart.
Distinctions distinctionsOf(const Network& network, const ConfusingPair& pair, Matching matching);

/// The observable events of the two runs over a stretch in which only their order can be seen.
struct Stretch {
    std::vector<Sight> faulty;
    std::vector<Sight> normal;

    auto operator<=>(const Stretch&) const = default;
};

/// A partition tells the two runs apart exactly if it tells the two sides of one of these apart.
std::set<Stretch> stretchesOf(const Network& network, const ConfusingPair& pair);

/// Whether matching by the pair's own timestamps holds for all its rounds, which may need other delays.
bool timesAreFinal(const Network& network, const ConfusingPair& pair);

/// The finest partition that makes none of these.
Partition finestWithout(const Network& network, const Distinctions& distinctions);

bool makesOneOf(const Partition& partition, const Distinctions& distinctions);

/// Whether `fine` makes every distinction that `coarse` makes.
bool refines(const Partition& fine, const Partition& coarse);

Mask classesOf(const Network& network, const Partition& partition);

} // namespace faultscope
