#pragma once

#include "core/cost/ratio_game.h"
#include "core/synthesis/cheapest_board.h"

namespace faultscope::cheapest {

/// An arena times the corner-point graph. In this game the observer sees the plant's state when it chooses, so no
/// observer of the arena does better than the game's value. The arena must outlive it. Any call may throw Stopped.
class CostGame {
public:
    CostGame(const Arena& arena, Board& board);

    [[nodiscard]] const PricedGraph& graph() const { return graph_; }
    [[nodiscard]] Credits solve(const CostLimit& limit) const;

    /// The arena with its squares told apart by the states in which the plant may be there, and without the choices
    /// that lose from one of those states. The observer cannot see which it is, so no observer within the limit
    /// makes them. None if no observer is left.
    [[nodiscard]] std::optional<Arena> withoutLosingChoices(const Credits& credits) const;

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

    const Arena& arena_;
    Board& board_;
    PricedGraph graph_;
    std::vector<PricedGraph::Node> starts_;
    std::vector<Position> positions_;
    std::vector<bool> atSquare_;
    std::vector<Sighting> sightings_; ///< Per edge; meaningful for those that lead to a square.
};

/// An arena in which the observer that sees the plant's state stays within a limit from everywhere.
struct Narrowed {
    Arena arena;
    std::vector<std::size_t> preferred; ///< Per square, the position of the most promising choice.
};

/// Keeps all observers of the arena whose cost is within the limit, and rules out as many others as the game can.
/// None proves that there is no such observer. Throws Stopped.
std::optional<Narrowed> narrowed(Arena arena, const CostLimit& limit, Board& board);

} // namespace faultscope::cheapest
