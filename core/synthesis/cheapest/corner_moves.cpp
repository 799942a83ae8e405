#include "core/synthesis/cheapest/corner_moves.h"

#include "core/sensors/sensor_sets.h"

#include <algorithm>
#include <utility>

namespace faultscope::cheapest {
namespace {

/// Families list their observations one by one.
constexpr std::uint64_t mostObservations = 1U << 24U;

OnlookerClocks clocksOf(const Resource& resource) {
    const std::int32_t ceiling = resource.clocks > 0 ? topCell(resource) / 2 : 0;
    const auto count = static_cast<std::size_t>(resource.clocks);
    return {count, resource.granularity, ceiling > 0 ? 1 : 0, {std::vector(count, ceiling)}};
}

} // namespace

CornerMoves::CornerMoves(const Network& network, const Resource& resource, Progress& progress)
    : network_(network), clocks_(resource.clocks), codes_(topCell(resource) + 1U), progress_(progress),
      plant_(network, progress), space_(plant_, clocksOf(resource), CornerSpace::Points::Corners, progress),
      switchingCosts_(std::ranges::any_of(
          network.observableEvents(), [&](EventId event) { return network.events()[index(event)].switchCost > 0; })) {
    std::uint64_t observations = network.events().size();
    for (std::size_t clock = 0; clock < clocks_; ++clock) {
        observations *= codes_;
        if (observations > mostObservations) {
            throw Stopped(tooLargeForCosts());
        }
    }
    number({});
}

const std::vector<CornerMoves::Move>& CornerMoves::moves(CornerId from) {
    moves_.resize(std::max(moves_.size(), space_.size()));
    std::optional<std::vector<Move>>& known = moves_[index(from)];
    if (!known) {
        std::vector<Move> found;
        if (const auto delay = space_.later(from)) {
            found.push_back({delay->target, idleEvent, delay->tick});
        }
        for (const DiscreteGraph::Arc& arc : plant_.arcs(space_.configuration(from))) {
            if (const auto target = space_.enables(from, arc) ? space_.after(from, arc, 0, {}) : std::nullopt) {
                found.push_back({*target, arc.event, network_.logicalTime()});
            }
        }
        known = std::move(found);
    }
    return *known;
}

CornerId CornerMoves::afterResets(CornerId from, ClockSet resets) {
    std::vector<ClockId> clocks;
    for (std::size_t clock = 0; clock < clocks_; ++clock) {
        if ((resets >> clock & 1U) != 0) {
            clocks.push_back(idAt<ClockId>(clock));
        }
    }
    return clocks.empty() ? from : space_.afterOnlookerResets(from, clocks);
}

Observation CornerMoves::observation(EventId event, CornerId at) const {
    std::int64_t number = index(event);
    for (std::size_t clock = 0; clock < clocks_; ++clock) {
        number = number * codes_ + space_.onlookerCell(at, clock).value_or(codes_ - 1);
    }
    return idAt<Observation>(number);
}

std::vector<Observation> CornerMoves::observations(EventId event, const CellBox& cells) const {
    std::vector found = {Observation{index(event)}};
    for (const CellRange& range : cells) {
        for (const Observation prefix : std::exchange(found, {})) {
            for (std::int32_t code = range.first; code <= range.last; ++code) {
                found.push_back(Observation{index(prefix) * codes_ + code});
            }
        }
    }
    return found;
}

std::pair<EventId, CellBox> CornerMoves::meaning(Observation observation) const {
    std::uint32_t number = index(observation);
    CellBox cell(clocks_);
    for (CellRange& range : cell | std::views::reverse) {
        range.first = range.last = static_cast<std::int32_t>(number % codes_);
        number /= codes_;
    }
    return {EventId{number}, cell};
}

Sensors CornerMoves::number(const SensorSet& set) {
    const auto [entry, fresh] = setNumbers_.try_emplace(set, idAt<Sensors>(sets_.size()));
    if (fresh) {
        sets_.push_back({set, totalRate(network_, set)});
    }
    return entry->second;
}

bool CornerMoves::watches(Sensors sensors, EventId event) const {
    return std::ranges::binary_search(members(sensors), event);
}

std::int64_t CornerMoves::switchCost(Sensors from, Sensors to) const {
    std::int64_t cost = 0;
    for (const EventId sensor : members(to)) {
        cost += watches(from, sensor) ? 0 : network_.events()[index(sensor)].switchCost;
    }
    return cost;
}

} // namespace faultscope::cheapest
