#pragma once

#include "core/cost/corner_space.h"
#include "core/cost/cycle_ratio.h"
#include "core/cost/priced_run.h"

#include <memory>

namespace faultscope {

/// The reachable corner-point graph of a plant with its own prices or, if there is a view, with the view's.
class CornerGraph {
public:
    /// Throws Stopped and ModelError. The view, which may be null, must outlive the graph.
    CornerGraph(const Network& network, const View* view, Progress& progress);

    [[nodiscard]] const PricedGraph& graph() const { return graph_; }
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

    bool explore(CornerSpace::Points points);
    const std::vector<Transition>& transitions(CornerId from);
    const View::Move* reactionTo(CornerId at, EventId event);
    [[nodiscard]] std::int64_t rate(CornerId at) const;
    [[nodiscard]] std::vector<PricedGraph::EdgeIndex> wayTo(PricedGraph::Node node) const;
    void follow(PricedGraph::EdgeIndex edge, PricedRun& run, Rational& now);

    const View* view_;
    Progress& progress_;
    DiscreteGraph plant_;
    std::unique_ptr<CornerSpace> space_;
    std::size_t roots_ = 0;
    PricedGraph graph_{1};
    std::vector<Transition> transitions_;
};

} // namespace faultscope
