#pragma once

#include "core/base/progress.h"
#include "core/synthesis/permissive/observer_game.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace faultscope::cheapest {

/// A watched event with the cell in which it is seen, as CornerMoves numbers them.
enum class Observation : std::uint32_t {};

/// A sensor set, as CornerMoves numbers them.
enum class Sensors : std::uint32_t { None };

/// A family of observers: all that make the choices listed here, with whatever memory.
struct ObserverFamily {
    struct Choice {
        ClockSet resets = 0;
        std::uint32_t round = 0;

        auto operator<=>(const Choice&) const = default;
    };

    struct Square {
        std::vector<Choice> choices;
        /// A square of the game that has not been looked into. It is taken for free, which keeps lower bounds true.
        std::optional<SquareId> unopened;

        auto operator<=>(const Square&) const = default;
    };

    struct Round {
        Sensors sensors = Sensors::None;
        std::vector<std::pair<Observation, std::uint32_t>>
            squares; ///< Sorted. Any other observation leads to `settled`.

        auto operator<=>(const Round&) const = default;
    };

    /// The round that watches nothing, for ever, and the square whose only choice it is.
    static constexpr std::uint32_t idle = 0;
    static constexpr std::uint32_t settled = 0;

    std::vector<Square> squares = {{.choices = {{.round = idle}}}};
    std::vector<Round> rounds = {{}};
    std::uint32_t start = settled;

    [[nodiscard]] std::uint32_t after(std::uint32_t round, Observation observation) const;
    [[nodiscard]] std::vector<SquareId> unopened() const;
};

/// The same observers in fewer nodes: without choices that can lead to a square that has none, without what
/// cannot be reached, and with equivalent nodes merged. None if no observer is left. Throws Stopped.
std::optional<ObserverFamily> reduced(ObserverFamily arena, Progress& progress);

/// The observers that never come to an unopened square, reduced.
std::optional<ObserverFamily> withoutUnopened(ObserverFamily arena, Progress& progress);

} // namespace faultscope::cheapest
