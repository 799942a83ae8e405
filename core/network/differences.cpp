#include "core/network/differences.h"

#include "core/language/limits.h"
#include "core/network/clock_constraints.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

constexpr std::int64_t endlessHalves = std::int64_t{1} << 40;

/// Both ends are included.
struct Halves {
    std::int64_t lowest = 0;
    std::int64_t highest = 0;
};

Halves classAt(const Difference& difference, std::size_t rank) {
    return {rank == 0 ? -endlessHalves : difference.cuts[rank - 1],
            rank == difference.cuts.size() ? endlessHalves : difference.cuts[rank] - 1};
}

/// The guard, with the clock held to these values; none if that cannot be.
std::optional<ClockConstraint> confined(const ClockConstraint& guard, ClockId clock, Halves values) {
    if (values.highest < 0) {
        return std::nullopt;
    }
    ClockConstraint bounds;
    if (values.lowest > 0) {
        bounds.push_back({clock, values.lowest % 2 == 0 ? Relation::GreaterEqual : Relation::Greater,
                          static_cast<std::int32_t>(values.lowest / 2)});
    }
    if (values.highest < endlessHalves / 2) {
        bounds.push_back({clock, values.highest % 2 == 0 ? Relation::LessEqual : Relation::Less,
                          static_cast<std::int32_t>((values.highest + 1) / 2)});
    }
    return bothOf(std::move(bounds), guard);
}

std::optional<std::int64_t> halvesSet(const Step& step, ClockId clock) {
    const auto reset = std::ranges::find(step.resets, clock, &ClockReset::clock);
    return reset == step.resets.end() ? std::nullopt : std::optional(2 * std::int64_t{reset->value});
}

void splitByClass(Step step, const Difference& difference, std::size_t slot, std::vector<Step>& into) {
    const auto first = halvesSet(step, difference.first);
    const auto second = halvesSet(step, difference.second);
    if (!first && !second) {
        into.push_back(std::move(step));
        return;
    }
    for (std::size_t rank = 0; rank <= difference.cuts.size(); ++rank) {
        const auto [lowest, highest] = classAt(difference, rank);
        std::optional<ClockConstraint> guard;
        if (!second) {
            guard = confined(step.guard, difference.second, {*first - highest, *first - lowest});
        } else if (!first) {
            guard = confined(step.guard, difference.first, {*second + lowest, *second + highest});
        } else if (*first - *second >= lowest && *first - *second <= highest) {
            guard = step.guard;
        }
        if (guard) {
            Step& piece = into.emplace_back(step);
            piece.guard = std::move(*guard);
            piece.target[slot] = static_cast<std::int32_t>(std::clamp<std::int64_t>(0, lowest, highest));
        }
    }
}

} // namespace

std::vector<Step> withDifferences(const Tables& tables, Step step) {
    const std::vector<Difference>& differences = tables.program.differences;
    const auto slotOf = [&](std::size_t i) { return tables.instances.size() + differences[i].variable; };
    std::vector<bool> live(differences.size());
    for (std::size_t process = 0; process < tables.instances.size(); ++process) {
        if (const auto& lists = tables.instances[process].liveDifferences; !lists.empty()) {
            for (const std::uint32_t i : lists[step.target[process]]) {
                live[i] = true;
            }
        }
    }
    for (std::size_t i = 0; i < differences.size(); ++i) {
        step.target[slotOf(i)] = live[i] ? step.target[slotOf(i)] : 0;
    }
    std::vector<Step> pieces;
    pieces.push_back(std::move(step));
    for (std::size_t i = 0; i < differences.size(); ++i) {
        if (!live[i]) {
            continue;
        }
        std::vector<Step> finer;
        for (Step& piece : pieces) {
            splitByClass(std::move(piece), differences[i], slotOf(i), finer);
            if (std::ssize(finer) > limits::branching.most) {
                throw limits::branching.error();
            }
        }
        pieces = std::move(finer);
    }
    return pieces;
}

} // namespace faultscope::compiled
