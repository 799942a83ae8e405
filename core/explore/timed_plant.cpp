#include "core/explore/timed_plant.h"

#include "core/base/disjoint_sets.h"

#include <algorithm>

namespace faultscope {

void require(Timing& timing, const ClockBound& atom, std::int64_t scale) {
    const std::int64_t value = atom.value * scale;
    (atom.isUpper() ? timing.latest : timing.earliest)
        .push_back({index(atom.clock), bound::make(atom.isUpper() ? value : -value, atom.isStrict())});
}

void joinGroup(Timing& timing, Anchor group) {
    timing.earliest.push_back({group, bound::zero<std::int64_t>});
    timing.stamps.push_back({group, 0});
}

void addClock(StateBounds& bounds, Anchor clock, ClockCeiling ceiling, std::int64_t scale) {
    if (ceiling.lower >= 0) {
        bounds.lowerCeilings.push_back({clock, ceiling.lower * scale});
    }
    if (ceiling.upper >= 0) {
        bounds.upperCeilings.push_back({clock, ceiling.upper * scale});
    }
    if (ceiling.active()) {
        bounds.live.push_back(clock);
    }
}

void addGroup(StateBounds& bounds, Anchor group) {
    bounds.present.earliest.push_back({group, bound::zero<std::int64_t>});
    bounds.live.push_back(group);
}

TimedPlant::TimedPlant(DiscreteGraph& graph, std::int64_t scale, const Tuning& tuning)
    : graph_(graph), scale_(scale), tuning_(tuning) {
    formGroups();
    addStateBounds();
}

void TimedPlant::formGroups() {
    const std::vector<Process>& processes = network().processes();
    const std::size_t clocks = network().clocks().size();
    // The processes, then the clocks, then the variables.
    const std::size_t items = processes.size() + clocks + network().variables().size();
    DisjointSets sharing(items);
    const bool together = !tuning_.localTime || network().hasGlobalRules() || clocks == 0;
    for (std::size_t p = 0; p < processes.size(); ++p) {
        sharing.unite(together ? 0 : p, p);
        for (const ClockId clock : processes[p].clocks) {
            sharing.unite(processes.size() + index(clock), p);
        }
        for (const std::uint32_t variable : processes[p].variables) {
            sharing.unite(processes.size() + clocks + variable, p);
        }
    }
    std::vector<std::optional<std::uint32_t>> numbers(items);
    for (std::size_t p = 0; p < processes.size(); ++p) {
        std::optional<std::uint32_t>& number = numbers[sharing.root(p)];
        if (!number) {
            number = groups_++;
        }
        processGroups_.push_back(*number);
    }
    groups_ = std::max(groups_, 1U);
    for (std::size_t clock = 0; clock < clocks; ++clock) {
        clockGroups_.push_back(numbers[sharing.root(processes.size() + clock)].value_or(0));
    }
}

void TimedPlant::addStateBounds() {
    while (states() < graph_.size()) {
        addState(compileStateBounds(graph_.node(idAt<ConfigurationId>(states()))));
    }
}

StateBounds TimedPlant::compileStateBounds(const DiscreteGraph::Node& node) const {
    StateBounds bounds;
    for (const ClockBound& atom : node.invariant) {
        if (atom.isUpper()) {
            require(bounds.present, atom, scale_);
        }
    }
    for (std::size_t p = 0; node.frozen && p < processGroups_.size(); ++p) {
        if (groups_ == 1 ? p == 0
                         : network().processes()[p].locations[node.configuration[p]].urgency != Urgency::Normal) {
            bounds.present.latest.push_back({groupAnchor(processGroups_[p]), bound::zero<std::int64_t>});
        }
    }
    const ClockCeiling coarse{network().greatestConstant(), network().greatestConstant()};
    for (Anchor clock = 0; clock < node.ceilings.size(); ++clock) {
        addClock(bounds, clock, tuning_.simulation || !node.ceilings[clock].active() ? node.ceilings[clock] : coarse,
                 scale_);
    }
    for (std::uint32_t group = 0; group < groups_; ++group) {
        addGroup(bounds, groupAnchor(group));
    }
    return bounds;
}

// Only the groups that take part are held to their invariants here. The others are when they next move, and at
// the present moment; so are the target's upper bounds.
std::optional<Timing> TimedPlant::compileTiming(ConfigurationId source, const DiscreteGraph::Arc& arc) const {
    const auto takesPart = [&](Anchor anchor) {
        const std::size_t group = anchor < clockGroups_.size() ? clockGroups_[anchor] : anchor - clockGroups_.size();
        return groups_ == 1 || std::ranges::any_of(arc.edges, [&](const EdgeRef& edge) {
                   return processGroups_[index(edge.process)] == group;
               });
    };
    Timing timing;
    for (const ClockBound& atom : graph_.node(arc.target).invariant) {
        const auto reset = std::ranges::find(arc.resets, atom.clock, &ClockReset::clock);
        if (reset != arc.resets.end() && !holdsAt(atom, reset->value)) {
            return std::nullopt;
        }
        if (reset == arc.resets.end() && !atom.isUpper() && takesPart(index(atom.clock))) {
            require(timing, atom, scale_);
        }
    }
    for (const ClockBound& atom : arc.guard) {
        require(timing, atom, scale_);
    }
    for (const Anchored& limit : stateBounds(source).present.latest) {
        if (takesPart(limit.anchor)) {
            timing.latest.push_back(limit);
        }
    }
    for (std::uint32_t group = 0; group < groups_; ++group) {
        if (takesPart(groupAnchor(group))) {
            joinGroup(timing, groupAnchor(group));
        }
    }
    for (const ClockReset& reset : arc.resets) {
        timing.stamps.push_back({index(reset.clock), reset.value * scale_});
    }
    return timing;
}

void TimedPlant::compileMoves(ConfigurationId id, Entry& entry) {
    const std::vector<DiscreteGraph::Arc>& arcs = graph_.arcs(id);
    addStateBounds();
    entry.moves.reserve(arcs.size());
    entry.timings.reserve(arcs.size());
    for (std::uint32_t choice = 0; choice < arcs.size(); ++choice) {
        const DiscreteGraph::Arc& arc = arcs[choice];
        if (std::optional<Timing> timing = compileTiming(id, arc)) {
            const auto shifts =
                std::ranges::count_if(arc.resets, [](const ClockReset& reset) { return reset.value != 0; });
            entry.moves.push_back({&arc, id, arc.target, arc.event, arc.fault, choice,
                                   static_cast<std::uint32_t>(shifts),
                                   &entry.timings.emplace_back(std::move(*timing))});
        }
    }
}

auto TimedPlant::counterpart(ConfigurationId source, const Move& move) -> const Move& {
    if (move.source == source) {
        return move; // NOLINT(bugprone-return-const-ref-from-parameter): moves live as long as their graph.
    }
    const Configuration& before = graph_.node(move.source).configuration;
    const Configuration& after = graph_.node(move.target).configuration;
    Configuration target = graph_.node(source).configuration;
    for (std::size_t k = 0; k < target.size(); ++k) {
        target[k] = before[k] != after[k] ? after[k] : target[k];
    }
    for (const Move& other : prepare(source)) {
        if (other.event == move.event && other.arc->edges == move.arc->edges && other.arc->guard == move.arc->guard &&
            other.arc->resets == move.arc->resets && graph_.node(other.target).configuration == target) {
            return other;
        }
    }
    throw std::logic_error("independent steps do not commute");
}

} // namespace faultscope
