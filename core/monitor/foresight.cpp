#include "core/monitor/foresight.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

namespace faultscope {
namespace {

struct ForesightTooSlow {};

/// Keeps only zones that no other includes. False if `zone` adds nothing.
template <class Includes>
bool addGreatest(std::vector<Zone>& zones, const Zone& zone, Includes includes) {
    if (std::ranges::any_of(zones, [&](const Zone& other) { return includes(other, zone); })) {
        return false;
    }
    std::erase_if(zones, [&](const Zone& other) { return includes(zone, other); });
    zones.push_back(zone);
    return true;
}

} // namespace

Foresight::Foresight(const Network& network, Progress& progress, std::uint64_t budget)
    : graph_(network, progress, DiscreteGraph::Failures::Keep), progress_(progress), budget_(budget),
      stopwatch_(network.clocks().size() + 1) {
    try {
        findArrivals();
        for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
            const auto fault = idAt<FaultTypeId>(type);
            const Zones healthy = network.logicalTime() ? healthyInLogicalTime(fault) : healthyInDenseTime(fault);
            const Zones near = close(fault);
            std::vector<Prospect> prospects;
            for (std::size_t at = 0; at < arrivals_.size(); ++at) {
                prospects.push_back({valuesOf(at, healthy[at]), valuesOf(at, near[at])});
            }
            prospects_.push_back(std::move(prospects));
        }
    } catch (const ForesightTooSlow&) {
        arrivals_.clear();
    }
}

const Foresight::Prospect& Foresight::prospect(FaultTypeId fault, const Configuration& configuration) {
    return prospects_[index(fault)].at(index(graph_.intern(configuration)));
}

void Foresight::spend(std::uint64_t operations) {
    constexpr std::uint64_t overhead = 32;
    const std::uint64_t cost = operations * (overhead + ((stopwatch_ + 1) * (stopwatch_ + 1)));
    if (cost > budget_) {
        throw ForesightTooSlow();
    }
    budget_ -= cost;
    progress_.advance();
}

/// A search forwards, so that the fixed points need not look at what cannot be reached.
void Foresight::findArrivals() {
    constexpr std::uint64_t costOfNewConfiguration = 16;
    Zones passed;
    std::vector<std::vector<bool>> fired;
    std::deque<std::pair<ConfigurationId, Zone>> waiting;
    std::vector<std::int64_t> lower(stopwatch_ + 1, -1);
    std::vector<std::int64_t> upper = lower;
    const auto enter = [&](ConfigurationId at, Zone zone) {
        const DiscreteGraph::Node& node = graph_.node(at);
        if (!zone.constrain(node.invariant)) {
            return false;
        }
        if (!node.frozen) {
            zone.elapse();
            zone.constrain(node.invariant);
        }
        std::ranges::transform(node.ceilings, lower.begin() + 1, &ClockCeiling::lower);
        std::ranges::transform(node.ceilings, upper.begin() + 1, &ClockCeiling::upper);
        spend(1 + ((graph_.size() - passed.size()) * costOfNewConfiguration));
        passed.resize(graph_.size());
        spend(passed[index(at)].size() / 4);
        if (addGreatest(passed[index(at)], zone,
                        [&](const Zone& a, const Zone& b) { return a.simulates(b, lower, upper); })) {
            waiting.emplace_back(at, std::move(zone));
        }
        return true;
    };
    for (const ConfigurationId start : graph_.initial()) {
        enter(start, Zone::zero(stopwatch_));
    }
    for (; !waiting.empty(); waiting.pop_front()) {
        const auto& [at, zone] = waiting.front();
        if (std::ranges::find(passed[index(at)], zone) == passed[index(at)].end()) {
            continue;
        }
        const std::vector<DiscreteGraph::Arc>& arcs = graph_.arcs(at);
        arrivals_.resize(graph_.size());
        fired.resize(graph_.size());
        fired[index(at)].resize(arcs.size());
        for (std::size_t i = 0; i < arcs.size() && arcs[i].event != DiscreteGraph::failingEvent; ++i) {
            Zone next = zone;
            if (!next.constrain(arcs[i].guard)) {
                continue;
            }
            next.reset(arcs[i].resets);
            if (enter(arcs[i].target, std::move(next)) && !fired[index(at)][i]) {
                fired[index(at)][i] = true;
                arrivals_[index(arcs[i].target)].push_back({at, &arcs[i]});
            }
        }
    }
}

Zone Foresight::allowed(std::size_t configuration) const {
    Zone zone = Zone::everything(stopwatch_);
    zone.constrain(graph_.node(idAt<ConfigurationId>(configuration)).invariant);
    return zone;
}

/// The values from which the step leads into `zone` at once.
std::optional<Zone> Foresight::before(const Arrival& arrival, Zone zone) const {
    for (const ClockReset& reset : arrival.arc->resets) {
        const std::size_t clock = index(reset.clock) + 1;
        if (!zone.constrain(clock, 0, bound::weak<std::int64_t>(reset.value)) ||
            !zone.constrain(0, clock, bound::weak<std::int64_t>(-reset.value))) {
            return std::nullopt;
        }
        zone.forget(clock);
    }
    if (!zone.constrain(arrival.arc->guard) || !zone.constrain(graph_.node(arrival.source).invariant)) {
        return std::nullopt;
    }
    return zone;
}

