#include "core/sensors/refuter.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

/// Shortening a clause of this length costs more checks than it saves.
constexpr std::size_t shortClause = 2;

/// The same on every machine, so that the answers are.
constexpr unsigned candidatesPerRound = 2;

} // namespace

Verdict verdictUnder(const Network& network, const Partition& partition, std::optional<std::int64_t> delay,
                     Progress& progress) {
    progress.poll();
    Progress part(progress, {.threads = 1});
    CheckResult result = check(network, View::mask(network, classesOf(network, partition)),
                               {.delay = delay, .warnings = false, .everyType = false}, part);
    if (result.diagnosable == Answer::Unknown) {
        throw Stopped(result.stopped.value_or(outOfMemory()));
    }
    return std::move(static_cast<Verdict&>(result));
}

Message boundsSoFar(std::int64_t lower, std::int64_t upper) {
    return {phrase("sensors.bounds", "The answer lies between %1 and %2"),
            {std::to_string(lower), std::to_string(upper)}};
}

Refuter::Refuter(const Network& network, std::optional<std::int64_t> delay, Matching matching, Progress& progress)
    : network_(network), delay_(delay), matching_(matching), progress_(progress),
      threadPool_(std::min(progress.threads(), candidatesPerRound)) {
    requireFault(network);
}

Verdict Refuter::tryEverything() {
    const Partition everything = finestWithout(network_, {});
    ++checks_;
    Verdict verdict = verdictUnder(network_, everything, delay_, progress_);
    if (verdict.diagnosable == Answer::Yes) {
        working_.push_back(everything);
    }
    return verdict;
}

std::vector<bool> Refuter::tryRound(const std::vector<Partition>& candidates) {
    std::vector<Findings> findings(candidates.size());
    const std::optional<Message> stopped = runUntilStopped([&] {
        threadPool_.run(candidates.size(), [&](unsigned, std::size_t i) { refute(candidates[i], findings[i]); });
    });
    std::vector<bool> works;
    for (const Findings& found : findings) {
        works.push_back(!found.clause);
        working_.insert(working_.end(), found.working.begin(), found.working.end());
        if (found.clause && std::ranges::find(clauses_, *found.clause) == clauses_.end()) {
            clauses_.push_back(*found.clause);
            if (found.pair) {
                pairs_.push_back(*found.pair);
            }
        }
    }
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

std::optional<ConfusingPair> Refuter::confusion(const Partition& partition, Findings& findings) {
    if (std::ranges::any_of(working_, [&](const Partition& known) { return refines(partition, known); })) {
        return std::nullopt;
    }
    ++checks_;
    std::optional<ConfusingPair> pair = verdictUnder(network_, partition, delay_, progress_).witness;
    if (pair) {
        const bool matchable = delay_ || timesAreFinal(network_, *pair);
        findings.clause = distinctionsOf(network_, *pair, matchable ? matching_ : Matching::None);
        if (matchable && matching_ == Matching::AnyEvents) {
            findings.pair = stretchesOf(network_, *pair);
        }
    } else {
        findings.working.push_back(partition);
    }
    return pair;
}

void Refuter::refute(const Partition& candidate, Findings& findings) {
    const std::optional<ConfusingPair> pair = confusion(candidate, findings);
    if (!pair) {
        return;
    }
    // Where the pair's timestamps prove nothing about later rounds, they are still a good guess.
    const Distinctions guess = distinctionsOf(network_, *pair, matching_);
    if (guess.size() < findings.clause.value_or(guess).size()) {
        confusion(finestWithout(network_, guess), findings);
    }
    shorten(findings.clause.value_or(guess), findings);
}

/// A pair may hold steps that have nothing to do with the fault, and a clause that names them rules out little.
/// So grant some of its distinctions and ask for a pair that is confusing all the same.
void Refuter::shorten(Distinctions clause, Findings& findings) {
    std::set<Distinction> needed;
    std::size_t stride = clause.size() / 2;
    while (clause.size() > shortClause) {
        Distinctions granted;
        Distinctions rest;
        for (const Distinction distinction : clause) {
            const bool grant = granted.size() < std::min(stride, clause.size() - 1) && !needed.contains(distinction);
            (grant ? granted : rest).push_back(distinction);
        }
        if (granted.empty()) {
            return;
        }
        if (confusion(finestWithout(network_, rest), findings)) {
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
