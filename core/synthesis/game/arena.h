#pragma once

#include "core/synthesis/game/fault_reachability.h"
#include "core/synthesis/game/zone_cells.h"
#include "core/zones/active_clocks.h"

#include <deque>
#include <memory>

namespace faultscope::synthesis {

enum class StateId : std::uint32_t {};
/// The discrete part of a state.
enum class SiteId : std::uint32_t {};

/// The symbolic states of which knowledge is made: those of the twin plant or, for a diagnoser, of one copy, together
/// with the observer's clocks and the time since the fault. They are numbered, and their steps remembered, because
/// the same ones turn up in many knowledge sets.
class Arena {
public:
    struct Site {
        FaultTypeId type{};
        ConfigurationId first{};  ///< The copy that may fault.
        ConfigurationId second{}; ///< The copy that may not, if there are two.
        bool faulty = false;
        bool blind = false;   ///< The observer's clocks are forgotten.
        bool certain = false; ///< Stands for all states of its type, once none of them is fault-free. It has no steps.
    };

    /// What the first copy, the second or both do.
    struct Step {
        EventId event{};
        const DiscreteGraph::Arc* first = nullptr;
        const DiscreteGraph::Arc* second = nullptr;
        bool seen = false; ///< All copies take an observable event. Its target is the instant of arrival: see `enter`.
    };

    Arena(DiscreteGraph& graph, FaultReachability& faultReachability, const SynthesisOptions& options, Effort& effort);
    ~Arena();
    Arena(const Arena&) = delete;
    Arena& operator=(const Arena&) = delete;

    [[nodiscard]] const Network& network() const { return graph_.network(); }
    [[nodiscard]] const Resource& resource() const { return resource_; }
    [[nodiscard]] bool twin() const { return twin_; }
    [[nodiscard]] Effort& effort() const { return effort_; }

    std::vector<StateId> initial();
    StateId certainty(FaultTypeId type);
    const std::vector<Step>& steps(StateId from);
    /// Where the step at that position leads, waiting included unless it is seen. Pairs that can never fault are left
    /// out.
    std::optional<StateId> target(StateId from, std::size_t step);
    /// Goes on from an arrival within some cells: resets clocks, then waits.
    std::optional<StateId> enter(StateId arrival, const CellBox& box, ClockSet resets);
    /// Goes on from an arrival for an observer that will never read a clock again.
    StateId enterBlind(StateId arrival);
    /// For a twin arena with no observer clock: the pairs of two arrivals of a diagnoser's arena, the second of them
    /// fault-free, in which the observer's clocks agree exactly.
    std::optional<StateId> enterPair(const Arena& single, StateId first, StateId second);

    [[nodiscard]] SiteId siteOf(StateId state) const { return states_[index(state)].site; }
    [[nodiscard]] const Site& site(StateId state) const { return sites_[index(siteOf(state))].site; }
    /// For two states of one site: the first can show all that the second can, at least as long after its fault.
    [[nodiscard]] bool covers(StateId larger, StateId smaller) const;
    /// Grows with the longest time since the fault, and is negative before it.
    [[nodiscard]] std::int64_t age(StateId state) const;
    /// Some of it is more than the delay past its fault.
    [[nodiscard]] bool late(StateId state) const;
    /// One of its runs can stay where it is for ever.
    bool mayWaitForEver(StateId state);
    /// The least box around its part within `box`.
    [[nodiscard]] std::optional<CellBox> hull(StateId state, const CellBox& box) const;
    [[nodiscard]] CellBoxes cells(StateId state) const;
    [[nodiscard]] CellBoxes lateCells(StateId state) const;

private:
    struct Numbers;

    struct SiteData {
        Site site;
        ActiveClocks first;
        ActiveClocks second;
        std::vector<std::int64_t> lower;
        std::vector<std::int64_t> upper;
        std::optional<std::vector<Step>> steps;
    };

    struct State {
        SiteId site{};
        std::int32_t stepsSinceFault = 0; ///< In logical time.
        Zone zone;
        std::vector<StateId> targets;
    };

    /// What computing and storing a zone costs. It grows with the zone, so that bounded effort also bounds memory.
    [[nodiscard]] std::uint64_t effortPerZone() const { return 16 + (widest_ * widest_); }
    SiteId number(const Site& site);
    [[nodiscard]] std::size_t clocksAt(SiteId site) const { return sites_[index(site)].second.end() - 1; }
    StateId number(State state);
    std::vector<Step> listSteps(const Site& site);
    std::optional<State> fire(const State& from, const Step& step);
    bool keepInvariants(State& state) const;
    StateId wait(State state);

    DiscreteGraph& graph_;
    FaultReachability& faultReachability_;
    Effort& effort_;
    Resource resource_;
    ZoneCells cells_;
    bool twin_;
    bool logical_;
    std::int64_t scale_;
    std::int64_t delay_;
    std::size_t sinceFault_; ///< A zone has the observer's clocks, this one, and the active clocks of each copy.
    std::size_t widest_ = 0;
    std::deque<SiteData> sites_;
    std::deque<State> states_;
    std::unique_ptr<Numbers> numbers_;
};

} // namespace faultscope::synthesis
