#pragma once

#include "core/synthesis/strategy/strategy.h"

#include <memory>

namespace faultscope {

enum class RoundId : std::uint32_t {};
enum class SquareId : std::uint32_t {};

/// A node where the plant moves while the observer waits with some sensors on.
struct RoundNode {
    struct Observation {
        EventId event{};
        CellBox cells; ///< Those of one event are disjoint.
        SquareId square{};

        auto operator<=>(const Observation&) const = default;
    };

    SensorSet watched;
    /// An observation that is not listed cannot happen, or ends all doubt: any choice is safe from then on.
    std::vector<Observation> observations;
    std::vector<AlarmCells> alarms; ///< Per fault type in the diagnoser's game, else empty.

    auto operator<=>(const RoundNode&) const = default;
};

/// Sorted, with the neighbouring cells that lead to one square joined.
std::vector<RoundNode::Observation> joinedObservations(const std::vector<RoundNode::Observation>& observations);

/// A node where the observer chooses clocks to reset and, with the round node, its next sensors.
struct SquareNode {
    struct Choice {
        ClockSet resets = 0;
        RoundId round{};

        auto operator<=>(const Choice&) const = default;
    };

    /// Every safe choice, those with the fewest sensors and then the fewest resets first.
    std::vector<Choice> choices;

    auto operator<=>(const SquareNode&) const = default;
};

/// The winning region of a synthesis game with all its safe choices, explored as it is asked for. Ids count from 0
/// and references stay valid. Not thread-safe. Any call may throw Stopped, after which the game may be asked again.
class ObserverGame {
public:
    enum class Choices : std::uint8_t {
        All,
        /// In the twin game in logical time: none that watches an event which cannot be the next one seen.
        WithoutIdleSensors,
    };

    /// Throws Error at wrong options.
    ObserverGame(const Network& network, const SynthesisOptions& options, Progress& progress,
                 Choices choices = Choices::All);
    ~ObserverGame();
    ObserverGame(const ObserverGame&) = delete;
    ObserverGame& operator=(const ObserverGame&) = delete;

    /// The first choice, which resets nothing. It has no safe choice if there is no observer; all other squares have.
    static constexpr SquareId start{0};
    /// Where nothing is left to tell apart, so that every choice is safe.
    static constexpr SquareId settled{1};

    const SquareNode& square(SquareId id);
    const RoundNode& round(RoundId id);
    /// The same as round(id).watched, without exploring that node.
    [[nodiscard]] const SensorSet& watched(RoundId id) const;
    /// Where a watched event leads in a cell: `settled` if the round node does not list it.
    SquareId after(RoundId id, EventId event, const Cell& cell);

    /// How many have been numbered so far.
    [[nodiscard]] std::size_t squares() const;
    [[nodiscard]] std::size_t rounds() const;

private:
    class Store;
    std::unique_ptr<Store> store_;
};

} // namespace faultscope
