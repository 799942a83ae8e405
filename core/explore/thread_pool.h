#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace faultscope {

/// Threads that share the items of one loop after another with their caller. The caller never waits for a
/// thread to wake, only for items that are under way, so a busy machine costs little.
class ThreadPool {
public:
    /// Gets the member's number (the caller is 0) and the item's.
    using Task = std::function<void(unsigned, std::size_t)>;

    explicit ThreadPool(unsigned members);
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Returns when all items are done; then rethrows an exception of theirs, if there was one.
    void run(std::size_t items, const Task& task);

private:
    void work(unsigned member);
    void serve(unsigned member);
    void await(const std::function<bool()>& condition);

    const Task* task_ = nullptr;
    alignas(64) std::atomic<std::ptrdiff_t> unclaimed_ = 0;
    alignas(64) std::atomic<std::size_t> unfinished_ = 0;
    std::size_t items_ = 0;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::exception_ptr failure_;
    std::atomic<bool> dismissed_ = false;
    std::vector<std::thread> threads_;
};

} // namespace faultscope
