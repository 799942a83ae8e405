#include "core/synthesis/permissive/game_diagram.h"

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

/// The game as a graph, with only the choices that an excerpt shows.
class GameGraph {
public:
    GameGraph(const PermissiveObserver& game, const GameExcerpt& excerpt)
        : game_(game), detail_(excerpt.detail), chosen_(completeChoices(game, excerpt.pinned)) {
        chosen_.insert(excerpt.pinned.begin(), excerpt.pinned.end());
    }

    [[nodiscard]] const RoundNode& roundAt(ItemId item) const { return game_.rounds[(index(item) / 2) - 1]; }

    [[nodiscard]] std::size_t chosen(SquareId square) const {
        const auto found = chosen_.find(square);
        return found == chosen_.end() ? 0 : found->second;
    }

    /// The positions of the choices that are shown, by target.
    [[nodiscard]] std::map<RoundId, std::vector<std::size_t>> shown(SquareId square) const {
        const std::vector<SquareNode::Choice>& choices = game_.squares[index(square)].choices;
        std::map<RoundId, std::vector<std::size_t>> byTarget;
        std::vector<const SensorSet*> minimal;
        for (std::size_t k = 0; k < choices.size(); ++k) {
            const SensorSet& watched = game_.rounds[index(choices[k].round)].watched;
            const auto needless = [&](const SensorSet* fewer) {
                return *fewer != watched && std::ranges::includes(watched, *fewer);
            };
            const bool least = detail_ == GameDetail::MinimalChoices && std::ranges::none_of(minimal, needless);
            if (least) {
                minimal.push_back(&watched);
            }
            if (least || detail_ == GameDetail::AllChoices || k == chosen(square)) {
                byTarget[choices[k].round].push_back(k);
            }
        }
        return byTarget;
    }

    [[nodiscard]] std::vector<ItemId> successors(ItemId item) const {
        std::vector<ItemId> targets;
        if (const std::optional<SquareId> square = squareAt(game_, item)) {
            for (const auto& [round, positions] : shown(*square)) {
                targets.push_back(itemOf(round));
            }
        } else {
            for (const RoundNode::Observation& observation : roundAt(item).observations) {
                targets.push_back(itemOf(observation.square));
            }
        }
        return targets;
    }

    /// Breadth first, going on from the nodes that `expands(node, how many are in sight)` accepts.
    /// Gives each node in sight with the one that it was reached from.
    template <class Expands>
    [[nodiscard]] std::vector<std::pair<ItemId, ItemId>> walk(ItemId start, Expands expands) const {
        std::vector<std::pair<ItemId, ItemId>> order{{start, ItemId{}}};
        std::set<ItemId> seen{start};
        for (std::size_t next = 0; next < order.size(); ++next) {
            const ItemId from = order[next].first;
            for (const ItemId target : expands(from, order.size()) ? successors(from) : std::vector<ItemId>()) {
                if (seen.insert(target).second) {
                    order.emplace_back(target, from);
                }
            }
        }
        return order;
    }

private:
    const PermissiveObserver& game_;
    GameDetail detail_;
    PinnedChoices chosen_;
};

Location roundLocation(const PermissiveObserver& game, const RoundNode& round, ItemId id) {
    Location location{.id = id};
    for (const EventId event : round.watched) {
        location.watched.push_back(game.alphabet.events[index(event)]);
    }
    for (std::size_t type = 0; type < round.alarms.size(); ++type) {
        for (const CellBox& box : round.alarms[type].on) {
            const std::string guard = guardText(box, game.options.resource);
            appendPart(location.alarms[game.alphabet.faultTypes[type]].text, " | ", guard.empty() ? "true" : guard);
        }
    }
    return location;
}

/// Nothing if every set of resets will do.
std::string alternativeResets(const PermissiveObserver& game, SquareId square,
                              const std::vector<std::size_t>& positions) {
    std::string text;
    if (square != ObserverGame::start && positions.size() < (std::size_t{1} << game.options.resource.clocks)) {
        for (const std::size_t position : positions) {
            const std::string resets = resetsText(game, game.squares[index(square)].choices[position].resets);
            appendPart(text, " | ", resets.empty() ? "∅" : resets);
        }
    }
    return text;
}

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
    std::string names;
    for (const EventId event : game.rounds[index(choice.round)].watched) {
        appendPart(names, ", ", game.alphabet.events[index(event)]);
    }
    return '{' + names + '}' + (choice.resets == 0 ? "" : ", " + resetsText(game, choice.resets));
}

std::set<ItemId> neighbourhood(const PermissiveObserver& game, const GameExcerpt& excerpt, ItemId centre,
                               std::size_t size) {
    const GameGraph graph(game, excerpt);
    const auto order = graph.walk(itemOf(ObserverGame::start), [](ItemId, std::size_t) { return true; });
    const std::map<ItemId, ItemId> parents(order.begin(), order.end());
    centre = parents.contains(centre) ? centre : order.front().first;
    std::set<ItemId> expanded;
    for (ItemId at = centre; at != ItemId{}; at = parents.at(at)) {
        expanded.insert(at);
    }
    static_cast<void>(graph.walk(centre, [&](ItemId node, std::size_t inSight) {
        if (inSight < size) {
            expanded.insert(node);
        }
        return inSight < size;
    }));
    return expanded;
}

GameDiagram gameDiagram(const PermissiveObserver& game, const GameExcerpt& excerpt) {
    const GameGraph graph(game, excerpt);
    const ItemId start = itemOf(ObserverGame::start);
    const auto open = [&](ItemId node, std::size_t = 0) {
        return excerpt.expanded.empty() || excerpt.expanded.contains(node);
    };
    GameDiagram diagram{.automaton = {.name = "game"}, .context = observerContext()};
    const GameGraph strategy(game, {.detail = GameDetail::Strategy, .pinned = excerpt.pinned});
    for (const auto& [node, parent] : strategy.walk(start, open)) {
        diagram.strategy.insert(node);
    }
    std::size_t edges = 2 * (std::max(game.squares.size(), game.rounds.size()) + 1);
    const auto addEdge = [&](Edge edge, bool followed) {
        edge.id = idAt<ItemId>(++edges);
        if (followed && diagram.strategy.contains(edge.source)) {
            diagram.strategy.insert(edge.id);
        }
        return diagram.automaton.edges.emplace_back(std::move(edge)).id;
    };
    for (const auto& [node, parent] : graph.walk(start, open)) {
        const std::optional<SquareId> square = squareAt(game, node);
        Location& location = diagram.automaton.locations.emplace_back(
            square ? Location{.id = node} : roundLocation(game, graph.roundAt(node), node));
        location.initial = node == start;
        if (square) {
            location.name.text = std::to_string(index(*square));
            diagram.context.square.insert(node);
        }
        if (!open(node) && !graph.successors(node).empty()) {
            location.name.text += "…";
            diagram.folded.insert(node);
        } else if (square) {
            for (const auto& [round, positions] : graph.shown(*square)) {
                const Edge edge{
                    .source = node, .target = itemOf(round), .update = {alternativeResets(game, *square, positions)}};
                diagram.choices[addEdge(edge, std::ranges::count(positions, graph.chosen(*square)) > 0)] = {
                    *square, positions.front()};
            }
        } else {
            for (const RoundNode::Observation& seen : graph.roundAt(node).observations) {
                addEdge({.source = node,
                         .target = itemOf(seen.square),
                         .event = {game.alphabet.events[index(seen.event)]},
                         .guard = {guardText(seen.cells, game.options.resource)}},
                        true);
            }
        }
    }
    return diagram;
}

} // namespace faultscope
