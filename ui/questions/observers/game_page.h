#pragma once

#include "core/synthesis/permissive/game_diagram.h"
#include "ui/questions/observers/graph_page.h"
#include "ui/questions/question.h"

class QComboBox;
class QLabel;
class QMenu;
class QPushButton;

namespace faultscope::ui {

/// Shows a most permissive observer, and lets the user pin choices and take out the observer that they make.
class GamePage : public GraphPage {
    Q_OBJECT

public:
    GamePage(const QuestionContext& context, std::shared_ptr<const PermissiveObserver> game, QWidget* parent = nullptr);

private:
    QLayout* createTopRow();
    QLayout* createBottomRow();
    /// With `anyDetail`, in the fullest that can be read.
    void redraw(bool anyDetail = false);
    void display(const GameDiagram& diagram);
    void listSquares();
    void listChoices();
    /// At all the squares that are drawn as this one, where it is safe.
    void pin(SquareId square, std::optional<std::size_t> choice);
    void select(SquareId square);
    void click(ItemId item);
    void extract();
    void listObservers(QMenu* menu);
    void askAbout(const Observer& observer);

    QuestionContext context_;
    std::shared_ptr<const PermissiveObserver> game_;
    GameExcerpt excerpt_;
    GraphFocus focus_;
    GameDiagram shown_;
    SquareId selected_ = ObserverGame::start;
    QComboBox* detail_;
    QComboBox* squares_;
    QComboBox* choices_;
    QPushButton* unpin_;
    QLabel* remark_;
    Job job_;
    Job drawing_;
};

} // namespace faultscope::ui
