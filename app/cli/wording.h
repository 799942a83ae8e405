#pragma once

// Pieces of the plain answers that several commands share.

#include "core/diagnosis/confusing_pair.h"

#include <string>
#include <vector>

namespace faultscope::cli {

/// "1 sensor", "2 sensors". Give `plural` where adding an s is wrong.
std::string counted(std::int64_t count, const std::string& singular, const std::string& plural = {});

/// "3 time units" or, in logical time, "3 steps".
std::string duration(const Network& network, const Rational& length);

/// "diagnosable" or "diagnosable within 3 time units".
std::string diagnosableWords(const Network& network, std::optional<std::int64_t> delay);

std::vector<std::string> eventNames(const Network& network, const std::vector<EventId>& events);

/// "{a, b}".
std::string eventSet(const Network& network, const std::vector<EventId>& events);

/// Indented and aligned columns, the first row being the heading. No newline at the end.
std::string table(const std::vector<std::vector<std::string>>& rows);

/// The event, where its processes go, and the variables that it changes. Moves `at` on.
std::string stepCell(const Network& network, const RunStep& step, Configuration& at);

/// What the fault is mistaken for, where the runs part, and why the sensors miss it.
std::vector<std::string> causeSentences(const Network& network, const ConfusingPair& pair);

/// The cause, a sentence on the pair, and its two runs side by side.
std::string pairTable(const Network& network, const View& view, const ConfusingPair& pair);

std::string runTable(const Network& network, const Run& run);

} // namespace faultscope::cli
