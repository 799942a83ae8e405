#pragma once

#include "core/base/progress.h"
#include "core/synthesis/game.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace faultscope::cheapest {

/// A watched event with the cell in which it is seen, as Board numbers them.
enum class Sighting : std::uint32_t {};

/// A sensor set, as Board numbers them.
enum class Sensors : std::uint32_t { None };

/// A family of observers: all that make the choices listed here, with whatever memory.
struct Arena {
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
        std::vector<std::pair<Sighting, std::uint32_t>> squares; ///< Sorted. Any other sighting leads to `settled`.

        auto operator<=>(const Round&) const = default;
    };

    /// The round that watches nothing, for ever, and the square whose only choice it is.
    static constexpr std::uint32_t idle = 0;
    static constexpr std::uint32_t settled = 0;

    std::vector<Square> squares = {{.choices = {{.round = idle}}}};
    std::vector<Round> rounds = {{}};
    std::uint32_t start = settled;

    [[nodiscard]] std::uint32_t after(std::uint32_t round, Sighting sighting) const;
    [[nodiscard]] std::vector<SquareId> unopened() const;
};

/// The same observers in fewer nodes: without choices that can lead to a square that has none, without what
/// cannot be reached, and with equivalent nodes merged. None if no observer is left. Throws Stopped.
std::optional<Arena> reduced(Arena arena, Progress& progress);

/// The observers that never come to an unopened square, reduced.
std::optional<Arena> withoutUnopened(Arena arena, Progress& progress);

} // namespace faultscope::cheapest
