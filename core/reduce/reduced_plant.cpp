#include "core/reduce/reduced_plant.h"

#include "core/reduce/bisimulation.h"
#include "core/reduce/variables.h"

#include <algorithm>

namespace faultscope {

struct ReducedPlant::Forgetting {
    std::vector<std::uint32_t> unused;
    compiled::DeadVariables dead;
};

ReducedPlant::ReducedPlant(const Network& original, Options options) : original_(original), network_(original) {
    if (Network::Tables::of(original).program.variables.empty()) {
        return;
    }
    Network::Tables tables = Network::Tables::of(original);
    const compiled::UnusedVariables unused =
        options.unusedVariables ? compiled::dropUnusedVariables(tables) : compiled::UnusedVariables{};
    compiled::DeadVariables dead =
        options.deadVariables ? compiled::clearDeadVariables(tables) : compiled::DeadVariables{};
    if (!unused.variables.empty() || !dead.empty()) {
        network_ = Network::Tables::networkOf(std::move(tables));
        forgetting_ = std::make_shared<Forgetting>(Forgetting{unused.variables, std::move(dead)});
        changed_ = true;
        hidesFailures_ = unused.mayHaveFailed;
    }
}

ReducedPlant ReducedPlant::merged(std::size_t most, Progress& progress) const {
    ReducedPlant result = *this;
    if (!network_.logicalTime() || quotient_ || Network::Tables::of(network_).instances.empty()) {
        return result;
    }
    if (std::optional<Quotient> quotient = quotientOf(network_, most, progress)) {
        result.network_ = quotient->network;
        result.quotient_ = std::make_shared<Quotient>(std::move(*quotient));
        result.changed_ = true;
    }
    return result;
}

Configuration ReducedPlant::project(Configuration configuration) const {
    const auto forget = [&](const std::vector<std::uint32_t>& variables) {
        for (const std::uint32_t variable : variables) {
            configuration[original_.processes().size() + variable] =
                Network::Tables::of(original_).program.initialValues[variable];
        }
    };
    if (forgetting_) {
        forget(forgetting_->unused);
        for (std::size_t process = 0; process < forgetting_->dead.size(); ++process) {
            forget(forgetting_->dead[process][configuration[process]]);
        }
    }
    return quotient_ ? Configuration{static_cast<std::int32_t>(quotient_->classes.at(configuration))} : configuration;
}

Configuration ReducedPlant::originalStart(const Configuration& start) const {
    for (Configuration& candidate : original_.initial()) {
        if (project(candidate) == start) {
            return std::move(candidate);
        }
    }
    throw std::logic_error("a run of the reduced plant has no start");
}

std::optional<std::uint32_t> ReducedPlant::originalChoice(const Steps& steps, const Step& step) const {
    const auto found = std::ranges::find_if(steps.steps, [&](const Step& other) {
        return other.event == step.event && other.cost == step.cost && other.guard == step.guard &&
               other.resets == step.resets && (quotient_ || other.edges == step.edges) &&
               project(other.target) == step.target;
    });
    return found == steps.steps.end() ? std::nullopt
                                      : std::optional(static_cast<std::uint32_t>(found - steps.steps.begin()));
}

} // namespace faultscope
