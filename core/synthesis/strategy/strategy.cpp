// A strategy written out as an observer that the editor can open.

#include "core/synthesis/strategy/strategy.h"

#include "core/synthesis/strategy/simplify.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

namespace faultscope {
namespace {

using namespace synthesis;

constexpr std::size_t mostEventsInName = 2;

/// "c[2]" becomes "c_2".
std::string asIdentifierPart(const std::string& name) {
    std::string part;
    for (const char c : name) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte >= 0x80 || std::isalnum(byte) != 0) {
            part += c;
        } else if (!part.empty() && part.back() != '_') {
            part += '_';
        }
    }
    return part.ends_with('_') ? part.substr(0, part.size() - 1) : part;
}

class ObserverWriter {
public:
    ObserverWriter(Strategy strategy, const Alphabet& alphabet, const Resource& resource)
        : strategy_(std::move(strategy)), alphabet_(alphabet), resource_(resource), divisor_(resource.granularity),
          arrivals_(strategy_.states.size()) {
        for (const ClockSet live : liveClocks(strategy_, resource)) {
            used_ |= live;
        }
        for (std::size_t source = 0; source < strategy_.states.size(); ++source) {
            survey(source);
        }
    }

    Observer write() {
        Observer observer{.timescale = resource_.granularity / divisor_};
        Automaton& automaton = observer.automaton;
        automaton.name = strategy_.states[0].alarms.empty() ? "Observer" : "Diagnoser";
        if (used_ != 0) {
            automaton.declarations.text = "clock " + clockList(used_, "") + ";";
        }
        for (std::size_t state = 0; state < strategy_.states.size(); ++state) {
            automaton.locations.push_back(location(state));
        }
        for (std::size_t source = 0; source < strategy_.states.size(); ++source) {
            for (const Strategy::Move& move : strategy_.states[source].moves) {
                if (!stays(move, source)) {
                    automaton.edges.push_back(edge(source, move, automaton.locations.size() + automaton.edges.size()));
                }
            }
        }
        return observer;
    }

private:
    void survey(std::size_t source) {
        fixedSensors_ = fixedSensors_ && strategy_.states[source].watched == strategy_.states[0].watched;
        const auto noteConstants = [&](const CellBox& box) {
            for (const ClockBound& bound : guardOf(box, resource_)) {
                divisor_ = std::gcd(divisor_, bound.value);
            }
        };
        for (const Strategy::Move& move : strategy_.states[source].moves) {
            noteConstants(move.cells);
            if (move.target != source && !arrivals_[move.target]) {
                arrivals_[move.target] = move.event;
            }
        }
        for (const AlarmCells& alarm : strategy_.states[source].alarms) {
            std::ranges::for_each(alarm.on, noteConstants);
        }
    }

    [[nodiscard]] std::size_t usedBelow(std::size_t clock) const { return std::popcount(used_ & ((1U << clock) - 1)); }

    [[nodiscard]] std::string clockList(ClockSet clocks, const char* suffix) const {
        std::string text;
        for (; clocks != 0; clocks &= clocks - 1) {
            text += text.empty() ? "" : ", ";
            text += observerClockName(usedBelow(std::countr_zero(clocks)), std::popcount(used_)) + suffix;
        }
        return text;
    }

    [[nodiscard]] std::string condition(const CellBox& box) const {
        ClockConstraint guard = guardOf(box, resource_);
        for (ClockBound& bound : guard) {
            bound = {idAt<ClockId>(usedBelow(index(bound.clock))), bound.relation, bound.value / divisor_};
        }
        return guardLabel(guard, std::popcount(used_));
    }

    [[nodiscard]] std::string alarmText(const CellBoxes& boxes) const {
        std::string text;
        for (const CellBox& box : boxes) {
            const std::string part = condition(box);
            text += (text.empty() ? "" : " | ") + (part.empty() ? "true" : part);
        }
        return text;
    }

    /// What the location is for: its alarm, the sensors that set it apart, or else the event that leads there.
    [[nodiscard]] std::string role(std::size_t position) const {
        const Strategy::State& state = strategy_.states[position];
        for (std::size_t type = 0; type < state.alarms.size(); ++type) {
            if (state.alarms[type].off.empty()) {
                return state.alarms.size() == 1 ? "alarm" : "alarm_" + asIdentifierPart(alphabet_.faultTypes[type]);
            }
        }
        if (state.watched.empty()) {
            return std::ranges::all_of(state.alarms, &CellBoxes::empty, &AlarmCells::on) ? "done" : "wait";
        }
        if (fixedSensors_ || state.watched.size() > mostEventsInName) {
            return "after_" + asIdentifierPart(alphabet_.events[index(arrivals_[position].value_or(state.watched[0]))]);
        }
        std::string name = "watch";
        for (const EventId event : state.watched) {
            name += "_" + asIdentifierPart(alphabet_.events[index(event)]);
        }
        return name;
    }

    std::string freshName(const std::string& wish) {
        std::size_t& uses = uses_[wish];
        while (true) {
            std::string name = ++uses == 1 ? wish : wish + "_" + std::to_string(uses);
            if (names_.insert(name).second) {
                return name;
            }
        }
    }

    Location location(std::size_t position) {
        const Strategy::State& state = strategy_.states[position];
        Location result{.id = idAt<ItemId>(position + 1), .initial = position == 0};
        result.name.text = freshName(position == 0 ? "start" : role(position));
        for (const EventId event : state.watched) {
            result.watched.push_back(alphabet_.events[index(event)]);
        }
        for (std::size_t type = 0; type < state.alarms.size(); ++type) {
            if (!state.alarms[type].on.empty()) {
                result.alarms[alphabet_.faultTypes[type]].text = alarmText(state.alarms[type].on);
            }
        }
        return result;
    }

    [[nodiscard]] Edge edge(std::size_t source, const Strategy::Move& move, std::size_t itemsBefore) const {
        return {.id = idAt<ItemId>(itemsBefore + 1),
                .source = idAt<ItemId>(source + 1),
                .target = idAt<ItemId>(move.target + 1),
                .event = {alphabet_.events[index(move.event)]},
                .guard = {condition(move.cells)},
                .update = {clockList(move.resets & used_, " = 0")}};
    }

    Strategy strategy_;
    const Alphabet& alphabet_;
    Resource resource_;
    std::int32_t divisor_; ///< Of the granularity and of every constant.
    ClockSet used_ = 0;
    bool fixedSensors_ = true;
    std::vector<std::optional<EventId>> arrivals_;
    std::map<std::string, std::size_t> uses_;
    std::set<std::string> names_;
};

} // namespace

Alphabet Alphabet::of(const Network& network) {
    Alphabet alphabet{.faultTypes = network.faultTypes()};
    for (const EventInfo& event : network.events()) {
        alphabet.events.push_back(event.name);
    }
    return alphabet;
}

Observer readableObserver(const Strategy& strategy, const Alphabet& alphabet, const Resource& resource,
                          Progress& progress) {
    Effort effort(progress);
    return ObserverWriter(simplified(strategy, resource, effort), alphabet, resource).write();
}

} // namespace faultscope
