#pragma once

#include "core/synthesis/permissive/game_diagram.h"

namespace faultscope {

/// The game with only the choices that an excerpt shows, and with the nodes that then look alike merged.
class DrawnGame {
public:
    struct Choices {
        ItemId round{};
        std::vector<std::size_t> positions; ///< They differ in their resets, or in sensors that are drawn together.
    };
    /// Per event and the square that it leads to, in which cells.
    using Observations = std::map<std::pair<EventId, ItemId>, CellBoxes>;

    /// Throws Stopped.
    DrawnGame(const PermissiveObserver& game, const GameExcerpt& excerpt, Progress& progress);

    /// The node as which this one is drawn; none if it cannot be reached.
    [[nodiscard]] ItemId drawnAs(ItemId node) const {
        return index(node) < drawnAs_.size() ? drawnAs_[index(node)] : ItemId{};
    }
    [[nodiscard]] const RoundNode& roundAt(ItemId node) const { return game_.rounds[(index(node) / 2) - 1]; }
    /// The sensor sets that a round node is drawn with: more than one if they differ in nothing else.
    [[nodiscard]] std::vector<SensorSet> sensorSets(ItemId round) const;
    /// The pinned or preferred choice comes first.
    [[nodiscard]] std::vector<Choices> choices(SquareId square) const;
    [[nodiscard]] Observations observations(ItemId round) const;
    [[nodiscard]] std::vector<ItemId> successors(ItemId node) const;

private:
    [[nodiscard]] std::vector<std::size_t> shownAt(SquareId square, std::size_t chosen,
                                                   const ChoicePreference& preference) const;
    void merge(const std::vector<ItemId>& nodes, Progress& progress);
    void groupRounds(const std::vector<ItemId>& nodes, Progress& progress);

    const PermissiveObserver& game_;
    GameDetail detail_;
    std::vector<std::vector<std::size_t>> shown_; ///< Per square, the positions of its choices.
    std::vector<ItemId> drawnAs_;
    std::map<ItemId, std::vector<SensorSet>> groups_;
};

} // namespace faultscope
