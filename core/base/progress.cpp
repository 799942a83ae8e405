#include "core/base/progress.h"

#include <unistd.h>

#include <fstream>
#include <thread>

namespace faultscope {
namespace {

using namespace std::chrono_literals;

constexpr std::uint64_t statesPerPoll = 16;

std::size_t residentBytes() {
    std::size_t mapped = 0;
    std::size_t resident = 0;
    std::ifstream("/proc/self/statm") >> mapped >> resident;
    return resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

} // namespace

Progress::Progress(Limits limits, std::stop_token stop, Listener listener)
    : limits_(limits), stop_(std::move(stop)), listener_(std::move(listener)) {}

Progress::Progress(Progress& parent, Limits limits, std::stop_token stop)
    : parent_(&parent), limits_(limits), stop_(std::move(stop)) {}

void Progress::advance(std::uint64_t states) {
    for (Progress* above = parent_; above != nullptr; above = above->parent_) {
        above->states_.fetch_add(states, std::memory_order_relaxed);
    }
    const std::uint64_t before = states_.fetch_add(states, std::memory_order_relaxed);
    if (before == 0 || before / statesPerPoll != (before + states) / statesPerPoll || stop_.stop_requested()) {
        poll();
    }
}

void Progress::poll() {
    if (parent_ != nullptr) {
        parent_->poll();
    }
    if (stop_.stop_requested()) {
        throw Stopped({phrase("cancelled", "The analysis was cancelled.")});
    }
    const Clock::time_point now = Clock::now();
    if (limits_.time && now - start_ >= *limits_.time) {
        throw Stopped({phrase("time-limit", "The time limit was reached.")});
    }
    const std::unique_lock lock(mutex_, std::try_to_lock);
    if (lock && limits_.memoryBytes && now >= nextMemoryCheck_) {
        reserve(0);
        nextMemoryCheck_ = now + 5ms;
    }
    if (lock && listener_ && now >= nextReport_) {
        nextReport_ = now + 100ms;
        listener_({states(), stage_});
    }
}

void Progress::reserve(std::size_t bytes) const {
    if (parent_ != nullptr) {
        parent_->reserve(bytes);
    }
    if (limits_.memoryBytes && residentBytes() + bytes > *limits_.memoryBytes) {
        throw Stopped({phrase("memory-limit", "The memory limit of %1 MiB was reached."),
                       {std::to_string(*limits_.memoryBytes >> 20U)}});
    }
}

void Progress::setStage(Message stage) {
    const std::scoped_lock lock(mutex_);
    stage_ = std::move(stage);
}

unsigned Progress::threads() const {
    if (limits_.threads != 0) {
        return limits_.threads;
    }
    return parent_ != nullptr ? parent_->threads() : std::max(1U, std::thread::hardware_concurrency());
}

Message outOfMemory() {
    return {phrase("out-of-memory", "The analysis ran out of memory.")};
}

} // namespace faultscope
