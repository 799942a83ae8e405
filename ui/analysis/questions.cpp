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

std::vector<Question*> makeQuestions(const QuestionContext& context) {
    using enum ConditionKind;
    const ConditionKinds onRuns = ConditionKinds(MaxFaults) | Specification;
    const ConditionKinds onOneLog = onRuns | Indicators | Latency;
    return {(new CheckQuestion(context))->taking(everyCondition),
            (new SensorsQuestion(context))->taking(onOneLog | FailingSensors),
            (new TradeOffQuestion(context))->taking(onOneLog | FailingSensors),
            (new MaskQuestion(context))->taking(onOneLog),
            (new MarginQuestion(context))->taking(onRuns | Indicators | FailingSensors, Latency),
            (new PredictQuestion(context))->taking(onRuns | FailingSensors),
            new SynthesisQuestion(context, SynthesisQuestion::Kind::Diagnoser),
            new EstimatorQuestion(context),
            new SynthesisQuestion(context),
            new PermissiveQuestion(context),
            new CostQuestion(context),
            new CheapestQuestion(context)};
}

} // namespace faultscope::ui
