#include "core/cost/mean_cost.h"

#include "core/cost/corner_graph.h"

namespace faultscope {
namespace {

MeanCostResult extremeCosts(const Network& network, const View* view, Progress& progress) {
    MeanCostResult result;
    result.stopped = runUntilStopped([&] {
        progress.setStage({phrase("cost-graph", "Building the corner-point graph")});
        CornerGraph corners(network, view, progress);
        result.states = corners.graph().size();
        progress.setStage({phrase("cost-cycles", "Looking for the cheapest and the dearest cycle")});
        if (const auto cycles = extremeCycles(corners.graph(), progress)) {
            ExtremeCost least{cycles->least.ratio, corners.runThrough(cycles->least)};
            result.greatest = {cycles->greatest.ratio, corners.runThrough(cycles->greatest)};
            result.least = std::move(least);
        }
    });
    return result;
}

} // namespace

std::string toString(const Cost& cost) {
    return cost.infinite ? "inf" : toString(cost.value);
}

MeanCostResult meanCost(const Network& network, Progress& progress) {
    return extremeCosts(network, nullptr, progress);
}

MeanCostResult meanCost(const Network& network, const View& view, Progress& progress) {
    return extremeCosts(network, &view, progress);
}

} // namespace faultscope
