#pragma once

#include "core/base/message.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <new>
#include <stop_token>

namespace faultscope {

enum class Answer : std::uint8_t { Yes, No, Unknown };

struct Limits {
    std::optional<std::chrono::milliseconds> time;
    std::optional<std::size_t> memoryBytes; ///< Resident memory of the whole process.
    unsigned threads = 0;                   ///< 0: one per core.
};

/// An analysis was cancelled or reached a limit. Its public function catches this and answers Unknown.
class Stopped : public std::runtime_error {
public:
    explicit Stopped(Message reason) : std::runtime_error(english(reason)), reason_(std::move(reason)) {}
    [[nodiscard]] const Message& reason() const { return reason_; }

private:
    Message reason_;
};

/// An analysis's link to its caller: cancellation and limits in, news out. Safe to share between threads.
class Progress {
public:
    struct Report {
        std::uint64_t states = 0;
        Message stage;
    };
    /// Called on the analysis's threads, one call at a time, about ten times a second.
    using Listener = std::function<void(const Report&)>;

    Progress() : Progress(Limits{}) {}
    explicit Progress(Limits limits, std::stop_token stop = {}, Listener listener = {});
    /// A part of the parent's work, which stops when the parent does or for reasons of its own.
    Progress(Progress& parent, Limits limits, std::stop_token stop = {});

    /// Counts explored states and now and then polls. Call it at least every millisecond or so.
    void advance(std::uint64_t states = 1);
    /// Throws Stopped after Cancel or past a limit.
    void poll();
    /// Throws Stopped unless `bytes` more fit under the memory limit: call it before a large allocation.
    void reserve(std::size_t bytes) const;
    void setStage(Message stage);

    [[nodiscard]] std::uint64_t states() const { return states_.load(std::memory_order_relaxed); }
    [[nodiscard]] unsigned threads() const;
    [[nodiscard]] const Limits& limits() const { return limits_; }

private:
    using Clock = std::chrono::steady_clock;

    Progress* parent_ = nullptr;
    Limits limits_;
    std::stop_token stop_;
    Listener listener_;
    Clock::time_point start_ = Clock::now();
    std::atomic<std::uint64_t> states_ = 0;
    std::mutex mutex_;
    Clock::time_point nextMemoryCheck_ = start_;
    Clock::time_point nextReport_ = start_;
    Message stage_;
};

Message outOfMemory();

/// Runs `work` and returns why it stopped early, if it did. Errors in the input pass through.
template <class Work>
std::optional<Message> runUntilStopped(Work&& work) {
    try {
        std::forward<Work>(work)();
    } catch (const Stopped& stopped) {
        return stopped.reason();
    } catch (const std::bad_alloc&) {
        return outOfMemory();
    }
    return std::nullopt;
}

} // namespace faultscope
