#pragma once

#include "core/explore/timed_plant.h"
#include "core/network/conditions.h"

#include <deque>
#include <map>

namespace faultscope {

/// A copy of the plant that remembers what the conditions need to know of its run: how many faults it has had, which
/// sensors have missed an event, and whether an indicator is due.
///
/// For prediction (Cassez and Grastien, FORMATS 2013) the two copies part at some moment, after which nothing is seen.
/// The doomed one must then have the fault in time, and stops there; the healthy one goes on without it.
class ConditionedCopy final : public TimedGraph {
public:
    enum class Role : std::uint8_t { Faulty, Normal, Doomed, Healthy };

    struct Rules {
        Role role = Role::Faulty;
        FaultTypeId fault{};
        /// One that the plant does not use, counted from this copy's base: the time of the fault or of the parting.
        Anchor spare = 0;
        std::optional<std::int64_t> lead; ///< Doomed: the fault comes at most this long after the parting.
    };

    ConditionedCopy(TimedPlant& plant, const View& view, Conditions conditions, const Rules& rules);

    /// The move by which it parts from the other copy, if it still can. The state must be prepared.
    [[nodiscard]] const Move* parting(ConfigurationId id) const { return states_[index(id)].parting; }

    [[nodiscard]] const std::vector<ConfigurationId>& initial() const override { return initial_; }
    const Move& counterpart(ConfigurationId source, const Move& move) override;
    [[nodiscard]] ConfigurationId plantState(ConfigurationId id, std::size_t run) const override;
    [[nodiscard]] const Move* plantMove(const Move& move, std::size_t run) const override;

private:
    enum class Phase : std::uint8_t { FaultFree, IndicatorDue, Counting, Parted, Stopped };

    struct Memory {
        Phase phase = Phase::FaultFree;
        int faults = 0;
        std::int64_t steps = 0;           ///< In logical time, since the parting.
        std::vector<View::Symbol> failed; ///< Sorted.

        auto operator<=>(const Memory&) const = default;
    };

    struct State {
        ConfigurationId plant{};
        const Memory* memory = nullptr;
        const Move* parting = nullptr;
    };

    void compileMoves(ConfigurationId id, Entry& entry) override;
    ConfigurationId intern(ConfigurationId plant, const Memory& memory);
    [[nodiscard]] StateBounds boundsOf(ConfigurationId plant, const Memory& memory) const;
    /// None if the conditions forbid the step.
    [[nodiscard]] std::optional<Memory> after(Memory memory, const DiscreteGraph::Arc& arc) const;
    [[nodiscard]] std::optional<Memory> afterMissing(Memory memory, EventId event) const;
    const Timing* timingOf(const Move& move, ConfigurationId source, Phase before, Phase then, Entry& entry) const;
    /// A step of all its automata at once.
    [[nodiscard]] Timing together(ConfigurationId source, Timing timing) const;

    TimedPlant& plant_;
    Conditions conditions_;
    Rules rules_;
    bool logical_;
    std::vector<View::Symbol> sensors_; ///< Per event, the one that can see it.
    std::map<Memory, std::map<ConfigurationId, ConfigurationId>> ids_;
    std::vector<State> states_;
    std::vector<ConfigurationId> initial_;
    std::deque<Move> partings_;
};

} // namespace faultscope
