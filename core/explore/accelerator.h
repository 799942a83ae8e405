#pragma once

// Exact acceleration of a short cycle under a long timer. Hendriks and Larsen (TPTS 2002) add a cycle to the model
// for that; here the search skips ahead.
//
// Each bound of a zone after a round is the least of some sums of the bounds before it. So if a round moves the zone
// Z + kD to Z + (k + 1)D for k = 0, 1 and K, it does so for every k in between, and K is found by bisection.

#include "core/explore/expander.h"

namespace faultscope {

template <class Int>
class Accelerator {
public:
    /// A cycle, as positions in SearchSpace::transitions, and how often it is taken.
    struct Rounds {
        std::vector<std::uint32_t> cycle;
        std::size_t count = 0;
    };

    Accelerator(const SearchSpace& space, const Kernels<Int>& kernels)
        : expander_(space, kernels), greatestConstant_(space.product().greatestConstant()) {}

    /// How often the cycle can be taken from the zone with the same effect each time, and with no age above `limit`.
    /// 0 if that is not worth a leap; otherwise the last zone is the only successor of expander().
    std::size_t leap(const TwinPlant::State& state, std::span<const Int> zone, const std::vector<std::uint32_t>& cycle,
                     ZoneSearch::Age limit) {
        constexpr std::int64_t fewest = 4;
        constexpr std::int64_t mostSteps = 1 << 20;
        // The first round may only lead into the rhythm.
        first_.assign(zone.begin(), zone.end());
        if (!goRound(state, cycle, first_) || !findDrift(state, cycle)) {
            return 0;
        }
        const auto holdsAt = [&](std::int64_t round) {
            return shifted(round, from_) && shifted(round + 1, to_) && goRound(state, cycle, from_) && from_ == to_ &&
                   expander_.successors().front().age <= limit;
        };
        if (!holdsAt(1) || !holdsAt(fewest)) {
            return 0;
        }
        std::int64_t good = fewest;
        for (std::int64_t bad = std::min(greatestConstant_, mostSteps / std::ssize(cycle)) + 1; good + 1 < bad;) {
            const std::int64_t middle = (good + bad) / 2;
            (holdsAt(middle) ? good : bad) = middle;
        }
        holdsAt(good);
        return static_cast<std::size_t>(good) + 2;
    }

    [[nodiscard]] const Expander<Int>& expander() const { return expander_; }
    /// How many successors it has computed.
    [[nodiscard]] std::uint64_t steps() const { return steps_; }

private:
    bool goRound(TwinPlant::State state, const std::vector<std::uint32_t>& cycle, std::vector<Int>& zone) {
        for (const std::uint32_t choice : cycle) {
            ++steps_;
            expander_.clear();
            try {
                expander_.follow(state, zone.data(), choice);
            } catch (const BoundOverflow&) {
                return false;
            }
            if (expander_.successors().empty()) {
                return false;
            }
            const auto& successor = expander_.successors().front();
            state = successor.state;
            zone.assign(expander_.zone(successor).begin(), expander_.zone(successor).end());
        }
        return true;
    }

    /// False if the next round changes more than the values of finite bounds, or nothing that can matter.
    bool findDrift(const TwinPlant::State& state, const std::vector<std::uint32_t>& cycle) {
        const auto key = [this] { return expander_.key(expander_.successors().front(), 0); };
        const std::vector<Int> firstKey(key().begin(), key().end());
        to_ = first_;
        if (!goRound(state, cycle, to_) || to_.size() != first_.size() || std::ranges::equal(key(), firstKey)) {
            return false;
        }
        // The stored form is the number of slots, each anchor's slot, and the matrix.
        const auto slots = static_cast<std::size_t>(first_.front());
        drift_.assign(first_.size(), 0);
        for (std::size_t k = 0; k < first_.size(); ++k) {
            drift_[k] = std::int64_t{to_[k]} - first_[k];
            if (drift_[k] != 0 && (k < first_.size() - (slots * slots) || drift_[k] % 2 != 0 ||
                                   std::max(to_[k], first_[k]) == bound::infinity<Int>)) {
                return false;
            }
        }
        return true;
    }

    /// False if a bound would outgrow what a stored zone may have.
    bool shifted(std::int64_t rounds, std::vector<Int>& zone) const {
        constexpr std::int64_t most = bound::infinity<Int> / 8;
        zone = first_;
        for (std::size_t k = 0; k < zone.size(); ++k) {
            if (drift_[k] != 0 && std::abs(drift_[k]) > (most - std::abs(std::int64_t{zone[k]})) / rounds) {
                return false;
            }
            zone[k] = static_cast<Int>(zone[k] + (rounds * drift_[k]));
        }
        return true;
    }

    Expander<Int> expander_;
    std::int64_t greatestConstant_;
    std::vector<Int> first_;
    std::vector<std::int64_t> drift_;
    std::vector<Int> from_;
    std::vector<Int> to_;
    std::uint64_t steps_ = 0;
};

} // namespace faultscope
