#pragma once

// What lies ahead of a state without a fault (Cassez and Grastien, FORMATS 2013), by backward fixed points on zones
// (Henzinger, Nicollin, Sifakis and Yovine, 1994).

#include "core/explore/discrete_graph.h"
#include "core/zones/zone.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace faultscope {

class Foresight {
public:
    /// Clock `left` minus clock `right`, numbered as in a zone, is within `bound`.
    struct Difference {
        std::size_t left = 0;
        std::size_t right = 0;
        std::int64_t bound = 0;
    };
    /// A union of conjunctions, which leave out what the invariant says already.
    using Values = std::vector<std::vector<Difference>>;

    /// The clock values of one configuration from which the plant, without a fault of one type, ...
    struct Prospect {
        Values healthy; ///< ... can go on for ever, with time diverging.
        Values close;   ///< ... can get to where that fault can happen.
    };

    /// Gives up on what is left after `budget` operations on entries of zones. Throws Stopped.
    Foresight(const Network& network, Progress& progress, std::uint64_t budget);

    [[nodiscard]] bool knows(FaultTypeId fault) const { return index(fault) < prospects_.size(); }
    /// The configuration must be reachable. The reference stays valid.
    const Prospect& prospect(FaultTypeId fault, const Configuration& configuration);

private:
    struct Arrival {
        ConfigurationId source{};
        const DiscreteGraph::Arc* arc = nullptr;
    };
    using Zones = std::vector<std::vector<Zone>>; ///< Per configuration.

    void spend(std::uint64_t operations = 1);
    void findArrivals();
    [[nodiscard]] Zone allowed(std::size_t configuration) const;
    [[nodiscard]] std::optional<Zone> before(const Arrival& arrival, Zone zone) const;
    Zones reaching(const Zones& goals, FaultTypeId fault);
    bool within(const Zone& zone, const std::vector<Zone>& zones);
    Zones healthyInDenseTime(FaultTypeId fault);
    [[nodiscard]] Zones healthyInLogicalTime(FaultTypeId fault) const;
    Zones close(FaultTypeId fault);
    [[nodiscard]] Values valuesOf(std::size_t configuration, const std::vector<Zone>& zones) const;

    DiscreteGraph graph_;
    Progress& progress_;
    std::uint64_t budget_;
    std::size_t stopwatch_;                        ///< The clock after the plant's.
    std::vector<std::vector<Arrival>> arrivals_;   ///< Per configuration, the steps into it that can happen.
    std::vector<std::vector<Prospect>> prospects_; ///< Per fault type, then per configuration.
};

} // namespace faultscope
