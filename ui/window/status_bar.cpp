#include "ui/window/status_bar.h"

#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QLabel>
#include <QProgressBar>

namespace faultscope::ui {

StatusBar::StatusBar(QWidget* parent)
    : QStatusBar(parent), busy_(new QProgressBar), line_(plainLabel()), zoom_(plainLabel()) {
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 8, 0);
    busy_->setRange(0, 0);
    busy_->setFixedWidth(72);
    busy_->setTextVisible(false);
    busy_->setAccessibleName(tr("Working"));
    line_->setObjectName("statusLine");
    line_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    zoom_->setToolTip(tr("Zoom"));
    for (QLabel* label : {line_, zoom_}) {
        label->setWordWrap(false);
        setLook(label, Look::Muted);
    }
    addWidget(busy_);
    addWidget(line_, 1);
    addPermanentWidget(zoom_);
    messageTimer_.setSingleShot(true);
    connect(&messageTimer_, &QTimer::timeout, this, &StatusBar::refresh);
    refresh();
}

void StatusBar::setHint(const QString& hint) {
    hint_ = hint;
    refresh();
}

void StatusBar::setProgress(const QString& progress) {
    progress_ = progress;
    refresh();
}

void StatusBar::say(const QString& message) {
    message_ = message;
    messageTimer_.start(std::chrono::seconds(5));
    refresh();
}

void StatusBar::setZoom(std::optional<double> zoom) {
    zoom_->setText(zoom ? tr("%1%").arg(qRound(*zoom * 100)) : QString());
}

void StatusBar::refresh() {
    busy_->setVisible(!progress_.isEmpty());
    const QString& quiet = messageTimer_.isActive() ? message_ : hint_;
    line_->setText(progress_.isEmpty() ? quiet : progress_);
}

} // namespace faultscope::ui
