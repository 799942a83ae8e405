#include "core/explore/crew.h"

#include <chrono>
#include <system_error>
#include <utility>

namespace faultscope {

Crew::Crew(unsigned members) {
    threads_.reserve(members);
    try {
        for (unsigned member = 1; member < members; ++member) {
            threads_.emplace_back([this, member] { serve(member); });
        }
    } catch (const std::system_error&) { // NOLINT(bugprone-empty-catch): fewer threads do the same work
    }
}

Crew::~Crew() {
    {
        const std::scoped_lock lock(mutex_);
        dismissed_ = true;
    }
    wake_.notify_all();
    for (std::thread& thread : threads_) {
        thread.join();
    }
}

void Crew::run(std::size_t items, const Task& task) {
    {
        const std::scoped_lock lock(mutex_);
        task_ = &task;
        items_ = items;
        unfinished_ = items;
        unclaimed_ = static_cast<std::ptrdiff_t>(items);
    }
    wake_.notify_all();
    work(0);
    while (unfinished_ != 0) {
        std::this_thread::yield();
    }
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void Crew::work(unsigned member) {
    for (std::ptrdiff_t left = 0; (left = unclaimed_--) > 0; --unfinished_) {
        try {
            (*task_)(member, items_ - static_cast<std::size_t>(left));
        } catch (...) {
            const std::scoped_lock lock(mutex_);
            failure_ = std::current_exception();
        }
    }
}

void Crew::serve(unsigned member) {
    using namespace std::chrono_literals;
    while (true) {
        // The next loop usually comes sooner than a sleeping thread would wake.
        const auto patience = std::chrono::steady_clock::now() + 200us;
        while (unclaimed_ <= 0 && std::chrono::steady_clock::now() < patience) {
            std::this_thread::yield();
        }
        if (unclaimed_ <= 0) {
            std::unique_lock lock(mutex_);
            wake_.wait(lock, [this] { return dismissed_ || unclaimed_ > 0; });
            if (dismissed_) {
                return;
            }
        }
        work(member);
    }
}

} // namespace faultscope
