#pragma once

#include <QStatusBar>
#include <QTimer>

#include <optional>

class QLabel;
class QProgressBar;

namespace faultscope::ui {

/// One line that says the most pressing of progress, a passing message and the canvas's hint; and the zoom.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(QWidget* parent = nullptr);

    void setHint(const QString& hint);
    /// Empty when nothing runs.
    void setProgress(const QString& progress);
    void say(const QString& message);
    void setZoom(std::optional<double> zoom);

private:
    void refresh();

    QProgressBar* busy_;
    QLabel* line_;
    QLabel* zoom_;
    QString hint_;
    QString progress_;
    QString message_;
    QTimer messageTimer_;
};

} // namespace faultscope::ui
