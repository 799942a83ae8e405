#include "ui/questions/observers/game_page.h"

#include "ui/document/document.h"
#include "ui/jobs/activity.h"
#include "ui/jobs/limits.h"
#include "ui/questions/observers/found_observer.h"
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

QComboBox* gameCombo(const char* name, const QString& description) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(description);
    box->setToolTip(description);
    return box;
}

} // namespace

GamePage::GamePage(const QuestionContext& context, std::shared_ptr<const PermissiveObserver> game, QWidget* parent)
    : GraphPage(tr("Most permissive observer"), parent), context_(context), game_(std::move(game)),
      detail_(gameCombo("gameDetail", tr("Which choices are drawn"))),
      squares_(gameCombo("gameSquare", tr("A square node"))),
      choices_(gameCombo("gameChoice", tr("The sensors to watch next, and the clocks to reset"))),
      unpin_(new QPushButton(tr("Unpin All"))), remark_(plainLabel()) {
    remark_->setObjectName("remark");
    remark_->setContentsMargins(10, 0, 10, 6);
    setLook(remark_, Look::Muted);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(createTopRow());
    column->addWidget(&view(), 1);
    column->addLayout(createBottomRow());
    column->addWidget(remark_);
    connect(&view(), &DiagramView::itemClicked, this, &GamePage::click);
    for (Job* job : {&job_, &drawing_}) {
        context_.activity.watch(*job);
        connect(job, &Job::failed, this,
                [this](const JobFailure& failure) { remark_->setText(translatedWithPlace(failure.message)); });
    }
    redraw(true);
}

QLayout* GamePage::createTopRow() {
    detail_->addItems({tr("Only the chosen observer"), tr("Choices with few sensors"), tr("All safe choices")});
    connect(detail_, &QComboBox::activated, this, [this](int row) {
        excerpt_.detail = static_cast<GameDetail>(row);
        focus_ = {.centre = itemOf(selected_)};
        redraw();
    });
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
            [this] { select(idAt<SquareId>(squares_->currentData().toUInt())); });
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

void GamePage::redraw(bool anyDetail) {
    remark_->setText(tr("Arranging…"));
    excerpt_.focus = focus_;
    drawing_.start(
        savedLimits(),
        [game = game_, wanted = excerpt_, anyDetail](Progress& progress) {
            GameExcerpt excerpt = wanted;
            excerpt.detail = anyDetail ? readableDetail(*game, progress) : excerpt.detail;
            return std::pair(excerpt.detail, gameDiagram(*game, excerpt, progress));
        },
        [this](const std::pair<GameDetail, GameDiagram>& drawn) {
            excerpt_.detail = drawn.first;
            detail_->setCurrentIndex(static_cast<int>(drawn.first));
            display(drawn.second);
        });
}

void GamePage::display(const GameDiagram& diagram) {
    const auto holdsSelected = [&](const auto& drawn) { return std::ranges::count(drawn.second, selected_) > 0; };
    const auto holder = std::ranges::find_if(diagram.alike, holdsSelected);
    const SquareId square = holder != diagram.alike.end() ? holder->first : diagram.alike.begin()->first;
    // Where all would be lit, nothing would stand out.
    const bool allChosen =
        diagram.strategy.size() == diagram.automaton.locations.size() + diagram.automaton.edges.size();
    const std::set<ItemId> lit = allChosen ? std::set<ItemId>() : diagram.strategy;
    arrange(diagram.automaton, diagram.context, lit, itemOf(square), [this, diagram, square] {
        shown_ = diagram;
        selected_ = square;
        listSquares();
    });
}

void GamePage::listSquares() {
    squares_->clear();
    for (const auto& [square, alike] : shown_.alike) {
        squares_->addItem(excerpt_.pinned.contains(square) ? icon("pin") : QIcon(), tr("At node %1").arg(index(square)),
                          index(square));
    }
    unpin_->setEnabled(!excerpt_.pinned.empty());
    const QString hint = tr("Click an edge out of a square node to pin that choice.");
    remark_->setText(shown_.folded.empty() ? hint : hint + ' ' + foldedHint());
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
    for (const SquareId alike : shown_.alike[square]) {
        const std::optional<std::size_t> same =
            choice ? sameChoiceAt(*game_, alike, game_->squares[index(square)].choices[*choice]) : std::nullopt;
        if (same) {
            excerpt_.pinned[alike] = *same;
        } else {
            excerpt_.pinned.erase(alike);
        }
    }
    redraw();
}

void GamePage::select(SquareId square) {
    selected_ = square;
    view().select(itemOf(square));
    listChoices();
}

void GamePage::click(ItemId item) {
    if (const auto edge = shown_.choices.find(item); edge != shown_.choices.end()) {
        pin(edge->second.first, edge->second.second);
        return;
    }
    if (const std::optional<SquareId> square = squareAt(*game_, item)) {
        select(*square);
    }
    if (shown_.folded.contains(item)) {
        focus_.moveTo(item);
        redraw();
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
        [this](const QJsonValue& record) { openObserver(context_, record, false); });
}

void GamePage::listObservers(QMenu* menu) {
    menu->clear();
    for (const Observer& observer : context_.document.model().observers) {
        menu->addAction(withoutMnemonics(qt(observer.automaton.name)), this, [this, observer] { askAbout(observer); });
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("The document has no observer"))->setEnabled(false);
    }
}

void GamePage::askAbout(const Observer& observer) {
    job_.start(
        savedLimits(),
        [game = game_, model = context_.document.snapshot(), observer](Progress&) {
            return whyNotAStrategy(*game, Network::compile(*model), observer);
        },
        [this, name = qt(observer.automaton.name)](const std::optional<Message>& flaw) {
            remark_->setText(flaw ? tr("%1 is not one of its strategies.").arg(name) + ' ' + translated(*flaw)
                                  : tr("%1 is one of its strategies.").arg(name));
        });
}

} // namespace faultscope::ui
