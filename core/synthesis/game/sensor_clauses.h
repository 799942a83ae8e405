#pragma once

// Safe choices of sensors as minimal hitting sets of conflicts (Reiter, "A theory of diagnosis from first
// principles", 1987).

#include "core/synthesis/options.h"
#include "core/synthesis/strategy/effort.h"

#include <functional>

namespace faultscope::synthesis {

bool watches(const SensorSet& sensors, EventId event);
/// Sorted and without repeats.
SensorSet asSensorSet(std::vector<EventId> events);

/// What counterexamples have taught about one choice of sensors: sets of events, each of which a safe choice must
/// meet. Proposing only minimal sets that meet them all spares a pass over all subsets of the events.
class SensorClauses {
public:
    void add(const SensorSet& oneOfThese);
    [[nodiscard]] bool metBy(const SensorSet& sensors) const;

    /// Shows each inclusion-minimal set of at most `bound` events that meets them all, until `visit` returns false.
    /// Returns whether it came to the end. `visit` may add a clause only when it returns false.
    bool forEachMinimal(std::size_t bound, Effort& effort, const std::function<bool(const SensorSet&)>& visit) const;
    [[nodiscard]] std::optional<SensorSet> smallest(std::size_t bound, Effort& effort) const;
    /// One of least total rate, if that is at most `rate`.
    [[nodiscard]] std::optional<SensorSet> cheapest(const Network& network, std::int64_t rate,
                                                    std::optional<std::size_t> bound, Effort& effort) const;
    [[nodiscard]] std::size_t size() const { return sets_.size(); }

private:
    std::vector<SensorSet> sets_;
};

} // namespace faultscope::synthesis
