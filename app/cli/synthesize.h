#pragma once

// What `synthesize` shares with `optimize`.

#include "app/cli/command.h"
#include "core/synthesis/options.h"

#include <string>
#include <vector>

namespace faultscope::cli {

/// --clocks, --max, --granularity and --max-sensors, followed by `others`.
std::vector<Option> withResourceOptions(const std::vector<Option>& others);

/// Those four, and --diagnoser and --static.
SynthesisOptions synthesisOptions(const Arguments& arguments, std::int64_t delay);

/// A row per location and edge.
std::string observerTable(const Observer& observer);

} // namespace faultscope::cli
