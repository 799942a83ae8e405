#include "ui/questions/observers/game_page.h"

#include "ui/document/document.h"
#include "ui/document/layout_thread.h"
#include "ui/exporting/figure_picture.h"
#include "ui/jobs/activity.h"
#include "ui/jobs/limits.h"
#include "ui/questions/observers/found_observer.h"
#include "ui/questions/observers/game_view.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace faultscope::ui {
namespace {

constexpr std::size_t mostItemsAtOnce = 400;
constexpr std::size_t readableEdges = 80;
constexpr std::size_t neighbourhoodSize = 12;

QComboBox* gameCombo(const char* name, const QString& description) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(description);
    box->setToolTip(description);
    return box;
}

/// The fullest picture that is not a tangle.
GameDetail readableDetail(const PermissiveObserver& game) {
    for (const GameDetail detail : {GameDetail::AllChoices, GameDetail::MinimalChoices}) {
        GameExcerpt excerpt{.detail = detail};
        excerpt.expanded = neighbourhood(game, excerpt, {}, 2 * readableEdges);
        if (gameDiagram(game, excerpt).automaton.edges.size() <= readableEdges) {
            return detail;
        }
    }
    return GameDetail::Strategy;
}

} // namespace

GamePage::GamePage(const QuestionContext& desk, std::shared_ptr<const PermissiveObserver> game, QWidget* parent)
    : QWidget(parent), desk_(desk), game_(std::move(game)), view_(new GameView),
      detail_(gameCombo("gameDetail", tr("Which choices are drawn"))),
      squares_(gameCombo("gameSquare", tr("A square node"))),
      choices_(gameCombo("gameChoice", tr("The sensors to watch next, and the clocks to reset"))),
      unpin_(new QPushButton(tr("Unpin All"))), remark_(plainLabel()) {
    remark_->setObjectName("remark");
    remark_->setContentsMargins(10, 0, 10, 6);
    setLook(remark_, Look::Muted);
    view_->setAccessibleName(tr("Most permissive observer"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(createTopRow());
    column->addWidget(view_, 1);
    column->addLayout(createBottomRow());
    column->addWidget(remark_);
    connect(view_, &DiagramView::itemClicked, this, &GamePage::click);
    desk_.activity.watch(job_);
    connect(&job_, &Job::failed, this,
            [this](const JobFailure& failure) { remark_->setText(translatedWithPlace(failure.message)); });

    setDetail(readableDetail(*game_));
}

QLayout* GamePage::createTopRow() {
    detail_->addItems({tr("Only the chosen observer"), tr("Choices with few sensors"), tr("All safe choices")});
    connect(detail_, &QComboBox::activated, this, [this](int row) { setDetail(static_cast<GameDetail>(row)); });
    auto* allows = new QPushButton(tr("Does It Allow…"));
    allows->setObjectName("allows");
    allows->setToolTip(tr("Ask whether one of the document's observers is a strategy of this game"));
    allows->setMenu(new QMenu(allows));
    connect(allows->menu(), &QMenu::aboutToShow, this, [this, allows] { listObservers(allows->menu()); });
    auto* take = new QPushButton(tr("Extract Observer"));
    take->setObjectName("extract");
    take->setToolTip(tr("Add the chosen observer to the document"));
    setLook(take, Look::Primary);
    connect(take, &QPushButton::clicked, this, &GamePage::extract);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 6, 8, 6);
    row->setSpacing(6);
    row->addWidget(detail_);
    row->addStretch(1);
    row->addWidget(allows);
    row->addWidget(take);
    return row;
}

QLayout* GamePage::createBottomRow() {
    connect(squares_, &QComboBox::activated, this,
            [this] { click(itemOf(idAt<SquareId>(squares_->currentData().toUInt()))); });
    choices_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(choices_, &QComboBox::activated, this,
            [this](int row) { pin(selected_, row > 0 ? std::optional<std::size_t>(row - 1) : std::nullopt); });
    squares_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    unpin_->setObjectName("unpin");
    connect(unpin_, &QPushButton::clicked, this, [this] {
        excerpt_.pinned.clear();
        redraw();
    });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 6, 8, 4);
    row->setSpacing(6);
    row->addWidget(squares_);
    row->addWidget(choices_, 1);
    row->addWidget(unpin_);
    return row;
}

void GamePage::setDetail(GameDetail detail) {
    detail_->setCurrentIndex(static_cast<int>(detail));
    excerpt_.detail = detail;
    excerpt_.expanded = neighbourhood(*game_, excerpt_, {}, mostItemsAtOnce / 2);
    const GameDiagram whole = gameDiagram(*game_, excerpt_);
    if (whole.folded.empty() && whole.automaton.edges.size() <= mostItemsAtOnce) {
        excerpt_.expanded.clear();
    } else {
        excerpt_.expanded = neighbourhood(*game_, excerpt_, itemOf(selected_), neighbourhoodSize);
    }
    redraw();
}

