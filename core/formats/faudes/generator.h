#pragma once

#include "core/formats/common/strings.h"
#include "core/formats/faudes/tokens.h"

namespace faultscope {

/// What the generators of one file share.
struct FaudesFile {
    const TextPlaces& places;
    /// `<Consecutive>` gives many states for few bytes, so their number is tied to the file's size.
    std::size_t greatestStates = 0;
    std::size_t states = 0;
    bool countsStates = false; ///< In the oldest files, a lone number in <States> says how many there are.
    Identifiers clocks;
    std::string declarations;
    std::vector<Message> notes;
};

struct FaudesGenerator {
    Automaton automaton;
    std::vector<Event> alphabet;
};

/// Reads one <Generator> section. Throws Error.
FaudesGenerator readFaudesGenerator(const FaudesNode& section, FaudesFile& file);

} // namespace faultscope
