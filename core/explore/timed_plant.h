#pragma once

#include "core/explore/timed_graph.h"
#include "core/explore/tuning.h"

namespace faultscope {

/// A plant's discrete graph with its clock constraints compiled for Timestamps. Its anchors are the clocks, then
/// one for each group of automata that share clocks or variables.
class TimedPlant final : public TimedGraph {
public:
    /// Constants are multiplied by `scale`.
    TimedPlant(DiscreteGraph& graph, std::int64_t scale, const Tuning& tuning);

    [[nodiscard]] const DiscreteGraph& graph() const { return graph_; }
    [[nodiscard]] const Network& network() const { return graph_.network(); }
    [[nodiscard]] std::int64_t scale() const { return scale_; }
    [[nodiscard]] std::size_t anchors() const { return clockGroups_.size() + groups_; }

    [[nodiscard]] const std::vector<ConfigurationId>& initial() const override { return graph_.initial(); }
    const Move& counterpart(ConfigurationId source, const Move& move) override;
    [[nodiscard]] ConfigurationId plantState(ConfigurationId id, std::size_t /*run*/) const override { return id; }
    [[nodiscard]] const Move* plantMove(const Move& move, std::size_t /*run*/) const override { return &move; }

private:
    void compileMoves(ConfigurationId id, Entry& entry) override;
    void formGroups();
    void addStateBounds();
    [[nodiscard]] StateBounds compileStateBounds(const DiscreteGraph::Node& node) const;
    [[nodiscard]] std::optional<Timing> compileTiming(ConfigurationId source, const DiscreteGraph::Arc& arc) const;
    [[nodiscard]] Anchor groupAnchor(std::uint32_t group) const {
        return static_cast<Anchor>(clockGroups_.size() + group);
    }

    DiscreteGraph& graph_;
    std::int64_t scale_;
    Tuning tuning_;
    std::uint32_t groups_ = 0;
    std::vector<std::uint32_t> processGroups_;
    std::vector<std::uint32_t> clockGroups_;
};

/// Adds a guard's atom, with its constant multiplied by `scale`.
void require(Timing& timing, const ClockBound& atom, std::int64_t scale);
/// Orders a step after the last one that moved this anchor, and moves it.
void joinGroup(Timing& timing, Anchor group);
/// Makes a clock with these ceilings part of the state's bounds, if it is active.
void addClock(StateBounds& bounds, Anchor clock, ClockCeiling ceiling, std::int64_t scale);
/// Makes a group's last step part of the state's bounds.
void addGroup(StateBounds& bounds, Anchor group);

} // namespace faultscope
