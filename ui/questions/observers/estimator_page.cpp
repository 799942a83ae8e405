#include "ui/questions/observers/estimator_page.h"

#include "ui/questions/observers/found_observer.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace faultscope::ui {
namespace {

/// An observer is drawn whole, and saved with the document.
constexpr std::size_t mostAddedEdges = 2000;
constexpr qsizetype longestMemberList = 400;

} // namespace

EstimatorPage::EstimatorPage(const QuestionContext& context, std::shared_ptr<const Estimator> estimator,
                             QWidget* parent)
    : GraphPage(tr("Estimator"), parent), estimator_(std::move(estimator)), members_(plainLabel()),
      legend_(plainLabel()) {
    members_->setObjectName("members");
    members_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLook(legend_, Look::Muted);
    auto* add = new QPushButton(tr("Add as Observer"));
    add->setObjectName("addEstimator");
    add->setEnabled(estimator_->edgeCount() <= mostAddedEdges);
    add->setToolTip(add->isEnabled() ? tr("Add it to the document, with its alarms on where a fault is certain")
                                     : tr("It is too large to edit. The command line can write it to a file."));
    connect(add, &QPushButton::clicked, this,
            [this, context] { openObserver(context, observerRecord(asObserver(*estimator_)), false); });
    auto* words = new QVBoxLayout;
    words->addWidget(members_);
    words->addWidget(legend_);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 6, 8, 6);
    row->addLayout(words, 1);
    row->addWidget(add, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(&view(), 1);
    column->addLayout(row);
    connect(&view(), &DiagramView::itemClicked, this, &EstimatorPage::click);
    redraw();
}

void EstimatorPage::redraw() {
    const EstimatorDiagram diagram = estimatorDiagram(*estimator_, focus_);
    const QString signs = tr("A bell marks a fault that is certain. Lit locations are uncertain.");
    legend_->setText(diagram.folded.empty() ? signs : signs + ' ' + foldedHint());
    numbered_ = diagram.numbered;
    describe(focus_.centre);
    arrange(diagram.automaton, diagram.context, diagram.uncertain, focus_.centre,
            [this, folded = diagram.folded] { folded_ = folded; });
}

void EstimatorPage::describe(ItemId box) {
    QStringList names;
    for (const std::uint32_t member : estimator_->locations[index(box) - 1].states) {
        const Estimator::State& state = estimator_->states[member];
        names << (numbered_ ? qt(state.shortName).section(' ', 0, 0) + " = " + qt(state.name) : qt(state.name));
    }
    const QString label = names.join(", ");
    members_->setText(QString("q%1: ").arg(index(box) - 1) + label.left(longestMemberList) +
                      (label.size() > longestMemberList ? "…" : ""));
}

void EstimatorPage::click(ItemId item) {
    if (folded_.contains(item)) {
        focus_.moveTo(item);
        redraw();
    } else if (view().diagram().context().square.contains(item)) {
        view().select(item);
        describe(item);
    }
}

} // namespace faultscope::ui
