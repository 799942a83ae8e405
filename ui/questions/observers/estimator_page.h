#pragma once

#include "core/synthesis/estimator/estimator_diagram.h"
#include "ui/questions/observers/graph_page.h"
#include "ui/questions/question.h"

#include <memory>

class QLabel;

namespace faultscope::ui {

/// Shows an estimator, a readable part at a time.
class EstimatorPage : public GraphPage {
    Q_OBJECT

public:
    EstimatorPage(const QuestionContext& context, std::shared_ptr<const Estimator> estimator,
                  QWidget* parent = nullptr);

private:
    void redraw();
    void click(ItemId item);
    void describe(ItemId box);

    std::shared_ptr<const Estimator> estimator_;
    GraphFocus focus_{.centre = ItemId{1}};
    std::set<ItemId> folded_;
    bool numbered_ = false;
    QLabel* members_;
    QLabel* legend_;
};

} // namespace faultscope::ui
