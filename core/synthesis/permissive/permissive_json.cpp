// The most permissive observer as JSON, laid out as in docs/synthesis.md.

#include "core/synthesis/game/sensor_clauses.h"
#include "core/synthesis/permissive/permissive.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace faultscope {
namespace {

using namespace synthesis;

using GameJson = nlohmann::ordered_json;

constexpr int gameFormatVersion = 1;

GameJson boxJson(const CellBox& box) {
    GameJson ranges = GameJson::array();
    for (const CellRange range : box) {
        ranges.push_back(GameJson::array({range.first, range.last}));
    }
    return ranges;
}

template <class Items, class Write>
GameJson arrayOf(const Items& items, Write write) {
    GameJson array = GameJson::array();
    for (const auto& item : items) {
        array.push_back(write(item));
    }
    return array;
}

GameJson sensorsJson(const SensorSet& sensors, const Alphabet& alphabet) {
    return arrayOf(sensors, [&](EventId event) { return alphabet.events[index(event)]; });
}

GameJson choiceJson(const SquareNode::Choice& choice) {
    GameJson resets = GameJson::array();
    for (unsigned clock = 0; (choice.resets >> clock) != 0; ++clock) {
        if (((choice.resets >> clock) & 1U) != 0) {
            resets.push_back(clock);
        }
    }
    return {{"resets", resets}, {"round", index(choice.round)}};
}

GameJson roundJson(const RoundNode& round, const PermissiveObserver& permissive) {
    const auto observationJson = [&](const RoundNode::Observation& observation) {
        return GameJson{{"event", permissive.alphabet.events[index(observation.event)]},
                        {"guard", guardText(observation.cells, permissive.options.resource)},
                        {"cells", boxJson(observation.cells)},
                        {"square", index(observation.square)}};
    };
    const auto alarmJson = [](const AlarmCells& alarm) {
        return GameJson{{"on", arrayOf(alarm.on, boxJson)}, {"off", arrayOf(alarm.off, boxJson)}};
    };
    return {{"watched", sensorsJson(round.watched, permissive.alphabet)},
            {"observations", arrayOf(round.observations, observationJson)},
            {"alarms", arrayOf(round.alarms, alarmJson)}};
}

/// Leaves no id out of range and no square without a choice, so that a value that was read is safe to walk.
class GameReader {
public:
    PermissiveObserver read(const GameJson& json) {
        require(json.at("format") == permissiveResultName && json.at("version") == gameFormatVersion, "format");
        readOptions(json);
        result_.alphabet = {json.at("events").get<std::vector<std::string>>(),
                            json.at("fault_types").get<std::vector<std::string>>()};
        result_.observable = sensors(json.at("observable"));
        squares_ = std::ssize(list(json, "squares"));
        rounds_ = std::ssize(list(json, "rounds"));
        require(squares_ > 0, "squares");
        for (const GameJson& node : json.at("squares")) {
            result_.squares.push_back(square(node));
        }
        for (const GameJson& node : json.at("rounds")) {
            result_.rounds.push_back(round(node));
        }
        return std::move(result_);
    }

private:
    static void require(bool holds, const char* member) {
        if (!holds) {
            throw std::invalid_argument(member);
        }
    }

    static const GameJson& list(const GameJson& json, const char* member) {
        require(json.at(member).is_array(), member);
        return json.at(member);
    }

    static std::int32_t number(const GameJson& json, std::int64_t lowest, std::int64_t highest, const char* member) {
        require(json.is_number_integer() && json.get<std::int64_t>() >= lowest && json.get<std::int64_t>() <= highest,
                member);
        return json.get<std::int32_t>();
    }

    void readOptions(const GameJson& json) {
        const auto option = [&](const char* member, std::int64_t lowest, std::int64_t highest) {
            return number(json.at(member), lowest, highest, member);
        };
        SynthesisOptions& options = result_.options;
        options.delay = option("delay", 0, greatestScaledConstant);
        options.resource.clocks = option("clocks", 0, mostGameClocks);
        options.resource.granularity = option("granularity", 1, greatestScaledConstant);
        options.resource.greatestConstant = option("max", 0, greatestScaledConstant / options.resource.granularity);
        options.diagnoser = json.at("diagnoser").get<bool>();
        options.staticSensors = json.at("static").get<bool>();
        if (!json.at("max_sensors").is_null()) {
            options.maxSensors = option("max_sensors", 0, std::numeric_limits<int>::max());
        }
    }

