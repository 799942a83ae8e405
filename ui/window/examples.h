#pragma once

#include "core/model/model.h"

#include <vector>

namespace faultscope::ui {

/// The models in resources/examples, the paper's first. The first line of each note sums its model up.
const std::vector<Model>& examples();

} // namespace faultscope::ui
