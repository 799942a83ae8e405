#include "ui/traces/trace_page.h"

#include "ui/diagram/diagram_view.h"
#include "ui/style/text.h"
#include "ui/timeline/timeline_view.h"
#include "ui/traces/run_pane.h"
#include "ui/traces/step_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

#include <algorithm>

namespace faultscope::ui {

TracePage::TracePage(std::size_t sides, QWidget* parent)
    : QWidget(parent), paneRow_(new QHBoxLayout), footer_(new QWidget), notice_(plainLabel()), steps_(new StepBar),
      story_(plainLabel()), whereabouts_(plainLabel()), timeline_(new TimelineView) {
    setFocusPolicy(Qt::StrongFocus);
    paneRow_->setSpacing(1);
    for (std::size_t side = 0; side < sides; ++side) {
        paneRow_->addWidget(panes_.emplace_back(new RunPane(side)), 1);
    }
    auto* noticeCard = new QFrame;
    setLook(noticeCard, Look::WarningCard);
    notice_->setObjectName("notice");
    (new QHBoxLayout(noticeCard))->addWidget(notice_);
    noticeCard->layout()->setContentsMargins(10, 5, 10, 5);
    noticeCard->hide();

    story_->setObjectName("story");
    whereabouts_->setObjectName("whereabouts");
    setLook(whereabouts_, Look::Muted);
    auto* words = new QVBoxLayout;
    words->setSpacing(1);
    words->addWidget(story_);
    words->addWidget(whereabouts_);
    auto* controls = new QHBoxLayout;
    controls->setSpacing(12);
    controls->addWidget(steps_);
    controls->addLayout(words, 1);
    auto* below = new QVBoxLayout(footer_);
    below->setContentsMargins(8, 6, 8, 6);
    below->setSpacing(5);
    below->addWidget(noticeCard);
    below->addLayout(controls);
    footer_->setFocusProxy(this);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(1);
    column->addLayout(paneRow_, 1);
    column->addWidget(footer_);

    steps_->takeKeysOf(this);
    steps_->takeKeysOf(timeline_);
    connect(steps_, &StepBar::moved, this, &TracePage::showFrame);
    connect(timeline_, &TimelineView::stopPicked, steps_, &StepBar::goTo);
}

TracePage::~TracePage() {
    if (timeline_ != nullptr && timeline_->parent() == nullptr) {
        delete timeline_;
    }
}

void TracePage::open(Workspace& workspace, const QString& key, const QString& title, const QIcon& icon) {
    workspace.openPage(key, title, icon, this);
    workspace.setTimeline(this, timeline_);
    setFocus();
}

void TracePage::setTrace(Trace trace, std::size_t position) {
    // The panes point into the old one until they are shown a frame of the new.
    const std::unique_ptr<Trace> old = std::exchange(trace_, std::make_unique<Trace>(std::move(trace)));
    std::vector<bool> seen;
    std::ranges::transform(trace_->frames, std::back_inserter(seen), &Frame::seen);
    steps_->setStops(std::move(seen));
    timeline_->setTimeline(trace_->timeline);
    steps_->goTo(position);
}

void TracePage::clearTrace() {
    std::ranges::for_each(panes_, &RunPane::clear);
    trace_.reset();
    steps_->setStops({false});
    timeline_->setTimeline({});
    story_->clear();
    whereabouts_->clear();
}

std::size_t TracePage::position() const {
    return steps_->position();
}

void TracePage::setNotice(const QString& text) {
    notice_->setText(text);
    notice_->parentWidget()->setVisible(!text.isEmpty());
}

void TracePage::addBeside(QWidget* widget) {
    paneRow_->addWidget(widget);
}

void TracePage::addBelow(QWidget* widget) {
    footer_->layout()->addWidget(widget);
}

void TracePage::showFrame(std::size_t position) {
    if (!trace_) {
        return;
    }
    story_->setText(trace_->frames[position].story);
    whereabouts_->setText(whereabouts(position));
    for (RunPane* pane : panes_) {
        pane->showFrame(*trace_, position);
    }
    timeline_->setStop(position);
    emit frameShown(position);
}

QString TracePage::whereabouts(std::size_t position) const {
    const ObservedPlant& plant = trace_->plant;
    const Frame& frame = trace_->frames[position];
    const std::size_t first = trace_->frames.front().moment.steps;
    QStringList parts{tr("Step %1 of %2").arg(first + position).arg(first + trace_->frames.size() - 1)};
    if (!plant.network.logicalTime()) {
        parts << tr("time %1").arg(exactText(frame.moment.time));
    }
    if (plant.observer() != nullptr) {
        parts << tr("observer in %1").arg(qt(plant.view.states[frame.view.state].name));
        for (std::size_t i = 0; i < frame.view.clocks.size(); ++i) {
            parts << qt(plant.view.clocks[i]) + " = " + exactText(frame.view.clocks[i]);
        }
        parts << tr("sensors on: %1").arg(plant.sensorsOn(frame.view.state));
    }
    return parts.join("  ·  ");
}

void TracePage::paintEvent(QPaintEvent* /*event*/) {
    // The gaps between the parts show as rules.
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.border);
    for (int i = 0; i < paneRow_->count(); ++i) {
        painter.fillRect(paneRow_->itemAt(i)->geometry(), i < std::ssize(panes_) ? theme.canvas : theme.surface);
    }
    painter.fillRect(footer_->geometry(), theme.surface);
}

std::optional<double> TracePage::zoom() const {
    const std::vector<DiagramView*> views = panes_.front()->views();
    return views.empty() ? std::nullopt : std::optional(views.front()->zoom());
}

void TracePage::zoomBy(double factor) {
    for (const RunPane* pane : panes_) {
        for (DiagramView* view : pane->views()) {
            view->setZoom(view->zoom() * factor);
        }
    }
}

void TracePage::fit() {
    for (const RunPane* pane : panes_) {
        std::ranges::for_each(pane->views(), &DiagramView::fit);
    }
}

std::vector<Exportable> TracePage::exportables() {
    if (!trace_) {
        return {};
    }
    std::vector<Exportable> sides;
    QSizeF size(0, 0);
    for (const RunPane* pane : panes_) {
        const QSizeF side = sides.emplace_back(pane->exportable()).size;
        size = {size.width() + side.width(), std::max(size.height(), side.height())};
    }
    const auto paint = [sides](QPainter& painter, const Theme& theme) {
        painter.save();
        for (const Exportable& side : sides) {
            side.paint(painter, theme);
            painter.translate(side.size.width(), 0);
        }
        painter.restore();
    };
    return {{trace_->title, size, paint, trace_->texts}, timeline_->exportable()};
}

} // namespace faultscope::ui
