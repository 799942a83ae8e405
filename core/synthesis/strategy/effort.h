#pragma once

#include "core/base/progress.h"

#include <algorithm>
#include <limits>

namespace faultscope::synthesis {

/// Counts work, so that an attempt can be given up at a point that does not depend on the machine.
/// A unit is about one comparison of two zones.
class Effort {
public:
    explicit Effort(Progress& progress) : progress_(progress) {}

    /// Throws Stopped, or ends the innermost `within`. Call it only where that leaves nothing half done.
    void spend(std::uint64_t units = 1) {
        spent_ += units;
        if (spent_ >= nextPoll_) {
            nextPoll_ = spent_ + unitsPerPoll;
            progress_.poll();
        }
        if (spent_ > limit_) {
            throw Exhausted();
        }
    }

    /// Whether `work` finished within that many units.
    template <class Work>
    bool within(std::uint64_t units, Work&& work) {
        const std::uint64_t outer = limit_;
        limit_ = std::min(outer, spent_ + units);
        bool finished = true;
        try {
            std::forward<Work>(work)();
        } catch (const Exhausted&) {
            finished = false;
        } catch (...) {
            limit_ = outer;
            throw;
        }
        limit_ = outer;
        spend(0);
        return finished;
    }

    [[nodiscard]] std::uint64_t spent() const { return spent_; }
    [[nodiscard]] Progress& progress() const { return progress_; }

private:
    struct Exhausted : std::exception {};
    static constexpr std::uint64_t unitsPerPoll = 4096;

    Progress& progress_;
    std::uint64_t spent_ = 0;
    std::uint64_t nextPoll_ = 0;
    std::uint64_t limit_ = std::numeric_limits<std::uint64_t>::max();
};

} // namespace faultscope::synthesis
