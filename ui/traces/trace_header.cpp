#include "ui/traces/trace_header.h"

#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/traces/runs_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace faultscope::ui {
namespace {

constexpr int followingRank = 1;

} // namespace

TraceHeader::TraceHeader(RunsView& runs, QWidget& chart, QWidget* parent)
    : QWidget(parent), runs_(runs), headline_(plainLabel()), why_(plainLabel()), choice_(new QComboBox),
      row_(new QHBoxLayout) {
    headline_->setObjectName("mistaken");
    headline_->setMinimumWidth(1);
    setLook(headline_, Look::Heading);
    why_->setObjectName("cause");
    why_->setMinimumWidth(1);
    why_->hide();
    choice_->setObjectName("automataInView");
    choice_->setAccessibleName(tr("Automata in view"));
    choice_->setToolTip(tr("Automata in view"));
    choice_->setFocusPolicy(Qt::TabFocus);
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMinimumContentsLength(11);
    choice_->hide();
    connect(choice_, &QComboBox::activated, this, &TraceHeader::applyChoice);
    row_->setSpacing(2);
    row_->addWidget(headline_, 1);
    row_->addWidget(choice_);

    QAction* drawings = addToggle("automaton", tr("Drawings"), [&runs](bool on) { runs.setVisible(on); });
    QAction* sequence = addToggle("sequence", tr("Sequence chart"), [&chart](bool on) { chart.setVisible(on); });
    drawings->setChecked(true);
    chart.hide();
    for (const auto& [one, other] : {std::pair(drawings, sequence), std::pair(sequence, drawings)}) {
        // One of them stays, and two fit side by side only on a wide page.
        connect(one, &QAction::triggered, this, [this, rest = other](bool on) {
            constexpr int widthForBoth = 900;
            rest->setChecked(!on || (rest->isChecked() && width() >= widthForBoth));
        });
    }
    addToggle("arrange", tr("Graphviz's layout in place of your own"),
              [&runs](bool on) { runs.drawings().setArranged(on); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 2, 4, 2);
    column->setSpacing(0);
    column->addLayout(row_);
    column->addWidget(why_);
}

QAction* TraceHeader::addToggle(const QString& name, const QString& text, const std::function<void(bool)>& toggled) {
    auto* action = new QAction(icon(name), text, this);
    action->setObjectName("show:" + name);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, toggled);
    addSwitch(action);
    return action;
}

void TraceHeader::addSwitch(QAction* action) {
    QToolButton* button = toolButton(action);
    button->setObjectName(action->objectName());
    row_->addWidget(button);
}

void TraceHeader::addChoice(QWidget* widget) {
    row_->insertWidget(1, widget);
}

void TraceHeader::setTrace(const Trace* trace) {
    QStringList why;
    const bool explained = trace != nullptr && trace->cause;
    for (const Message& sentence : explained ? trace->cause->why : std::vector<Message>()) {
        why << translated(sentence);
    }
    why_->setText(why.join(' '));
    why_->setVisible(explained);
    if (trace == nullptr) {
        headline_->clear();
        return;
    }
    headline_->setText(explained ? translated(trace->cause->mistaken) : trace->title);

    const QVariant chosen = choice_->currentData(Qt::AccessibleTextRole);
    choice_->clear();
    const auto add = [this](const QString& text, const QString& name, const QVariant& part) {
        choice_->addItem(text, part);
        choice_->setItemData(choice_->count() - 1, name, Qt::AccessibleTextRole);
    };
    add(tr("All automata"), tr("All automata"), {});
    add(tr("Those that move"), tr("Those that move"), {});
    const std::vector<std::size_t> order = trace->processOrder();
    for (std::size_t rank = 0; rank < runs_.drawings().count(); ++rank) {
        const std::size_t part = rank < order.size() ? order[rank] : rank;
        const QString& name = runs_.drawings().name(part);
        add(trace->differs(part) ? "≠ " + name : name, name, static_cast<qulonglong>(part));
    }
    const int kept = chosen.isValid() ? choice_->findData(chosen, Qt::AccessibleTextRole) : -1;
    choice_->setCurrentIndex(kept >= 0 ? kept : (explained ? 0 : followingRank));
    choice_->setVisible(runs_.drawings().count() > 1);
    applyChoice();
}

void TraceHeader::applyChoice() {
    const QVariant part = choice_->currentData();
    runs_.choose(part.isValid() ? std::optional<std::size_t>(part.toULongLong()) : std::nullopt,
                 choice_->currentIndex() == followingRank);
}

QStringList TraceHeader::texts() const {
    return {headline_->text(), why_->text()};
}

} // namespace faultscope::ui
