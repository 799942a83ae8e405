#include "core/diagnosis/original_witness.h"
#include "core/diagnosis/strategy/advice.h"
#include "core/diagnosis/strategy/checker.h"
#include "core/diagnosis/strategy/inquiry.h"
#include "core/diagnosis/tuned_check.h"
#include "core/diagnosis/warnings.h"
#include "core/explore/reachability.h"
#include "core/explore/reduced_runs.h"
#include "core/network/slice.h"

#include <algorithm>
#include <system_error>
#include <thread>
#include <utility>

namespace faultscope {
namespace {

/// One type that is not diagnosable settles it, even if another is unknown.
Verdict overall(const std::vector<Verdict>& faults) {
    if (const auto found = std::ranges::find(faults, Answer::No, &Verdict::diagnosable); found != faults.end()) {
        return *found;
    }
    if (std::ranges::count(faults, Answer::Unknown, &Verdict::diagnosable) == 0) {
        return *std::ranges::max_element(
            faults, {}, [](const Verdict& verdict) { return std::pair(verdict.delay, verdict.attained); });
    }
    Verdict unknown{.delayAtMost = 0};
    for (const Verdict& verdict : faults) {
        const std::optional<std::int64_t> most = verdict.delay ? verdict.delay : verdict.delayAtMost;
        unknown.delayAtLeast = std::max(unknown.delayAtLeast, verdict.delay.value_or(verdict.delayAtLeast));
        unknown.delayAtMost = most && unknown.delayAtMost ? std::max(most, unknown.delayAtMost) : std::nullopt;
    }
    return unknown;
}

void sayWhatIsKnown(const CheckResult& result, std::vector<Message>& details) {
    if (result.states > 1) {
        details.push_back(
            {phrase("stopped-after", "The search had stored %1 states."), {std::to_string(result.states)}});
    }
    if (result.delayAtMost) {
        details.push_back({phrase("delay-between",
                                  "It is proved that every fault is detected, with a least delay between %1 and %2."),
                           {std::to_string(result.delayAtLeast), std::to_string(*result.delayAtMost)}});
    } else if (result.delayAtLeast > 0) {
        details.push_back({phrase("delay-at-least", "It is proved that no delay below %1 is enough."),
                           {std::to_string(result.delayAtLeast)}});
    }
}

/// The tables of a large plant take longer to free than Cancel may, so a thread of their own does it.
void dismiss(std::unique_ptr<PreparedPlant> plant) {
    if (plant && plant->graph().size() > 20'000) {
        try {
            std::thread([last = std::move(plant)] {}).detach();
        } catch (const std::system_error&) { // They are then freed here.
        }
    }
}

} // namespace

class Checker::Call {
public:
    Call(Checker& checker, const View& view, const CheckOptions& options, CheckEffort effort, CheckResult& result)
        : checker_(checker), network_(checker.reduced_.original()), progress_(checker.progress_), view_(view),
          options_(options), effort_(effort), result_(result), timescale_(options.conditions.timescale(view)),
          scale_(network_.logicalTime() ? 1 : timescale_), limit_(scaled(options.delay)) {}

    void run() {
        for (std::size_t type = 0; type < result_.faults.size(); ++type) {
            progress_.setStage(
                {phrase("stage-check", "Looking for runs that hide the fault %1"), {network_.faultTypes()[type]}});
            while (!withOriginalErrors(checker_.reduced_, [&] { return decide(idAt<FaultTypeId>(type)); })) {
                dismiss(std::move(checker_.plant_));
            }
            if (result_.faults[type].diagnosable == Answer::Yes) {
                requireNoHiddenFailure(idAt<FaultTypeId>(type));
            } else if (!options_.everyType && result_.faults[type].diagnosable == Answer::No) {
                break;
            }
        }
        // A witness or a shortcut ends the search early, perhaps short of a mistake in the model that the user should
        // hear of.
        if (options_.warnings && endedEarly_) {
            runUntilStopped([&] {
                lookForFailingStep(network_, progress_, 5'000 + std::min<std::uint64_t>(result_.states, 20'000));
            });
        }
    }

private:
    PreparedPlant& plant() {
        std::unique_ptr<PreparedPlant>& prepared = checker_.plant_;
        if (!prepared || prepared->timed().scale() != timescale_) {
            prepared =
                std::make_unique<PreparedPlant>(checker_.reduced_.network(), timescale_, checker_.tuning_, progress_);
        }
        return *prepared;
    }

