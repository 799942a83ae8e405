#pragma once

#include "core/synthesis/cheapest_board.h"

#include <map>

namespace faultscope::cheapest {

/// The part of the most permissive observer that has been looked into so far. Any call may throw Stopped.
class Opening {
public:
    Opening(const Network& network, const SynthesisOptions& options, Board& board);

    /// Looks into these squares, and on along their cheapest choices until the part has grown by half.
    void open(const std::vector<SquareId>& squares);
    /// All observers of the resource, but for those that go on watching where they need not. None if there is none.
    [[nodiscard]] std::optional<Arena> arena() const { return reduced(arena_, board_.progress()); }

private:
    std::vector<SquareId> openOne(SquareId id);
    std::uint32_t square(SquareId id);
    std::uint32_t round(RoundId id);

    ObserverGame game_;
    Board& board_;
    Arena arena_;
    std::map<SquareId, std::uint32_t> squares_ = {{ObserverGame::settled, Arena::settled}};
    std::map<RoundId, std::uint32_t> rounds_;
    std::size_t opened_ = 0;
};

} // namespace faultscope::cheapest
