#include "core/explore/reachability.h"

#include "core/explore/schedule.h"
#include "core/explore/zone_search.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

[[noreturn]] void reportFailure(const TwinPlant& product, const TwinPlant::Path& found, Progress& progress) {
    TwinPlant::Path path = inTimeOrder(product, found, {}, progress);
    path.hops.erase(
        std::ranges::find_if(path.hops, [&](const TwinPlant::Hop& hop) { return product.isFault(hop.first); }) + 1,
        path.hops.end());
    Schedule schedule(product, path, true);
    schedule.solve(progress);
    Run run = runOf(product, path, &TwinPlant::Hop::first, schedule.times());
    const RunStep failing = run.steps.back();
    run.steps.pop_back();
    const Network& network = product.plant().network();
    run.end = network.logicalTime() ? Rational(failing.time - 1) : failing.time;
    const Steps steps = network.steps(failing.configuration);
    throw ModelError(steps.failing[failing.choice - steps.steps.size()].error, std::move(run));
}

/// Configurations that differ only in hidden variables are one state of the user's model.
std::uint64_t countShown(const DiscreteGraph& graph) {
    const std::vector<Variable>& variables = graph.network().variables();
    std::set<Configuration> states;
    for (std::size_t id = 0; id < graph.size(); ++id) {
        if (graph.expanded(idAt<ConfigurationId>(id))) {
            Configuration state = graph.node(idAt<ConfigurationId>(id)).configuration;
            for (std::size_t i = 0; i < variables.size(); ++i) {
                state[graph.network().processes().size() + i] *= variables[i].hidden ? 0 : 1;
            }
            states.insert(std::move(state));
        }
    }
    return states.size();
}

std::uint64_t explorePlant(const Network& network, Progress& progress, std::uint64_t budget) {
    const Tuning tuning{.probes = false};
    DiscreteGraph graph(network, progress, DiscreteGraph::Failures::Keep);
    TimedPlant plant(graph, 1, tuning);
    const View blind = View::sensors(network, {});
    const TimedView view(blind, plant, tuning);
    const TwinPlant product(plant, view, false, noFault, tuning);
    SearchSpace space(product);
    ZoneSearch search(space, tuning, progress);
    if (const auto finding = search.exceed(ZoneSearch::faultFree, budget)) {
        reportFailure(product, finding->path, progress);
    }
    return std::ranges::any_of(network.variables(), &Variable::hidden) ? countShown(graph) : search.discreteStates();
}

} // namespace

std::uint64_t countReachable(const Network& network, Progress& progress) {
    return explorePlant(network, progress, UINT64_MAX);
}

void requireNoFailingStep(const Network& network, Progress& progress) {
    explorePlant(network, progress, UINT64_MAX);
}

void lookForFailingStep(const Network& network, Progress& progress, std::uint64_t budget) {
    if (!network.variables().empty()) {
        explorePlant(network, progress, budget);
    }
}

} // namespace faultscope
