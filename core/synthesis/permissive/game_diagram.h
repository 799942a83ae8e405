#pragma once

// The most permissive observer as the paper draws its game, in the form of an automaton that is only for looking at.
// Nodes whose drawn choices lead to the same picture are one node, and so the cells that lead to them are one edge.

#include "core/layout/drawing.h"
#include "core/synthesis/permissive/permissive.h"
#include "core/synthesis/strategy/graph_part.h"

namespace faultscope {

enum class GameDetail : std::uint8_t {
    Strategy,       ///< One choice at each square node.
    MinimalChoices, ///< One for each inclusion-minimal sensor set.
    AllChoices,
};

struct GameExcerpt {
    GameDetail detail = GameDetail::AllChoices;
    PinnedChoices pinned;            ///< Shown in any detail.
    std::optional<GraphFocus> focus; ///< None: all of it, however large.
};

struct GameDiagram {
    Automaton automaton; ///< Without positions.
    DrawingContext context;
    /// What an edge from a square node stands for. Of several choices with one target, the first.
    std::map<ItemId, std::pair<SquareId, std::size_t>> choices;
    std::map<SquareId, std::vector<SquareId>> alike; ///< Per square that is drawn, all that it stands for.
    std::set<ItemId> strategy;                       ///< The nodes and edges of the pinned choices, completed.
    std::set<ItemId> folded;                         ///< The nodes that have more behind them.
};

/// A node has the same id in every excerpt. Of several that are drawn as one, the first gives it.
ItemId itemOf(SquareId square);
ItemId itemOf(RoundId round);
std::optional<SquareId> squareAt(const PermissiveObserver& game, ItemId item);

/// "{a, b}" or "{a, b}, y = 0".
std::string choiceText(const PermissiveObserver& game, const SquareNode::Choice& choice);

/// The position at `square` of the choice with the same resets and sensors, if that is safe there.
std::optional<std::size_t> sameChoiceAt(const PermissiveObserver& game, SquareId square,
                                        const SquareNode::Choice& choice);

/// Throws Stopped.
GameDiagram gameDiagram(const PermissiveObserver& game, const GameExcerpt& excerpt, Progress& progress);

/// The fullest detail in which the whole game can be read, or else the least. Throws Stopped.
GameDetail readableDetail(const PermissiveObserver& game, Progress& progress);

} // namespace faultscope
