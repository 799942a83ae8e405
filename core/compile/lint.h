#pragma once

#include "core/compile/compiler.h"

namespace faultscope::compiled {

/// Those of parser.h's keywordPrecedenceWarnings, for every label of the plant.
std::vector<Message> keywordPrecedenceWarnings(const Model& model, const std::string& file);

/// Warns of what compiles but is probably not meant.
void lint(const Model& model, const std::string& file, const Tables& tables, Findings& findings);

} // namespace faultscope::compiled
