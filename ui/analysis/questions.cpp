#include "ui/analysis/check_question.h"
#include "ui/analysis/mask_question.h"
#include "ui/analysis/sensors_question.h"
#include "ui/analysis/trade_off_question.h"
#include "ui/observers/cheapest_question.h"
#include "ui/observers/cost_question.h"
#include "ui/observers/permissive_question.h"
#include "ui/observers/synthesis_question.h"

namespace faultscope::ui {

std::vector<Question*> makeQuestions(const Desk& desk) {
    return {new CheckQuestion(desk), new SensorsQuestion(desk),   new TradeOffQuestion(desk),
            new MaskQuestion(desk),  new SynthesisQuestion(desk), new PermissiveQuestion(desk),
            new CostQuestion(desk),  new CheapestQuestion(desk)};
}

} // namespace faultscope::ui
