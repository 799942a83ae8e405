#pragma once

#include "core/base/rational.h"
#include "core/network/step.h"

namespace faultscope {

/// A step taken at a concrete time, with the state just after it.
struct RunStep {
    Rational time; ///< In logical time, the step's position in its run, from 1.
    EventId event = idleEvent;
    std::vector<EdgeRef> edges;
    std::uint32_t choice = 0; ///< Its position in Network::steps of the configuration before.
    Configuration configuration;
    std::vector<Rational> clocks;
};

/// A concrete run from `start` with all clocks at zero, which waits after its last step until `end`.
struct Run {
    Configuration start;
    std::vector<RunStep> steps;
    Rational end;
};

/// A step that can happen fails, for instance by putting an integer out of its range.
class ModelError : public Error {
public:
    ModelError(Message message, Run run) : Error(std::move(message)), run_(std::move(run)) {}

    /// The run that leads to the failing step; it ends when that step would be taken.
    [[nodiscard]] const Run& run() const { return run_; }

private:
    Run run_;
};

} // namespace faultscope
