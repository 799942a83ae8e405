// Cells in which nothing is prescribed go to whichever neighbour gets the plainest guard from them.

#include "core/synthesis/strategy/simplify.h"

#include <algorithm>

namespace faultscope::synthesis {
namespace {

/// How far the box can stretch along one clock before it meets an obstacle.
CellRange roomAlong(const CellBox& box, std::size_t clock, const CellBoxes& obstacles, std::int32_t top) {
    CellRange room{0, top};
    CellBox corridor = box;
    corridor[clock] = room;
    for (const CellBox& obstacle : obstacles) {
        if (!overlap(corridor, obstacle)) {
            continue;
        }
        if (obstacle[clock].last < box[clock].first) {
            room.first = std::max(room.first, obstacle[clock].last + 1);
        } else {
            room.last = std::min(room.last, obstacle[clock].first - 1);
        }
    }
    return room;
}

/// Clocks that the guard can do without are freed first, since stretching another might tie them down.
CellBox grown(CellBox box, const CellBoxes& obstacles, std::int32_t top) {
    for (std::size_t clock = box.size(); clock-- > 0;) {
        if (roomAlong(box, clock, obstacles, top) == CellRange{0, top}) {
            box[clock] = {0, top};
        }
    }
    for (std::size_t clock = 0; clock < box.size(); ++clock) {
        box[clock] = roomAlong(box, clock, obstacles, top);
    }
    return box;
}

std::vector<Strategy::Move> widenedMoves(const std::vector<Strategy::Move>& listed, EventId event, std::uint32_t source,
                                         const Resource& resource, Effort& effort) {
    std::vector<Strategy::Move> result;
    CellBoxes taken;
    for (const Strategy::Move& move : listed) {
        if (move.event != event || stays(move, source)) {
            continue;
        }
        effort.spend(listed.size());
        CellBoxes obstacles = taken;
        for (const Strategy::Move& other : listed) {
            if (other.event == event && (other.target != move.target || other.resets != move.resets)) {
                obstacles.push_back(other.cells);
            }
        }
        for (CellBoxes rest = without({move.cells}, taken); !rest.empty(); rest = without(rest, taken.back())) {
            taken.push_back(grown(rest.front(), obstacles, topCell(resource)));
            obstacles.push_back(taken.back());
            result.push_back({event, taken.back(), move.resets, move.target});
        }
    }
    for (CellBox& box : joined(without({everyCell(resource)}, taken))) {
        result.push_back({event, std::move(box), 0, source});
    }
    return result;
}

AlarmCells widenedAlarm(const AlarmCells& alarm, const Resource& resource, Effort& effort) {
    CellBoxes on;
    for (CellBoxes rest = alarm.on; !rest.empty(); rest = without(rest, on.back())) {
        effort.spend(rest.size() + alarm.off.size());
        on.push_back(grown(rest.front(), alarm.off, topCell(resource)));
    }
    return {on, joined(without({everyCell(resource)}, on))};
}

ClockSet clocksReadBy(const CellBox& box, const Resource& resource) {
    ClockSet clocks = 0;
    for (const ClockBound& bound : guardOf(box, resource)) {
        clocks |= 1U << index(bound.clock);
    }
    return clocks;
}

ClockSet clocksReadAt(const Strategy::State& state, std::size_t position, const Resource& resource) {
    ClockSet clocks = 0;
    for (const Strategy::Move& move : state.moves) {
        clocks |= stays(move, position) ? 0 : clocksReadBy(move.cells, resource);
    }
    for (const AlarmCells& alarm : state.alarms) {
        for (const CellBox& box : alarm.on) {
            clocks |= clocksReadBy(box, resource);
        }
    }
    return clocks;
}

bool dropIdleResets(Strategy& strategy, const Resource& resource) {
    const std::vector<ClockSet> live = liveClocks(strategy, resource);
    bool dropped = false;
    for (Strategy::State& state : strategy.states) {
        for (Strategy::Move& move : state.moves) {
            dropped = dropped || (move.resets & ~live[move.target]) != 0;
            move.resets &= live[move.target];
        }
    }
    return dropped;
}

} // namespace

Strategy widenGuards(const Strategy& strategy, const Resource& resource, Effort& effort) {
    Strategy result;
    for (std::uint32_t source = 0; source < strategy.states.size(); ++source) {
        const Strategy::State& state = strategy.states[source];
        Strategy::State& wide = result.states.emplace_back(Strategy::State{.watched = state.watched});
        for (const EventId event : state.watched) {
            std::ranges::move(widenedMoves(state.moves, event, source, resource, effort),
                              std::back_inserter(wide.moves));
        }
        for (const AlarmCells& alarm : state.alarms) {
            wide.alarms.push_back(widenedAlarm(alarm, resource, effort));
        }
    }
    return result;
}

std::vector<ClockSet> liveClocks(const Strategy& strategy, const Resource& resource) {
    std::vector<ClockSet> live;
    for (const Strategy::State& state : strategy.states) {
        live.push_back(clocksReadAt(state, live.size(), resource));
    }
    for (std::vector<ClockSet> before; before != live;) {
        before = live;
        for (std::size_t source = live.size(); source-- > 0;) {
            for (const Strategy::Move& move : strategy.states[source].moves) {
                live[source] |= live[move.target] & ~move.resets;
            }
        }
    }
    return live;
}

Strategy simplified(const Strategy& strategy, const Resource& resource, Effort& effort) {
    Strategy result = widenGuards(mergeStates(strategy, effort), resource, effort);
    while (dropIdleResets(result, resource)) {
        result = widenGuards(mergeStates(result, effort), resource, effort);
    }
    return result;
}

} // namespace faultscope::synthesis
