#include "core/explore/reduced_runs.h"

#include "core/explore/reachability.h"

#include <algorithm>

namespace faultscope {

ReducedPlant reducePlant(const Network& network, Progress& progress) {
    const ReducedPlant plant(network);
    if (plant.hidesFailures()) {
        requireNoFailingStep(network, progress);
    }
    return plant.merged(mostMergedStates, progress);
}

Run restore(const ReducedPlant& plant, Run run) {
    if (!plant.changed()) {
        return run;
    }
    Configuration reduced = run.start;
    run.start = plant.originalStart(reduced);
    for (std::size_t k = 0; k < run.steps.size(); ++k) {
        RunStep& taken = run.steps[k];
        const Step step = std::move(plant.network().steps(reduced).steps.at(taken.choice));
        Steps steps = plant.original().steps(k == 0 ? run.start : run.steps[k - 1].configuration);
        const std::optional<std::uint32_t> choice = plant.originalChoice(steps, step);
        if (!choice) {
            if (steps.failing.empty()) {
                throw std::logic_error("a step of the reduced plant is not one of the model");
            }
            const auto failing = std::ranges::find(steps.failing, step.edges, &FailingStep::edges);
            run.end = plant.original().logicalTime() ? Rational(taken.time - 1) : taken.time;
            run.steps.resize(k);
            throw ModelError((failing != steps.failing.end() ? *failing : steps.failing.front()).error, std::move(run));
        }
        reduced = step.target;
        taken.choice = *choice;
        taken.edges = std::move(steps.steps[*choice].edges);
        taken.configuration = std::move(steps.steps[*choice].target);
    }
    return run;
}

} // namespace faultscope
