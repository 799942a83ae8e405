#include "core/explore/thread_pool.h"

#include <chrono>
#include <system_error>
#include <utility>

namespace faultscope {

ThreadPool::ThreadPool(unsigned members) {
    threads_.reserve(members);
    try {
        for (unsigned member = 1; member < members; ++member) {
            threads_.emplace_back([this, member] { serve(member); });
        }
    } catch (const std::system_error&) { // NOLINT(bugprone-empty-catch): fewer threads do the same work
    }
}

ThreadPool::~ThreadPool() {
    {
        const std::scoped_lock lock(mutex_);
        dismissed_ = true;
    }
    wake_.notify_all();
    for (std::thread& thread : threads_) {
        thread.join();
    }
}

void ThreadPool::run(std::size_t items, const Task& task) {
    {
        const std::scoped_lock lock(mutex_);
        task_ = &task;
        items_ = items;
        unfinished_ = items;
        unclaimed_ = static_cast<std::ptrdiff_t>(items);
    }
    wake_.notify_all();
    work(0);
    await([this] { return unfinished_ == 0; });
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void ThreadPool::work(unsigned member) {
    for (std::ptrdiff_t left = 0; (left = unclaimed_--) > 0;) {
        try {
            (*task_)(member, items_ - static_cast<std::size_t>(left));
        } catch (...) {
            const std::scoped_lock lock(mutex_);
            failure_ = std::current_exception();
        }
        if (--unfinished_ == 0 && member != 0) {
            const std::scoped_lock lock(mutex_);
            wake_.notify_all();
        }
    }
}

void ThreadPool::serve(unsigned member) {
    while (!dismissed_) {
        work(member);
        await([this] { return dismissed_ || unclaimed_ > 0; });
    }
}

void ThreadPool::await(const std::function<bool()>& condition) {
    // The wait is usually shorter than a sleeping thread takes to wake.
    const auto patience = std::chrono::steady_clock::now() + std::chrono::microseconds(300);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > patience) {
            std::unique_lock lock(mutex_);
            wake_.wait(lock, condition);
            return;
        }
        std::this_thread::yield();
    }
}

} // namespace faultscope
