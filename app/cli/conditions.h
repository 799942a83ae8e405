#pragma once

// The options that put a question under conditions.

#include "app/cli/command.h"
#include "core/network/conditions.h"

namespace faultscope::cli {

/// The given options, and after them the conditions except those named.
std::vector<Option> withConditions(std::vector<Option> options, std::initializer_list<std::string_view> except = {});

/// Whether some commands take this option as a condition.
bool isCondition(const std::string& option);

/// The model under the conditions that the options name. Those stored in a document count only when asked for.
ConditionedPlant plantUnderOptions(const Model& model, const std::string& file, const Arguments& arguments);

/// "Conditions: …", or a reminder if the document has some that are not used.
void sayConditions(Invocation& call);

} // namespace faultscope::cli
