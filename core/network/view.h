#pragma once

#include "core/network/network.h"

namespace faultscope {

/// What an onlooker sees of a plant. A sensor set or a mask is an observer with one location and no clock,
/// so every analysis handles the three alike. Clock ids in here count the view's own clocks.
struct View {
    /// What the onlooker is shown of an event: events with one symbol look alike.
    using Symbol = std::int32_t;
    static constexpr Symbol unseen = -1;

    struct Move {
        ClockConstraint guard; ///< In units of 1/timescale.
        std::vector<ClockId> resets;
        std::uint32_t target = 0;
        std::int64_t cost = 0; ///< As stated, or else the price of the sensors that it turns on.
        ItemId edge{};         ///< None where the observer stays because no edge applies.
    };

    struct State {
        std::string name;
        ItemId id{};
        std::vector<Symbol> symbols;          ///< Per event of the plant.
        std::vector<std::vector<Move>> moves; ///< Per event. For a seen one, exactly one guard holds at any time.
        std::int64_t rate = 0;                ///< As stated, or else the sum of the watched sensors' rates.
        std::vector<std::vector<ClockConstraint>> alarms; ///< Per fault type: on while one of these holds.

        [[nodiscard]] Symbol symbol(EventId event) const { return event == idleEvent ? unseen : symbols[index(event)]; }
    };

    std::vector<State> states;
    std::uint32_t initial = 0;
    std::vector<std::string> clocks;
    std::int32_t timescale = 1;

    static View everything(const Network& network);
    static View sensors(const Network& network, const std::vector<EventId>& watched);
    /// A class's symbol is its position.
    static View mask(const Network& network, const std::vector<std::vector<EventId>>& classes);
    /// A watched event's symbol is its index. Throws Error at overlapping guards and other mistakes.
    static View observer(const Network& network, const Observer& observer, const std::string& file = {});
    /// The view that `model.view` names.
    static View chosen(const Network& network, const Model& model);
};

/// The observable events of these names, where an array's name stands for its elements. Throws Error.
std::vector<EventId> findSensors(const Network& network, const std::vector<std::string>& names);

} // namespace faultscope
