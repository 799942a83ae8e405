#pragma once

// The vocabulary of a compiled model: ids, clock constraints, configurations and steps.

#include "core/base/message.h"

#include <limits>
#include <type_traits>

namespace faultscope {

enum class ClockId : std::uint32_t {};
enum class EventId : std::uint32_t {};
enum class ProcessId : std::uint32_t {};
enum class FaultTypeId : std::uint32_t {};

/// The position of what an id names in its table.
template <class Id>
    requires std::is_enum_v<Id>
constexpr std::uint32_t index(Id id) {
    return static_cast<std::uint32_t>(id);
}

template <class Id>
constexpr Id idAt(std::size_t position) {
    return static_cast<Id>(position);
}

/// The event of an idle step, which a plant in logical time takes when it has no other.
inline constexpr EventId idleEvent{std::numeric_limits<std::uint32_t>::max()};
inline constexpr FaultTypeId noFault{std::numeric_limits<std::uint32_t>::max()};

/// The greatest constant that a clock may be compared with or set to.
inline constexpr std::int32_t greatestClockConstant = 1'000'000'000;

enum class Relation : std::uint8_t { Less, LessEqual, GreaterEqual, Greater };

/// `clock relation value`, with 0 <= value <= greatestClockConstant. An equality is two of these.
struct ClockBound {
    ClockId clock{};
    Relation relation = Relation::LessEqual;
    std::int32_t value = 0;

    [[nodiscard]] bool isUpper() const { return relation == Relation::Less || relation == Relation::LessEqual; }
    [[nodiscard]] bool isStrict() const { return relation == Relation::Less || relation == Relation::Greater; }
    auto operator<=>(const ClockBound&) const = default;
};

/// A conjunction; empty is true.
using ClockConstraint = std::vector<ClockBound>;

struct ClockReset {
    ClockId clock{};
    std::int32_t value = 0;

    auto operator<=>(const ClockReset&) const = default;
};

/// The discrete part of a state: each process's location (a position in Process::locations), then each variable.
using Configuration = std::vector<std::int32_t>;

struct EdgeRef {
    ProcessId process{};
    ItemId edge{}; ///< In the automaton that the process is an instance of.

    auto operator<=>(const EdgeRef&) const = default;
};

/// A step that the integers allow. It happens if the clocks meet `guard` and, after `resets`, the target's invariant.
struct Step {
    EventId event = idleEvent;
    ClockConstraint guard;
    std::vector<ClockReset> resets; ///< Each clock at most once.
    Configuration target;
    std::int64_t cost = 0;
    std::vector<EdgeRef> edges; ///< In the order of their updates. Through a branch point, a process takes several.
};

/// A step that would put an integer out of range, divide by zero, or the like. It is an error if it can happen.
struct FailingStep {
    ClockConstraint guard; ///< When it would happen, the target's invariant included.
    std::vector<EdgeRef> edges;
    Message error;
};

struct Steps {
    std::vector<Step> steps;
    std::vector<FailingStep> failing;
};

} // namespace faultscope
