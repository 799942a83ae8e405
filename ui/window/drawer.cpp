#include "ui/window/drawer.h"

#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QStackedWidget>
#include <QStyle>
#include <QTabBar>
#include <QToolButton>

namespace faultscope::ui {
namespace {

void markFolded(QTabBar* tabs, bool folded) {
    tabs->setProperty("folded", folded);
    tabs->style()->unpolish(tabs);
    tabs->style()->polish(tabs);
    tabs->update();
}

} // namespace

Drawer::Drawer(QSplitter* splitter, QWidget* problems, QWidget* find)
    : splitter_(splitter), tabs_(new QTabBar), contents_(new QStackedWidget), timelines_(new QStackedWidget),
      toggle_(command(this, "toggleDrawer", tr("Show or Hide"), {},
                      [this] { contents_->isHidden() ? open(static_cast<Tab>(tabs_->currentIndex())) : fold(); })) {
    QLabel* noTimeline = plainLabel(tr("A confusing pair or a simulation shows its timeline here."));
    noTimeline->setAlignment(Qt::AlignCenter);
    setLook(noTimeline, Look::Muted);
    timelines_->addWidget(noTimeline);
    contents_->setObjectName("panel");
    for (QWidget* content : std::initializer_list<QWidget*>{timelines_, problems, find}) {
        contents_->addWidget(content);
    }
    tabs_->setObjectName("drawerTabs");
    tabs_->setAccessibleName(tr("Lower panel"));
    tabs_->addTab(icon("timeline", &Theme::muted), tr("Timeline"));
    tabs_->addTab({});
    tabs_->addTab(icon("find", &Theme::muted), tr("Find"));
    setProblemCount(0, false);
    connect(tabs_, &QTabBar::currentChanged, contents_, &QStackedWidget::setCurrentIndex);
    connect(tabs_, &QTabBar::tabBarClicked, this, [this](int index) {
        if (index >= 0) {
            isOpen(static_cast<Tab>(index)) ? fold() : open(static_cast<Tab>(index));
        }
    });

    auto* header = new QHBoxLayout;
    header->setContentsMargins(0, 0, 4, 0);
    header->addWidget(tabs_);
    header->addStretch();
    header->addWidget(toolButton(toggle_));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(contents_, 1);

    splitter->addWidget(this);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    connect(splitter, &QSplitter::splitterMoved, this,
            [this] { openHeight_ = contents_->isHidden() ? openHeight_ : height(); });
    tabs_->setCurrentIndex(static_cast<int>(Tab::Problems));
    fold();
}

void Drawer::open(Tab tab) {
    constexpr int listHeight = 170;
    constexpr int leastTimelineHeight = 172;
    if (isOpen(tab)) {
        return;
    }
    tabs_->setCurrentIndex(static_cast<int>(tab));
    contents_->show();
    markFolded(tabs_, false);
    setMaximumHeight(QWIDGETSIZE_MAX);
    toggle_->setIcon(icon("chevron-down", &Theme::muted));
    const int timelineHeight =
        std::max(leastTimelineHeight, timelines_->currentWidget()->sizeHint().height()) + tabs_->sizeHint().height();
    const int natural = tab == Tab::Timeline ? timelineHeight : listHeight;
    const int wanted = openHeight_ > 0 ? openHeight_ : std::min(natural, splitter_->height() / 2);
    splitter_->setSizes({splitter_->height() - wanted, wanted});
}

void Drawer::fold() {
    contents_->hide();
    markFolded(tabs_, true);
    const int barHeight = tabs_->sizeHint().height();
    setMaximumHeight(barHeight);
    splitter_->setSizes({std::max(splitter_->height(), 2 * barHeight) - barHeight, barHeight});
    toggle_->setIcon(icon("chevron-up", &Theme::muted));
}

bool Drawer::isOpen(Tab tab) const {
    return !contents_->isHidden() && tabs_->currentIndex() == static_cast<int>(tab);
}

void Drawer::setProblemCount(int count, bool errors) {
    const int index = static_cast<int>(Tab::Problems);
    tabs_->setTabText(index, count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    const QIcon worst = errors ? icon("error", &Theme::bad) : icon("warning", &Theme::warning);
    tabs_->setTabIcon(index, count == 0 ? icon("good", &Theme::muted) : worst);
}

void Drawer::setTimeline(QWidget* page, QWidget* timeline) {
    QPointer<QWidget>& slot = timelineOf_[page];
    if (slot != nullptr && slot != timeline) {
        timelines_->removeWidget(slot);
        slot->deleteLater();
    }
    slot = timeline;
    timelines_->addWidget(timeline);
    connect(page, &QObject::destroyed, this, [this](const QObject* gone) {
        if (const auto entry = timelineOf_.extract(gone)) {
            delete entry.mapped().data();
        }
    });
    if (page == front_) {
        followPage(page);
    }
}

void Drawer::followPage(QWidget* page) {
    front_ = page;
    const auto entry = timelineOf_.find(page);
    if (entry != timelineOf_.end() && entry->second != nullptr) {
        timelines_->setCurrentWidget(entry->second);
        open(Tab::Timeline);
        return;
    }
    timelines_->setCurrentIndex(0);
    if (isOpen(Tab::Timeline)) {
        fold();
    }
}

} // namespace faultscope::ui
