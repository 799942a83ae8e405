#include "core/diagnosis/warnings.h"

#include "core/diagnosis/confusion.h"
#include "core/explore/reduced_runs.h"

namespace faultscope {

Message faultUnreachable(const Network& network, FaultTypeId type) {
    return {phrase("fault-unreachable", "The fault %1 can never happen, so there is nothing to detect."),
            {network.faultTypes()[index(type)]}};
}

std::optional<Message> emptyVerdictWarning(TimedPlant& plant, FaultTypeId type, std::uint64_t budget,
                                           Progress& progress, const Conditions& conditions) {
    const Network& network = plant.network();
    const auto neverCounts = [&] {
        Conditions without = conditions;
        without.indicators.clear();
        if (!conditions.hasIndicators(type)) {
            return faultUnreachable(network, type);
        }
        const std::optional<Message> plainer = emptyVerdictWarning(plant, type, budget, progress, without);
        return plainer && plainer->is("fault-unreachable")
                   ? *plainer
                   : Message{phrase("indicator-unreachable",
                                    "No indicator can follow the fault %1, so its delay never counts."),
                             {network.faultTypes()[index(type)]}};
    };
    const Tuning tuning;
    const View blind = View::sensors(network, {});
    const TimedView view(blind, plant, tuning);
    const TwinPlant alone(
        plant, view, false, type, tuning,
        {.maxFaults = conditions.maxFaults, .indicators = conditions.indicators, .violation = conditions.violation});
    if (network.logicalTime()) {
        SearchSpace space(alone);
        ZoneSearch search(space, tuning, progress);
        return !search.exceed(ZoneSearch::faultFree, budget) && search.finished() ? std::optional(neverCounts())
                                                                                  : std::nullopt;
    }
    const Confusion confusion = confusionInDenseTime(alone, std::nullopt, tuning, progress, budget);
    if (confusion.lasso || !confusion.complete) {
        return std::nullopt;
    }
    if (confusion.longest == ZoneSearch::faultFree) {
        return neverCounts();
    }
    return Message{
        phrase(
            "timelock",
            "After the fault %1 time cannot pass for ever (a timelock), so it may count as detected only because no run goes on."),
        {network.faultTypes()[index(type)]}};
}

std::vector<Message> emptyVerdictWarnings(const Network& network, Progress& progress, const Conditions& conditions) {
    constexpr std::uint64_t budget = 300'000;
    std::vector<Message> warnings;
    const ReducedPlant reduced(network);
    runUntilStopped([&] {
        withOriginalErrors(reduced, [&] {
            DiscreteGraph graph(reduced.network(), progress);
            TimedPlant plant(graph, 1, Tuning{});
            for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
                if (auto warning = emptyVerdictWarning(plant, idAt<FaultTypeId>(type), budget, progress, conditions)) {
                    warnings.push_back(std::move(*warning));
                }
            }
        });
    });
    return warnings;
}

} // namespace faultscope
