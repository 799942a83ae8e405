#pragma once

#include "core/model/model.h"
#include "core/network/step.h"

#include <memory>

namespace faultscope {

/// One event of the running system. Each element of a channel array is one, and so is the entering of fault
/// locations of one type: a step's event alone says whether it is a fault.
struct EventInfo {
    std::string name;
    EventKind kind = EventKind::Observable;
    FaultTypeId faultType = noFault;
    std::int64_t rate = 1;
    std::int64_t switchCost = 0;
};

struct Variable {
    std::string name; ///< As shown to the user: "n", "P(1).queue[2].id".
    std::int32_t lowest = 0;
    std::int32_t highest = 0;
    bool boolean = false;
    bool hidden = false; ///< Not one of the model's integers, and so not to be shown or counted.
};

/// The greatest constants that a clock can still be compared with before it is next set; -1 where there is none.
struct ClockCeiling {
    std::int32_t lower = -1; ///< In `x > c` and `x >= c`.
    std::int32_t upper = -1; ///< In `x < c` and `x <= c`.

    [[nodiscard]] std::int32_t greatest() const { return std::max(lower, upper); }
    [[nodiscard]] bool active() const { return greatest() >= 0; }
    bool operator==(const ClockCeiling&) const = default;
};

/// An instance of an automaton.
struct Process {
    struct Site {
        std::string name;
        ItemId id{};
        Urgency urgency = Urgency::Normal;
    };

    std::string name;      ///< "Pump", "P(1)".
    std::string automaton; ///< The name of the automaton in the model.
    std::vector<Site> locations;
    std::vector<ClockId> clocks; ///< All that it may test or set, sorted.
    std::vector<std::uint32_t>
        variables; ///< Positions in Network::variables() of all that it may read or write, sorted.
};

/// A model compiled for exploration. It is immutable, cheap to copy, and safe to share between threads.
class Network {
public:
    /// Throws Error at the model's first mistake. `file` goes into the places of messages.
    static Network compile(const Model& model, const std::string& file = {});

    [[nodiscard]] const std::vector<Process>& processes() const;
    [[nodiscard]] const std::vector<Variable>& variables() const;
    [[nodiscard]] const std::vector<std::string>& clocks() const;
    [[nodiscard]] const std::vector<EventInfo>& events() const;
    /// Sorted by name.
    [[nodiscard]] const std::vector<std::string>& faultTypes() const;
    [[nodiscard]] const std::vector<EventId>& observableEvents() const;
    [[nodiscard]] std::optional<EventId> findEvent(std::string_view name) const;
    /// noFault for any other event, idleEvent included.
    [[nodiscard]] FaultTypeId faultTypeOf(EventId event) const;

    /// No clocks, and dense time was not asked for: steps are the unit of delay and cost.
    [[nodiscard]] bool logicalTime() const;
    /// Whether the state of a process can matter to a step that it takes no part in, other than through
    /// shared clocks and variables: committed locations, urgent channels, broadcasts, weak synchronisation.
    [[nodiscard]] bool hasGlobalRules() const;

    /// Those whose invariants hold for the integers. The clocks, all zero, are the caller's to test.
    [[nodiscard]] std::vector<Configuration> initial() const;
    /// In a fixed order, under the rules of committed locations, without those whose target's invariant fails
    /// for the integers. In logical time a configuration with no other step gets the idle step.
    [[nodiscard]] Steps steps(const Configuration& from) const;
    /// May hold lower bounds too.
    [[nodiscard]] ClockConstraint invariant(const Configuration& at) const;
    /// Time cannot pass: an urgent or committed location, or an urgent channel that can fire.
    [[nodiscard]] bool frozen(const Configuration& at) const;
    [[nodiscard]] std::int64_t rate(const Configuration& at) const;
    /// Per clock, by static analysis of the locations, the current invariant included.
    [[nodiscard]] std::vector<ClockCeiling> ceilings(const Configuration& at) const;
    /// The greatest constant that any clock can be compared with or set to.
    [[nodiscard]] std::int32_t greatestConstant() const;
    /// The greatest common divisor of all such constants; 1 where some depend on variables or all are zero.
    [[nodiscard]] std::int32_t commonFactor() const;

    struct Tables;

private:
    explicit Network(std::shared_ptr<const Tables> tables) : tables_(std::move(tables)) {}

    std::shared_ptr<const Tables> tables_;
};

/// Throws an Error that says how to name a fault, if the network has none.
void requireFault(const Network& network);

} // namespace faultscope
