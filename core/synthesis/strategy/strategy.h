#pragma once

#include "core/base/progress.h"
#include "core/synthesis/strategy/cells.h"

namespace faultscope {

/// What a diagnoser's state owes to one fault type. In other cells its alarm may be on or off.
struct AlarmCells {
    CellBoxes on;  ///< Some run is more than the delay past its fault.
    CellBoxes off; ///< Some run has no fault.

    auto operator<=>(const AlarmCells&) const = default;
};

/// An observer as the games see it. It starts in its first state.
struct Strategy {
    struct Move {
        EventId event{};
        CellBox cells;
        ClockSet resets = 0;
        std::uint32_t target = 0;
    };

    struct State {
        SensorSet watched;
        /// Moves that overlap must agree. Where none is listed anything may be done, so list those that stay too.
        std::vector<Move> moves;
        std::vector<AlarmCells> alarms; ///< Per fault type for a diagnoser, else empty.
    };

    std::vector<State> states;
};

/// The names behind a plant's ids.
struct Alphabet {
    std::vector<std::string> events;
    std::vector<std::string> faultTypes;

    static Alphabet of(const Network& network);
    bool operator==(const Alphabet&) const = default;
};

/// A small observer that watches what the strategy watches along all of its listed moves: locations are merged,
/// guards widened, and idle clocks dropped. It has no positions, rates or costs. Throws Stopped.
Observer readableObserver(const Strategy& strategy, const Alphabet& alphabet, const Resource& resource,
                          Progress& progress);

} // namespace faultscope
