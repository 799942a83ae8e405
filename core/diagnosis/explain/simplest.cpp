#include "core/diagnosis/explain/simplest.h"

#include "core/diagnosis/explain/fault_edges.h"
#include "core/diagnosis/explain/pruning.h"

#include <algorithm>
#include <chrono>
#include <set>
#include <utility>

namespace faultscope {
namespace {

/// Showing that there is no simpler pair can take far longer than finding the first one did.
constexpr std::chrono::milliseconds simplerSearchTime{2000};

/// Fewer steps have no more faults. The other conditions change what the moves of a pair are.
bool canSimplifyUnder(const Conditions& conditions) {
    return conditions == Conditions{.maxFaults = conditions.maxFaults};
}

std::set<FaultTypeId> otherFaultsIn(const Network& network, const ConfusingPair& pair) {
    std::set<FaultTypeId> types;
    for (const ConfusingPair::Move& move : pair.moves) {
        for (const std::optional<RunStep>* step : {&move.faulty, &move.normal}) {
            types.insert(*step ? network.faultTypeOf((*step)->event) : noFault);
        }
    }
    types.erase(noFault);
    types.erase(pair.fault);
    return types;
}

/// Numbers one run's steps as `network` does. False if it lacks one of them.
bool renumberSteps(const Network& network, const Network& reduced, ConfusingPair& pair, Configuration at,
                   std::optional<RunStep> ConfusingPair::Move::* side) {
    for (ConfusingPair::Move& move : pair.moves) {
        if (std::optional<RunStep>& taken = move.*side) {
            const Step own = reduced.steps(at).steps[taken->choice];
            const std::vector<Step> steps = network.steps(at).steps;
            const auto same = std::ranges::find_if(steps, [&](const Step& step) {
                return step.edges == own.edges && step.target == own.target && step.guard == own.guard &&
                       step.resets == own.resets;
            });
            if (same == steps.end() || network.frozen(at) != reduced.frozen(at)) {
                return false;
            }
            taken->choice = static_cast<std::uint32_t>(same - steps.begin());
            taken->event = same->event;
            at = same->target;
        }
    }
    return true;
}

class Simplifier {
public:
    Simplifier(const Network& network, const View& view, const CheckOptions& options, ConfusingPair& pair)
        : network_(network), view_(view), options_(options), beyond_(options.delay ? options.delay : options.horizon),
          pair_(pair) {}

    void prune(Progress& progress) {
        if (ConfusingPair shorter = pruned(network_, view_, pair_, beyond_, progress);
            shorter.moves.size() < pair_.moves.size()) {
            adopt(std::move(shorter));
        }
    }

    /// A fault that the runs were built around cannot be pruned: it takes a search of the plant without it.
    void avoidOtherFaults(Progress& progress) {
        const std::set<FaultTypeId> others = otherFaultsIn(network_, pair_);
        if (others.empty() || searchWith({}, progress)) {
            return;
        }
        for (const FaultTypeId type : others) {
            if (std::set<FaultTypeId> kept = otherFaultsIn(network_, pair_); kept.erase(type) > 0 && !kept.empty()) {
                searchWith(kept, progress);
            }
        }
    }

private:
    bool searchWith(const std::set<FaultTypeId>& kept, Progress& progress) {
        const Network reduced = withOnlyFault(network_, pair_.fault, kept);
        std::optional<ConfusingPair> found;
        try {
            found = check(reduced, view_,
                          {.delay = options_.delay,
                           .horizon = options_.horizon,
                           .warnings = false,
                           .conditions = pair_.conditions},
                          progress)
                        .witness;
        } catch (const ModelError&) { // The verdict's own search did not meet it, and stands.
            return false;
        }
        if (!found || !renumberSteps(network_, reduced, *found, found->faultyStart, &ConfusingPair::Move::faulty) ||
            !renumberSteps(network_, reduced, *found, found->normalStart, &ConfusingPair::Move::normal)) {
            return false;
        }
        found->fault = pair_.fault;
        if (!std::ranges::includes(kept, otherFaultsIn(network_, *found)) || !adopt(std::move(*found))) {
            return false;
        }
        prune(progress);
        return true;
    }

    bool adopt(ConfusingPair simpler) {
        if (replayFlaw(network_, view_, simpler) ||
            (beyond_ && simpler.lasts() <= *beyond_ && simpler.lasts() < pair_.lasts())) {
            return false;
        }
        pair_ = std::move(simpler);
        return true;
    }

    const Network& network_;
    const View& view_;
    const CheckOptions& options_;
    std::optional<std::int64_t> beyond_;
    ConfusingPair& pair_;
};

void simplifyPairs(const Network& network, const View& view, const std::vector<ConfusingPair*>& pairs,
                   const CheckOptions& options, Progress& progress) {
    if (!canSimplifyUnder(options.conditions)) {
        return;
    }
    runUntilStopped([&] {
        for (ConfusingPair* pair : pairs) {
            Simplifier(network, view, options, *pair).prune(progress);
        }
        Progress brief(progress, {.time = simplerSearchTime, .threads = progress.limits().threads});
        for (ConfusingPair* pair : pairs) {
            Simplifier(network, view, options, *pair).avoidOtherFaults(brief);
        }
    });
}

} // namespace

ConfusingPair simplest(const Network& network, const View& view, ConfusingPair pair, const CheckOptions& options,
                       Progress& progress) {
    if (canSimplifyUnder(pair.conditions) && !pair.parting) {
        simplifyPairs(network, view, {&pair}, options, progress);
    }
    return pair;
}

CheckResult checkWithSimplest(const Network& network, const View& view, const CheckOptions& options,
                              Progress& progress) {
    CheckResult result = check(network, view, options, progress);
    std::vector<ConfusingPair*> pairs;
    for (Verdict& verdict : result.faults) {
        if (verdict.witness) {
            pairs.push_back(&*verdict.witness);
        }
    }
    simplifyPairs(network, view, pairs, options, progress);
    for (const ConfusingPair* pair : pairs) {
        if (result.witness && result.witness->fault == pair->fault) {
            result.witness = *pair;
        }
    }
    return result;
}

} // namespace faultscope
