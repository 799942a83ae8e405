// Each lead is one search for endless confusion in TwinPlant::predicting. A shorter lead is never harder to give,
// and a witness bounds the lead from above, so the greatest is found by bisection.

#include "core/diagnosis/predict.h"

#include "core/diagnosis/original_witness.h"
#include "core/diagnosis/warnings.h"
#include "core/explore/reduced_runs.h"

#include <algorithm>

namespace faultscope {
namespace {

/// A witness of the reduced plant has no counterpart of a useful length in the original.
struct NotRestored {};

class Predictor {
public:
    Predictor(const ReducedPlant& reduced, const View& view, const Conditions& conditions, Progress& progress,
              PredictResult& result)
        : reduced_(reduced), network_(reduced.original()), conditions_(conditions), progress_(progress),
          result_(result), graph_(reduced.network(), progress), plant_(graph_, view.timescale, tuning_),
          view_(view, plant_, tuning_) {}

    Prediction decide(FaultTypeId type, std::optional<std::int64_t> lead) {
        const std::string& name = network_.faultTypes()[index(type)];
        progress_.setStage(
            {phrase("stage-predict", "Looking for healthy runs that look like one before the fault %1"), {name}});
        std::optional<ConfusingPair> witness = against(type, lead.value_or(0));
        if (witness) {
            return {.predictable = Answer::No, .witness = std::move(witness)};
        }
        if (const std::optional<Message> empty = emptyVerdictWarning(plant_, type, UINT64_MAX, progress_, conditions_);
            empty && empty->is("fault-unreachable")) {
            result_.warnings.push_back(*empty);
            return {.predictable = Answer::Yes};
        }
        if (lead) {
            return {.predictable = Answer::Yes};
        }
        witness = against(type, std::nullopt);
        if (!witness) {
            result_.warnings.push_back(
                {phrase("fault-unavoidable", "No run that can lead to the fault %1 looks like one that goes on for "
                                             "ever without it, so it can be announced from the start."),
                 {name}});
            return {.predictable = Answer::Yes};
        }
        std::int64_t good = 0;
        while (good + 1 < refuted(*witness)) {
            const std::int64_t middle = (good + refuted(*witness)) / 2;
            if (std::optional<ConfusingPair> closer = against(type, middle)) {
                witness = std::move(closer);
            } else {
                good = middle;
            }
        }
        return {Answer::Yes, good, std::move(witness)};
    }

private:
    /// The least lead that the pair rules out.
    [[nodiscard]] std::int64_t refuted(const ConfusingPair& pair) const {
        const Rational time = timeToFault(network_, pair);
        return mpz_class((time.get_num() + time.get_den() - 1) / time.get_den()).get_si();
    }

    std::optional<ConfusingPair> against(FaultTypeId type, std::optional<std::int64_t> lead) {
        const bool logical = network_.logicalTime();
        const TwinPlant twin = TwinPlant::predicting(plant_, view_, type, tuning_, conditions_,
                                                     lead && !logical ? std::optional(*lead * plant_.scale()) : lead);
        const Confusion confusion = logical ? confusionInLogicalTime(twin, std::nullopt, progress_)
                                            : confusionInDenseTime(twin, std::nullopt, tuning_, progress_);
        result_.states += confusion.states;
        if (!confusion.lasso) {
            return std::nullopt;
        }
        std::optional<ConfusingPair> pair = originalWitness(reduced_, twin, *confusion.lasso, std::nullopt, progress_);
        if (!pair) {
            throw NotRestored{};
        }
        if (const auto flaw = replayFlaw(network_, view_.view(), *pair)) {
            throw std::logic_error(*flaw);
        }
        if (!pair->parting || (lead && refuted(*pair) > *lead)) {
            throw std::logic_error("the fault comes too late");
        }
        return pair;
    }

    const ReducedPlant& reduced_;
    const Network& network_;
    const Conditions& conditions_;
    Progress& progress_;
    PredictResult& result_;
    Tuning tuning_;
    DiscreteGraph graph_;
    TimedPlant plant_;
    TimedView view_;
};

/// One type that is not predictable settles it, even if another is unknown.
Prediction worstOf(const std::vector<Prediction>& faults) {
    return *std::ranges::min_element(faults, {}, [](const Prediction& one) {
        return std::tuple(one.predictable != Answer::No, one.predictable != Answer::Unknown, !one.lead, one.lead);
    });
}

} // namespace

Rational timeToFault(const Network& network, const ConfusingPair& pair) {
    return pair.moves[pair.faultMove].time() - (pair.parting ? pair.parting->time : 0) -
           (network.logicalTime() ? 1 : 0);
}

PredictResult predict(const Network& network, const View& view, const PredictOptions& options, Progress& progress) {
    requireFault(network);
    const Conditions& conditions = options.conditions;
    if (conditions.latency != 0 || !conditions.sites.empty() || !conditions.indicators.empty()) {
        throw Error(phrase("predict-conditions", "Prediction cannot be combined with latency, sites or indicators."));
    }
    if (options.lead && (*options.lead < 0 || *options.lead > greatestClockConstant)) {
        throw Error(phrase("lead-out-of-range", "A lead must lie between 0 and %1."),
                    {std::to_string(greatestClockConstant)});
    }
    const View shown = viewUnder(network, view, conditions);
    PredictResult result;
    result.faults.resize(network.faultTypes().size());
    const auto decideOn = [&](const ReducedPlant& plant) {
        withOriginalErrors(plant, [&] {
            Predictor predictor(plant, shown, conditions, progress, result);
            for (std::size_t type = 0; type < result.faults.size(); ++type) {
                if (result.faults[type].predictable == Answer::Unknown) {
                    result.faults[type] = predictor.decide(idAt<FaultTypeId>(type), options.lead);
                }
            }
        });
    };
    try {
        result.stopped = runUntilStopped([&] {
            try {
                const ReducedPlant reduced(network);
                decideOn(reduced.hidesFailures() ? ReducedPlant(network, {.unusedVariables = false}) : reduced);
            } catch (const NotRestored&) {
                decideOn(ReducedPlant(network, {.unusedVariables = false, .deadVariables = false}));
            }
        });
    } catch (const std::logic_error& error) {
        result.stopped = {
            phrase("self-check-failed", "Faultscope could not confirm its own result (%1). Please report this model."),
            {error.what()}};
    }
    static_cast<Prediction&>(result) = worstOf(result.faults);
    return result;
}

} // namespace faultscope