/// The states that can get to one of `goals` without the fault.
Foresight::Zones Foresight::reaching(const Zones& goals, FaultTypeId fault) {
    Zones found(goals.size());
    std::multimap<std::size_t, Zone, std::greater<>> waiting;
    const auto enter = [&](std::size_t at, Zone zone) {
        if (const DiscreteGraph::Node& node = graph_.node(idAt<ConfigurationId>(at)); !node.frozen) {
            zone.rewind();
            zone.constrain(node.invariant);
        }
        spend(1 + (found[at].size() / 4));
        if (addGreatest(found[at], zone, [](const Zone& a, const Zone& b) { return a.includes(b); })) {
            waiting.emplace(at, std::move(zone));
        }
    };
    for (std::size_t at = 0; at < goals.size(); ++at) {
        for (const Zone& zone : goals[at]) {
            enter(at, zone);
        }
    }
    // In sweeps against the order of discovery, so that a chain is crossed in one.
    for (std::size_t at = goals.size(); !waiting.empty();) {
        const auto next = waiting.lower_bound(at);
        const auto entry = waiting.extract(next != waiting.end() ? next : waiting.begin());
        at = entry.key();
        const Zone& zone = entry.mapped();
        if (std::ranges::find(found[at], zone) == found[at].end()) {
            continue;
        }
        for (const Arrival& arrival : arrivals_[at]) {
            if (std::optional<Zone> earlier = arrival.arc->fault == fault ? std::nullopt : before(arrival, zone)) {
                enter(index(arrival.source), std::move(*earlier));
            }
        }
    }
    return found;
}

bool Foresight::within(const Zone& zone, const std::vector<Zone>& zones) {
    if (std::ranges::any_of(zones, [&](const Zone& other) { return other.includes(zone); })) {
        return true;
    }
    std::vector<Zone> rest{zone};
    for (const Zone& other : zones) {
        for (const Zone& piece : std::exchange(rest, {})) {
            spend(stopwatch_);
            std::ranges::move(piece.minus(other), std::back_inserter(rest));
        }
    }
    return rest.empty();
}

/// Keeps the states that can get back among the kept ones after some time, until none is lost. Any such time gives
/// the same limit; doubling it keeps a long timer or a counter from costing a round per time unit.
Foresight::Zones Foresight::healthyInDenseTime(FaultTypeId fault) {
    Zones kept(arrivals_.size());
    for (std::size_t at = 0; at < kept.size(); ++at) {
        const bool reached = !arrivals_[at].empty() || at < graph_.initial().size();
        kept[at].assign(reached ? 1 : 0, allowed(at));
    }
    constexpr std::int64_t longest = std::int64_t{1} << 40U;
    for (std::int64_t time = graph_.network().commonFactor();; time = std::min(2 * time, longest)) {
        Zones goals = kept;
        for (std::vector<Zone>& zones : goals) {
            for (Zone& zone : zones) {
                zone.constrain(0, stopwatch_, bound::weak(-time));
            }
        }
        Zones next(kept.size());
        bool lost = false;
        Zones found = reaching(goals, fault);
        for (std::size_t at = 0; at < kept.size(); ++at) {
            for (Zone& zone : found[at]) {
                if (zone.constrain(stopwatch_, 0, bound::zero<std::int64_t>)) {
                    zone.forget(stopwatch_);
                    addGreatest(next[at], zone, [](const Zone& a, const Zone& b) { return a.includes(b); });
                }
            }
            if (std::ranges::all_of(kept[at], [&](const Zone& zone) { return within(zone, next[at]); })) {
                next[at] = kept[at];
            } else {
                lost = true;
            }
        }
        if (!lost) {
            return kept;
        }
        kept = std::move(next);
    }
}

/// Drops the configurations all of whose steps are faults or lead to dropped ones. Idling is a step.
Foresight::Zones Foresight::healthyInLogicalTime(FaultTypeId fault) const {
    std::vector<std::size_t> ways(arrivals_.size());
    for (const std::vector<Arrival>& arrivals : arrivals_) {
        for (const Arrival& arrival : arrivals) {
            ways[index(arrival.source)] += arrival.arc->fault == fault ? 0 : 1;
        }
    }
    std::vector<std::size_t> dropped;
    for (std::size_t at = 0; at < ways.size(); ++at) {
        dropped.insert(dropped.end(), ways[at] == 0 ? 1 : 0, at);
    }
    Zones healthy(ways.size(), {Zone::everything(stopwatch_)});
    while (!dropped.empty()) {
        const std::size_t at = dropped.back();
        dropped.pop_back();
        healthy[at].clear();
        for (const Arrival& arrival : arrivals_[at]) {
            if (arrival.arc->fault != fault && --ways[index(arrival.source)] == 0) {
                dropped.push_back(index(arrival.source));
            }
        }
    }
    return healthy;
}

Foresight::Zones Foresight::close(FaultTypeId fault) {
    Zones goals(arrivals_.size());
    for (std::size_t at = 0; at < goals.size(); ++at) {
        for (const Arrival& arrival : arrivals_[at]) {
            if (std::optional<Zone> zone = arrival.arc->fault == fault ? before(arrival, allowed(at)) : std::nullopt) {
                goals[index(arrival.source)].push_back(std::move(*zone));
            }
        }
    }
    return reaching(goals, fault);
}

Foresight::Values Foresight::valuesOf(std::size_t configuration, const std::vector<Zone>& zones) const {
    Values values;
    for (const Zone& zone : zones) {
        Zone said = allowed(configuration);
        std::vector<Difference>& differences = values.emplace_back();
        for (std::size_t i = 0; i < stopwatch_; ++i) {
            for (std::size_t j = 0; j < stopwatch_; ++j) {
                if (zone.at(i, j) < said.at(i, j)) {
                    said.constrain(i, j, zone.at(i, j));
                    differences.push_back({i, j, zone.at(i, j)});
                }
            }
        }
    }
    return values;
}

} // namespace faultscope
