#include "ui/jobs/activity.h"

#include "ui/style/text.h"
#include "ui/workspace/workspace.h"

#include <QLocale>

#include <algorithm>

namespace faultscope::ui {

Activity::Activity(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    patience_.setSingleShot(true);
    patience_.setInterval(120);
    connect(&patience_, &QTimer::timeout, this, [this] {
        busy_ = true;
        workspace_.showProgress(report_);
        emit busyChanged(true);
    });
}

void Activity::watch(Job& job) {
    jobs_ << &job;
    connect(&job, &Job::runningChanged, this, &Activity::recount);
    // Queued, as the window itself may be on its way out.
    connect(&job, &QObject::destroyed, this, &Activity::recount, Qt::QueuedConnection);
    connect(&job, &Job::progressed, this, [this](const Progress::Report& report) {
        const QString stage = translated(report.stage);
        report_ = (stage.isEmpty() ? tr("Working…") : stage) + "  ·  " +
                  tr("States explored: %1").arg(QLocale().toString(static_cast<qulonglong>(report.states)));
        if (busy_) {
            workspace_.showProgress(report_);
        }
    });
    recount();
}

void Activity::cancel() {
    // Giving back the memory of a large search takes a moment.
    if (busy_) {
        workspace_.showProgress(tr("Stopping…"));
    }
    for (Job* job : jobs_) {
        if (job != nullptr) {
            job->cancel();
        }
    }
}

void Activity::recount() {
    jobs_.removeAll(nullptr);
    const bool running = std::ranges::any_of(jobs_, [](const Job* job) { return job->running(); });
    if (running == running_) {
        return;
    }
    running_ = running;
    if (running) {
        report_ = tr("Working…");
        patience_.start();
    } else {
        patience_.stop();
        if (std::exchange(busy_, false)) {
            workspace_.endProgress();
            emit busyChanged(false);
        }
    }
    emit runningChanged(running);
}

} // namespace faultscope::ui
