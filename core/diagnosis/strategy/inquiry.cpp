#include "core/diagnosis/strategy/inquiry.h"

#include "core/diagnosis/strategy/shortcuts.h"
#include "core/reduce/accesses.h"

#include <algorithm>

namespace faultscope {

FaultFreeRuns& PreparedPlant::faultFree(FaultTypeId fault) {
    return faultFree_.try_emplace(fault, timed_, fault, tuning_, progress_).first->second;
}

void PreparedPlant::requireNoFailureBefore(FaultTypeId fault) {
    if (!mayFail_) {
        mayFail_ = compiled::mayFail(Network::Tables::of(network()));
    }
    if (*mayFail_) {
        faultFree(fault).explore(UINT64_MAX);
    }
}

bool Inquiry::answered() const {
    if (known.lasso) {
        return true;
    }
    if (limit) {
        return known.upper <= bound::weak(*limit);
    }
    return known.upper != ZoneSearch::endless && (!leastDelay || known.lower >= known.upper);
}

void Inquiry::boundWithoutLatency(ZoneSearch::Age upper) {
    if (twin.latency() != nullptr && upper != ZoneSearch::faultFree && upper != ZoneSearch::endless) {
        upper = bound::add(upper, bound::weak(twin.latency()->most()));
    }
    known.upper = std::min(known.upper, upper);
}

Attempt::Attempt(Inquiry& inquiry, std::unique_ptr<SearchSpace> space, Proves proves)
    : inquiry_(inquiry), space_(std::move(space)), proves_(proves),
      search_(inquiry.plant.network().logicalTime()
                  ? ConfusionSearch::inLogicalTime(*space_, inquiry.limit, inquiry.plant.progress())
                  : ConfusionSearch::inDenseTime(*space_, inquiry.limit, inquiry.plant.tuning(),
                                                 inquiry.plant.progress())) {}

void Attempt::pass(Confusion found) {
    ConfusionBounds& known = inquiry_.known;
    known.states += found.states - found_.states;
    found_ = std::move(found);
    inquiry_.plant.shiftsZones = inquiry_.plant.shiftsZones || found_.shiftsZones;
    if (proves_ != Proves::Upper) {
        known.lower = std::max(known.lower, found_.longest);
        known.lasso = found_.lasso;
    }
    if (proves_ != Proves::Lower && found_.complete && !found_.lasso) {
        if (space_->product().latency() == nullptr) {
            inquiry_.boundWithoutLatency(found_.longest);
        } else {
            known.upper = std::min(known.upper, found_.longest);
        }
    }
}

bool Attempt::run(std::uint64_t& budget) {
    const std::uint64_t before = found_.states;
    const ZoneSearch::Age lower = inquiry_.known.lower;
    try {
        pass(search_->run(budget, proves_ == Proves::Upper ? ZoneSearch::endless : inquiry_.known.upper));
    } catch (...) {
        pass(search_->soFar());
        throw;
    }
    const bool ended = found_.complete || found_.lasso;
    if (inquiry_.served != nullptr && (inquiry_.known.lasso || inquiry_.known.lower > lower)) {
        if (const std::optional<TwinPlant::Path> path = worstPath()) {
            inquiry_.served->leads.push_back({Route(space_->product(), *path, 0), Route(space_->product(), *path, 1)});
        }
    }
    budget -= ended ? std::min(budget, found_.states - std::min(before, found_.states)) : budget;
    return ended;
}

std::optional<TwinPlant::Path> Attempt::worstPath() {
    if (found_.lasso) {
        return found_.lasso->path;
    }
    return found_.longest == ZoneSearch::faultFree ? std::nullopt : std::optional(search_->longestPath());
}

// The turns are counted in zones and not in seconds, so that the answer and its witness are always the same.
bool pursue(Inquiry& inquiry, std::uint64_t budget) {
    constexpr std::uint64_t firstTurn = 500;
    constexpr std::uint64_t longestTurn = 1 << 17;
    constexpr std::uint64_t shortTurn = 4000;
    const bool favoured = inquiry.plant.favoursShortcuts;
    const bool plain = inquiry.twin.conditions().plain();
    if (plain && inquiry.plant.faultFree(inquiry.twin.fault()).faultImpossible()) {
        inquiry.known.upper = ZoneSearch::faultFree;
        return true;
    }
    Attempt allPairs(inquiry, std::make_unique<SearchSpace>(inquiry.twin), Attempt::Proves::Both);
    const auto searchAllPairs = [&](std::uint64_t zones) {
        zones = std::min(zones, budget);
        budget -= zones;
        allPairs.run(zones);
    };
    searchAllPairs(inquiry.plant.tuning().headStart / (favoured ? 4 : 1));
    std::vector<std::unique_ptr<Shortcut>> shortcuts;
    const bool easy = inquiry.answered();
    if (!easy) {
        shortcuts = shortcutsFor(inquiry);
    }
    for (std::uint64_t turn = firstTurn; budget > 0 && !inquiry.answered(); turn = std::min(2 * turn, longestTurn)) {
        giveTurns(shortcuts, inquiry, turn);
        if (!inquiry.answered()) {
            searchAllPairs(favoured && turn <= shortTurn ? turn : 3 * turn);
        }
    }
    if (!easy && inquiry.answered()) {
        inquiry.plant.favoursShortcuts = !allPairs.found().complete && !allPairs.found().lasso;
    }
    if (inquiry.answered() && !inquiry.known.lasso && !allPairs.found().complete) {
        inquiry.known.byShortcut = true;
        inquiry.plant.requireNoFailureBefore(inquiry.twin.fault());
    }
    return inquiry.answered();
}

} // namespace faultscope
