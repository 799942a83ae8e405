#include "ui/traces/trace_page.h"

#include "ui/style/text.h"
#include "ui/timeline/timeline_view.h"
#include "ui/traces/runs_view.h"
#include "ui/traces/sequence_chart.h"
#include "ui/traces/state_table.h"
#include "ui/traces/step_bar.h"
#include "ui/traces/trace_header.h"
#include "ui/traces/trace_picture.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <utility>

namespace faultscope::ui {

TracePage::TracePage(std::size_t sides, QWidget* parent)
    : QWidget(parent), runs_(new RunsView(this)), chart_(new SequenceChart(this)),
      header_(new TraceHeader(*runs_, *chart_)), sides_(sides), paneRow_(new QHBoxLayout),
      whereaboutsRow_(new QHBoxLayout), footer_(new QWidget), notice_(plainLabel()), steps_(new StepBar),
      story_(plainLabel()), whereabouts_(plainLabel()), timeline_(new TimelineView), state_(new StateTable) {
    setFocusPolicy(Qt::StrongFocus);
    paneRow_->setSpacing(1);
    paneRow_->addWidget(runs_, 2);
    paneRow_->addWidget(chart_, 2);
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
    whereaboutsRow_->setSpacing(14);
    whereaboutsRow_->addWidget(whereabouts_);
    words->addLayout(whereaboutsRow_);
    auto* controls = new QHBoxLayout;
    controls->setSpacing(12);
    controls->addWidget(steps_);
    controls->addLayout(words, 1);
    auto* below = new QVBoxLayout(footer_);
    below->setContentsMargins(8, 4, 8, 4);
    below->setSpacing(5);
    below->addWidget(noticeCard);
    below->addLayout(controls);
    footer_->setFocusProxy(this);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(1);
    column->addWidget(header_);
    column->addLayout(paneRow_, 1);
    column->addWidget(footer_);
    keepDetails();

    steps_->takeKeysOf(this);
    steps_->takeKeysOf(timeline_);
    connect(steps_, &StepBar::moved, this, &TracePage::showFrame);
    connect(timeline_, &TimelineView::stopPicked, steps_, &StepBar::goTo);
    connect(chart_, &SequenceChart::framePicked, steps_, &StepBar::goTo);
    connect(chart_, &SequenceChart::stepOpened, this, &TracePage::openStep);
    connect(runs_, &RunsView::placeOpened, this, &TracePage::reveal);
    timeline_->viewport()->installEventFilter(this);
    story_->installEventFilter(this);
}

TracePage::~TracePage() {
    delete state_;
    if (timeline_ != nullptr && timeline_->parent() == nullptr) {
        delete timeline_;
    }
}

void TracePage::open(Workspace& workspace, const QString& key, const QString& title, const QIcon& icon) {
    workspace_ = &workspace;
    header_->addSwitch(workspace.wholeWindow());
    workspace.openPage(key, title, icon, this);
    workspace.setTimeline(this, timeline_);
    setFocus();
}

void TracePage::setTrace(Trace trace, std::size_t position) {
    // The views point into the old one until they are given the new.
    const std::unique_ptr<Trace> old = std::exchange(trace_, std::make_unique<Trace>(std::move(trace)));
    std::vector<bool> seen;
    std::ranges::transform(trace_->frames, std::back_inserter(seen), &Frame::seen);
    steps_->setStops(std::move(seen));
    timeline_->setTimeline(trace_->timeline);
    showTrace();
    steps_->goTo(position);
}

void TracePage::clearTrace() {
    const std::unique_ptr<Trace> old = std::move(trace_);
    showTrace();
    steps_->setStops({false});
    timeline_->setTimeline({});
    story_->clear();
    whereabouts_->clear();
}

void TracePage::showTrace() {
    runs_->setTrace(trace_.get());
    chart_->setTrace(trace_.get());
    state_->setTrace(trace_.get());
    header_->setTrace(trace_.get());
    steps_->setParting(trace_ && trace_->cause ? std::optional(trace_->cause->parting + 1) : std::nullopt);
    whereabouts_->setWordWrap(whereaboutsRow_->count() == 1 || (trace_ && trace_->plant.observer() != nullptr));
    const auto length = [](const Frame& frame) { return frame.story.size(); };
    longestStory_ = trace_ ? std::ranges::max_element(trace_->frames, {}, length)->story : QString();
    reserveStoryRoom();
}

/// A story that wraps would otherwise make the drawings jump.
void TracePage::reserveStoryRoom() {
    constexpr int mostLines = 3;
    const QFontMetrics metrics = story_->fontMetrics();
    const int needed = metrics.boundingRect(0, 0, story_->width(), 0, Qt::TextWordWrap, longestStory_).height();
    story_->setMinimumHeight(std::min(needed, mostLines * metrics.lineSpacing()));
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

void TracePage::addToWhereabouts(QWidget* widget) {
    widget->setMinimumWidth(200);
    whereabouts_->setMinimumWidth(1);
    whereaboutsRow_->addWidget(widget, 1);
}

void TracePage::showFrame(std::size_t position) {
    if (!trace_) {
        return;
    }
    story_->setText(trace_->frames[position].story);
    whereabouts_->setText(whereabouts(position));
    runs_->showFrame(position);
    chart_->showFrame(position);
    state_->showFrame(position);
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

void TracePage::openStep(std::size_t position, std::size_t side) {
    if (!trace_) {
        return;
    }
    const std::vector<RunState>& runs = trace_->frames[position].runs;
    const RunState& asked = runs[std::min(side, runs.size() - 1)];
    const RunState& run = asked.moved ? asked : runs[side == 0 ? runs.size() - 1 : 0];
    for (const std::size_t process : run.moved ? trace_->processOrder() : std::vector<std::size_t>()) {
        if (const auto edge = std::ranges::find(run.edges, idAt<ProcessId>(process), &EdgeRef::process);
            edge != run.edges.end()) {
            reveal({.automaton = trace_->plant.network.processes()[process].automaton, .item = edge->edge});
            return;
        }
    }
}

void TracePage::reveal(const Place& place) {
    if (workspace_ != nullptr) {
        workspace_->reveal(place);
    }
}

void TracePage::keyPressEvent(QKeyEvent* event) {
    if (hasFocus() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        openStep(position(), event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : 0);
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        runs_->verticalScrollBar()->triggerAction(event->key() == Qt::Key_Up ? QScrollBar::SliderPageStepSub
                                                                             : QScrollBar::SliderPageStepAdd);
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool TracePage::eventFilter(QObject* watched, QEvent* event) {
    if (watched == story_ && event->type() == QEvent::Resize) {
        reserveStoryRoom();
    }
    if (event->type() != QEvent::MouseButtonDblClick) {
        return false;
    }
    // The normal run is the timeline's lower lane.
    const bool lower =
        watched != story_ && static_cast<QMouseEvent*>(event)->position().y() > timeline_->height() * 0.45;
    openStep(position(), lower ? sides_ - 1 : 0);
    return true;
}

void TracePage::paintEvent(QPaintEvent* /*event*/) {
    // The gaps between the parts show as rules.
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.border);
    for (int i = 0; i < paneRow_->count(); ++i) {
        painter.fillRect(paneRow_->itemAt(i)->geometry(), theme.surface);
    }
    painter.fillRect(header_->geometry(), theme.surface);
    painter.fillRect(footer_->geometry(), theme.surface);
}

QWidget* TracePage::details() {
    return state_;
}

void TracePage::keepDetails() {
    if (state_->parentWidget() != this) {
        paneRow_->insertWidget(2, state_, 1);
        state_->show();
    }
}

std::optional<double> TracePage::zoom() const {
    return runs_->zoom();
}

void TracePage::zoomBy(double factor) {
    runs_->setZoom(runs_->zoom() * factor);
}

void TracePage::fit() {
    runs_->setZoom(std::nullopt);
}

std::vector<Exportable> TracePage::exportables() {
    if (!trace_) {
        return {};
    }
    Exportable runs = withWordsAndState(runs_->exportable(), header_->texts(), state_->cells());
    runs.title = trace_->title;
    runs.texts = trace_->texts;
    std::vector<Exportable> parts{runs, timeline_->exportable()};
    if (!chart_->isHidden()) {
        parts.push_back(chart_->exportable());
    }
    return parts;
}

} // namespace faultscope::ui
