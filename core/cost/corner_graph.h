#pragma once

#include "core/cost/corner_space.h"
#include "core/cost/cycle_ratio.h"
#include "core/cost/priced_run.h"

#include <functional>
#include <memory>
#include <optional>

namespace faultscope {

/// The reachable corner-point graph of a plant with its own costs or, if there is a view, with the view's.
class CornerGraph {
public:
    /// What depth-first searches meet first. They soon close a cycle.
    struct Part {
        std::size_t nodes = 0;
        std::function<bool(std::uint32_t)> within; ///< If given, only these states of the view are entered.
    };

    /// Throws Stopped and ModelError. The view, which may be null, must outlive the graph.
    CornerGraph(const Network& network, const View* view, Progress& progress, const std::optional<Part>& part = {});

    [[nodiscard]] const PricedGraph& graph() const { return graph_; }
    /// False if it is a part that ran out of nodes.
    [[nodiscard]] bool whole() const { return whole_; }
    /// How many of the first nodes are initial.
    [[nodiscard]] std::size_t roots() const { return roots_; }
    /// Per edge; idleEvent for a delay.
    std::vector<EventId> edgeEvents();
    /// A shortest way to the cycle, and one round of it.
    PricedRun runThrough(const PricedCycle& cycle);

private:
    /// An edge of the graph: a step, or else a delay.
    struct Transition {
        CornerId target{};
        Price price;
        const DiscreteGraph::Arc* arc = nullptr;
        const View::Move* reaction = nullptr; ///< If the view sees the step.
    };

    bool explore(CornerSpace::Points points, const std::optional<Part>& part);
    /// Says whether it came to the end.
    bool dive(const std::vector<CornerId>& roots, const Part& part, bool bursts, std::vector<bool>& chosen);
    void choose(const std::vector<CornerId>& roots, const Part& part);
    /// Of a part, only those that stay in it.
    const std::vector<Transition>& transitions(CornerId from);
    [[nodiscard]] CornerId cornerOf(PricedGraph::Node node) const { return chosen_ ? corners_[node] : CornerId{node}; }
    PricedGraph::Node nodeOf(CornerId corner);
    const View::Move* reactionTo(CornerId at, EventId event);
    [[nodiscard]] std::int64_t rate(CornerId at) const;
    [[nodiscard]] std::vector<PricedGraph::EdgeIndex> wayTo(PricedGraph::Node node) const;
    void follow(PricedGraph::EdgeIndex edge, PricedRun& run, Rational& now);

    const View* view_;
    Progress& progress_;
    DiscreteGraph plant_;
    std::unique_ptr<CornerSpace> space_;
    std::optional<std::vector<bool>> chosen_; ///< Per corner point, for a part. Otherwise nodes are their numbers.
    std::vector<CornerId> corners_;
    std::vector<std::optional<PricedGraph::Node>> nodes_;
    bool whole_ = true;
    std::size_t roots_ = 0;
    PricedGraph graph_{1};
    std::vector<Transition> transitions_;
};

} // namespace faultscope
