#pragma once

#include "core/base/progress.h"

#include <memory>
#include <span>
#include <vector>

namespace faultscope {

/// CaDiCaL, made to heed a Progress. A literal is a variable's number or its negative.
class SatSolver {
public:
    explicit SatSolver(Progress& progress);
    ~SatSolver();
    SatSolver(const SatSolver&) = delete;
    SatSolver& operator=(const SatSolver&) = delete;

    /// Counts up from 1.
    int newVariable();
    void add(const std::vector<int>& clause);
    /// The solver will try this literal before its negation.
    void prefer(int literal);
    /// A totalizer (Bailleux and Boufkhad, 2003) with at most `most` outputs: the i-th, from 0, is implied by
    /// more than i true inputs.
    std::vector<int> count(std::span<const int> inputs, std::size_t most);

    /// Throws Stopped.
    bool solve(const std::vector<int>& assumptions = {});
    /// After solve() gave true.
    [[nodiscard]] bool holds(int literal) const;
    /// After solve() gave false: whether this assumption is among those to blame.
    [[nodiscard]] bool blames(int literal) const;

private:
    struct Engine;
    std::unique_ptr<Engine> engine_;
    int variables_ = 0;
};

} // namespace faultscope
