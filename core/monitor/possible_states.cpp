#include "core/monitor/possible_states.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

constexpr std::size_t mostZonesMerged = 16;

/// False too when `budget` runs out.
bool coveredBy(const FineZone& zone, std::span<const FineZone* const> zones, int& budget) {
    if (std::ranges::any_of(zones, [&](const FineZone* other) { return other->includes(zone); })) {
        return true;
    }
    if (zones.size() < 2 || --budget < 0) {
        return false;
    }
    return std::ranges::all_of(zone.minus(*zones.front()),
                               [&](const FineZone& piece) { return coveredBy(piece, zones.subspan(1), budget); });
}

} // namespace

void PossibleStates::clear() {
    kinds_.clear();
    used_ = 0;
}

std::size_t PossibleStates::add(State& state, std::span<const WideInt> lower, std::span<const WideInt> upper) {
    std::uint32_t& first = kinds_[state.kind()].first;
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

void PossibleStates::merge(std::size_t position) {
    State& state = states_[position];
    Kind& kind = kinds_[state.kind()];
    if (state.covered || states_[kind.first - 1].next == 0 || std::exchange(kind.mergeTried, true)) {
        return;
    }
    std::vector<const FineZone*> zones;
    FineZone hull = state.zone;
    for (std::uint32_t link = kind.first; link != 0; link = states_[link - 1].next) {
        hull.join(*zones.emplace_back(&states_[link - 1].zone));
    }
    if (int budget = 4096; zones.size() > mostZonesMerged || !coveredBy(hull, zones, budget)) {
        return;
    }
    for (std::uint32_t link = kind.first; link != 0; link = states_[link - 1].next) {
        states_[link - 1].covered = link != position + 1;
    }
    state.zone = std::move(hull);
    state.next = 0;
    kind.first = static_cast<std::uint32_t>(position + 1);
}

std::size_t PossibleStates::hash() const {
    std::size_t sum = 0;
    for (const State& state : all()) {
        sum += state.covered ? 0 : (state.zone.hash() | 1U) * ((2 * state.kind()) + 1);
    }
    return sum;
}

bool PossibleStates::has(const State& state) const {
    const auto kind = kinds_.find(state.kind());
    std::uint32_t link = kind == kinds_.end() ? 0 : kind->second.first;
    while (link != 0 && states_[link - 1].zone != state.zone) {
        link = states_[link - 1].next;
    }
    return link != 0;
}

bool PossibleStates::sameAs(const PossibleStates& other) const {
    return std::ranges::count(all(), false, &State::covered) ==
               std::ranges::count(other.all(), false, &State::covered) &&
           std::ranges::all_of(all(), [&](const State& state) { return state.covered || other.has(state); });
}

std::size_t PossibleStates::bytes() const {
    return states_.empty() ? 0 : states_.size() * (sizeof(State) + states_.front().zone.bounds().size_bytes());
}

} // namespace faultscope
