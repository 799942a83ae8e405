#pragma once

#include "core/model/model.h"

namespace faultscope::ui {

/// `stem`, or `stem` and a number, such that no event, automaton, observer or global declaration has that name.
std::string unusedName(const Model& model, const std::string& stem);

} // namespace faultscope::ui
