#include "ui/simulator/step_picker.h"

#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace faultscope::ui {
namespace {

/// "3", "[0, 2]" or "(2, ∞)".
QString rangeText(const DelayRange& range) {
    if (range.highest == range.lowest) {
        return exactText(range.lowest);
    }
    return (range.lowestExcluded ? "(" : "[") + exactText(range.lowest) + ", " +
           (range.highest ? exactText(*range.highest) : "∞") + (range.highest && !range.highestExcluded ? "]" : ")");
}

} // namespace

StepPicker::StepPicker(QWidget* parent)
    : QWidget(parent), list_(new QListWidget), hint_(plainLabel()), delayLabel_(new QLabel(tr("Delay"))),
      delay_(new QLineEdit), wait_(new QPushButton(tr("Wait"))), take_(new QPushButton(tr("Take"))) {
    list_->setObjectName("steps");
    list_->setIconSize({16, 16});
    list_->setAccessibleName(tr("Enabled steps"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    hint_->setObjectName("hint");
    setLook(hint_, Look::Muted);
    delay_->setObjectName("stepDelay");
    delay_->setAccessibleName(delayLabel_->text());
    delay_->setToolTip(tr("An exact number, such as 2, 0.25 or 7/3"));
    wait_->setObjectName("wait");
    wait_->setToolTip(tr("Let this much time pass, and take no step"));
    take_->setObjectName("take");
    take_->setToolTip(tr("Take the selected step after this delay"));
    setLook(take_, Look::Primary);

    auto* row = new QHBoxLayout;
    for (QWidget* widget : QList<QWidget*>{delayLabel_, delay_, wait_, take_}) {
        row->addWidget(widget);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(5);
    column->addWidget(list_, 1);
    column->addWidget(hint_);
    column->addLayout(row);

    connect(list_, &QListWidget::currentRowChanged, this, &StepPicker::suggestDelay);
    // Queued, since taking a step replaces the item that was clicked.
    connect(list_, &QListWidget::itemActivated, this, [this] { take(); }, Qt::QueuedConnection);
    connect(delay_, &QLineEdit::textChanged, this, &StepPicker::enableButtons);
    connect(delay_, &QLineEdit::returnPressed, this, &StepPicker::take);
    connect(take_, &QPushButton::clicked, this, &StepPicker::take);
    connect(wait_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Rational> delay = delayWithin(waits_)) {
            emit waitPicked(*delay);
        }
    });
}

void StepPicker::offer(const ObservedPlant& plant, const Simulation& simulation) {
    list_->clear();
    options_ = simulation.options();
    waits_ = simulation.waits();
    timed_ = !plant.network.logicalTime();
    for (QWidget* widget : QList<QWidget*>{delayLabel_, delay_, wait_}) {
        widget->setVisible(timed_);
    }
    for (const Simulation::Option& option : options_) {
        addOption(plant, option);
    }
    list_->setCurrentRow(0);
    suggestDelay();
}

void StepPicker::addOption(const ObservedPlant& plant, const Simulation::Option& option) {
    QString name = option.failure ? tr("A step that fails") : plant.eventName(option.event);
    QIcon sign = option.seen ? icon("sensor", &Theme::sensor) : icon("hidden", &Theme::muted);
    QString tip = option.seen ? tr("Seen") : tr("Unseen");
    if (option.failure) {
        sign = icon("error", &Theme::bad);
        tip = translated(*option.failure);
    } else if (plant.network.faultTypeOf(option.event) != noFault) {
        sign = icon("fault", &Theme::fault);
        tip = tr("Fault");
    }
    if (timed_) {
        name = tr("%1  after %2").arg(name, rangeText(option.delays));
    }
    const QString edges = plant.edgesText(option.edges);
    const QString text = edges.isEmpty() ? name : name + '\n' + edges;
    auto* item = new QListWidgetItem(sign, text, list_);
    item->setToolTip(plainToolTip(text + '\n' + tip));
    // Qt draws a second line only if one as high as the first would fit, and a line with Chinese is higher.
    if (const int excess = fontMetrics().size(0, name).height() - fontMetrics().height(); excess > 0) {
        item->setSizeHint({0, list_->sizeHintForRow(list_->count() - 1) + excess});
    }
}

const Simulation::Option* StepPicker::chosen() const {
    const int row = list_->currentRow();
    return row >= 0 && row < std::ssize(options_) ? &options_[row] : nullptr;
}

std::optional<Rational> StepPicker::delayWithin(const DelayRange& range) const {
    const std::optional<Rational> delay = parseRational(delay_->text().trimmed().toStdString());
    return delay && range.contains(*delay) ? delay : std::nullopt;
}

void StepPicker::suggestDelay() {
    const Simulation::Option* option = chosen();
    delay_->setText(exactText(option != nullptr ? option->delays.earliest() : waits_.highest.value_or(Rational(1))));
    enableButtons();
}

void StepPicker::enableButtons() {
    const Simulation::Option* option = chosen();
    take_->setEnabled(option != nullptr && delayWithin(option->delays));
    wait_->setEnabled(delayWithin(waits_).value_or(Rational(0)) > 0);
    QString hint = waits_.highest == Rational(0) ? tr("Time cannot pass here.")
                                                 : tr("The plant can wait %1.").arg(rangeText(waits_));
    if (option == nullptr) {
        hint = tr("No step is possible.") + ' ' + hint;
    } else if (!take_->isEnabled()) {
        hint = tr("This step needs the delay %1.").arg(rangeText(option->delays));
    }
    hint_->setText(hint);
    hint_->setVisible(timed_);
}

void StepPicker::take() {
    if (const Simulation::Option* option = chosen()) {
        if (const std::optional<Rational> delay = delayWithin(option->delays)) {
            // A copy, as the receiver offers new ones.
            emit stepPicked(Simulation::Option(*option), *delay);
        }
    }
}

} // namespace faultscope::ui
