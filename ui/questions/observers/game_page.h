#pragma once

#include "core/synthesis/permissive/game_diagram.h"
#include "ui/questions/question.h"
#include "ui/workspace/workspace.h"

class QComboBox;
class QLabel;
class QMenu;
class QPushButton;

namespace faultscope::ui {

class GameView;

/// Shows a most permissive observer, and lets the user pin choices and take out the observer that they make.
class GamePage : public QWidget, public Page {
    Q_OBJECT

public:
    GamePage(const QuestionContext& desk, std::shared_ptr<const PermissiveObserver> game, QWidget* parent = nullptr);

    [[nodiscard]] std::optional<double> zoom() const override;
    void zoomBy(double factor) override;
    void fit() override;
    [[nodiscard]] std::vector<Exportable> exportables() override;

private:
    QLayout* createTopRow();
    QLayout* createBottomRow();
    void setDetail(GameDetail detail);
    void centreOn(ItemId node);
    void redraw();
    void display(GameDiagram diagram);
    void listChoices();
    void pin(SquareId square, std::optional<std::size_t> choice);
    void click(ItemId item);
    void extract();
    void listObservers(QMenu* menu);
    void askAbout(const Observer& observer);

    QuestionContext desk_;
    std::shared_ptr<const PermissiveObserver> game_;
    GameExcerpt excerpt_;
    GameDiagram shown_;
    SquareId selected_ = ObserverGame::start;
    std::uint64_t drawings_ = 0; ///< Only the latest layout is shown.
    GameView* view_;
    QComboBox* detail_;
    QComboBox* squares_;
    QComboBox* choices_;
    QPushButton* unpin_;
    QLabel* remark_;
    Job job_;
};

} // namespace faultscope::ui
