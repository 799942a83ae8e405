#pragma once

#include "core/model/model.h"
#include "ui/questions/question.h"

namespace faultscope::ui {

/// A sentence for each of those kinds that is in force.
std::vector<Message> conditionSentences(const ConditionChoice& choice, ConditionKinds kinds = everyCondition);

/// With only those kinds in force.
ConditionChoice restricted(ConditionChoice choice, ConditionKinds kinds);

} // namespace faultscope::ui
