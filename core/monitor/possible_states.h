#pragma once

#include "core/explore/discrete_graph.h"
#include "core/zones/zone.h"

#include <cstdint>
#include <utility>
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
        std::size_t depth = 0; ///< Unseen steps within the present stretch of silence.
        FineZone zone;
        bool covered = false;      ///< By a later state: to be ignored.
        std::uint32_t next = 0;    ///< One more than the position of the next state of its kind, or 0.
        std::uint32_t ordinal = 0; ///< Among the states of its kind, from 1.

        [[nodiscard]] std::size_t kind() const { return (2 * std::size_t{index(configuration)}) + (faulted ? 1 : 0); }
    };

    /// Equal for equal sets, in whatever order their states were added.
    using Snapshot = std::vector<std::pair<std::size_t, FineZone>>;

    void clear();
    /// Unless it is simulated under these ceilings, takes the state in and leaves a spare zone in its place.
    /// Returns how many states of its kind have been taken in, or 0.
    std::size_t add(State& state, std::span<const WideInt> lower, std::span<const WideInt> upper);

    /// The covered ones too. Adding a state invalidates it.
    [[nodiscard]] std::span<State> all() { return {states_.data(), used_}; }
    [[nodiscard]] Snapshot snapshot() const;

private:
    std::vector<State> states_;
    std::size_t used_ = 0;
    std::vector<std::uint32_t> first_; ///< Per kind, like State::next.
};

} // namespace faultscope
