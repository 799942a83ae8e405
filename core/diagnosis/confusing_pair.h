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

    /// The runs look the same only up to here. The faulty one then ends with its fault, and the loop is the normal
    /// one's.
    struct Parting {
        std::size_t moves = 0; ///< How many come before.
        Rational time;         ///< In logical time, the steps of the faulty run so far.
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
    std::optional<std::size_t> indicatorMove; ///< The move of the first indicator after the fault, if one is needed.
    std::size_t site = 0;                     ///< With sites, the one to which these two runs look the same.
    std::vector<ConfusingPair> otherSites;    ///< The same faulty run with a normal run for each further site.
    std::optional<Parting> parting;           ///< Only in a witness against prediction.

    /// With latency, a run ends as early as it may.
    [[nodiscard]] Run faultyRun() const;
    [[nodiscard]] Run normalRun() const;
    /// How long the pair lasts past the first fault, or past its indicator.
    [[nodiscard]] Rational lasts() const { return end - moves[indicatorMove.value_or(faultMove)].time(); }
};

/// The same pair, with a loop, timed anew for that many rounds of it. It is for its own site alone.
ConfusingPair withRounds(const Network& network, const View& view, const ConfusingPair& pair, std::size_t rounds);

/// Replays the pair on concrete clock values, with nothing of the engine that found it. Returns what is wrong, if
/// anything.
std::optional<std::string> replayFlaw(const Network& network, const View& view, const ConfusingPair& pair);

} // namespace faultscope
