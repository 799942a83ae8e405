#include "ui/traces/step_bar.h"

#include "ui/style/theme.h"

#include <QAction>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QToolButton>

#include <algorithm>

namespace faultscope::ui {

StepBar::StepBar(QWidget* parent) : QWidget(parent) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    first_ = addStep("first", tr("First"), Qt::Key_Home, [this] { goTo(0); });
    previous_ = addStep("previous", tr("Previous"), Qt::Key_Left, [this] { goTo(position_ - 1); });
    play_ = addStep("play", tr("Play or pause"), Qt::Key_Space, [this] { setPlaying(!player_.isActive()); });
    // As a shortcut, Space would no longer press the button that has the focus: see eventFilter.
    play_->setShortcut({});
    next_ = addStep("next", tr("Next"), Qt::Key_Right, [this] {
        if (atEnd()) {
            emit roundWanted();
        } else {
            goTo(position_ + 1);
        }
    });
    nextSeen_ = addStep("next-seen", tr("Next seen event"), Qt::SHIFT | Qt::Key_Right, [this] { goTo(nextSeen()); });
    last_ = addStep("last", tr("Last"), Qt::Key_End, [this] { goTo(seen_.size()); });
    round_ = addStep("loop", tr("Round the loop again"), Qt::SHIFT | Qt::Key_End, [this] { emit roundWanted(); });
    parting_ = addStep("parting", tr("Where the runs part"), Qt::SHIFT | Qt::Key_Home, [this] { goTo(partingAt_); });
    parting_->setVisible(false);
    player_.setInterval(800);
    connect(&player_, &QTimer::timeout, this, [this] {
        moveTo(position_ + 1);
        setPlaying(!atEnd());
    });
    setLooping(false);
}

QAction* StepBar::addStep(const char* name, const QString& text, const QKeySequence& key,
                          const std::function<void()>& act) {
    auto* action = new QAction(icon(name), text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(text + " (" + key.toString(QKeySequence::NativeText) + ')');
    connect(action, &QAction::triggered, this, act);
    addAction(action);
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setDefaultAction(action);
    button->setAccessibleName(text);
    button->setIconSize({18, 18});
    // A button that disables itself when clicked would pass the focus, and with it the keys, out of the page.
    button->setFocusPolicy(Qt::NoFocus);
    connect(button, &QToolButton::pressed, this, [this] { parentWidget()->setFocus(); });
    connect(action, &QAction::visibleChanged, button, [action, button] { button->setVisible(action->isVisible()); });
    layout()->addWidget(button);
    return action;
}

void StepBar::setStops(std::vector<bool> seen) {
    seen_ = std::move(seen);
    position_ = std::min(position_, seen_.size() - 1);
    enableSteps();
}

void StepBar::setLooping(bool looping) {
    round_->setVisible(looping);
    enableSteps();
}

void StepBar::setParting(std::optional<std::size_t> position) {
    partingAt_ = position.value_or(0);
    parting_->setVisible(position.has_value());
}

void StepBar::takeKeysOf(QWidget* widget) {
    widget->addActions(actions());
    widget->installEventFilter(this);
}

void StepBar::goTo(std::size_t position) {
    setPlaying(false);
    moveTo(position);
}

void StepBar::moveTo(std::size_t position) {
    position_ = std::min(position, seen_.size() - 1);
    enableSteps();
    emit moved(position_);
}

void StepBar::setPlaying(bool playing) {
    if (playing == player_.isActive()) {
        return;
    }
    play_->setIcon(icon(playing ? "pause" : "play"));
    if (playing) {
        player_.start();
        moveTo(atEnd() ? 0 : position_ + 1);
    } else {
        player_.stop();
    }
}

std::size_t StepBar::nextSeen() const {
    return std::find(seen_.begin() + static_cast<std::ptrdiff_t>(position_) + 1, seen_.end(), true) - seen_.begin();
}

void StepBar::enableSteps() {
    first_->setEnabled(position_ > 0);
    previous_->setEnabled(position_ > 0);
    play_->setEnabled(seen_.size() > 1);
    next_->setEnabled(!atEnd() || round_->isVisible());
    nextSeen_->setEnabled(nextSeen() < seen_.size());
    last_->setEnabled(!atEnd());
}

bool StepBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Space) {
        return false;
    }
    play_->trigger();
    return true;
}

void StepBar::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

} // namespace faultscope::ui