    /// False if the checker has changed its reductions, and wants another try.
    bool decide(FaultTypeId type) {
        constexpr std::uint64_t workBeforeMerging = 50'000;
        const Tuning& tuning = checker_.tuning_;
        if (tuning.slicing && options_.conditions.plain() && diagnosableInSlice(type)) {
            return true;
        }
        const TimedView view(view_, plant().timed(), tuning);
        const TwinPlant twin(plant().timed(), view, true, type, tuning, options_.conditions);
        // Merging costs a look at every state, which most answers can do without.
        const bool mayMerge =
            tuning.equivalentStates && network_.logicalTime() && !checker_.merged_ && !options_.conditions.violation;
        const std::uint64_t budget =
            mayMerge ? std::min(effort_.budget, tuning.headStart == 0 ? 0 : workBeforeMerging) : effort_.budget;
        ConfusionBounds known;
        if (!inquire(plant(), twin, budget, known)) {
            if (budget == effort_.budget) {
                return true;
            }
            checker_.merged_ = true;
            checker_.reduced_ = checker_.reduced_.merged(mostMergedStates, progress_);
            return false;
        }
        if (!known.lasso) {
            conclude(plant(), type, known);
            return true;
        }
        const std::optional<std::int64_t> beyond = options_.delay ? options_.delay : options_.horizon;
        std::optional<ConfusingPair> pair =
            originalWitness(checker_.reduced_, twin, *known.lasso, scaled(beyond), progress_);
        if (!pair) {
            checker_.merged_ = true;
            checker_.reduced_ = ReducedPlant(network_, {.unusedVariables = false, .deadVariables = false});
            return false;
        }
        confirm(*pair, beyond);
        result_.faults[index(type)] = {.diagnosable = Answer::No, .witness = std::move(pair)};
        endedEarly_ = true;
        return true;
    }

    /// Every search for confusion starts here. What it has proved stays in the result if it is stopped.
    bool inquire(PreparedPlant& prepared, const TwinPlant& twin, std::uint64_t budget, ConfusionBounds& known) {
        Inquiry inquiry{prepared, twin, limit_, effort_.leastDelay, known};
        const auto note = [&] {
            result_.states += known.states;
            Verdict& verdict = result_.faults[index(twin.fault())];
            // A slice may last longer than the whole.
            if (&prepared == checker_.plant_.get() && known.lower != ZoneSearch::endless) {
                verdict.delayAtLeast = std::max(verdict.delayAtLeast, delayOf(known.lower));
            }
            if (known.upper != ZoneSearch::endless) {
                verdict.delayAtMost = delayOf(known.upper);
            }
        };
        try {
            const bool answered = pursue(inquiry, budget);
            note();
            return answered;
        } catch (const Stopped&) {
            note();
            throw;
        } catch (const std::bad_alloc&) {
            note();
            throw;
        }
    }

