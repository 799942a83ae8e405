#include "core/explore/conditioned_copy.h"

#include <algorithm>

namespace faultscope {

ConditionedCopy::ConditionedCopy(TimedPlant& plant, const View& view, Conditions conditions, const Rules& rules)
    : plant_(plant), conditions_(std::move(conditions)), rules_(rules), logical_(plant.network().logicalTime()),
      sensors_(plant.network().events().size(), View::unseen) {
    for (const View::State& state : view.states) {
        std::ranges::transform(sensors_, state.symbols, sensors_.begin(),
                               [](View::Symbol one, View::Symbol other) { return std::max(one, other); });
    }
    for (const ConfigurationId start : plant.initial()) {
        initial_.push_back(intern(start, {}));
    }
}

ConfigurationId ConditionedCopy::intern(ConfigurationId plant, const Memory& memory) {
    auto& [known, ids] = *ids_.try_emplace(memory).first;
    const auto [place, added] = ids.try_emplace(memory.phase == Phase::Stopped ? ConfigurationId{} : plant);
    if (added) {
        place->second = addState(boundsOf(plant, memory));
        states_.push_back({plant, &known});
    }
    return place->second;
}

StateBounds ConditionedCopy::boundsOf(ConfigurationId plant, const Memory& memory) const {
    StateBounds bounds = memory.phase == Phase::Stopped ? StateBounds{} : plant_.stateBounds(plant);
    if (memory.phase == Phase::IndicatorDue || memory.phase == Phase::Stopped) {
        addGroup(bounds, rules_.spare);
    } else if (memory.phase == Phase::Parted && rules_.lead && !logical_) {
        bounds.present.latest.push_back({rules_.spare, bound::weak(*rules_.lead)});
        bounds.upperCeilings.push_back({rules_.spare, *rules_.lead});
        bounds.live.push_back(rules_.spare);
    }
    return bounds;
}

auto ConditionedCopy::after(Memory memory, const DiscreteGraph::Arc& arc) const -> std::optional<Memory> {
    const Network& network = plant_.network();
    if (conditions_.maxFaults && conditions_.isFault(network, std::nullopt, arc.event, arc.edges) &&
        ++memory.faults > *conditions_.maxFaults) {
        return std::nullopt;
    }
    const bool fault = conditions_.isFault(network, rules_.fault, arc.event, arc.edges);
    if (rules_.role == Role::Faulty) {
        if (memory.phase == Phase::FaultFree && fault) {
            memory.phase = conditions_.hasIndicators(rules_.fault) ? Phase::IndicatorDue : Phase::Counting;
        } else if (memory.phase == Phase::IndicatorDue && conditions_.indicates(rules_.fault, arc.event)) {
            memory.phase = Phase::Counting;
        }
        return memory;
    }
    const bool due = rules_.role == Role::Doomed && memory.phase == Phase::Parted;
    if (fault) {
        return due ? std::optional(Memory{.phase = Phase::Stopped}) : std::nullopt;
    }
    if (due && logical_ && rules_.lead && ++memory.steps > *rules_.lead) {
        return std::nullopt;
    }
    return memory;
}

auto ConditionedCopy::afterMissing(Memory memory, EventId event) const -> std::optional<Memory> {
    if (event == idleEvent || sensors_[index(event)] == View::unseen) {
        return std::nullopt;
    }
    const View::Symbol sensor = sensors_[index(event)];
    if (const auto place = std::ranges::lower_bound(memory.failed, sensor);
        place == memory.failed.end() || *place != sensor) {
        memory.failed.insert(place, sensor);
    }
    return std::ssize(memory.failed) <= conditions_.failingSensors ? std::optional(std::move(memory)) : std::nullopt;
}

Timing ConditionedCopy::together(ConfigurationId source, Timing timing) const {
    const Timing& present = stateBounds(source).present;
    timing.latest.insert(timing.latest.end(), present.latest.begin(), present.latest.end());
    for (const Anchored& group : present.earliest) {
        joinGroup(timing, group.anchor);
    }
    timing.stamps.push_back({rules_.spare, 0});
    return timing;
}

const Timing* ConditionedCopy::timingOf(const Move& move, ConfigurationId source, Phase before, Phase then,
                                        Entry& entry) const {
    if (before == then || (before == Phase::FaultFree && then == Phase::Counting)) {
        return move.timing;
    }
    Timing& timing = entry.timings.emplace_back(*move.timing);
    if (then == Phase::IndicatorDue) {
        timing.stamps.push_back({rules_.spare, 0});
    } else if (then == Phase::Counting) {
        // In local time the indicator could otherwise come first.
        timing.earliest.push_back({rules_.spare, bound::zero<std::int64_t>});
    } else {
        // No later moment will look at the target's invariant.
        for (const ClockBound& atom : plant_.graph().node(move.target).invariant) {
            if (atom.isUpper() && std::ranges::count(move.arc->resets, atom.clock, &ClockReset::clock) == 0) {
                require(timing, atom, plant_.scale());
            }
        }
        timing = together(source, timing);
    }
    return &timing;
}

void ConditionedCopy::compileMoves(ConfigurationId id, Entry& entry) {
    const ConfigurationId at = states_[index(id)].plant;
    const Memory& memory = *states_[index(id)].memory;
    if (memory.phase == Phase::Stopped) {
        return;
    }
    const std::vector<Move>& own = plant_.prepare(at);
    entry.timings.reserve(own.size() + 1);
    for (std::uint32_t choice = 0; choice < own.size(); ++choice) {
        Move move = own[choice];
        const std::optional<Memory> next = after(memory, *move.arc);
        if (!next) {
            continue;
        }
        const bool counts =
            next->phase != memory.phase && (next->phase == Phase::Counting || next->phase == Phase::Stopped);
        move.timing = timingOf(move, id, memory.phase, next->phase, entry);
        move.source = id;
        move.target = intern(own[choice].target, *next);
        move.event = memory.phase == Phase::Parted ? idleEvent : move.event;
        move.fault = counts ? rules_.fault : noFault;
        move.choice = choice;
        entry.moves.push_back(move);
        if (const std::optional<Memory> missed = afterMissing(*next, move.event)) {
            move.target = intern(own[choice].target, *missed);
            move.event = idleEvent;
            entry.moves.push_back(move);
        }
    }
    if ((rules_.role == Role::Doomed || rules_.role == Role::Healthy) && memory.phase == Phase::FaultFree) {
        const ConfigurationId parted = intern(at, {.phase = Phase::Parted, .faults = memory.faults});
        states_[index(id)].parting =
            &partings_.emplace_back(Move{.source = id,
                                         .target = parted,
                                         .event = idleEvent,
                                         .timing = &entry.timings.emplace_back(together(id, {}))});
    }
}

auto ConditionedCopy::counterpart(ConfigurationId source, const Move& move) -> const Move& {
    const std::vector<Move>& candidates = prepare(source);
    if (move.arc == nullptr) {
        return *parting(source);
    }
    const Move* wanted = &plant_.counterpart(plantState(source, 0), *plantMove(move, 0));
    const auto found = std::ranges::find_if(
        candidates, [&](const Move& other) { return other.event == move.event && plantMove(other, 0) == wanted; });
    if (found == candidates.end()) {
        throw std::logic_error("a condition depends on the order of independent steps");
    }
    return *found;
}

ConfigurationId ConditionedCopy::plantState(ConfigurationId id, std::size_t /*run*/) const {
    return states_[index(id)].plant;
}

auto ConditionedCopy::plantMove(const Move& move, std::size_t run) const -> const Move* {
    return move.arc != nullptr ? &plant_.moves(plantState(move.source, run))[move.choice] : nullptr;
}

} // namespace faultscope
