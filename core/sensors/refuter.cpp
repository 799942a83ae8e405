#include "core/sensors/refuter.h"

#include <algorithm>
#include <set>
#include <string_view>
#include <utility>

namespace faultscope {
namespace {

/// Shortening a clause of this length costs more checks than it saves.
constexpr std::size_t shortClause = 2;

/// The same on every machine, so that the answers are.
constexpr unsigned candidatesPerRound = 2;

/// In zones: some hundredths of a second.
constexpr std::uint64_t firstBudget = 20'000;

/// Those that join the sights of each block.
Distinctions notMadeBy(const Partition& partition) {
    Distinctions unmade;
    std::map<std::uint32_t, Sight> firsts;
    for (Sight sight = 0; sight < partition.size(); ++sight) {
        if (const auto [first, added] = firsts.try_emplace(partition[sight], sight); !added) {
            unmade.push_back({first->second, sight});
        }
    }
    return unmade;
}

} // namespace

PartitionChecker::PartitionChecker(const Network& network, Conditions conditions, Progress& progress)
    : network_(network), conditions_(std::move(conditions)), progress_(progress, {.threads = 1}),
      checker_(network, Tuning{}, progress_) {
    if (!conditions_.sites.empty()) {
        throw Error(
            phrase("sensors.sites", "Sites are sensor sets already, so no sensors or masks can be sought for them."));
    }
}

CheckResult PartitionChecker::check(const Partition& partition, std::optional<std::int64_t> delay, CheckEffort effort,
                                    bool warnings) {
    progress_.poll();
    CheckResult result =
        checker_.check(View::mask(network_, classesOf(network_, partition)),
                       {.delay = delay, .warnings = warnings, .everyType = false, .conditions = conditions_}, effort);
    if (result.diagnosable == Answer::Unknown && result.stopped) {
        // How far this one check got says nothing of the whole search.
        std::erase_if(result.stopped->details,
                      [](const Message& detail) { return !std::string_view(detail.what.code).starts_with("reduce-"); });
        throw Stopped(*result.stopped);
    }
    return result;
}

Message boundsSoFar(std::int64_t lower, std::int64_t upper) {
    return {phrase("sensors.bounds", "The answer lies between %1 and %2"),
            {std::to_string(lower), std::to_string(upper)}};
}

Refuter::Refuter(const Network& network, std::optional<std::int64_t> delay, Matching matching,
                 const Conditions& conditions, Progress& progress)
    : network_(network), delay_(delay),
      // Steps that are late or missed do not look alike just because they happen alike.
      matching_(conditions.latency > 0 || conditions.failingSensors > 0 ? Matching::None : matching),
      threadPool_(std::min(progress.threads(), candidatesPerRound)) {
    while (checkers_.size() < candidatesPerRound) {
        checkers_.emplace_back(network, conditions, progress);
    }
}

CheckResult Refuter::tryEverything(bool leastDelay) {
    const Partition everything = finestWithout(network_, {});
    ++checks_;
    CheckResult result = checkers_.front().check(everything, delay_, {.leastDelay = leastDelay}, true);
    if (result.diagnosable == Answer::Yes) {
        working_.push_back(everything);
    }
    return result;
}

std::int64_t Refuter::leastDelay(const Partition& partition) {
    return checkers_.front().check(partition, std::nullopt, {}).delay.value_or(0);
}

std::vector<bool> Refuter::tryRound(const std::vector<Partition>& candidates) {
    std::vector<Findings> findings;
    while (findings.size() < candidates.size()) {
        findings.push_back({.checker = &checkers_[findings.size()]});
    }
    const std::optional<Message> stopped = runUntilStopped([&] {
        threadPool_.run(candidates.size(), [&](unsigned, std::size_t i) { refute(candidates[i], findings[i]); });
    });
    std::vector<bool> works;
    for (const Findings& found : findings) {
        works.push_back(found.works);
        for (const Partition& partition : found.open) {
            ++leftOpen_[partition];
        }
        working_.insert(working_.end(), found.working.begin(), found.working.end());
        if (found.clause && std::ranges::find(clauses_, *found.clause) == clauses_.end()) {
            clauses_.push_back(*found.clause);
            if (found.pair) {
                pairs_.push_back(*found.pair);
            }
        }
    }
    openRounds_ += findings.front().works || findings.front().clause ? 0 : 1;
    if (stopped) {
        throw Stopped(*stopped);
    }
    return works;
}

void Refuter::tighten(std::int64_t delay) {
    delay_ = delay;
    working_.resize(1);
}

bool Refuter::allows(const Partition& partition) const {
    return std::ranges::all_of(clauses_, [&](const Distinctions& clause) { return makesOneOf(partition, clause); });
}

std::uint64_t Refuter::budgetFor(const Partition& partition) const {
    const auto open = leftOpen_.find(partition);
    return (firstBudget * (1 + (openRounds_ / 2))) << (open == leftOpen_.end() ? 0 : std::min(2 * open->second, 24));
}

Verdict Refuter::judge(const Partition& partition, Findings& findings) {
    if (std::ranges::any_of(working_, [&](const Partition& known) { return refines(partition, known); })) {
        return {.diagnosable = Answer::Yes};
    }
    ++checks_;
    CheckResult result =
        findings.checker->check(partition, delay_, {.leastDelay = false, .budget = budgetFor(partition)});
    findings.states += result.states;
    if (const std::optional<ConfusingPair>& pair = result.witness) {
        const bool matchable = delay_ || timesAreFinal(network_, *pair);
        findings.clause = distinctionsOf(network_, *pair, matchable ? matching_ : Matching::None);
        if (matchable && matching_ == Matching::AnyEvents) {
            findings.pair = stretchesOf(network_, *pair);
        }
    } else {
        (result.diagnosable == Answer::Yes ? findings.working : findings.open).push_back(partition);
    }
    return std::move(static_cast<Verdict&>(result));
}

/// The more is seen, the fewer pairs there are to search, and a pair under a finer partition refutes this one too.
std::optional<ConfusingPair> Refuter::confusionUnderFiner(const Partition& hard, Findings& findings) {
    for (Distinctions unmade = notMadeBy(hard); unmade.size() > 1;) {
        const auto middle = unmade.begin() + (std::ssize(unmade) / 2);
        std::optional<Distinctions> open;
        for (const Distinctions& half : {Distinctions(unmade.begin(), middle), Distinctions(middle, unmade.end())}) {
            Verdict verdict = judge(finestWithout(network_, half), findings);
            if (verdict.witness) {
                return std::move(verdict.witness);
            }
            open = verdict.diagnosable == Answer::Unknown ? half : open;
        }
        unmade = open.value_or(Distinctions());
    }
    return std::nullopt;
}

void Refuter::refute(const Partition& candidate, Findings& findings) {
    Verdict verdict = judge(candidate, findings);
    findings.works = verdict.diagnosable == Answer::Yes;
    const bool newlyHard = verdict.diagnosable == Answer::Unknown && findings.checker == &checkers_.front() &&
                           !leftOpen_.contains(candidate);
    const std::optional<ConfusingPair> pair =
        newlyHard ? confusionUnderFiner(candidate, findings) : std::move(verdict.witness);
    if (!pair) {
        return;
    }
    // Where the pair's timestamps prove nothing about later rounds, they are still a good guess.
    const Distinctions guess = distinctionsOf(network_, *pair, matching_);
    if (guess.size() < findings.clause.value_or(guess).size()) {
        judge(finestWithout(network_, guess), findings);
    }
    shorten(findings.clause.value_or(guess), findings);
}

/// A pair may hold steps that have nothing to do with the fault, and a clause that names them rules out little.
/// So grant some of its distinctions and ask for a pair that is confusing all the same.
void Refuter::shorten(Distinctions clause, Findings& findings) {
    std::set<Distinction> needed;
    std::size_t stride = clause.size() / 2;
    // To prove that a partition works can cost far more than the pair did, and more than the clause will save.
    const std::uint64_t mostStates = (2 * findings.states) + firstBudget;
    while (clause.size() > shortClause && findings.states < mostStates) {
        Distinctions granted;
        Distinctions rest;
        for (const Distinction distinction : clause) {
            const bool grant = granted.size() < std::min(stride, clause.size() - 1) && !needed.contains(distinction);
            (grant ? granted : rest).push_back(distinction);
        }
        if (granted.empty()) {
            return;
        }
        const Answer works = judge(finestWithout(network_, rest), findings).diagnosable;
        if (works == Answer::Unknown) {
            return;
        }
        if (works == Answer::No) {
            clause = findings.clause.value_or(rest);
            stride = std::min(2 * stride, (clause.size() + 1) / 2);
        } else if (granted.size() == 1) {
            needed.insert(granted[0]);
        } else {
            stride = granted.size() / 2;
        }
    }
}

} // namespace faultscope
