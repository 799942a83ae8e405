#include "ui/questions/costs/cheapest_question.h"
#include "ui/questions/costs/cost_question.h"
#include "ui/questions/diagnosis/check_question.h"
#include "ui/questions/observers/estimator_question.h"
#include "ui/questions/observers/permissive_question.h"
#include "ui/questions/observers/synthesis_question.h"
#include "ui/questions/sensors/mask_question.h"
#include "ui/questions/sensors/sensors_question.h"
#include "ui/questions/sensors/trade_off_question.h"

namespace faultscope::ui {

std::vector<Question*> makeQuestions(const QuestionContext& desk) {
    return {new CheckQuestion(desk),
            new SensorsQuestion(desk),
            new TradeOffQuestion(desk),
            new MaskQuestion(desk),
            new SynthesisQuestion(desk, SynthesisQuestion::Kind::Diagnoser),
            new EstimatorQuestion(desk),
            new SynthesisQuestion(desk),
            new PermissiveQuestion(desk),
            new CostQuestion(desk),
            new CheapestQuestion(desk)};
}

} // namespace faultscope::ui
