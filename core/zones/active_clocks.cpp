#include "core/zones/active_clocks.h"

#include <algorithm>
#include <numeric>

namespace faultscope {

ActiveClocks::ActiveClocks(std::span<const ClockCeiling> ceilings, std::size_t first, std::int64_t scale)
    : first_(first), scale_(scale) {
    for (std::size_t clock = 0; clock < ceilings.size(); ++clock) {
        if (ceilings[clock].active()) {
            clocks_.push_back({idAt<ClockId>(clock), ceilings[clock]});
        }
    }
}

std::size_t ActiveClocks::indexOf(ClockId clock) const {
    const auto found = std::ranges::lower_bound(clocks_, clock, {}, &Clock::id);
    return found != clocks_.end() && found->id == clock ? first_ + (found - clocks_.begin()) : 0;
}

void ActiveClocks::appendCeilings(std::vector<std::int64_t>& lower, std::vector<std::int64_t>& upper) const {
    for (const Clock& clock : clocks_) {
        lower.push_back(std::max<std::int64_t>(-1, clock.ceiling.lower * scale_));
        upper.push_back(std::max<std::int64_t>(-1, clock.ceiling.upper * scale_));
    }
}

bool ActiveClocks::constrain(Zone& zone, std::span<const ClockBound> constraint) const {
    return std::ranges::all_of(constraint, [&](const ClockBound& atom) {
        const std::size_t at = indexOf(atom.clock);
        const ClockBound moved{ClockId{}, atom.relation, atom.value};
        return at == 0 || zone.constrain({&moved, 1}, at, scale_);
    });
}

void ActiveClocks::appendSources(const ActiveClocks& before, std::vector<std::size_t>& sources) const {
    for (const Clock& clock : clocks_) {
        sources.push_back(before.indexOf(clock.id));
    }
}

void ActiveClocks::arrive(Zone& zone, const ActiveClocks& before, std::span<const ClockReset> resets) const {
    for (std::size_t k = 0; k < clocks_.size(); ++k) {
        const auto reset = std::ranges::find(resets, clocks_[k].id, &ClockReset::clock);
        if (reset != resets.end()) {
            zone.reset(first_ + k, reset->value * scale_);
        } else if (before.indexOf(clocks_[k].id) == 0) {
            zone.forget(first_ + k);
        }
    }
}

Zone ActiveClocks::after(const Zone& zone, const ActiveClocks& before, std::span<const ClockReset> resets) const {
    std::vector<std::size_t> sources(first_);
    std::iota(sources.begin(), sources.end(), 0);
    appendSources(before, sources);
    Zone next = zone.select(sources);
    arrive(next, before, resets);
    return next;
}

} // namespace faultscope
