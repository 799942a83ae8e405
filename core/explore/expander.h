#pragma once

#include "core/explore/zone_search.h"
#include "core/explore/zone_store.h"

namespace faultscope {

/// Computes the successors of zones and keeps those that a store does not cover. One per thread.
template <class Int>
class alignas(64) Expander {
public:
    struct Successor {
        Product::State state;
        ZoneSearch::Age age = ZoneSearch::unstruck;
        std::uint32_t choice = 0;
        std::uint32_t keys = 1; ///< 2 if the key of the mirror image follows.
        std::size_t keySize = 0;
        std::size_t start = 0; ///< Of the keys, and after them the stored zone.
        std::size_t end = 0;
    };

    Expander(const Product& product, const Kernels<Int>& kernels)
        : product_(product), kernels_(kernels), zone_(product.bases(), product.anchors(), kernels) {}

    /// Adds an initial state's zone as a successor.
    void begin(const Product::State& state, std::uint32_t choice, const ZoneStore<Int>& store) {
        static const Timing atOnce{.latest = {{0, bound::zero<std::int64_t>}},
                                   .earliest = {{0, bound::zero<std::int64_t>}}};
        zone_.load(zone_.origin().data(), 0);
        zone_.step({&atOnce});
        keepIfNew(state, choice, store.find(state));
    }

    void expand(const Product::State& state, const Int* zone, const ZoneStore<Int>& store) {
        product_.transitions(state, transitions_);
        std::uint32_t shifts = 0;
        // All shelves are looked up first, so that their cache misses overlap.
        shelves_.clear();
        for (const Product::Transition& transition : transitions_) {
            if (const Shelf* shelf = shelves_.emplace_back(store.find(transition.target))) {
                shelf->prefetch();
            }
            const Product::Hop& hop = transition.hop;
            shifts = std::max(shifts, (hop.first != nullptr ? hop.first->shifts : 0) +
                                          (hop.second != nullptr ? hop.second->shifts : 0));
        }
        zone_.load(zone, shifts);
        for (std::uint32_t choice = 0; choice < transitions_.size(); ++choice) {
            const Product::Transition& transition = transitions_[choice];
            if (zone_.step(product_.timings(state, transition.hop))) {
                if (transition.mirrored) {
                    zone_.mirror();
                }
                keepIfNew(transition.target, choice, shelves_[choice]);
            }
        }
    }

    [[nodiscard]] const std::vector<Successor>& successors() const { return successors_; }
    [[nodiscard]] std::span<const Int> key(const Successor& successor, std::size_t which) const {
        return {data_.data() + successor.start + (which * successor.keySize), successor.keySize};
    }
    [[nodiscard]] std::span<const Int> zone(const Successor& successor) const {
        return {data_.data() + successor.start + (successor.keys * successor.keySize), data_.data() + successor.end};
    }
    void clear() {
        successors_.clear();
        data_.clear();
    }

private:
    using Shelf = typename ZoneStore<Int>::Shelf;

    void keepIfNew(const Product::State& state, std::uint32_t choice, const Shelf* shelf) {
        const Components<Stance> stances = product_.stances(state);
        if (!zone_.settle(stances)) {
            return;
        }
        Successor successor{
            .state = state, .choice = choice, .keys = product_.selfMirroring(state) ? 2U : 1U, .start = data_.size()};
        for (std::uint32_t which = 0; which < successor.keys; ++which) {
            const std::span<const Int> key = zone_.key(stances);
            if (shelf != nullptr && shelf->covers(key, kernels_)) {
                data_.resize(successor.start);
                return;
            }
            data_.insert(data_.end(), key.begin(), key.end());
            successor.keySize = key.size();
            if (successor.keys == 2) {
                zone_.mirror();
            }
        }
        if (state.struck != 0) {
            const Int age = zone_.age(product_.stopwatch());
            successor.age = age == bound::infinity<Int> ? ZoneSearch::endless : age;
        }
        zone_.store(stances, data_);
        successor.end = data_.size();
        successors_.push_back(successor);
    }

    const Product& product_;
    const Kernels<Int>& kernels_;
    Timestamps<Int> zone_;
    std::vector<Product::Transition> transitions_;
    std::vector<const Shelf*> shelves_;
    std::vector<Successor> successors_;
    std::vector<Int> data_;
};

} // namespace faultscope
