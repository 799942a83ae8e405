#pragma once

#include "core/synthesis/cheapest/corner_moves.h"

#include <map>

namespace faultscope::cheapest {

/// The part of the most permissive observer that has been looked into so far. Any call may throw Stopped.
class ExploredGame {
public:
    ExploredGame(const Network& network, const SynthesisOptions& options, CornerMoves& corners);

    /// Looks into these squares, and on along their cheapest choices until the part has grown by half.
    void open(const std::vector<SquareId>& squares);
    /// All observers of the resource, but for those that go on watching where they need not. None if there is none.
    [[nodiscard]] std::optional<ObserverFamily> arena() const { return reduced(arena_, corners_.progress()); }

private:
    std::vector<SquareId> openOne(SquareId id);
    std::uint32_t square(SquareId id);
    std::uint32_t round(RoundId id);

    ObserverGame game_;
    CornerMoves& corners_;
    ObserverFamily arena_;
    std::map<SquareId, std::uint32_t> squares_ = {{ObserverGame::settled, ObserverFamily::settled}};
    std::map<RoundId, std::uint32_t> rounds_;
    std::size_t opened_ = 0;
};

} // namespace faultscope::cheapest
