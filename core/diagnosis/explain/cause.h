#pragma once

// Why a pair is confusing: what its fault is mistaken for, which processes differ, and where the runs part.

#include "core/diagnosis/confusing_pair.h"

#include <functional>
#include <string>
#include <vector>

namespace faultscope {

/// How the two runs of one process compare, the most telling first.
enum class Difference : std::uint8_t {
    Fault, ///< It takes the fault, or one that this is mistaken for.
    Edges,
    Times, ///< The same edges, at other times.
    None,
};

struct Cause {
    std::vector<Difference> differences; ///< Per process.
    /// All processes: by their difference, then by when it begins. Those that never move come last.
    std::vector<ProcessId> order;
    std::size_t parting = 0;  ///< The move after which both runs have gone their own way.
    Message mistaken;         ///< "burns is mistaken for sticks."
    std::vector<Message> why; ///< Where the runs part, and why the sensors miss it.
};

/// The other fault types in the normal run, in order.
std::vector<FaultTypeId> confusedWith(const Network& network, const ConfusingPair& pair);
std::vector<std::string> confusedWithNames(const Network& network, const ConfusingPair& pair);

/// "3", or "true" for a Boolean.
std::string valueText(const Variable& variable, std::int32_t value);

/// The pair must have been replayed. `timeText` writes the times in the sentences.
Cause causeOf(
    const Network& network, const ConfusingPair& pair,
    const std::function<std::string(const Rational&)>& timeText = [](const Rational& time) { return toString(time); });

} // namespace faultscope
