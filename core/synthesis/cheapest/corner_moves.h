#pragma once

#include "core/cost/corner_space.h"
#include "core/cost/priced_graph.h"
#include "core/synthesis/cheapest/observer_family.h"

#include <deque>
#include <map>

namespace faultscope::cheapest {

/// What all games of one plant and one resource share: the corner points over the plant's and the observer's
/// clocks with the moves between them, and the numbering of observations and sensor sets. Any call may throw Stopped.
class CornerMoves {
public:
    struct Move {
        CornerId target{};         ///< Before the observer resets any clock.
        EventId event = idleEvent; ///< Also for a delay.
        bool tick = false;
    };

    CornerMoves(const Network& network, const Resource& resource, Progress& progress);

    [[nodiscard]] Progress& progress() const { return progress_; }
    [[nodiscard]] Rational tick() const { return space_.tick(); }
    std::vector<CornerId> initial() { return space_.initial(0); }
    const std::vector<Move>& moves(CornerId from);
    CornerId afterResets(CornerId from, ClockSet resets);

    [[nodiscard]] Observation observation(EventId event, CornerId at) const;
    [[nodiscard]] std::vector<Observation> observations(EventId event, const CellBox& cells) const;
    /// The event and the single cell of an observation.
    [[nodiscard]] std::pair<EventId, CellBox> meaning(Observation observation) const;

    Sensors number(const SensorSet& set);
    [[nodiscard]] const SensorSet& members(Sensors sensors) const { return sets_[index(sensors)].members; }
    [[nodiscard]] std::int64_t rate(Sensors sensors) const { return sets_[index(sensors)].rate; }
    [[nodiscard]] bool watches(Sensors sensors, EventId event) const;
    /// Whether turning on any sensor costs something.
    [[nodiscard]] bool switchingCosts() const { return switchingCosts_; }
    [[nodiscard]] std::int64_t switchCost(Sensors from, Sensors to) const;

private:
    struct Set {
        SensorSet members;
        std::int64_t rate = 0;
    };

    Network network_;
    std::size_t clocks_;
    std::uint32_t codes_; ///< Cells per clock.
    Progress& progress_;
    DiscreteGraph plant_;
    CornerSpace space_;
    bool switchingCosts_;
    std::deque<std::optional<std::vector<Move>>> moves_;
    std::vector<Set> sets_;
    std::map<SensorSet, Sensors> setNumbers_;
};

} // namespace faultscope::cheapest
