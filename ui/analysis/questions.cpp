#include "ui/questions/costs/cheapest_question.h"
#include "ui/questions/costs/cost_question.h"
#include "ui/questions/diagnosis/check_question.h"
#include "ui/questions/diagnosis/margin_question.h"
#include "ui/questions/diagnosis/predict_question.h"
#include "ui/questions/observers/estimator_question.h"
#include "ui/questions/observers/permissive_question.h"
#include "ui/questions/observers/synthesis_question.h"
#include "ui/questions/sensors/mask_question.h"
#include "ui/questions/sensors/sensors_question.h"
#include "ui/questions/sensors/trade_off_question.h"

namespace faultscope::ui {

std::vector<Question*> makeQuestions(const QuestionContext& desk) {
    using enum ConditionKind;
    const ConditionKinds onRuns = ConditionKinds(MaxFaults) | Specification;
    const ConditionKinds onOneLog = onRuns | Indicators | Latency;
    return {(new CheckQuestion(desk))->taking(everyCondition),
            (new SensorsQuestion(desk))->taking(onOneLog | FailingSensors),
            (new TradeOffQuestion(desk))->taking(onOneLog | FailingSensors),
            (new MaskQuestion(desk))->taking(onOneLog),
            (new MarginQuestion(desk))->taking(onRuns | Indicators | FailingSensors, Latency),
            (new PredictQuestion(desk))->taking(onRuns | FailingSensors),
            new SynthesisQuestion(desk, SynthesisQuestion::Kind::Diagnoser),
            new EstimatorQuestion(desk),
            new SynthesisQuestion(desk),
            new PermissiveQuestion(desk),
            new CostQuestion(desk),
            new CheapestQuestion(desk)};
}

} // namespace faultscope::ui
