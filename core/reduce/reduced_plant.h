#pragma once

#include "core/base/progress.h"
#include "core/network/network.h"

#include <memory>

namespace faultscope {

struct Quotient;

/// A plant without what cannot matter to any question. Its network is strongly bisimilar to the original and has the
/// same events, fault types, clocks, guards, resets, rates and costs, so views, observers and costs hold for both.
/// Only configurations, edges and the positions of steps differ. It is immutable and cheap to copy.
class ReducedPlant {
public:
    struct Options {
        bool unusedVariables = true; ///< Statements that nothing depends on are dropped.
        bool deadVariables = true;   ///< A variable is cleared where it will be written before it is read.
    };

    /// Looks only at the text of the model, and keeps its processes and locations.
    explicit ReducedPlant(const Network& original) : ReducedPlant(original, Options{}) {}
    ReducedPlant(const Network& original, Options options);

    /// In logical time, and if there are at most `most` states: with equivalent ones merged, as a single automaton.
    [[nodiscard]] ReducedPlant merged(std::size_t most, Progress& progress) const;

    [[nodiscard]] const Network& original() const { return original_; }
    [[nodiscard]] const Network& network() const { return network_; }
    /// Whether network() is anything but the original.
    [[nodiscard]] bool changed() const { return changed_; }
    /// Whether a step of the original might fail where that of network() does not. Only a search can tell.
    [[nodiscard]] bool hidesFailures() const { return hidesFailures_; }

    /// The configuration of network() that stands for a reachable one of the original.
    [[nodiscard]] Configuration project(Configuration configuration) const;
    /// The initial configuration of the original that this one of network() stands for.
    [[nodiscard]] Configuration originalStart(const Configuration& start) const;
    /// The position among the original's `steps` of one that does what `step` of network() does; none if it fails.
    [[nodiscard]] std::optional<std::uint32_t> originalChoice(const Steps& steps, const Step& step) const;

private:
    struct Forgetting;

    Network original_;
    Network network_;
    std::shared_ptr<const Forgetting> forgetting_;
    std::shared_ptr<const Quotient> quotient_;
    bool changed_ = false;
    bool hidesFailures_ = false;
};

} // namespace faultscope
