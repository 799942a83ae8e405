#pragma once

#include <cstdint>

namespace faultscope {

/// The search's optimisations. None changes an answer; tests and benchmarks switch them off to show that.
struct Tuning {
    bool localTime = true;  ///< Automata that share no clock or variable keep a time of their own.
    bool symmetry = true;   ///< Before the fault, a pair of runs stands for its mirror image too.
    bool simulation = true; ///< Separate lower and upper ceilings per location, rather than one per clock.
    bool slicing = true;    ///< Parts of a network that have nothing to do with the fault are looked at alone.
    bool vectorised = true;
    bool probes = true;               ///< Deep dives beside the broad search, which find long confusion early.
    int leastBits = 16;               ///< 16, 32 or 64.
    std::uint32_t parallelBatch = 64; ///< Batches of at least this many zones are shared between threads.
    std::uint32_t mostUnboxed = 32;   ///< The keys of a discrete state get a tree of boxes when there are more.
    bool acceleration = true;         ///< The search leaps over the rounds of a short cycle under a long timer.

    bool unusedVariables = true;  ///< Statements that nothing depends on are dropped.
    bool deadVariables = true;    ///< A variable is cleared where it will be written before it is read.
    bool equivalentStates = true; ///< In logical time, they are merged.

    /// The search of all pairs gets this many zones before the shortcuts below are tried beside it. With 0, all
    /// of them and the merging of states come first, however small the plant.
    std::uint32_t headStart = 3000;
    bool lockStep = true;          ///< Pairs whose runs are the same up to the fault.
    bool oneCopy = true;           ///< Faulty runs against what fault-free runs can show, whatever the times.
    bool normalRun = true;         ///< Faulty runs against the longest fault-free run.
    bool fewAutomata = true;       ///< The pairs of a network in which the other automata may do anything.
    bool shortCycles = true;       ///< The pairs of a network in which short cycles may go faster.
    bool withoutConditions = true; ///< Under conditions: the same question without them.
};

} // namespace faultscope
