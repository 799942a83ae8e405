#include "core/reduce/abstraction.h"
#include "core/reduce/accesses.h"

#include <algorithm>

namespace faultscope {
namespace {

constexpr std::int64_t leastRatio = 16;

} // namespace

std::vector<bool> shortClocks(const Network& network) {
    const Network::Tables& tables = Network::Tables::of(network);
    std::vector<std::int64_t> greatest(network.clocks().size());
    for (std::size_t p = 0; p < tables.instances.size(); ++p) {
        const std::vector<ClockId>& clocks = tables.processes[p].clocks;
        for (std::size_t k = 0; k < tables.instances[p].ceilings.size(); ++k) {
            std::int64_t& most = greatest[index(clocks[k % clocks.size()])];
            most = std::max<std::int64_t>(most, tables.instances[p].ceilings[k].greatest());
        }
    }
    // The widest gap between the clocks' constants parts them.
    std::vector<std::int64_t> sorted = greatest;
    std::erase(sorted, 0);
    std::ranges::sort(sorted);
    std::int64_t ratio = leastRatio - 1;
    std::int64_t threshold = 0;
    for (std::size_t k = 1; k < sorted.size(); ++k) {
        if (sorted[k] / sorted[k - 1] > ratio) {
            ratio = sorted[k] / sorted[k - 1];
            threshold = sorted[k - 1];
        }
    }
    std::vector<bool> result;
    result.reserve(greatest.size());
    for (const std::int64_t most : greatest) {
        result.push_back(most > 0 && most <= threshold);
    }
    return result;
}

std::optional<Network> withShortCyclesRelaxed(const Network& network) {
    const std::vector<bool> isShort = shortClocks(network);
    if (std::ranges::count(isShort, true) == 0 || !compiled::canBeTakenApart(Network::Tables::of(network))) {
        return std::nullopt;
    }
    Network::Tables tables = Network::Tables::of(network);
    bool relaxed = false;
    const auto dropped = [&](const ClockBound& atom) { return !atom.isUpper() && isShort[index(atom.clock)]; };
    for (compiled::Instance& instance : tables.instances) {
        for (compiled::Position& position : instance.positions) {
            for (compiled::Transition& edge : position.transitions) {
                // Such a guard also says when the edge is not taken, or when time stops.
                const compiled::Protocol protocol = tables.protocols[index(edge.event)];
                const bool negated = protocol.urgent || (edge.role == compiled::Role::Receive &&
                                                         protocol.synchronisation == Synchronisation::Broadcast);
                relaxed = (!negated && std::erase_if(edge.guard.bounds, dropped) > 0) || relaxed;
            }
        }
    }
    return relaxed ? std::optional(Network::Tables::networkOf(std::move(tables))) : std::nullopt;
}

} // namespace faultscope
