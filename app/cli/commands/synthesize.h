#pragma once

// What `synthesize` shares with `optimize` and `estimator`.

#include "app/cli/command.h"
#include "core/formats/figures/figure.h"
#include "core/synthesis/options.h"

#include <string>
#include <vector>

namespace faultscope::cli {

/// --clocks, --max, --granularity and --max-sensors, followed by `others`.
std::vector<Option> withResourceOptions(const std::vector<Option>& others);

/// Those four, and --delay, --diagnoser and --static.
SynthesisOptions synthesisOptions(const Arguments& arguments);

/// Without --delay, sets `delay` to the least one. If there is none, says so and returns how the command ends.
std::optional<ExitStatus> settleDelay(Invocation& call, std::int64_t& delay);

Option blackAndWhiteOption();
FigureColours figureColours(const Arguments& arguments);

/// A row per location and edge.
std::string observerTable(const Observer& observer);

} // namespace faultscope::cli
