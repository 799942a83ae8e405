#pragma once

#include "core/network/conditions.h"

#include <map>

namespace faultscope {

/// A deterministic automaton that says which runs of a plant are right, made complete.
struct Specification {
    struct Move {
        ClockConstraint guard; ///< On its own clocks.
        std::vector<ClockReset> resets;
        std::uint32_t target = 0;
        ItemId edge{}; ///< None where it cannot follow.
    };

    struct State {
        Process::Site location;
        std::vector<ClockCeiling> ceilings;
        std::map<EventId, std::vector<Move>> moves; ///< For each event that it declares, exactly one guard holds.
    };

    static constexpr std::uint32_t violated = 0; ///< The state that it never leaves.
    static constexpr std::uint32_t initial = 1;

    std::string name;
    std::vector<std::string> clocks;
    std::vector<State> states;
};

/// A plant with a specification beside it as one more process, which follows its steps and never blocks one.
class SpecifiedPlant {
public:
    /// Has the further fault type `violation`.
    static ConditionedPlant join(const Network& plant, Specification specification);

    SpecifiedPlant(Network plant, Specification specification)
        : plant_(std::move(plant)), specification_(std::move(specification)) {}

    [[nodiscard]] const Network& plant() const { return plant_; }
    /// Without the specification's location.
    [[nodiscard]] Configuration plantPart(Configuration whole) const;

    [[nodiscard]] std::vector<Configuration> initial() const;
    [[nodiscard]] Steps steps(const Configuration& from) const;
    [[nodiscard]] std::vector<ClockCeiling> ceilings(const Configuration& at) const;

private:
    [[nodiscard]] std::size_t position() const { return plant_.processes().size(); }
    [[nodiscard]] Configuration with(Configuration part, std::uint32_t state) const;

    Network plant_;
    Specification specification_;
};

} // namespace faultscope
