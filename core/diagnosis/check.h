#pragma once

#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"

namespace faultscope {

struct CheckOptions {
    std::optional<std::int64_t> delay; ///< Ask whether every fault is detected within it. None: at all.
    std::optional<std::int64_t>
        horizon;           ///< Without a delay, a witness lasts more than this. None: two rounds of its loop.
    bool warnings = true;  ///< Look for verdicts that hold for an empty reason.
    bool everyType = true; ///< False: stop at the first fault type that is not diagnosable.
    Conditions conditions;
};

struct Verdict {
    Answer diagnosable = Answer::Unknown;
    std::optional<std::int64_t> delay;    ///< The least one, if diagnosable and the question gave none.
    bool attained = false;                ///< Whether some confusing pair lasts exactly `delay`.
    std::optional<ConfusingPair> witness; ///< If not diagnosable. It has been replayed.
    /// If unknown, what is proved of the least delay. With an upper bound, the plant is diagnosable.
    std::int64_t delayAtLeast = 0;
    std::optional<std::int64_t> delayAtMost;
};

/// The verdict for the whole plant, and in `faults` for each type, in the order of Network::faultTypes.
struct CheckResult : Verdict {
    std::vector<Verdict> faults;
    std::vector<Message> warnings;
    std::optional<Message> stopped; ///< Why some answer is Unknown.
    std::uint64_t states = 0;       ///< Symbolic states stored.
};

/// Problems 1, 2, 3 and 6 of the paper. Throws Error if the plant has no fault, and ModelError.
CheckResult check(const Network& network, const View& view, const CheckOptions& options, Progress& progress);

} // namespace faultscope
