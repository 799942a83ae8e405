#include "core/cost/mean_cost.h"

#include "core/cost/cost_search.h"
#include "core/explore/reduced_runs.h"

namespace faultscope {
namespace {

MeanCostResult extremeCosts(const Network& network, const View* view, Progress& progress) {
    std::optional<ReducedPlant> plant;
    if (std::optional<Message> stopped = runUntilStopped([&] { plant = reducePlant(network, progress); })) {
        return {.stopped = std::move(stopped)};
    }
    MeanCostResult result =
        withOriginalErrors(*plant, [&] { return searchCosts(plant->network(), view, {}, progress); });
    if (!result.least || !result.greatest) {
        return result;
    }
    result.least = restore(*plant, view, *result.least);
    result.greatest = restore(*plant, view, *result.greatest);
    return result.least && result.greatest ? result : searchCosts(network, view, {}, progress);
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
