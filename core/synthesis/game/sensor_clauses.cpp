// Minimal hitting sets by branching on an unmet set, keeping only choices in which every event is the only one to
// meet some set (Murakami and Uno's MMCS).

#include "core/synthesis/game/sensor_clauses.h"

#include <algorithm>
#include <span>

namespace faultscope::synthesis {
namespace {

bool shareEvent(const SensorSet& left, const SensorSet& right) {
    return std::ranges::any_of(left, [&](EventId event) { return watches(right, event); });
}

class HittingSets {
public:
    HittingSets(const std::vector<SensorSet>& sets, std::size_t bound, Effort& effort,
                const std::function<bool(const SensorSet&)>& visit)
        : sets_(sets), bound_(bound), effort_(effort), visit_(visit) {
        for (const SensorSet& set : sets) {
            marks_.resize(std::max<std::size_t>(marks_.size(), set.empty() ? 0 : index(set.back()) + 1));
        }
    }

    /// From now on only sets of at most this total rate are shown.
    void limitRate(const Network& network, std::int64_t rate) {
        events_ = network.events();
        mostRate_ = rate;
    }

    [[nodiscard]] std::int64_t rate() const {
        std::int64_t total = 0;
        for (const EventId event : events_.empty() ? std::span<const EventId>() : chosen_) {
            total += events_[index(event)].rate;
        }
        return total;
    }

    bool extend() {
        effort_.spend(1 + sets_.size());
        if (rate() > mostRate_) {
            return true;
        }
        const Survey found = survey();
        if (found.redundant) {
            return true;
        }
        if (!found.unmet) {
            return visit_(asSensorSet(chosen_));
        }
        if (chosen_.size() == bound_) {
            return true;
        }
        for (const EventId event : *found.unmet) {
            marks_[index(event)] = Mark::Chosen;
            chosen_.push_back(event);
            if (!extend()) {
                return false;
            }
            chosen_.pop_back();
            marks_[index(event)] = Mark::Excluded;
        }
        for (const EventId event : *found.unmet) {
            marks_[index(event)] = Mark::Free;
        }
        return true;
    }

private:
    enum class Mark : std::uint8_t { Free, Chosen, Excluded };

    struct Survey {
        bool redundant = false;
        std::optional<SensorSet> unmet; ///< The free events of the unmet set that has the fewest.
    };

    [[nodiscard]] Survey survey() const {
        const auto isChosen = [&](EventId event) { return marks_[index(event)] == Mark::Chosen; };
        const auto isFree = [&](EventId event) { return marks_[index(event)] == Mark::Free; };
        Survey found;
        std::vector<bool> needed(marks_.size());
        for (const SensorSet& set : sets_) {
            const auto hits = std::ranges::count_if(set, isChosen);
            if (hits == 1) {
                needed[index(*std::ranges::find_if(set, isChosen))] = true;
            } else if (hits == 0 && (!found.unmet || std::ranges::count_if(set, isFree) < std::ssize(*found.unmet))) {
                std::ranges::copy_if(set, std::back_inserter(found.unmet.emplace()), isFree);
            }
        }
        found.redundant = std::ranges::any_of(chosen_, [&](EventId event) { return !needed[index(event)]; });
        return found;
    }

    const std::vector<SensorSet>& sets_;
    std::size_t bound_;
    Effort& effort_;
    const std::function<bool(const SensorSet&)>& visit_;
    std::span<const EventInfo> events_;
    std::int64_t mostRate_ = 0;
    std::vector<Mark> marks_;
    std::vector<EventId> chosen_;
};

} // namespace

bool watches(const SensorSet& sensors, EventId event) {
    return std::ranges::binary_search(sensors, event);
}

SensorSet asSensorSet(std::vector<EventId> events) {
    std::ranges::sort(events);
    events.erase(std::ranges::unique(events).begin(), events.end());
    return events;
}

void SensorClauses::add(const SensorSet& oneOfThese) {
    if (std::ranges::none_of(sets_, [&](const SensorSet& set) { return std::ranges::includes(oneOfThese, set); })) {
        std::erase_if(sets_, [&](const SensorSet& set) { return std::ranges::includes(set, oneOfThese); });
        sets_.push_back(oneOfThese);
    }
}

bool SensorClauses::metBy(const SensorSet& sensors) const {
    return std::ranges::all_of(sets_, [&](const SensorSet& set) { return shareEvent(set, sensors); });
}

bool SensorClauses::forEachMinimal(std::size_t bound, Effort& effort,
                                   const std::function<bool(const SensorSet&)>& visit) const {
    return HittingSets(sets_, bound, effort, visit).extend();
}

std::optional<SensorSet> SensorClauses::cheapest(const Network& network, std::int64_t rate,
                                                 std::optional<std::size_t> bound, Effort& effort) const {
    std::optional<SensorSet> found;
    std::function<bool(const SensorSet&)> visit;
    HittingSets search(sets_, bound.value_or(sets_.size()), effort, visit);
    visit = [&](const SensorSet& set) {
        found = set;
        search.limitRate(network, search.rate() - 1);
        return true;
    };
    search.limitRate(network, rate);
    search.extend();
    return found;
}

std::optional<SensorSet> SensorClauses::smallest(std::size_t bound, Effort& effort) const {
    std::optional<SensorSet> found;
    for (std::size_t size = 0; size <= std::min(bound, sets_.size()) && !found; ++size) {
        forEachMinimal(size, effort, [&](const SensorSet& set) {
            found = set;
            return false;
        });
    }
    return found;
}

} // namespace faultscope::synthesis