void GamePage::centreOn(ItemId node) {
    // What was opened before stays open until the picture grows too large.
    std::set<ItemId> around = neighbourhood(*game_, excerpt_, node, neighbourhoodSize / 2);
    if (shown_.automaton.edges.size() < mostItemsAtOnce / 4) {
        around.merge(excerpt_.expanded);
    }
    excerpt_.expanded = std::move(around);
    redraw();
}

void GamePage::redraw() {
    remark_->setText(tr("Arranging…"));
    const GameDiagram diagram = gameDiagram(*game_, excerpt_);
    arrangeLater(diagram.automaton, withDiagramFont(diagram.context), this,
                 [this, diagram, ticket = ++drawings_](Automaton arranged) {
                     if (ticket == drawings_) {
                         GameDiagram placed = diagram;
                         placed.automaton = std::move(arranged);
                         display(std::move(placed));
                     }
                 });
}

void GamePage::display(GameDiagram diagram) {
    shown_ = std::move(diagram);
    selected_ = shown_.context.square.contains(itemOf(selected_)) ? selected_ : ObserverGame::start;
    view_->display(Diagram(shown_.automaton, shown_.context), itemOf(selected_));
    // Where all would be lit, nothing would stand out.
    view_->setHighlights({.items = excerpt_.detail == GameDetail::Strategy ? std::set<ItemId>() : shown_.strategy});
    squares_->clear();
    for (const ItemId item : shown_.context.square) {
        const SquareId square = squareAt(*game_, item).value_or(ObserverGame::start);
        squares_->addItem(excerpt_.pinned.contains(square) ? icon("pin") : QIcon(), tr("At node %1").arg(index(square)),
                          index(square));
    }
    unpin_->setEnabled(!excerpt_.pinned.empty());
    const QString hint = tr("Click an edge out of a square node to pin that choice.");
    remark_->setText(shown_.folded.empty() ? hint : hint + ' ' + tr("Click a node marked … to see what follows it."));
    listChoices();
}

void GamePage::listChoices() {
    squares_->setCurrentIndex(squares_->findData(index(selected_)));
    choices_->clear();
    choices_->addItem(tr("Not pinned: few sensors and few resets"));
    for (const SquareNode::Choice& choice : game_->squares[index(selected_)].choices) {
        choices_->addItem(icon("pin"), qt(choiceText(*game_, choice)));
    }
    const auto pinned = excerpt_.pinned.find(selected_);
    choices_->setCurrentIndex(pinned == excerpt_.pinned.end() ? 0 : static_cast<int>(pinned->second) + 1);
}

void GamePage::pin(SquareId square, std::optional<std::size_t> choice) {
    selected_ = square;
    excerpt_.pinned.erase(square);
    if (choice) {
        excerpt_.pinned[square] = *choice;
    }
    redraw();
}

void GamePage::click(ItemId item) {
    if (const auto edge = shown_.choices.find(item); edge != shown_.choices.end()) {
        pin(edge->second.first, edge->second.second);
        return;
    }
    selected_ = squareAt(*game_, item).value_or(selected_);
    if (item == itemOf(selected_)) {
        view_->select(item);
    }
    listChoices();
    if (shown_.folded.contains(item)) {
        centreOn(item);
    }
}

void GamePage::extract() {
    job_.start(
        savedLimits(),
        [game = game_, pinned = excerpt_.pinned](Progress& progress) {
            Observer observer = extractObserver(*game, pinned, progress);
            observer.automaton.name = "Extracted";
            return observerRecord(observer);
        },
        [this](const QJsonValue& record) { openObserver(desk_, record, false); });
}

void GamePage::listObservers(QMenu* menu) {
    menu->clear();
    for (const Observer& observer : desk_.document.model().observers) {
        menu->addAction(withoutMnemonics(qt(observer.automaton.name)), this, [this, observer] { askAbout(observer); });
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("The document has no observer"))->setEnabled(false);
    }
}

void GamePage::askAbout(const Observer& observer) {
    job_.start(
        savedLimits(),
        [game = game_, model = desk_.document.snapshot(), observer](Progress&) {
            return whyNotAStrategy(*game, Network::compile(*model), observer);
        },
        [this, name = qt(observer.automaton.name)](const std::optional<Message>& flaw) {
            remark_->setText(flaw ? tr("%1 is not one of its strategies.").arg(name) + ' ' + translated(*flaw)
                                  : tr("%1 is one of its strategies.").arg(name));
        });
}

std::optional<double> GamePage::zoom() const {
    return view_->zoom();
}

void GamePage::zoomBy(double factor) {
    view_->setZoom(view_->zoom() * factor);
}

void GamePage::fit() {
    view_->fit();
}

std::vector<Exportable> GamePage::exportables() {
    return {exportableOf(
        {{tr("Most permissive observer").toStdString(), shown_.automaton, shown_.context, view_->highlights().items}})};
}

} // namespace faultscope::ui
