#pragma once

#include "core/formats/formats.h"
#include "core/network/network.h"

#include <string>

namespace faultscope::test {

inline Network plantOf(const std::string& text) {
    return Network::compile(readModel(text, Format::TChecker).model);
}

/// A pump that reports every 2 to 3 time units until it stalls.
inline const std::string pump = R"(system:pump
event:beat
event:Reset
event:tau
event:stall{fault:}
clock:1:x
process:P
location:P:on{initial: : invariant: x<=3}
location:P:off
edge:P:on:on:beat{provided: x>=2 : do: x=0}
edge:P:on:off:stall
edge:P:off:on:Reset{provided: x>5 : do: x=0}
)";

/// The code of the Error that `work` throws, and its line and column.
template <class Work>
std::string refusal(Work work) {
    try {
        work();
    } catch (const Error& error) {
        const Message& message = error.message();
        return message.what.code + (' ' + std::to_string(message.place.line)) + ':' +
               std::to_string(message.place.column);
    }
    return "accepted";
}

} // namespace faultscope::test
