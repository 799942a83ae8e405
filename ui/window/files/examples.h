#pragma once

#include "core/model/model.h"

#include <vector>

namespace faultscope::ui {

/// The models in resources/examples, the paper's first. The first line of each note sums its model up.
const std::vector<Model>& examples();

/// With its name and notes in the present language.
Model translatedExample(Model example);

} // namespace faultscope::ui
