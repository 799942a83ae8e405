#pragma once

// Guesses, from names alone, at what is a fault in a model whose format cannot say so.

#include "core/model/model.h"

namespace faultscope {

struct FaultSuggestions {
    struct Site {
        std::string automaton;
        ItemId location{};

        bool operator==(const Site&) const = default;
    };

    std::vector<std::string> faultEvents;  ///< "f", "f2", "pumpFails", "valve_stuck".
    std::vector<std::string> hiddenEvents; ///< "uo1", "internal", "eps".
    std::vector<Site> faultLocations;      ///< "Error", "broken"; only if no event is suggested as a fault.
};

/// Whether the model already names a fault, as an event or as a location.
bool namesFault(const Model& model);

/// `events` are the names to choose from: those of the event table, or of the compiled network with its channels.
FaultSuggestions suggestFaults(const Model& model, const std::vector<std::string>& events);

} // namespace faultscope
