#pragma once

#include "core/base/progress.h"
#include "core/explore/run.h"

#include <QObject>

#include <list>
#include <memory>
#include <thread>

namespace faultscope::ui {

/// Why a job gave no result.
struct JobFailure {
    Message message;
    bool stopped = false;   ///< Cancelled or at a limit, rather than wrong input.
    std::optional<Run> run; ///< For a ModelError, the run that leads to it.
};

/// Runs one piece of work at a time on a worker thread, and hands its result back on the window's thread.
/// The work must own all that it reads: capture a copy of the model, never the document.
class Job : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// `work(Progress&)` runs on the worker and `done(result)` on this object's thread, after Cancel too if the
    /// work still returns something. Earlier work is stopped and its result dropped.
    template <class Work, class Done>
    void start(const Limits& limits, Work work, Done done) {
        launch(limits, [work = std::move(work), done = std::move(done)](Progress& progress) -> Delivery {
            return [done, result = work(progress)]() mutable { done(std::move(result)); };
        });
    }

    /// Asks the work to stop. It is running until it has.
    void cancel();
    /// Stops the work and drops its result.
    void abandon();

    [[nodiscard]] bool running() const { return running_; }
    /// Threads that have not ended, abandoned ones included.
    [[nodiscard]] std::size_t liveThreads() const { return workers_.size(); }

signals:
    void runningChanged(bool running);
    void progressed(const faultscope::Progress::Report& report);
    void failed(const faultscope::ui::JobFailure& failure);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(Progress&)>;

    void launch(const Limits& limits, Task task);
    Delivery attempt(const Task& task, Progress& progress);
    void finish(std::list<std::jthread>::iterator worker, std::uint64_t ticket, const Delivery& delivery);
    void setRunning(bool running);

    std::uint64_t ticket_ = 0; ///< Counts starts and abandons; only the latest work is heard.
    bool running_ = false;
    std::list<std::jthread> workers_; ///< Last, so that they are stopped and joined first.
};

} // namespace faultscope::ui
