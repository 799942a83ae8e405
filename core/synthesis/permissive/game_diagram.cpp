#include "core/synthesis/permissive/game_diagram.h"

#include "core/synthesis/permissive/drawn_game.h"

#include <algorithm>

namespace faultscope {
namespace {

void appendPart(std::string& text, const char* separator, const std::string& part) {
    text += (text.empty() ? "" : separator) + part;
}

std::string resetsText(const PermissiveObserver& game, ClockSet resets) {
    std::string text;
    const auto clocks = static_cast<std::size_t>(game.options.resource.clocks);
    for (std::size_t clock = 0; clock < clocks; ++clock) {
        if (((resets >> clock) & 1U) != 0) {
            appendPart(text, ", ", observerClockName(clock, clocks) + " = 0");
        }
    }
    return text;
}

std::string sensorsText(const PermissiveObserver& game, const SensorSet& sensors) {
    std::string names;
    for (const EventId event : sensors) {
        appendPart(names, ", ", game.alphabet.events[index(event)]);
    }
    return '{' + names + '}';
}

/// Empty for every cell.
std::string cellsText(const CellBoxes& boxes, const Resource& resource) {
    std::string text;
    for (const CellBox& box : boxes) {
        appendPart(text, " || ", guardText(box, resource));
    }
    return text;
}

/// "{a} | {a, b}", in short lines.
std::string alternativeSensors(const PermissiveObserver& game, const std::vector<SensorSet>& sets) {
    constexpr std::size_t lineLength = 17;
    std::string text;
    for (const SensorSet& sensors : sets) {
        const std::string set = sensorsText(game, sensors);
        const std::size_t line = text.size() - (text.rfind('\n') + 1);
        appendPart(text, line + set.size() > lineLength ? " |\n" : " | ", set);
    }
    return text;
}

/// A diagnoser's has its sensors beside it, with its alarms.
Location diagnoserRound(const PermissiveObserver& game, const RoundNode& round, ItemId id) {
    Location location{.id = id};
    for (const EventId event : round.watched) {
        location.watched.push_back(game.alphabet.events[index(event)]);
    }
    for (std::size_t type = 0; type < round.alarms.size(); ++type) {
        if (!round.alarms[type].on.empty()) {
            const std::string cells = cellsText(round.alarms[type].on, game.options.resource);
            location.alarms[game.alphabet.faultTypes[type]].text = cells.empty() ? "true" : cells;
        }
    }
    return location;
}

/// Nothing if every set of resets will do.
std::string alternativeResets(const PermissiveObserver& game, SquareId square,
                              const std::vector<std::size_t>& positions) {
    std::set<ClockSet> different;
    for (const std::size_t position : positions) {
        different.insert(game.squares[index(square)].choices[position].resets);
    }
    std::string text;
    if (square != ObserverGame::start && different.size() < (std::size_t{1} << game.options.resource.clocks)) {
        for (const ClockSet clocks : different) {
            const std::string resets = resetsText(game, clocks);
            appendPart(text, " | ", resets.empty() ? "∅" : resets);
        }
    }
    return text;
}

class GameDrawer {
public:
    GameDrawer(const PermissiveObserver& game, const GameExcerpt& excerpt, Progress& progress)
        : game_(game), graph_(game, excerpt, progress),
          lastId_(2 * (std::max(game.squares.size(), game.rounds.size()) + 1)) {
        std::optional<GraphFocus> focus = excerpt.focus;
        if (focus) {
            focus->centre = graph_.drawnAs(focus->centre);
        }
        part_ = graphPart(start_, [this](ItemId node) { return graph_.successors(node); }, focus);
        const auto followed = [this](ItemId node) {
            const std::vector<ItemId> next = graph_.successors(node);
            return squareAt(game_, node) ? std::vector{next.front()} : next;
        };
        const std::vector<ItemId> chosen = graphPart(start_, followed, {}).nodes;
        chosen_ = {chosen.begin(), chosen.end()};
    }

