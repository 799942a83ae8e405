#pragma once

#include "core/explore/passed_list.h"
#include "core/explore/zone_search.h"

namespace faultscope {

/// Computes the successors of zones and keeps those that a store does not cover. One per thread.
template <class Int>
class alignas(64) Expander {
public:
    struct Successor {
        TwinPlant::State state;
        ZoneSearch::Age age = ZoneSearch::faultFree;
        std::uint32_t choice = 0;
        std::uint32_t keys = 1; ///< 2 if the key of the mirror image follows.
        std::size_t keySize = 0;
        std::size_t start = 0; ///< Of the keys, and after them the stored zone.
        std::size_t end = 0;
        const Antichain<Int>* antichain = nullptr; ///< Of its state, if the store had one.
        bool mayEvict = true;                      ///< False if it covers no key that the store had.
    };

    Expander(const SearchSpace& space, const Kernels<Int>& kernels)
        : space_(space), product_(space.product()), kernels_(kernels),
          zone_(product_.bases(), product_.anchors(), kernels, product_.latency()) {}

    /// Adds an initial state's zone as a successor.
    void begin(const TwinPlant::State& state, std::uint32_t choice, const PassedList<Int>& store) {
        static const Timing atOnce{.latest = {{0, bound::zero<std::int64_t>}},
                                   .earliest = {{0, bound::zero<std::int64_t>}}};
        zone_.load(zone_.origin().data(), 0);
        zone_.step({&atOnce});
        keepIfNew(state, choice, store.find(state));
    }

    void expand(const TwinPlant::State& state, const Int* zone, const PassedList<Int>& store) {
        space_.transitions(state, transitions_);
        std::uint32_t shifts = 0;
        // All antichains are looked up first, so that their cache misses overlap.
        antichains_.clear();
        for (const TwinPlant::Transition& transition : transitions_) {
            if (const Antichain<Int>* antichain = antichains_.emplace_back(store.find(transition.target))) {
                antichain->prefetch();
            }
            shifts = std::max(shifts, shiftsOf(transition.hop));
        }
        zone_.load(zone, shifts);
        for (std::uint32_t choice = 0; choice < transitions_.size(); ++choice) {
            take(state, choice, antichains_[choice]);
        }
    }

    /// Adds the successor by one transition, if there is any, whatever the store has.
    void follow(const TwinPlant::State& state, const Int* zone, std::uint32_t choice) {
        space_.transitions(state, transitions_);
        zone_.load(zone, shiftsOf(transitions_[choice].hop));
        take(state, choice, nullptr);
    }

    /// Spares whoever stores the successors from `first` on a search for keys that they cover.
    void lookBelow(std::size_t first) {
        for (Successor& successor : std::span(successors_).subspan(first)) {
            successor.mayEvict = successor.antichain != nullptr &&
                                 (successor.keys == 2 || successor.antichain->hasBelow(key(successor, 0), kernels_));
        }
    }

    [[nodiscard]] const std::vector<Successor>& successors() const { return successors_; }
    [[nodiscard]] std::span<const Int> key(const Successor& successor, std::size_t which) const {
        return {data_.data() + successor.start + (which * successor.keySize), successor.keySize};
    }
    [[nodiscard]] std::span<const Int> zone(const Successor& successor) const {
        return {data_.data() + successor.start + (successor.keys * successor.keySize), data_.data() + successor.end};
    }
    [[nodiscard]] std::span<const Int> keysAndZone(const Successor& successor) const {
        return {data_.data() + successor.start, data_.data() + successor.end};
    }
    void clear() {
        successors_.clear();
        data_.clear();
    }

private:
    static std::uint32_t shiftsOf(const TwinPlant::Hop& hop) {
        return (hop.first != nullptr ? hop.first->shifts : 0) + (hop.second != nullptr ? hop.second->shifts : 0);
    }

    void take(const TwinPlant::State& state, std::uint32_t choice, const Antichain<Int>* antichain) {
        const TwinPlant::Transition& transition = transitions_[choice];
        if (zone_.step(product_.timings(state, transition.hop))) {
            if (transition.mirrored) {
                zone_.mirror();
            }
            keepIfNew(transition.target, choice, antichain);
        }
    }

    void keepIfNew(const TwinPlant::State& state, std::uint32_t choice, const Antichain<Int>* antichain) {
        const Components<StateBounds> bounds = product_.stateBounds(state);
        if (!zone_.settle(bounds)) {
            return;
        }
        Successor successor{.state = state,
                            .choice = choice,
                            .keys = product_.selfMirroring(state) ? 2U : 1U,
                            .start = data_.size(),
                            .antichain = antichain};
        for (std::uint32_t which = 0; which < successor.keys; ++which) {
            const std::span<const Int> key = zone_.key(bounds);
            if (antichain != nullptr && antichain->covers(key, kernels_)) {
                data_.resize(successor.start);
                return;
            }
            data_.insert(data_.end(), key.begin(), key.end());
            successor.keySize = key.size();
            if (successor.keys == 2) {
                zone_.mirror();
            }
        }
        if (state.faulty != 0) {
            const Int age = zone_.age(product_.stopwatch());
            successor.age = age == bound::infinity<Int> ? ZoneSearch::endless : age;
        }
        zone_.store(bounds, data_);
        successor.end = data_.size();
        successors_.push_back(successor);
    }

    const SearchSpace& space_;
    const TwinPlant& product_;
    const Kernels<Int>& kernels_;
    LateTimestamps<Int> zone_;
    std::vector<TwinPlant::Transition> transitions_;
    std::vector<const Antichain<Int>*> antichains_;
    std::vector<Successor> successors_;
    std::vector<Int> data_;
};

} // namespace faultscope
