#pragma once

// The passed list of the zone search, with subsumption by aLU simulation (Herbreteau, Srivathsan and Walukiewicz,
// "Better abstractions for timed automata", LICS 2012), which timestamps.h turns into a comparison of keys.

#include "core/explore/antichain.h"
#include "core/explore/twin_plant.h"

#include <boost/unordered/unordered_flat_map.hpp>

namespace faultscope {

/// Per discrete state, the keys of the zones that no other zone simulates. The zones themselves are not kept.
template <class Int>
class PassedList {
public:
    [[nodiscard]] const Antichain<Int>* find(const TwinPlant::State& state) const {
        const auto found = antichains_.find(state);
        return found == antichains_.end() ? nullptr : &found->second;
    }

    Antichain<Int>& antichain(const TwinPlant::State& state, const Progress& progress) {
        if (antichains_.size() == antichains_.max_load() && antichains_.size() > 10'000) {
            progress.reserve(2 * antichains_.bucket_count() * sizeof(*antichains_.begin()));
        }
        return antichains_[state];
    }

    /// What find() gave, if the list has the same places() as then.
    Antichain<Int>& antichain(const Antichain<Int>& found) { return const_cast<Antichain<Int>&>(found); }
    [[nodiscard]] std::size_t places() const { return antichains_.bucket_count(); }

    [[nodiscard]] std::size_t discreteStates() const { return antichains_.size(); }

private:
    boost::unordered_flat_map<TwinPlant::State, Antichain<Int>> antichains_;
};

} // namespace faultscope
