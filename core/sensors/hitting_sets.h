#pragma once

// Least sensor sets as implicit hitting sets (Davies and Bacchus, CP 2011): clauses are only found as they are needed.

#include "core/sensors/distinctions.h"
#include "core/sensors/sat_solver.h"

#include <map>
#include <optional>
#include <random>
#include <vector>

namespace faultscope {

/// Proposes sensor sets, as partitions, that have a sensor of every clause.
///
/// The least weight is found from below with cores and soft cardinality bounds (OLL: Morgado, Dodaro and
/// Marques-Silva, 2014). Cores stay true as clauses are added, so each proposal goes on from the one before.
class HittingSets {
public:
    /// `weights` is per sight. `clauses` must outlive this, and may grow.
    HittingSets(const std::vector<std::int64_t>& weights, const std::vector<Distinctions>& clauses,
                std::optional<std::size_t> mostSensors, Progress& progress);

    /// One of least weight, or none if none weighs less than `limit`. Asked again, it tends to give another.
    std::optional<Partition> lightest(std::int64_t limit);
    /// Once the lower bound is known to be met: keeps to the sets that meet it, and adds 1 to each weight.
    void breakTiesBySize();
    /// No set weighs less.
    [[nodiscard]] std::int64_t lowerBound() const { return lowerBound_; }

    /// Any one; if `other` is given, one that does not contain it.
    std::optional<Partition> any(const Partition* other = nullptr);
    void forbidSupersets(const Partition& sensors);

private:
    /// A literal that costs something when it is true.
    struct Penalty {
        std::int64_t weight = 0;
        std::vector<int> further; ///< For a counter's output, the higher outputs, last first.
        std::int64_t furtherWeight = 0;
    };

    void prepare();
    void payForCore(const std::vector<int>& core);
    void addPenalty(std::vector<int> outputs, std::int64_t weight);
    [[nodiscard]] Partition solution() const;

    const std::vector<Distinctions>& clauses_;
    std::size_t clausesAdded_ = 0;
    int sensors_; ///< A sensor's variable is its sight.
    SatSolver solver_;
    std::map<int, Penalty> penalties_;
    std::int64_t lowerBound_ = 0;
    std::mt19937 random_; ///< With its default seed, so that answers are repeatable.
};

} // namespace faultscope
