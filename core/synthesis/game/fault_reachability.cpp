#include "core/synthesis/game/fault_reachability.h"

#include <unordered_set>

namespace faultscope::synthesis {
namespace {

/// Ignoring the clocks can open up far more configurations than the plant reaches.
constexpr std::size_t farthestSearch = 5000;

} // namespace

bool FaultReachability::mayFault(ConfigurationId from, FaultTypeId type) {
    std::unordered_map<ConfigurationId, bool>& known = known_[index(type)];
    if (const auto found = known.find(from); found != known.end()) {
        return found->second;
    }
    std::vector<ConfigurationId> order{from};
    std::unordered_set<ConfigurationId> seen{from};
    for (std::size_t next = 0; next < order.size() && next < farthestSearch; ++next) {
        for (const DiscreteGraph::Arc& arc : graph_.arcs(order[next])) {
            effort_.spend(4);
            const auto found = known.find(arc.target);
            if (arc.fault == type || (found != known.end() && found->second)) {
                return known[from] = known[order[next]] = true;
            }
            if (found == known.end() && seen.insert(arc.target).second) {
                order.push_back(arc.target);
            }
        }
    }
    const bool unfinished = order.size() > farthestSearch;
    for (const ConfigurationId configuration : order) {
        known[configuration] = unfinished;
    }
    return unfinished;
}

} // namespace faultscope::synthesis