    GameDiagram draw() {
        diagram_ = {.automaton = {.name = "game"},
                    .context = {.seen = {""}, .observer = game_.options.diagnoser, .namesInside = true},
                    .folded = part_.folded};
        for (const ItemId node : part_.nodes) {
            const std::optional<SquareId> square = squareAt(game_, node);
            Location& location =
                diagram_.automaton.locations.emplace_back(square ? addSquare(*square) : addRound(node));
            location.initial = node == start_;
            location.name.text += part_.folded.contains(node) ? "…" : "";
            if (chosen_.contains(node)) {
                diagram_.strategy.insert(node);
            }
        }
        for (std::size_t position = 0; position < game_.squares.size(); ++position) {
            const ItemId drawn = graph_.drawnAs(itemOf(idAt<SquareId>(position)));
            if (diagram_.context.square.contains(drawn)) {
                diagram_.alike[idAt<SquareId>(index(drawn) / 2)].push_back(idAt<SquareId>(position));
            }
        }
        return std::move(diagram_);
    }

private:
    ItemId addEdge(Edge edge, bool followed) {
        edge.id = idAt<ItemId>(++lastId_);
        if (followed && chosen_.contains(edge.source)) {
            diagram_.strategy.insert(edge.id);
        }
        return diagram_.automaton.edges.emplace_back(std::move(edge)).id;
    }

    Location addSquare(SquareId square) {
        const ItemId node = itemOf(square);
        const std::vector<DrawnGame::Choices> choices = graph_.choices(square);
        for (const auto& [round, positions] : choices) {
            if (part_.links.contains({node, round})) {
                const Edge edge{
                    .source = node, .target = round, .update = {alternativeResets(game_, square, positions)}};
                diagram_.choices[addEdge(edge, round == choices.front().round)] = {square, positions.front()};
            }
        }
        diagram_.context.square.insert(node);
        return {.id = node, .name = {std::to_string(index(square))}};
    }

    Location addRound(ItemId node) {
        std::map<std::pair<ItemId, CellBoxes>, std::string> events;
        for (const auto& [what, cells] : graph_.observations(node)) {
            appendPart(events[{what.second, cells}], ", ", game_.alphabet.events[index(what.first)]);
        }
        for (const auto& [way, names] : events) {
            if (part_.links.contains({node, way.first})) {
                const std::string guard = cellsText(way.second, game_.options.resource);
                addEdge({.source = node, .target = way.first, .event = {names}, .guard = {guard}}, true);
            }
        }
        return game_.options.diagnoser
                   ? diagnoserRound(game_, graph_.roundAt(node), node)
                   : Location{.id = node, .name = {alternativeSensors(game_, graph_.sensorSets(node))}};
    }

    const PermissiveObserver& game_;
    DrawnGame graph_;
    ItemId start_ = itemOf(ObserverGame::start);
    std::size_t lastId_;
    GraphPart part_;
    std::set<ItemId> chosen_;
    GameDiagram diagram_;
};

} // namespace

ItemId itemOf(SquareId square) {
    return idAt<ItemId>((2 * index(square)) + 1);
}

ItemId itemOf(RoundId round) {
    return idAt<ItemId>((2 * index(round)) + 2);
}

std::optional<SquareId> squareAt(const PermissiveObserver& game, ItemId item) {
    const bool square = index(item) % 2 == 1 && index(item) / 2 < game.squares.size();
    return square ? std::optional(idAt<SquareId>(index(item) / 2)) : std::nullopt;
}

std::string choiceText(const PermissiveObserver& game, const SquareNode::Choice& choice) {
    return sensorsText(game, game.rounds[index(choice.round)].watched) +
           (choice.resets == 0 ? "" : ", " + resetsText(game, choice.resets));
}

std::optional<std::size_t> sameChoiceAt(const PermissiveObserver& game, SquareId square,
                                        const SquareNode::Choice& choice) {
    const std::vector<SquareNode::Choice>& choices = game.squares[index(square)].choices;
    const auto same = std::ranges::find_if(choices, [&](const SquareNode::Choice& other) {
        return other.resets == choice.resets &&
               game.rounds[index(other.round)].watched == game.rounds[index(choice.round)].watched;
    });
    return same == choices.end() ? std::nullopt : std::optional<std::size_t>(same - choices.begin());
}

GameDiagram gameDiagram(const PermissiveObserver& game, const GameExcerpt& excerpt, Progress& progress) {
    return GameDrawer(game, excerpt, progress).draw();
}

GameDetail readableDetail(const PermissiveObserver& game, Progress& progress) {
    for (const GameDetail detail : {GameDetail::AllChoices, GameDetail::MinimalChoices}) {
        if (gameDiagram(game, {.detail = detail, .focus = GraphFocus{}}, progress).folded.empty()) {
            return detail;
        }
    }
    return GameDetail::Strategy;
}

} // namespace faultscope
