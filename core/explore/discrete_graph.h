#pragma once

#include "core/base/progress.h"
#include "core/network/clock_constraints.h"
#include "core/network/network.h"

#include <memory>

namespace faultscope {

enum class ConfigurationId : std::uint32_t {};

/// The configurations of a network and the steps between them, numbered and remembered as they are asked for,
/// so that an analysis interprets each label once. Not thread-safe. References stay valid while it lives.
///
/// On first meeting a step that would fail, it searches the plant for a run that takes one, and throws
/// ModelError if there is such a run. Analyses therefore never see failing steps.
class DiscreteGraph {
public:
    struct Arc {
        EventId event = idleEvent;
        FaultTypeId fault = noFault;
        ConfigurationId target{};
        ClockConstraint guard;
        std::vector<ClockReset> resets;
        std::int64_t cost = 0;
        std::vector<EdgeRef> edges;
    };

    struct Node {
        Configuration configuration;
        ClockConstraint invariant;
        std::vector<ClockCeiling> ceilings;
        std::int64_t rate = 0;
        bool frozen = false;
    };

    /// Keep is for that search itself: failing steps come last, as loops on `failingEvent`.
    /// Drop is for an abstraction, whose failing steps are not the plant's.
    enum class Failures : std::uint8_t { Report, Keep, Drop };
    static constexpr EventId failingEvent{index(idleEvent) - 1};

    DiscreteGraph(Network network, Progress& progress, Failures failures = Failures::Report);
    ~DiscreteGraph();
    DiscreteGraph(const DiscreteGraph&) = delete;
    DiscreteGraph& operator=(const DiscreteGraph&) = delete;

    [[nodiscard]] const Network& network() const;
    /// Those whose invariants hold with all clocks at zero.
    [[nodiscard]] const std::vector<ConfigurationId>& initial() const;
    [[nodiscard]] const Node& node(ConfigurationId id) const;
    /// In the order of Network::steps.
    const std::vector<Arc>& arcs(ConfigurationId id);
    /// Whether its arcs have been asked for.
    [[nodiscard]] bool expanded(ConfigurationId id) const;
    ConfigurationId intern(const Configuration& configuration);
    /// How many have been numbered so far.
    [[nodiscard]] std::size_t size() const;

private:
    struct Store;
    std::unique_ptr<Store> store_;
};

} // namespace faultscope