    [[nodiscard]] EventId event(const GameJson& name) const {
        const std::vector<std::string>& events = result_.alphabet.events;
        const auto found = std::ranges::find(events, name.get<std::string>());
        require(found != events.end(), "events");
        return idAt<EventId>(found - events.begin());
    }

    [[nodiscard]] SensorSet sensors(const GameJson& names) const {
        SensorSet set;
        for (const GameJson& name : names) {
            set.push_back(event(name));
        }
        return asSensorSet(std::move(set));
    }

    [[nodiscard]] CellBox box(const GameJson& ranges) const {
        const Resource& resource = result_.options.resource;
        require(std::ssize(ranges) == resource.clocks, "cells");
        CellBox cells;
        for (const GameJson& range : ranges) {
            const std::int32_t first = number(range.at(0), 0, topCell(resource), "cells");
            cells.push_back({first, number(range.at(1), first, topCell(resource), "cells")});
        }
        return cells;
    }

    [[nodiscard]] CellBoxes boxes(const GameJson& json) const {
        CellBoxes cells;
        for (const GameJson& ranges : json) {
            cells.push_back(box(ranges));
        }
        return cells;
    }

    [[nodiscard]] SquareNode square(const GameJson& json) const {
        SquareNode node;
        for (const GameJson& choice : list(json, "choices")) {
            ClockSet resets = 0;
            for (const GameJson& clock : list(choice, "resets")) {
                resets |= 1U << static_cast<unsigned>(number(clock, 0, result_.options.resource.clocks - 1, "resets"));
            }
            node.choices.push_back({resets, idAt<RoundId>(number(choice.at("round"), 0, rounds_ - 1, "round"))});
        }
        require(!node.choices.empty(), "choices");
        return node;
    }

    [[nodiscard]] RoundNode round(const GameJson& json) const {
        RoundNode node{.watched = sensors(list(json, "watched"))};
        for (const GameJson& seen : list(json, "observations")) {
            const RoundNode::Observation observation{
                event(seen.at("event")), box(seen.at("cells")),
                idAt<SquareId>(number(seen.at("square"), 0, squares_ - 1, "square"))};
            const auto clashes = [&](const RoundNode::Observation& other) {
                return other.event == observation.event && overlap(other.cells, observation.cells);
            };
            require(watches(node.watched, observation.event) && std::ranges::none_of(node.observations, clashes),
                    "observations");
            node.observations.push_back(observation);
        }
        for (const GameJson& alarm : list(json, "alarms")) {
            node.alarms.push_back({boxes(alarm.at("on")), boxes(alarm.at("off"))});
            require(!overlap(node.alarms.back().on, node.alarms.back().off), "alarms");
        }
        require(node.alarms.size() == (result_.options.diagnoser ? result_.alphabet.faultTypes.size() : 0), "alarms");
        return node;
    }

    PermissiveObserver result_;
    std::int64_t squares_ = 0;
    std::int64_t rounds_ = 0;
};

} // namespace

std::string toJson(const PermissiveObserver& permissive) {
    const SynthesisOptions& options = permissive.options;
    const GameJson json{
        {"format", permissiveResultName},
        {"version", gameFormatVersion},
        {"delay", options.delay},
        {"clocks", options.resource.clocks},
        {"max", options.resource.greatestConstant},
        {"granularity", options.resource.granularity},
        {"diagnoser", options.diagnoser},
        {"static", options.staticSensors},
        {"max_sensors", options.maxSensors ? GameJson(*options.maxSensors) : GameJson()},
        {"events", permissive.alphabet.events},
        {"fault_types", permissive.alphabet.faultTypes},
        {"observable", sensorsJson(permissive.observable, permissive.alphabet)},
        {"squares",
         arrayOf(permissive.squares,
                 [](const SquareNode& square) { return GameJson{{"choices", arrayOf(square.choices, choiceJson)}}; })},
        {"rounds", arrayOf(permissive.rounds, [&](const RoundNode& round) { return roundJson(round, permissive); })}};
    return json.dump(-1, ' ', false, GameJson::error_handler_t::replace);
}

PermissiveObserver permissiveFromJson(std::string_view text, const std::string& file) {
    const Phrase damaged = phrase("permissive-damaged", "This is not a most permissive observer, or it is damaged.");
    try {
        return GameReader().read(GameJson::parse(text));
    } catch (const GameJson::exception&) {
        throw Error(damaged, {}, {.file = file});
    } catch (const std::invalid_argument& member) {
        throw Error(Message{.what = damaged,
                            .place = {.file = file},
                            .details = {{phrase("permissive-member", "The mistake is in “%1”."), {member.what()}}}});
    }
}

} // namespace faultscope