    /// An independent part that can go on for ever does so alike in both runs, and so limits no confusion. A witness
    /// or a failing step needs a run of the whole network, though, and is left to the search of that.
    bool diagnosableInSlice(FaultTypeId type) {
        const Tuning& tuning = checker_.tuning_;
        const std::optional<Slices> slices = slice(checker_.reduced_.network(), view_, type);
        if (!slices) {
            return false;
        }
        const auto harmless = [&](const Network& part) {
            PreparedPlant alone(part, timescale_, tuning, progress_);
            const TimedView view(view_, alone.timed(), tuning);
            const TwinPlant product(alone.timed(), view, false, TwinPlant::faultyAtOnce, tuning);
            const bool endless =
                confusionInDenseTime(product, std::nullopt, tuning, progress_, 50'000).lasso.has_value();
            if (endless) {
                alone.requireNoFailureBefore(type);
            }
            return endless;
        };
        std::optional<PreparedPlant> faulty;
        ConfusionBounds known;
        try {
            const TimedView view(view_, faulty.emplace(slices->faulty, timescale_, tuning, progress_).timed(), tuning);
            const TwinPlant twin(faulty->timed(), view, true, type, tuning);
            if (!inquire(*faulty, twin, effort_.budget, known) || known.lasso ||
                !std::ranges::all_of(slices->others, harmless)) {
                return false;
            }
            conclude(*faulty, type, known);
            return true;
        } catch (const ModelError&) { // The whole network may never get there.
            return false;
        }
    }

    void conclude(PreparedPlant& prepared, FaultTypeId type, const ConfusionBounds& known) {
        endedEarly_ = endedEarly_ || known.byShortcut || checker_.reduced_.hidesFailures();
        Verdict verdict{.diagnosable = Answer::Yes};
        if (!options_.delay && effort_.leastDelay) {
            verdict.delay = delayOf(known.upper);
            verdict.attained = known.upper == bound::weak(*verdict.delay * scale_);
        }
        result_.faults[index(type)] = verdict;
        const bool plain = options_.conditions.plain();
        if (!options_.warnings || (plain && network_.logicalTime() && known.lower != ZoneSearch::faultFree)) {
            return;
        }
        // A warning may not cost much more than the verdict did.
        std::optional<Message> warning;
        runUntilStopped([&] {
            warning = (plain || known.byShortcut) && known.upper == ZoneSearch::faultFree
                          ? faultUnreachable(network_, type)
                          : emptyVerdictWarning(prepared.timed(), type, 50'000 + known.states, progress_,
                                                options_.conditions);
        });
        if (warning) {
            result_.warnings.push_back(*warning);
        }
    }

    /// The reduced plant cannot tell whether a statement that it has dropped fails.
    void requireNoHiddenFailure(FaultTypeId type) {
        if (!checker_.reduced_.hidesFailures() || checker_.cannotFail_[index(type)]) {
            return;
        }
        const Verdict verdict = std::exchange(result_.faults[index(type)], {});
        PreparedPlant(network_, 1, checker_.tuning_, progress_).requireNoFailureBefore(type);
        checker_.cannotFail_[index(type)] = true;
        result_.faults[index(type)] = verdict;
    }

    [[nodiscard]] std::int64_t delayOf(ZoneSearch::Age age) const {
        return (std::max<std::int64_t>(bound::value(age), 0) + scale_ - 1) / scale_;
    }

    /// In the product's units.
    [[nodiscard]] std::optional<std::int64_t> scaled(std::optional<std::int64_t> time) const {
        const std::int64_t greatest = ZoneSearch::endless / 4 / scale_;
        if (time && (*time < 0 || *time > greatest)) {
            throw Error(phrase("delay-out-of-range", "A delay or horizon must lie between 0 and %1."),
                        {std::to_string(greatest)});
        }
        return time ? std::optional(*time * scale_) : std::nullopt;
    }

    void confirm(const ConfusingPair& pair, std::optional<std::int64_t> beyond) {
        if (const auto flaw = replayFlaw(network_, view_, pair)) {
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
    }

    Checker& checker_;
    Network network_;
    Progress& progress_;
    const View& view_;
    const CheckOptions& options_;
    CheckEffort effort_;
    CheckResult& result_;
    std::int64_t timescale_;
    std::int64_t scale_;
    std::optional<std::int64_t> limit_;
    bool endedEarly_ = false;
};

Checker::Checker(const Network& network, const Tuning& tuning, Progress& progress)
    : tuning_(tuning), progress_(progress),
      reduced_(network, {.unusedVariables = tuning.unusedVariables, .deadVariables = tuning.deadVariables}),
      cannotFail_(network.faultTypes().size()) {
    requireFault(network);
}

Checker::~Checker() {
    dismiss(std::move(plant_));
}

CheckResult Checker::check(const View& view, const CheckOptions& options, CheckEffort effort) {
    const View shown = viewUnder(reduced_.original(), view, options.conditions);
    CheckResult result;
    result.faults.resize(reduced_.original().faultTypes().size());
    std::optional<Message> failed;
    try {
        result.stopped = runUntilStopped([&] { Call(*this, shown, options, effort, result).run(); });
    } catch (const std::logic_error& error) {
        failed = {
            phrase("self-check-failed", "Faultscope could not confirm its own result (%1). Please report this model."),
            {error.what()}};
    }
    static_cast<Verdict&>(result) = overall(result.faults);
    if (result.stopped && result.diagnosable == Answer::Unknown) {
        sayWhatIsKnown(result, result.stopped->details);
        if (const std::optional<Message> advice =
                plant_ ? whatToReduce(plant_->graph(), plant_->shiftsZones) : std::nullopt) {
            result.stopped->details.push_back(*advice);
        }
    }
    result.stopped = failed ? failed : result.stopped;
    return result;
}

CheckResult check(const Network& network, const View& view, const CheckOptions& options, const Tuning& tuning,
                  Progress& progress) {
    return Checker(network, tuning, progress).check(view, options);
}

CheckResult check(const Network& network, const View& view, const CheckOptions& options, Progress& progress) {
    return check(network, view, options, Tuning{}, progress);
}

} // namespace faultscope
