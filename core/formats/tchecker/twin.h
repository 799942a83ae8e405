#pragma once

// The twin plant as a plain TChecker file, so that a verdict can be confirmed by a tool that shares no code with us.

#include "core/network/view.h"

namespace faultscope {

struct TwinQuestion {
    std::string faultType; ///< May be empty if the model has only one.
    /// With it, the label `bad` is reachable iff the plant is not diagnosable within it.
    /// Without, a cycle passes through `bad` iff the plant is not diagnosable at all.
    std::optional<std::int64_t> delay;
};

/// `network` is the compiled `model`, and `view` a sensor set or a mask. Throws Error at what cannot be expressed.
std::string writeTwin(const Model& model, const Network& network, const View& view, const TwinQuestion& question);

} // namespace faultscope
