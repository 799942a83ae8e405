#pragma once

#include "core/diagnosis/strategy/checker.h"
#include "core/explore/thread_pool.h"
#include "core/sensors/distinctions.h"

#include <atomic>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace faultscope {

/// Checks partitions of one plant, on one thread.
class PartitionChecker {
public:
    PartitionChecker(const Network& network, Conditions conditions, Progress& progress);

    /// Throws Stopped; the answer is Unknown only past the budget.
    CheckResult check(const Partition& partition, std::optional<std::int64_t> delay, CheckEffort effort,
                      bool warnings = false);

private:
    const Network& network_;
    Conditions conditions_;
    Progress progress_;
    Checker checker_;
};

/// The stage of a search that closes in from both sides.
Message boundsSoFar(std::int64_t lower, std::int64_t upper);

/// The engine's side of the search: it tries candidates, and turns each confusing pair into a short clause.
/// What it learns depends on the candidates of each round, never on which thread was faster.
/// No candidate is waited for: one that is hard is left open, and gets more time when it is tried again.
class Refuter {
public:
    Refuter(const Network& network, std::optional<std::int64_t> delay, Matching matching, const Conditions& conditions,
            Progress& progress);

    /// Tries full observation, which must come first.
    CheckResult tryEverything(bool leastDelay = false);
    /// Of a partition that works.
    std::int64_t leastDelay(const Partition& partition);
    /// Tries the candidates side by side, and says of each whether it is found to work. Keeps what it learnt if it is
    /// stopped.
    std::vector<bool> tryRound(const std::vector<Partition>& candidates);
    /// The clauses stay true under a shorter delay. Full observation must meet it.
    void tighten(std::int64_t delay);

    /// Every working partition makes a distinction of each. The list only grows.
    [[nodiscard]] const std::vector<Distinctions>& clauses() const { return clauses_; }
    /// With Matching::AnyEvents, what some of the pairs rule out under any matching at all. The list only grows.
    [[nodiscard]] const std::vector<std::set<Stretch>>& pairs() const { return pairs_; }
    /// Those that are known to work, in the order in which they were found.
    [[nodiscard]] const std::vector<Partition>& working() const { return working_; }
    [[nodiscard]] bool allows(const Partition& partition) const;
    [[nodiscard]] std::uint64_t checks() const { return checks_; }

private:
    struct Findings {
        PartitionChecker* checker = nullptr;
        bool works = false;
        std::uint64_t states = 0;
        std::vector<Partition> working;
        std::vector<Partition> open;
        std::optional<Distinctions> clause;
        std::optional<std::set<Stretch>> pair;
    };

    [[nodiscard]] std::uint64_t budgetFor(const Partition& partition) const;
    /// Stores the pair's clause if there is a pair.
    Verdict judge(const Partition& partition, Findings& findings);
    std::optional<ConfusingPair> confusionUnderFiner(const Partition& hard, Findings& findings);
    void refute(const Partition& candidate, Findings& findings);
    void shorten(Distinctions clause, Findings& findings);

    const Network& network_;
    std::optional<std::int64_t> delay_;
    Matching matching_;
    std::deque<PartitionChecker> checkers_; ///< One for each candidate of a round.
    std::map<Partition, int> leftOpen_;     ///< How often each was.
    std::uint64_t openRounds_ = 0;
    std::vector<Distinctions> clauses_;
    std::vector<std::set<Stretch>> pairs_;
    std::vector<Partition> working_;
    std::atomic<std::uint64_t> checks_ = 0;
    ThreadPool threadPool_;
};

} // namespace faultscope
