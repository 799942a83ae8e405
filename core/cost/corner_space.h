#pragma once

// The nodes of the corner-point graph (Bouyer, Brinksma and Larsen, "Optimal infinite scheduling for multi-priced
// timed automata", 2008). A region with one of its corners is kept as that corner, a point with whole coordinates,
// and the order of the infinitesimal amounts by which the clocks lie above or below it.

#include "core/base/rational.h"
#include "core/explore/discrete_graph.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace faultscope {

enum class CornerId : std::uint32_t {};

/// The clocks of whoever watches the plant. Their constants count units of 1/timescale.
struct OnlookerClocks {
    std::size_t count = 0;
    std::int32_t timescale = 1;
    std::int32_t commonFactor = 0; ///< Of their constants; 0 if there is none but 0.
    /// Per state of the onlooker and clock, the greatest constant that can still matter; -1 if none can.
    std::vector<std::vector<std::int32_t>> ceilings = {{}};
};

/// Numbers corner points from 0 as they are met. A clock that is inactive or above its ceiling is forgotten, and
/// time moves in ticks, the greatest common divisor of all constants. Any call that may meet one may throw Stopped.
class CornerSpace {
public:
    enum class Points : std::uint8_t {
        Corners,
        /// Only the regions that are points. That is exact for as long as metStrictBound() is false.
        Whole,
    };

    struct Delay {
        CornerId target{};
        bool tick = false; ///< Otherwise it is infinitesimal.
    };

    CornerSpace(DiscreteGraph& plant, OnlookerClocks onlooker, Points points, Progress& progress);
    ~CornerSpace();
    CornerSpace(const CornerSpace&) = delete;
    CornerSpace& operator=(const CornerSpace&) = delete;

    std::vector<CornerId> initial(std::uint32_t onlookerState);
    /// The next corner point as time passes, if it can.
    std::optional<Delay> later(CornerId from);
    [[nodiscard]] bool enables(CornerId at, const DiscreteGraph::Arc& arc);
    /// After an enabled arc and what the onlooker does on it. None if the target's invariant fails.
    std::optional<CornerId> after(CornerId from, const DiscreteGraph::Arc& arc, std::uint32_t onlookerState,
                                  std::span<const ClockId> onlookerResets);
    CornerId afterOnlookerResets(CornerId from, std::span<const ClockId> resets);

    [[nodiscard]] bool onlookerMeets(CornerId at, const ClockConstraint& guard);
    /// In units of 1/timescale: 2k at k and 2k + 1 just above it. None if the clock has been forgotten.
    [[nodiscard]] std::optional<std::int64_t> onlookerCell(CornerId at, std::size_t clock) const;
    [[nodiscard]] ConfigurationId configuration(CornerId at) const;
    [[nodiscard]] std::uint32_t onlookerState(CornerId at) const;

    /// Whether some test failed only because a clock lay exactly on a strict bound.
    [[nodiscard]] bool metStrictBound() const { return metStrictBound_; }
    /// In time units; 1 in logical time.
    [[nodiscard]] Rational tick() const { return fraction(factor_, timescale_); }
    [[nodiscard]] std::size_t size() const;

private:
    class Rows;

    [[nodiscard]] bool holds(const ClockConstraint& constraint, const std::int64_t* clocks, std::int64_t scale);
    void load(CornerId id);
    bool advanceClocks();
    void renumberOffsets();
    std::optional<CornerId> store(ConfigurationId configuration, std::uint32_t onlookerState);

    DiscreteGraph& plant_;
    OnlookerClocks onlooker_;
    Points points_;
    std::size_t plantClocks_;
    std::int64_t timescale_ = 1;
    std::int64_t factor_ = 1; ///< A tick in units of 1/timescale.
    bool metStrictBound_ = false;
    std::vector<std::int64_t> clocks_; ///< The point being worked on: the plant's clocks, then the onlooker's.
    std::vector<std::int64_t> ranks_;
    std::unique_ptr<Rows> rows_;
};

/// Thrown as Stopped by what cannot number its nodes or hold its constants.
Message tooLargeForCosts();

} // namespace faultscope
