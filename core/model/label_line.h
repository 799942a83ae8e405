#pragma once

// All labels of an edge or a location as one typed line. Parts come in any order, between semicolons, and each
// may be missing. Nothing typed is dropped: what fits nowhere else lands in the guard or the invariant.

#include "core/model/model.h"

namespace faultscope {

/// "i : int[0,3]; a; x <= 2; x = 0; cost 3", or from a branch point "weight 9; x = 0"
struct EdgeLine {
    std::string select;
    std::string event;
    std::string guard;
    std::string update;
    std::string cost;
    std::string weight;

    bool operator==(const EdgeLine&) const = default;
};

/// "name; x <= 3; rate 2"
struct LocationLine {
    std::string name;
    std::string invariant;
    std::string rate;

    bool operator==(const LocationLine&) const = default;
};

/// The model tells whether `ready` is an event or a guard, and `f()` a guard or an update.
EdgeLine splitEdgeLine(const Model& model, const std::string& automaton, std::string_view line);
LocationLine splitLocationLine(std::string_view line);

/// The line that splits into these labels.
std::string joinLine(const Edge& edge);
std::string joinLine(const Location& location);

} // namespace faultscope
