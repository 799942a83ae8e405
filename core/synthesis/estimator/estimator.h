#pragma once

// The textbook diagnoser of a plant without clocks (Sampath, Sengupta, Lafortune, Sinnamohideen and Teneketzis,
// "Diagnosability of discrete-event systems", 1995).

#include "core/base/progress.h"
#include "core/network/view.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace faultscope {

/// A deterministic automaton over what a view shows. It starts in its first location, and needs no plant to be shown.
struct Estimator {
    /// A state of the plant with the faults of a run that reaches it.
    struct State {
        std::string name;         ///< "3 F1", "5 N" or "(idle, open, n=2) leak jam".
        std::string shortName;    ///< "s7 leak jam", with a number for the plant's state.
        std::vector<bool> faults; ///< Per fault type.
    };

    struct Edge {
        std::uint32_t symbol = 0;
        std::uint32_t target = 0;
    };

    struct Location {
        std::vector<std::uint32_t> states; ///< Where the plant may be just after the last seen event; sorted.
        std::vector<Edge> edges;
    };

    enum class Certainty : std::uint8_t { Normal, Uncertain, Certain };

    std::vector<std::string> faultTypes;
    std::vector<std::vector<std::string>> symbols; ///< The events that each stands for.
    std::vector<State> states;
    std::vector<Location> locations;

    [[nodiscard]] Certainty certainty(std::size_t location, std::size_t type) const;
    /// How many locations have that certainty of a fault type.
    [[nodiscard]] std::size_t count(Certainty wanted, std::size_t type) const;
    [[nodiscard]] std::size_t edgeCount() const;
    /// "3 F1, 5 N".
    [[nodiscard]] std::string label(std::size_t location) const;
    /// "a", or "a, b" for a class of a mask.
    [[nodiscard]] std::string symbolName(std::size_t symbol) const;
};

struct EstimatorResult {
    std::optional<Estimator> estimator;
    std::optional<Message> stopped; ///< Why there is none; its details say how far it got.
};

/// Throws ModelError, and Error if the plant has no fault or is in dense time, or the view switches its sensors.
EstimatorResult buildEstimator(const Network& network, const View& view, Progress& progress);

/// As a diagnoser whose alarms are on in the certain locations. Location k is named qk, and its note is its label.
Observer asObserver(const Estimator& estimator);

} // namespace faultscope
