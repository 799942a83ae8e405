#include "core/monitor/possible_states.h"

#include <algorithm>

namespace faultscope {

void PossibleStates::clear() {
    for (const State& state : all()) {
        first_[state.kind()] = 0;
    }
    used_ = 0;
}

std::size_t PossibleStates::add(State& state, std::span<const WideInt> lower, std::span<const WideInt> upper) {
    first_.resize(std::max(first_.size(), state.kind() + 1));
    std::uint32_t& first = first_[state.kind()];
    for (std::uint32_t link = first; link != 0; link = states_[link - 1].next) {
        if (states_[link - 1].zone.simulates(state.zone, lower, upper)) {
            return 0;
        }
    }
    const std::uint32_t ordinal = first == 0 ? 1 : states_[first - 1].ordinal + 1;
    for (std::uint32_t* link = &first; *link != 0;) {
        State& other = states_[*link - 1];
        other.covered = state.zone.simulates(other.zone, lower, upper);
        if (other.covered) {
            *link = other.next;
        } else {
            link = &other.next;
        }
    }
    states_.resize(std::max(states_.size(), used_ + 1));
    state.covered = false;
    state.next = first;
    state.ordinal = ordinal;
    std::swap(states_[used_], state);
    first = static_cast<std::uint32_t>(++used_);
    return ordinal;
}

PossibleStates::Snapshot PossibleStates::snapshot() const {
    Snapshot result;
    for (const State& state : std::span(states_).first(used_)) {
        if (!state.covered) {
            result.emplace_back(state.kind(), state.zone);
        }
    }
    std::sort(result.begin(), result.end()); // NOLINT(modernize-use-ranges): zones have only operator<.
    return result;
}

} // namespace faultscope
