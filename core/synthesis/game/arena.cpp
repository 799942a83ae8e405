// Zones are abstracted by lower and upper bounds. That keeps the games exact: the observer's clocks have their greatest
// constant as both bounds, so a value is only ever stood for by one that shows the same events in the same cells.

#include "core/synthesis/game/arena.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <bit>
#include <numeric>

namespace faultscope::synthesis {
namespace {

constexpr StateId notYetKnown{std::numeric_limits<std::uint32_t>::max()};
constexpr StateId noTarget{std::numeric_limits<std::uint32_t>::max() - 1};

/// Puts the constraints of `part` on `whole`, in which its indices are `places`.
bool embed(const Zone& part, const std::vector<std::size_t>& places, Zone& whole) {
    for (std::size_t i = 0; i < places.size(); ++i) {
        for (std::size_t j = 0; j < places.size(); ++j) {
            if (i != j && !whole.constrain(places[i], places[j], part.at(i, j))) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

struct Arena::Numbers {
    boost::unordered_flat_map<std::array<std::uint32_t, 4>, SiteId> sites;
    /// By hash. A state whose hash is taken goes under the next free one.
    boost::unordered_flat_map<std::size_t, StateId> states;
};

Arena::Arena(DiscreteGraph& graph, FaultReachability& faultReachability, const SynthesisOptions& options,
             Effort& effort)
    : graph_(graph), faultReachability_(faultReachability), effort_(effort), resource_(options.resource),
      cells_(resource_), twin_(!options.diagnoser), logical_(graph.network().logicalTime()),
      scale_(resource_.granularity), delay_(logical_ ? options.delay : options.delay * scale_),
      sinceFault_(1 + resource_.clocks), numbers_(std::make_unique<Numbers>()) {
    if (resource_.clocks > mostGameClocks) {
        throw Stopped({phrase("too-many-observer-clocks", "A game with more than %1 observer clocks is out of reach."),
                       {std::to_string(mostGameClocks)}});
    }
}

Arena::~Arena() = default;

SiteId Arena::number(const Site& site) {
    const std::uint32_t flags = (site.faulty ? 1U : 0U) | (site.blind ? 2U : 0U) | (site.certain ? 4U : 0U);
    const std::array key{index(site.type), index(site.first), index(site.second), flags};
    const auto [found, fresh] = numbers_->sites.try_emplace(key, idAt<SiteId>(sites_.size()));
    if (!fresh) {
        return found->second;
    }
    const auto ceilings = [&](ConfigurationId configuration, bool present) {
        return present ? std::span(graph_.node(configuration).ceilings) : std::span<const ClockCeiling>();
    };
    const ActiveClocks first(ceilings(site.first, !site.certain), sinceFault_ + 1, scale_);
    const ActiveClocks second(ceilings(site.second, twin_), first.end(), scale_);
    const std::vector<std::int64_t> own(sinceFault_ + 1, site.blind ? -1 : resource_.greatestConstant * scale_);
    SiteData& data = sites_.emplace_back(SiteData{site, first, second, own, own});
    first.appendCeilings(data.lower, data.upper);
    second.appendCeilings(data.lower, data.upper);
    widest_ = std::max(widest_, second.end() - 1);
    data.upper[sinceFault_] = -1;
    data.lower[sinceFault_] = site.faulty && !logical_ ? delay_ : -1;
    return found->second;
}

StateId Arena::number(State state) {
    const SiteData& data = sites_[index(state.site)];
    state.zone.extrapolate(data.lower, data.upper);
    std::size_t hash =
        state.zone.hash() + (index(state.site) * 0x9E3779B97F4A7C15U) + (state.stepsSinceFault * 0xC2B2AE3D27D4EB4FU);
    for (auto at = numbers_->states.find(hash); at != numbers_->states.end(); at = numbers_->states.find(++hash)) {
        const State& known = states_[index(at->second)];
        if (known.site == state.site && known.stepsSinceFault == state.stepsSinceFault && known.zone == state.zone) {
            return at->second;
        }
    }
    effort_.progress().advance();
    states_.push_back(std::move(state));
    return numbers_->states[hash] = idAt<StateId>(states_.size() - 1);
}

bool Arena::keepInvariants(State& state) const {
    const SiteData& at = sites_[index(state.site)];
    return at.first.constrain(state.zone, graph_.node(at.site.first).invariant) &&
           (!twin_ || at.second.constrain(state.zone, graph_.node(at.site.second).invariant));
}

StateId Arena::wait(State state) {
    const Site& at = sites_[index(state.site)].site;
    if (!logical_ && !graph_.node(at.first).frozen && !(twin_ && graph_.node(at.second).frozen)) {
        state.zone.elapse();
        keepInvariants(state);
    }
    return number(std::move(state));
}

std::vector<StateId> Arena::initial() {
    const std::vector<ConfigurationId> seconds = twin_ ? graph_.initial() : std::vector<ConfigurationId>(1);
    std::vector<StateId> states;
    for (std::size_t position = 0; position < network().faultTypes().size(); ++position) {
        const auto type = idAt<FaultTypeId>(position);
        for (const ConfigurationId first : graph_.initial()) {
            if (twin_ && !faultReachability_.mayFault(first, type)) {
                continue;
            }
            for (const ConfigurationId second : seconds) {
                const SiteId site = number(Site{type, first, second});
                states.push_back(wait({.site = site, .zone = Zone::zero(clocksAt(site))}));
            }
        }
    }
    return states;
}

StateId Arena::certainty(FaultTypeId type) {
    const SiteId site = number(Site{.type = type, .faulty = true, .certain = true});
    return number(State{site, static_cast<std::int32_t>(logical_ ? delay_ + 1 : 0), Zone::everything(sinceFault_)});
}

std::vector<Arena::Step> Arena::listSteps(const Site& site) {
    std::vector<Step> steps;
    if (site.certain) {
        return steps;
    }
    const auto observable = [&](EventId event) {
        return event != idleEvent && network().events()[index(event)].kind == EventKind::Observable;
    };
    for (const DiscreteGraph::Arc& arc : graph_.arcs(site.first)) {
        if (twin_ && !site.faulty && arc.fault != site.type && !faultReachability_.mayFault(arc.target, site.type)) {
            continue;
        }
        steps.push_back({arc.event, &arc});
        if (observable(arc.event) && !twin_) {
            steps.push_back({arc.event, &arc, nullptr, true});
        } else if (observable(arc.event)) {
            for (const DiscreteGraph::Arc& other : graph_.arcs(site.second)) {
                if (other.event == arc.event) {
                    steps.push_back({arc.event, &arc, &other, true});
                }
            }
        }
    }
    if (twin_) {
        for (const DiscreteGraph::Arc& arc : graph_.arcs(site.second)) {
            if (arc.fault != site.type) {
                steps.push_back({arc.event, nullptr, &arc});
            }
        }
    }
    return steps;
}

const std::vector<Arena::Step>& Arena::steps(StateId from) {
    SiteData& data = sites_[index(siteOf(from))];
    if (!data.steps) {
        data.steps = listSteps(data.site);
    }
    return *data.steps;
}

std::optional<Arena::State> Arena::fire(const State& from, const Step& step) {
    State state{.stepsSinceFault = from.stepsSinceFault, .zone = from.zone};
    const SiteData& before = sites_[index(from.site)];
    Site to = before.site;
    if ((step.first != nullptr && !before.first.constrain(state.zone, step.first->guard)) ||
        (step.second != nullptr && !before.second.constrain(state.zone, step.second->guard))) {
        return std::nullopt;
    }
    if (step.first != nullptr) {
        to.first = step.first->target;
        state.stepsSinceFault += logical_ && to.faulty && state.stepsSinceFault <= delay_ ? 1 : 0;
        if (!to.faulty && step.first->fault == to.type) {
            to.faulty = true;
            state.zone.reset(sinceFault_);
        }
    }
    if (step.second != nullptr) {
        to.second = step.second->target;
    }
    state.site = number(to);
    const SiteData& after = sites_[index(state.site)];
    std::vector<std::size_t> sources(sinceFault_ + 1);
    std::iota(sources.begin(), sources.end(), 0);
    after.first.appendSources(before.first, sources);
    after.second.appendSources(before.second, sources);
    state.zone = state.zone.select(sources);
    if (step.first != nullptr) {
        after.first.arrive(state.zone, before.first, step.first->resets);
    }
    if (step.second != nullptr) {
        after.second.arrive(state.zone, before.second, step.second->resets);
    }
    return keepInvariants(state) ? std::optional(std::move(state)) : std::nullopt;
}

std::optional<StateId> Arena::target(StateId from, std::size_t step) {
    State& source = states_[index(from)];
    if (source.targets.empty()) {
        source.targets.assign(steps(from).size(), notYetKnown);
    }
    StateId& known = source.targets[step];
    if (known == notYetKnown) {
        effort_.spend(effortPerZone());
        const Step& taken = steps(from)[step];
        std::optional<State> state = fire(source, taken);
        if (!state) {
            known = noTarget;
        } else {
            known = taken.seen ? number(std::move(*state)) : wait(std::move(*state));
        }
    }
    return known == noTarget ? std::nullopt : std::optional(known);
}

std::optional<StateId> Arena::enter(StateId arrival, const CellBox& box, ClockSet resets) {
    effort_.spend(effortPerZone());
    const State& from = states_[index(arrival)];
    State state{from.site, from.stepsSinceFault, from.zone};
    if (!cells_.confine(state.zone, box)) {
        return std::nullopt;
    }
    for (; resets != 0; resets &= resets - 1) {
        state.zone.reset(1 + std::countr_zero(resets));
    }
    return wait(std::move(state));
}

StateId Arena::enterBlind(StateId arrival) {
    effort_.spend(effortPerZone());
    const State& from = states_[index(arrival)];
    Site blind = site(arrival);
    blind.blind = resource_.clocks > 0;
    return wait({number(blind), from.stepsSinceFault, from.zone});
}

std::optional<StateId> Arena::enterPair(const Arena& single, StateId first, StateId second) {
    effort_.spend(2 * effortPerZone());
    const Site& at = single.site(first);
    if (!at.faulty && !faultReachability_.mayFault(at.first, at.type)) {
        return std::nullopt;
    }
    const SiteId site = number(Site{at.type, at.first, single.site(second).first, at.faulty});
    // The observer's clocks go last, to be dropped once they have tied the copies together. So does the second's age.
    const std::size_t kept = clocksAt(site) + 1;
    Zone both = Zone::everything(kept + single.resource_.clocks);
    const auto put = [&](StateId state, std::size_t age, std::size_t copy) {
        const Zone& zone = single.states_[index(state)].zone;
        std::vector<std::size_t> places(zone.dimension());
        const auto ownAge = places.begin() + static_cast<std::ptrdiff_t>(single.sinceFault_);
        std::iota(places.begin() + 1, ownAge, kept);
        *ownAge = age;
        std::iota(ownAge + 1, places.end(), copy);
        return embed(zone, places, both);
    };
    if (!put(first, sinceFault_, sinceFault_ + 1) ||
        !put(second, both.dimension() - 1, sites_[index(site)].first.end())) {
        return std::nullopt;
    }
    std::vector<std::size_t> places(kept);
    std::iota(places.begin(), places.end(), 0);
    State pair{site, single.states_[index(first)].stepsSinceFault, both.select(places)};
    return keepInvariants(pair) ? std::optional(wait(std::move(pair))) : std::nullopt;
}

bool Arena::covers(StateId larger, StateId smaller) const {
    const State& one = states_[index(larger)];
    const State& other = states_[index(smaller)];
    const SiteData& data = sites_[index(one.site)];
    return larger == smaller ||
           (one.stepsSinceFault >= other.stepsSinceFault && one.zone.simulates(other.zone, data.lower, data.upper));
}

std::int64_t Arena::age(StateId state) const {
    if (!site(state).faulty) {
        return -1;
    }
    const State& data = states_[index(state)];
    return logical_ ? data.stepsSinceFault : data.zone.at(sinceFault_, 0);
}

bool Arena::late(StateId state) const {
    return age(state) > (logical_ ? delay_ : bound::weak(delay_));
}

bool Arena::mayWaitForEver(StateId state) {
    const auto waits = [&](ConfigurationId at) {
        if (logical_) {
            return graph_.arcs(at).size() == 1 && graph_.arcs(at).front().event == idleEvent;
        }
        return !graph_.node(at).frozen && std::ranges::none_of(graph_.node(at).invariant, &ClockBound::isUpper);
    };
    return waits(site(state).first) || (twin_ && waits(site(state).second));
}

std::optional<CellBox> Arena::hull(StateId state, const CellBox& box) const {
    effort_.spend(4);
    const Zone& whole = states_[index(state)].zone;
    if (box.size() <= 1) {
        return intersection(cells_.hull(whole), box);
    }
    Zone zone = whole;
    return cells_.confine(zone, box) ? std::optional(cells_.hull(zone)) : std::nullopt;
}

CellBoxes Arena::cells(StateId state) const {
    effort_.spend(4);
    return cells_.cells(states_[index(state)].zone, effort_);
}

CellBoxes Arena::lateCells(StateId state) const {
    if (!late(state)) {
        return {};
    }
    effort_.spend(8);
    Zone zone = states_[index(state)].zone;
    if (!logical_) {
        zone.constrain(0, sinceFault_, bound::strict(-delay_));
    }
    return cells_.cells(zone, effort_);
}

} // namespace faultscope::synthesis
