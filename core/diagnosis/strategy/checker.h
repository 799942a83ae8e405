#pragma once

#include "core/diagnosis/check.h"
#include "core/explore/tuning.h"
#include "core/reduce/reduced_plant.h"

#include <memory>

namespace faultscope {

class PreparedPlant;

/// How much a check is to find out, and how long it may try.
struct CheckEffort {
    bool leastDelay = true;            ///< False: a verdict without a delay will do.
    std::uint64_t budget = UINT64_MAX; ///< In zones. Past it, the answer is Unknown though nothing has stopped.
};

/// Checks one plant under one view after another. The plant is reduced once, and what is learnt about a single copy
/// of it is kept. Not thread-safe.
class Checker {
public:
    Checker(const Network& network, const Tuning& tuning, Progress& progress);
    Checker(const Checker&) = delete;
    Checker& operator=(const Checker&) = delete;
    ~Checker();

    CheckResult check(const View& view, const CheckOptions& options, CheckEffort effort = {});

private:
    class Call;

    Tuning tuning_;
    Progress& progress_;
    ReducedPlant reduced_;
    bool merged_ = false;
    std::unique_ptr<PreparedPlant> plant_;
    std::vector<bool> cannotFail_; ///< Per fault type: before it, no step of the original fails.
};

} // namespace faultscope
