#pragma once

// Logs and traces as CSV. A name that a spreadsheet would take for a formula gets an apostrophe in front,
// which the log reader takes off again.

#include "core/diagnosis/confusing_pair.h"
#include "core/diagnosis/monitor.h"

#include <string>
#include <vector>

namespace faultscope {

/// "3", "3.25" or, where no decimal is exact, "10/3".
std::string toDecimal(const Rational& value);

/// The columns `time` and `event`.
std::string writeLog(const Network& network, const std::vector<LogEntry>& log);

/// A row per step and one for the end, with the locations, variables and clocks after it. It can be read as a log.
std::string runToCsv(const Network& network, const Run& run);

/// A row per step of either run, in the order of time, which says whose step it is and whether it is seen.
std::string pairToCsv(const Network& network, const ConfusingPair& pair);

} // namespace faultscope
