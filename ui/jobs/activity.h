#pragma once

#include "ui/jobs/job.h"

#include <QPointer>
#include <QTimer>

namespace faultscope::ui {

class Workspace;

/// Follows several jobs as one, for the status bar and the Cancel button.
class Activity : public QObject {
    Q_OBJECT

public:
    explicit Activity(Workspace& workspace, QObject* parent = nullptr);

    /// For as long as the job lives.
    void watch(Job& job);
    void cancel();
    [[nodiscard]] bool running() const { return running_; }

signals:
    void runningChanged(bool running);
    /// Whether it has run for long enough to be worth showing.
    void busyChanged(bool busy);

private:
    void recount();

    Workspace& workspace_;
    QList<QPointer<Job>> jobs_;
    QTimer patience_;
    QString report_;
    bool running_ = false;
    bool busy_ = false;
};

} // namespace faultscope::ui
