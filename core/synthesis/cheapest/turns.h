#pragma once

// Which method will close the gap is not known beforehand, so they take turns of growing length.

#include "core/base/progress.h"

#include <chrono>
#include <functional>
#include <optional>
#include <vector>

namespace faultscope::cheapest {

struct Method {
    /// Is called anew at each turn, until it returns or stops for another reason than the end of its turn.
    std::function<void(Progress&)> run;
    /// If given, it waits for as long as this is false, and is left out if only waiting ones remain.
    std::function<bool()> ready;
};

/// Until all have ended or `satisfied`. Returns why one of them gave up, if any did. Throws Stopped when `progress`
/// does.
std::optional<Message> takeTurns(std::vector<Method> methods, std::chrono::milliseconds firstTurn,
                                 const std::function<bool()>& satisfied, Progress& progress);

} // namespace faultscope::cheapest
