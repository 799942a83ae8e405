#pragma once

// What a Network is made of. Only the compiler, the reductions and the flattening look inside.

#include "core/network/network.h"
#include "core/network/program.h"

#include <unordered_map>

namespace faultscope {

class SpecifiedPlant;

namespace compiled {

enum class Role : std::uint8_t {
    Alone,
    Joint, ///< Only as a part of a Rendezvous.
    Send,
    Receive,
};

/// An edge of an instance, for one value of its select, one alternative of its guard and one way through branch points.
struct Transition {
    ItemId id{};
    std::uint32_t target = 0;
    Role role = Role::Alone;
    EventId event{};
    std::optional<TermId>
        channel; ///< Its address, if it depends on variables; `event` is then one with the same Protocol.
    std::optional<EventId> entry; ///< The fault that entering the target is.
    Condition guard;
    TermId update{};
    TermId cost{};
    std::vector<ItemId> branches; ///< The edges that follow it out of branch points.
};

struct Position {
    Condition invariant;
    TermId rate{};
    Urgency urgency = Urgency::Normal;
    std::vector<Transition> transitions;
};

struct Instance {
    std::size_t automaton = 0; ///< Its position in the model.
    std::vector<Position> positions;
    std::vector<std::uint32_t> initial;
    std::vector<ClockCeiling> ceilings; ///< Per location, then per clock of Process::clocks.
    /// Per location, or else empty: the positions in Program::differences of those that the process may test before
    /// it sets one of their clocks.
    std::vector<std::vector<std::uint32_t>> liveDifferences;
};

/// A synchronisation vector, or a Shared event of several processes.
struct Rendezvous {
    struct Part {
        std::uint32_t process = 0;
        EventId event{};
        bool weak = false;
    };
    std::vector<Part> parts;
};

/// How an event is taken.
struct Protocol {
    Synchronisation synchronisation = Synchronisation::Independent;
    bool urgent = false;

    bool operator==(const Protocol&) const = default;
};

constexpr std::uint64_t partKey(std::uint32_t process, EventId event) {
    return (std::uint64_t{process} << 32U) | index(event);
}

} // namespace compiled

struct Network::Tables {
    compiled::Program program;
    std::vector<Process> processes;
    std::vector<compiled::Instance> instances; ///< Per process.
    std::vector<Variable> variables;
    std::vector<std::string> clocks;

    std::vector<EventInfo> events;
    std::vector<compiled::Protocol> protocols; ///< Per event.
    std::unordered_map<std::string, EventId> eventsByName;
    std::vector<std::string> faultTypes;
    std::vector<EventId> observableEvents;

    std::vector<compiled::Rendezvous> rendezvous;
    /// By the partKey of their first part that is not weak.
    std::unordered_map<std::uint64_t, std::vector<std::uint32_t>> rendezvousLedBy;
    std::vector<std::uint32_t> leaderless;

    bool logicalTime = false;
    bool hasGlobalRules = false;
    bool hasUrgentChannels = false;
    std::int32_t greatestConstant = 0;
    std::int32_t commonFactor = 1;

    /// If not null, it gives the steps, and there is no program or instance to look into.
    std::shared_ptr<const SpecifiedPlant> specified;

    static const Tables& of(const Network& network) { return *network.tables_; }
    static Network networkOf(Tables tables) { return Network(std::make_shared<const Tables>(std::move(tables))); }
};

namespace compiled {

using Tables = Network::Tables;

inline constexpr Phrase unknownEvent = phrase("unknown-event", "There is no event “%1”.");
inline constexpr Phrase unknownAutomaton = phrase("unknown-automaton", "There is no automaton “%1”.");

/// Whether `name` is `whole` or, if that is an array, one of its elements.
bool isPartOf(std::string_view name, std::string_view whole);

} // namespace compiled
} // namespace faultscope
