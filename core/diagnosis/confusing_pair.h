#pragma once

#include "core/explore/run.h"
#include "core/network/conditions.h"
#include "core/network/view.h"

namespace faultscope {

/// A run with a fault and a run without, which look the same through a view.
struct ConfusingPair {
    /// One run takes an unseen step, or both take steps that look alike.
    struct Move {
        std::optional<RunStep> faulty;
        std::optional<RunStep> normal;
        std::uint32_t viewState = 0;      ///< After the move.
        std::vector<Rational> viewClocks; ///< After the move, in time units.
        bool missed = false;              ///< An unseen step whose sensor has failed.

        [[nodiscard]] bool seen() const { return faulty && normal; }
        [[nodiscard]] const Rational& time() const { return faulty ? faulty->time : normal->time; }
    };

    /// The moves from `first` on are `rounds` rounds of `length` moves each, and could go on for ever, though
    /// not always with the same delays. A length of 0 means that both runs can simply wait for ever.
    struct Loop {
        std::size_t first = 0;
        std::size_t length = 0;
        std::size_t rounds = 0;
    };

    FaultTypeId fault{};
    Configuration faultyStart;
    Configuration normalStart;
    std::vector<Move> moves;   ///< In the order of time.
    std::size_t faultMove = 0; ///< The move of the first fault.
    Rational end;              ///< In logical time, the faulty run's length.
    std::optional<Loop> loop;
    /// Those that it is confusing under. With latency, the two steps of a move may have different times.
    Conditions conditions;

    [[nodiscard]] Run faultyRun() const;
    [[nodiscard]] Run normalRun() const;
    /// How long the pair lasts past the first fault.
    [[nodiscard]] Rational lasts() const { return end - moves[faultMove].time(); }
};

/// The same pair, with a loop, timed anew for that many rounds of it.
ConfusingPair withRounds(const Network& network, const View& view, const ConfusingPair& pair, std::size_t rounds);

/// Replays the pair on concrete clock values, with nothing of the engine that found it. Returns what is wrong, if
/// anything.
std::optional<std::string> replayFlaw(const Network& network, const View& view, const ConfusingPair& pair);

} // namespace faultscope
