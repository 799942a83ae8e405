#include "ui/jobs/job.h"

#include <malloc.h>
#include <pthread.h>

namespace faultscope::ui {

void Job::cancel() {
    for (std::jthread& worker : workers_) {
        worker.request_stop();
    }
}

void Job::abandon() {
    cancel();
    ++ticket_;
    setRunning(false);
}

void Job::launch(const Limits& limits, Task task) {
    cancel();
    const std::uint64_t ticket = ++ticket_;
    const auto listener = [this, ticket](const Progress::Report& report) {
        QMetaObject::invokeMethod(this, [this, ticket, report] {
            if (ticket == ticket_ && running_) {
                emit progressed(report);
            }
        });
    };
    const auto worker = workers_.emplace(workers_.end());
    *worker = std::jthread([this, limits, listener, worker, ticket, task = std::move(task)](std::stop_token stop) {
        // For top and debuggers; the threads that the work starts inherit the name.
        pthread_setname_np(pthread_self(), "job");
        Progress progress(limits, std::move(stop), listener);
        Delivery delivery = attempt(task, progress);
        // The memory limit counts the whole process, so what this work freed must not count against the next.
        malloc_trim(0);
        QMetaObject::invokeMethod(
            this, [this, worker, ticket, delivery = std::move(delivery)] { finish(worker, ticket, delivery); });
    });
    setRunning(true);
}

Job::Delivery Job::attempt(const Task& task, Progress& progress) {
    JobFailure failure;
    try {
        Delivery delivery;
        const std::optional<Message> stopped = runUntilStopped([&] { delivery = task(progress); });
        if (!stopped) {
            return delivery;
        }
        failure = {.message = *stopped, .stopped = true};
    } catch (const ModelError& error) {
        failure = {.message = error.message(), .run = error.run()};
    } catch (const Error& error) {
        failure = {.message = error.message()};
    } catch (const std::exception& error) {
        // A fault of ours must not take the user's drawing down with it.
        failure = {.message = {phrase("analysis-failed", "The analysis failed unexpectedly: %1"), {error.what()}}};
    }
    return [this, failure] { emit failed(failure); };
}

void Job::finish(std::list<std::jthread>::iterator worker, std::uint64_t ticket, const Delivery& delivery) {
    workers_.erase(worker);
    if (ticket != ticket_) {
        return;
    }
    delivery();
    // The delivery may have started more work.
    if (ticket == ticket_) {
        setRunning(false);
    }
}

void Job::setRunning(bool running) {
    if (running != running_) {
        running_ = running;
        emit runningChanged(running);
    }
}

} // namespace faultscope::ui
