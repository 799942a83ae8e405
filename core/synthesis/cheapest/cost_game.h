#pragma once

#include "core/cost/ratio_game.h"
#include "core/synthesis/cheapest/corner_moves.h"

#include <memory>

namespace faultscope::cheapest {

/// An arena times the corner-point graph. In this game the observer sees the plant's state when it chooses, so no
/// observer of the arena does better than the game's value. Any call may throw Stopped.
class CostGame {
public:
    CostGame(ObserverFamily arena, CornerMoves& corners);

    [[nodiscard]] const ObserverFamily& arena() const { return arena_; }
    [[nodiscard]] CornerMoves& corners() const { return corners_; }
    [[nodiscard]] const PricedGraph& graph() const { return graph_; }
    [[nodiscard]] Credits solve(const CostLimit& limit) const;

    /// The arena with its squares told apart by the states in which the plant may be there, and without the choices
    /// that lose from one of those states. The observer cannot see which it is, so no observer within the limit
    /// makes them. None if no observer is left.
    [[nodiscard]] std::optional<ObserverFamily> withoutLosingChoices(const Credits& credits) const;

    /// Per square, the position of the choice that falls least short of the best one, whatever the plant's state.
    [[nodiscard]] std::vector<std::size_t> leastRegrettedChoices(const Credits& credits) const;

    /// The square of a node at which the observer chooses.
    [[nodiscard]] std::optional<std::uint32_t> squareAt(PricedGraph::Node node) const;

    /// The observer that makes the first choice at every square, with all the moves that the plant can cause.
    [[nodiscard]] Strategy firstStrategy() const;

private:
    struct Position {
        std::uint32_t place = 0; ///< A square or a round.
        CornerId corner{};
        std::uint32_t before = 0; ///< At a square: the sensors that are on, where that changes a price.
    };
    class Builder;
    class Unfolding;

    ObserverFamily arena_;
    CornerMoves& corners_;
    PricedGraph graph_;
    std::vector<PricedGraph::Node> starts_;
    std::vector<Position> positions_;
    std::vector<bool> atSquare_;
    std::vector<Observation> observations_; ///< Per edge; meaningful for those that lead to a square.
};

using SharedGame = std::shared_ptr<const CostGame>;

/// Null if there is no arena.
SharedGame gameOn(std::optional<ObserverFamily> arena, CornerMoves& corners);

/// Keeps all observers of the game's arena whose cost is within the limit, and rules out others until the observer
/// that sees the plant's state is within it from everywhere. Null proves that there is none. Throws Stopped.
SharedGame narrowed(SharedGame game, const CostLimit& limit);

} // namespace faultscope::cheapest
