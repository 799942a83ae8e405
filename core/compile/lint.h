#pragma once

#include "core/compile/compiler.h"

namespace faultscope::compiled {

/// Warns of what compiles but is probably not meant.
void lint(const Model& model, const std::string& file, const Tables& tables, Findings& findings);

} // namespace faultscope::compiled
