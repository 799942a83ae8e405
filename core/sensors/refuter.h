#pragma once

#include "core/diagnosis/check.h"
#include "core/explore/thread_pool.h"
#include "core/sensors/distinctions.h"

#include <atomic>
#include <optional>
#include <set>
#include <vector>

namespace faultscope {

/// The verdict under a partition, on one thread and without warnings. Throws Stopped rather than answer Unknown.
Verdict verdictUnder(const Network& network, const Partition& partition, std::optional<std::int64_t> delay,
                     Progress& progress);

/// The stage of a search that closes in from both sides.
Message boundsSoFar(std::int64_t lower, std::int64_t upper);

/// The engine's side of the search: it tries candidates, and turns each confusing pair into a short clause.
/// What it learns depends on the candidates of each round, never on which thread was faster.
class Refuter {
public:
    Refuter(const Network& network, std::optional<std::int64_t> delay, Matching matching, Progress& progress);

    /// Tries full observation, which must come first.
    Verdict tryEverything();
    /// Tries the candidates side by side, and says of each whether it works. Keeps what it learnt if it is stopped.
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
        std::vector<Partition> working;
        std::optional<Distinctions> clause;
        std::optional<std::set<Stretch>> pair;
    };

    /// Stores the pair's clause if there is a pair.
    std::optional<ConfusingPair> confusion(const Partition& partition, Findings& findings);
    void refute(const Partition& candidate, Findings& findings);
    void shorten(Distinctions clause, Findings& findings);

    const Network& network_;
    std::optional<std::int64_t> delay_;
    Matching matching_;
    Progress& progress_;
    std::vector<Distinctions> clauses_;
    std::vector<std::set<Stretch>> pairs_;
    std::vector<Partition> working_;
    std::atomic<std::uint64_t> checks_ = 0;
    ThreadPool threadPool_;
};

} // namespace faultscope
