#include "core/diagnosis/tuned_check.h"
#include "core/diagnosis/witness.h"
#include "core/explore/reachability.h"
#include "core/network/slice.h"

#include <algorithm>
#include <system_error>
#include <thread>

namespace faultscope {
namespace {

class Checker {
public:
    Checker(const Network& network, const View& view, const CheckOptions& options, const Tuning& tuning,
            Progress& progress, CheckResult& result)
        : network_(network), options_(options), tuning_(tuning), progress_(progress), result_(result),
          scale_(network.logicalTime() ? 1 : options.conditions.timescale(view)), graph_(network, progress),
          plant_(graph_, options.conditions.timescale(view), tuning), view_(view, plant_, tuning) {}

    Verdict decide(FaultTypeId type) {
        progress_.setStage({phrase("stage-check", "Looking for runs that hide the fault %1"), {nameOf(type)}});
        std::optional<Verdict> verdict =
            tuning_.slicing && options_.conditions.plain() ? diagnosableInSlice(type) : std::nullopt;
        return verdict ? std::move(*verdict) : search(type, true);
    }

    [[nodiscard]] std::size_t configurations() const { return graph_.size(); }

private:
    /// An independent part that can go on for ever does so alike in both runs, and so limits no confusion. A witness
    /// or a failing step needs a run of the whole network, though, and is left to the search of that.
    std::optional<Verdict> diagnosableInSlice(FaultTypeId type) {
        const std::optional<Slices> slices = slice(network_, view_.view(), type);
        if (!slices) {
            return std::nullopt;
        }
        const auto checkerOf = [this](const Network& part) {
            return Checker(part, view_.view(), options_, tuning_, progress_, result_);
        };
        const auto harmless = [&](const Network& part) {
            const bool endless = checkerOf(part).after(TwinPlant::faultyAtOnce, 50'000).lasso.has_value();
            if (endless) {
                requireNoFailingStep(part, progress_);
            }
            return endless;
        };
        const auto warnings = std::ssize(result_.warnings);
        try {
            Verdict verdict = checkerOf(slices->faulty).search(type, false);
            if (verdict.diagnosable == Answer::Yes && std::ranges::all_of(slices->others, harmless)) {
                return verdict;
            }
        } catch (const ModelError&) { // The whole network may never get there.
        }
        result_.warnings.erase(result_.warnings.begin() + warnings, result_.warnings.end());
        return std::nullopt;
    }

    /// How long one copy of the plant can go on after the fault.
    Confusion after(FaultTypeId fault, std::uint64_t budget) {
        return confusionInDenseTime(TwinPlant(plant_, view_, false, fault, tuning_), std::nullopt, tuning_, progress_,
                                    budget);
    }

    Verdict search(FaultTypeId type, bool withWitness) {
        const TwinPlant twin(plant_, view_, true, type, tuning_, options_.conditions);
        const Confusion confusion = network_.logicalTime()
                                        ? confusionInLogicalTime(twin, scaled(options_.delay), progress_)
                                        : confusionInDenseTime(twin, scaled(options_.delay), tuning_, progress_);
        result_.states += confusion.states;
        if (confusion.lasso) {
            return {.diagnosable = Answer::No,
                    .witness = withWitness ? std::optional(checkedWitness(twin, *confusion.lasso)) : std::nullopt};
        }
        if (options_.warnings) {
            warnIfEmpty(type, confusion);
        }
        Verdict verdict{.diagnosable = Answer::Yes};
        if (!options_.delay) {
            const std::int64_t longest = std::max<std::int64_t>(bound::value(confusion.longest), 0);
            verdict.delay = (longest + scale_ - 1) / scale_;
            verdict.attained = confusion.longest == bound::weak(*verdict.delay * scale_);
        }
        return verdict;
    }

    [[nodiscard]] const std::string& nameOf(FaultTypeId type) const { return network_.faultTypes()[index(type)]; }

    /// In the product's units.
    [[nodiscard]] std::optional<std::int64_t> scaled(std::optional<std::int64_t> time) const {
        const std::int64_t greatest = ZoneSearch::endless / 4 / scale_;
        if (time && (*time < 0 || *time > greatest)) {
            throw Error(phrase("delay-out-of-range", "A delay or horizon must lie between 0 and %1."),
                        {std::to_string(greatest)});
        }
        return time ? std::optional(*time * scale_) : std::nullopt;
    }

    ConfusingPair checkedWitness(const TwinPlant& twin, const Lasso& lasso) {
        const std::optional<std::int64_t> beyond = options_.delay ? options_.delay : options_.horizon;
        ConfusingPair pair = witnessOf(twin, lasso, scaled(beyond), progress_);
        if (const auto flaw = replayFlaw(network_, view_.view(), pair)) {
            throw std::logic_error(*flaw);
        }
        if (beyond && pair.lasts() <= *beyond) {
            if (!pair.loop) {
                throw std::logic_error("the pair is too short");
            }
            result_.warnings.push_back(
                {phrase("witness-shortened",
                        "A pair that lasts more than %1 is too long to list. Its loop is shown twice."),
                 {std::to_string(*beyond)}});
        }
        return pair;
    }

    void warnIfEmpty(FaultTypeId type, const Confusion& confusion) {
        if (confusion.longest == ZoneSearch::faultFree) {
            result_.warnings.push_back(
                {phrase("fault-unreachable", "The fault %1 can never happen, so there is nothing to detect."),
                 {nameOf(type)}});
            return;
        }
        if (network_.logicalTime()) {
            return;
        }
        // A warning may not cost much more than the verdict did.
        const Confusion alone = after(type, 50'000 + confusion.states);
        if (!alone.lasso && alone.complete) {
            result_.warnings.push_back(
                {phrase(
                     "timelock",
                     "After the fault %1 time cannot pass for ever (a timelock), so it may count as detected only because no run goes on."),
                 {nameOf(type)}});
        }
    }

    const Network& network_;
    const CheckOptions& options_;
    const Tuning& tuning_;
    Progress& progress_;
    CheckResult& result_;
    std::int64_t scale_;
    DiscreteGraph graph_;
    TimedPlant plant_;
    TimedView view_;
};

/// The tables of a large plant take longer to free than Cancel may, so a thread of their own does it.
void dismiss(std::unique_ptr<Checker> checker) {
    if (checker && checker->configurations() > 20'000) {
        try {
            std::thread([last = std::move(checker)] {}).detach();
        } catch (const std::system_error&) { // They are then freed here.
        }
    }
}

/// One type that is not diagnosable settles it, even if another is unknown.
Verdict overall(const std::vector<Verdict>& faults) {
    for (const Answer answer : {Answer::No, Answer::Unknown}) {
        if (const auto found = std::ranges::find(faults, answer, &Verdict::diagnosable); found != faults.end()) {
            return *found;
        }
    }
    return *std::ranges::max_element(faults, {},
                                     [](const Verdict& verdict) { return std::pair(verdict.delay, verdict.attained); });
}

} // namespace

CheckResult check(const Network& network, const View& view, const CheckOptions& options, const Tuning& tuning,
                  Progress& progress) {
    requireFault(network);
    const View shown = viewUnder(network, view, options.conditions);
    CheckResult result;
    result.faults.resize(network.faultTypes().size());
    std::unique_ptr<Checker> checker;
    try {
        result.stopped = runUntilStopped([&] {
            checker = std::make_unique<Checker>(network, shown, options, tuning, progress, result);
            for (std::size_t type = 0; type < result.faults.size(); ++type) {
                result.faults[type] = checker->decide(idAt<FaultTypeId>(type));
                if (!options.everyType && result.faults[type].diagnosable == Answer::No) {
                    break;
                }
            }
            // A witness ends the search early, perhaps short of a mistake in the model that the user should hear of.
            if (options.warnings && overall(result.faults).diagnosable == Answer::No) {
                runUntilStopped([&] { lookForFailingStep(network, progress, 5'000 + result.states); });
            }
        });
    } catch (const std::logic_error& error) {
        result.stopped = {
            phrase("self-check-failed", "Faultscope could not confirm its own result (%1). Please report this model."),
            {error.what()}};
    }
    dismiss(std::move(checker));
    static_cast<Verdict&>(result) = overall(result.faults);
    return result;
}

CheckResult check(const Network& network, const View& view, const CheckOptions& options, Progress& progress) {
    return check(network, view, options, Tuning{}, progress);
}

} // namespace faultscope
