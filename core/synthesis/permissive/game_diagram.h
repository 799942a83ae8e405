#pragma once

// The most permissive observer as the paper draws its game, in the form of an automaton that is only for looking at.

#include "core/layout/drawing.h"
#include "core/synthesis/permissive/permissive.h"

namespace faultscope {

enum class GameDetail : std::uint8_t {
    Strategy,       ///< One choice at each square node.
    MinimalChoices, ///< Those that no choice with only some of their sensors makes needless.
    AllChoices,
};

struct GameExcerpt {
    GameDetail detail = GameDetail::AllChoices;
    PinnedChoices pinned; ///< Shown in any detail.
    /// If not empty, only these nodes show what follows them. The others that are in sight end in an ellipsis.
    std::set<ItemId> expanded;
};

struct GameDiagram {
    Automaton automaton; ///< Without positions.
    DrawingContext context;
    /// What an edge from a square node stands for. Of several choices with one target, the first.
    std::map<ItemId, std::pair<SquareId, std::size_t>> choices;
    std::set<ItemId> strategy; ///< The nodes and edges of the pinned choices, completed.
    std::set<ItemId> folded;   ///< The nodes that have more behind them.
};

/// A node has the same id in every excerpt.
ItemId itemOf(SquareId square);
ItemId itemOf(RoundId round);
std::optional<SquareId> squareAt(const PermissiveObserver& game, ItemId item);

/// "{a, b}" or "{a, b}, y = 0".
std::string choiceText(const PermissiveObserver& game, const SquareNode::Choice& choice);

/// The nodes to expand so that about `size` nodes are in sight: the way from the start to `centre`, and what follows.
std::set<ItemId> neighbourhood(const PermissiveObserver& game, const GameExcerpt& excerpt, ItemId centre,
                               std::size_t size);

GameDiagram gameDiagram(const PermissiveObserver& game, const GameExcerpt& excerpt = {});

} // namespace faultscope
