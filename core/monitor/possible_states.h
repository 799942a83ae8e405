#pragma once

#include "core/explore/discrete_graph.h"
#include "core/zones/zone.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace faultscope {

/// 128 bits leave room for timestamps with 27 decimals beside the greatest constant that a model may have.
using FineZone = BasicZone<WideInt>;

/// Symbolic states of a plant, none of which simulates another. Clearing keeps the memory, so that a monitor in its
/// steady state allocates nothing.
class PossibleStates {
public:
    struct State {
        ConfigurationId configuration{};
        bool faulted = false;
        std::uint16_t taken = 0; ///< A bit per change of a sampled row that has happened.
        std::size_t depth = 0;   ///< Unseen steps within the present stretch of silence.
        FineZone zone;
        bool covered = false;      ///< By a later state: to be ignored.
        std::uint32_t next = 0;    ///< One more than the position of the next state of its kind, or 0.
        std::uint32_t ordinal = 0; ///< Among the states of its kind, from 1.

        [[nodiscard]] std::uint64_t kind() const {
            return (std::uint64_t{index(configuration)} << 17U) | (std::uint64_t{taken} << 1U) | (faulted ? 1U : 0U);
        }
    };

    void clear();
    /// Frees the spare zones.
    void shrink() { states_.resize(used_); }
    /// Unless it is simulated under these ceilings, takes the state in and leaves a spare zone in its place.
    /// Returns how many states of its kind have been taken in, or 0.
    std::size_t add(State& state, std::span<const WideInt> lower, std::span<const WideInt> upper);
    /// If the zones of that state's kind make one zone together, the state gets it and the others are covered.
    /// That undoes the splitting by orders of independent steps. Each kind is tried once.
    void merge(std::size_t position);

    /// The covered ones too. Adding a state invalidates it.
    [[nodiscard]] std::span<State> all() { return {states_.data(), used_}; }
    [[nodiscard]] std::span<const State> all() const { return {states_.data(), used_}; }
    [[nodiscard]] bool empty() const { return used_ == 0; }
    /// Neither depends on the order in which the states were added.
    [[nodiscard]] std::size_t hash() const;
    [[nodiscard]] bool sameAs(const PossibleStates& other) const;
    /// Roughly, spare zones included.
    [[nodiscard]] std::size_t bytes() const;

private:
    struct Kind {
        std::uint32_t first = 0; ///< Like State::next.
        bool mergeTried = false;
    };

    [[nodiscard]] bool has(const State& state) const;

    std::vector<State> states_;
    std::size_t used_ = 0;
    boost::unordered_flat_map<std::uint64_t, Kind> kinds_;
};

} // namespace faultscope
