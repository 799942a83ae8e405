#include "core/synthesis/cheapest/cost_game.h"

#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <bit>
#include <limits>
#include <set>
#include <tuple>
#include <utility>

namespace faultscope::cheapest {
namespace {

using Node = PricedGraph::Node;

/// In place of the sensors that were on before: turning sensors on is free here.
constexpr std::uint32_t freeToSwitch = std::numeric_limits<std::uint32_t>::max();
constexpr std::uint32_t inRound = freeToSwitch - 1;

} // namespace

class CostGame::Builder {
public:
    explicit Builder(CostGame& game) : game_(game), arena_(game.arena_), corners_(game.corners_) {}

    void run() {
        round(ObserverFamily::idle, {});
        for (const CornerId corner : corners_.initial()) {
            game_.starts_.push_back(square(arena_.start, corner, freeToSwitch));
        }
        for (Node node = 0; node < game_.positions_.size(); ++node) {
            if (game_.atSquare_[node]) {
                addChoices(game_.positions_[node]);
            } else {
                addMoves(game_.positions_[node]);
            }
            game_.graph_.closeNode(corners_.progress());
        }
    }

private:
    using Key = std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>;

    Node number(const Position& position) {
        if (numbers_.size() == numbers_.max_load() && numbers_.size() > 100'000) {
            corners_.progress().reserve(numbers_.size() * 3 * (sizeof(Key) + sizeof(Node)));
        }
        const auto [entry, fresh] = numbers_.try_emplace({position.place, index(position.corner), position.before},
                                                         static_cast<Node>(numbers_.size()));
        if (fresh) {
            game_.positions_.push_back(position);
            game_.atSquare_.push_back(position.before != inRound);
        }
        return entry->second;
    }

    // Once nothing is watched, the plant's state no longer matters.
    Node round(std::uint32_t id, CornerId corner) {
        return number({id, id == ObserverFamily::idle ? CornerId{} : corner, inRound});
    }

    Node square(std::uint32_t id, CornerId corner, std::uint32_t before) {
        const bool free = id == ObserverFamily::settled || arena_.squares[id].unopened;
        return number({id, free ? CornerId{} : corner, free || !corners_.switchingCosts() ? freeToSwitch : before});
    }

    void addEdge(Node target, const Price& price, Observation observation = {}) {
        game_.graph_.addEdge(target, price);
        game_.observations_.push_back(observation);
    }

    void addChoices(Position at) {
        // Choices are sorted by their resets.
        ClockSet resets = 0;
        CornerId corner = at.corner;
        for (const ObserverFamily::Choice& choice : arena_.squares[at.place].choices) {
            if (std::exchange(resets, choice.resets) != choice.resets) {
                corner = corners_.afterResets(at.corner, resets);
            }
            const Sensors sensors = arena_.rounds[choice.round].sensors;
            addEdge(round(choice.round, corner),
                    {.cost = at.before == freeToSwitch ? 0 : corners_.switchCost(Sensors{at.before}, sensors)});
        }
    }

    void addMoves(Position at) {
        if (at.place == ObserverFamily::idle) {
            addEdge(round(ObserverFamily::idle, {}), {.tick = true});
            return;
        }
        const Sensors sensors = arena_.rounds[at.place].sensors;
        for (const CornerMoves::Move& move : corners_.moves(at.corner)) {
            const Price price{.rate = move.tick ? corners_.rate(sensors) : 0, .tick = move.tick};
            if (corners_.watches(sensors, move.event)) {
                const Observation observation = corners_.observation(move.event, at.corner);
                addEdge(square(arena_.after(at.place, observation), move.target, index(sensors)), price, observation);
            } else {
                addEdge(round(at.place, move.target), price);
            }
        }
    }

    CostGame& game_;
    const ObserverFamily& arena_;
    CornerMoves& corners_;
    boost::unordered_flat_map<Key, Node> numbers_;
};

/// The subset construction over the game's nodes, along the choices that lose from none of them.
class CostGame::Unfolding {
public:
    Unfolding(const CostGame& game, const Credits& credits)
        : game_(game), graph_(game.graph_), credits_(credits), pulse_(game.corners_.progress()),
          reachedIn_(graph_.size(), ObserverFamily::idle) {}

    ObserverFamily run() {
        result_.start = square(game_.starts_);
        while (!waiting_.empty()) {
            const auto [id, belief] = std::move(waiting_.back());
            waiting_.pop_back();
            addChoices(id, belief);
        }
        return std::move(result_);
    }

private:
    /// Nodes of one square or one round.
    using Belief = std::vector<Node>;

    static void normalise(auto& items) {
        std::ranges::sort(items);
        items.erase(std::ranges::unique(items).begin(), items.end());
    }

    [[nodiscard]] std::uint32_t placeOf(const Belief& belief) const { return game_.positions_[belief.front()].place; }

    std::uint32_t square(Belief belief) {
        if (belief.empty() || placeOf(belief) == ObserverFamily::settled) {
            return ObserverFamily::settled;
        }
        normalise(belief);
        const auto [entry, fresh] = numbers_.try_emplace(belief, static_cast<std::uint32_t>(result_.squares.size()));
        if (fresh) {
            result_.squares.push_back({.unopened = game_.arena_.squares[placeOf(belief)].unopened});
            waiting_.emplace_back(entry->second, std::move(belief));
        }
        return entry->second;
    }

    void addChoices(std::uint32_t id, const Belief& belief) {
        const std::vector<ObserverFamily::Choice>& choices = game_.arena_.squares[placeOf(belief)].choices;
        for (std::uint32_t position = 0; position < choices.size(); ++position) {
            Belief entered;
            for (const Node node : belief) {
                pulse_();
                entered.push_back(graph_.edge(graph_.edgesFrom(node)[position]).target);
            }
            if (std::ranges::none_of(entered, [&](Node node) { return credits_.lost(node); })) {
                const std::uint32_t next = round(std::move(entered));
                result_.squares[id].choices.push_back({choices[position].resets, next});
            }
        }
    }

    std::uint32_t round(Belief entered) {
        if (placeOf(entered) == ObserverFamily::idle) {
            return ObserverFamily::idle;
        }
        normalise(entered);
        const auto id = static_cast<std::uint32_t>(result_.rounds.size());
        if (const auto [entry, fresh] = numbers_.try_emplace(entered, id); !fresh) {
            return entry->second;
        }
        ObserverFamily::Round built{.sensors = game_.arena_.rounds[placeOf(entered)].sensors};
        const auto exits = exitsFrom(std::move(entered), id);
        for (auto exit = exits.begin(); exit != exits.end();) {
            const Observation observation = exit->first;
            Belief belief;
            for (; exit != exits.end() && exit->first == observation; ++exit) {
                belief.push_back(exit->second);
            }
            built.squares.emplace_back(observation, square(std::move(belief)));
        }
        result_.rounds.push_back(std::move(built));
        return id;
    }

    /// The squares' nodes to which the plant can go from these, unseen until the last step. Sorted.
    std::vector<std::pair<Observation, Node>> exitsFrom(Belief open, std::uint32_t id) {
        std::vector<std::pair<Observation, Node>> exits;
        while (!open.empty()) {
            pulse_();
            const Node node = open.back();
            open.pop_back();
            if (std::exchange(reachedIn_[node], id) == id) {
                continue;
            }
            for (const PricedGraph::EdgeIndex edge : graph_.edgesFrom(node)) {
                if (const Node target = graph_.edge(edge).target; game_.atSquare_[target]) {
                    exits.emplace_back(game_.observations_[edge], target);
                } else {
                    open.push_back(target);
                }
            }
        }
        normalise(exits);
        return exits;
    }

    const CostGame& game_;
    const PricedGraph& graph_;
    const Credits& credits_;
    Pulse pulse_;
    ObserverFamily result_;
    boost::unordered_flat_map<Belief, std::uint32_t> numbers_;
    std::vector<std::pair<std::uint32_t, Belief>> waiting_;
    std::vector<std::uint32_t> reachedIn_; ///< Per node, the last round whose search met it.
};

CostGame::CostGame(ObserverFamily arena, CornerMoves& corners)
    : arena_(std::move(arena)), corners_(corners), graph_(corners.tick()) {
    Builder(*this).run();
}

Credits CostGame::solve(const CostLimit& limit) const {
    return solveRatioGame(graph_, atSquare_, limit, corners_.progress());
}

std::optional<ObserverFamily> CostGame::withoutLosingChoices(const Credits& credits) const {
    return reduced(Unfolding(*this, credits).run(), corners_.progress());
}

std::vector<std::size_t> CostGame::leastRegrettedChoices(const Credits& credits) const {
    Pulse pulse(corners_.progress());
    // Among choices with equal regret: cheap sensors, few sensors, and many resets, which leave little to remember.
    std::vector<std::vector<std::tuple<Int128, std::int64_t, std::size_t, int>>> ranks(arena_.squares.size());
    for (std::size_t square = 0; square < ranks.size(); ++square) {
        for (const ObserverFamily::Choice& choice : arena_.squares[square].choices) {
            const Sensors sensors = arena_.rounds[choice.round].sensors;
            ranks[square].emplace_back(0, corners_.rate(sensors), corners_.members(sensors).size(),
                                       -std::popcount(choice.resets));
        }
    }
    for (Node node = 0; node < graph_.size(); ++node) {
        pulse();
        for (std::uint32_t i = 0; atSquare_[node] && i < graph_.edgesFrom(node).size(); ++i) {
            Int128& regret = std::get<0>(ranks[positions_[node].place][i]);
            regret = std::max(regret, credits.through(graph_.edge(graph_.edgesFrom(node)[i])) - credits.needed[node]);
        }
    }
    std::vector<std::size_t> best(ranks.size());
    std::ranges::transform(ranks, best.begin(),
                           [](const auto& row) { return std::ranges::min_element(row) - row.begin(); });
    return best;
}

std::optional<std::uint32_t> CostGame::squareAt(Node node) const {
    return atSquare_[node] ? std::optional(positions_[node].place) : std::nullopt;
}

Strategy CostGame::firstStrategy() const {
    Pulse pulse(corners_.progress());
    std::set<std::pair<std::uint32_t, Observation>> caused;
    for (Node node = 0; node < graph_.size(); ++node) {
        pulse();
        for (const PricedGraph::EdgeIndex edge : graph_.edgesFrom(node)) {
            if (atSquare_[graph_.edge(edge).target]) {
                caused.emplace(positions_[node].place, observations_[edge]);
            }
        }
    }
    // A state per round, with the first round and the first one chosen trading numbers.
    const std::uint32_t first = arena_.squares[arena_.start].choices.front().round;
    const auto stateOf = [&](std::uint32_t round) { return round == first ? 0 : round == 0 ? first : round; };
    Strategy strategy{std::vector<Strategy::State>(arena_.rounds.size())};
    for (std::uint32_t round = 0; round < arena_.rounds.size(); ++round) {
        strategy.states[stateOf(round)].watched = corners_.members(arena_.rounds[round].sensors);
    }
    for (const auto& [round, observation] : caused) {
        const ObserverFamily::Choice choice = arena_.squares[arena_.after(round, observation)].choices.front();
        auto [event, cell] = corners_.meaning(observation);
        strategy.states[stateOf(round)].moves.push_back({event, std::move(cell), choice.resets, stateOf(choice.round)});
    }
    return strategy;
}

SharedGame gameOn(std::optional<ObserverFamily> arena, CornerMoves& corners) {
    return arena ? std::make_shared<CostGame>(std::move(*arena), corners) : nullptr;
}

SharedGame narrowed(SharedGame game, const CostLimit& limit) {
    while (game) {
        const Credits credits = game->solve(limit);
        if (std::ranges::find(credits.needed, Credits::unbounded) == credits.needed.end()) {
            break;
        }
        game = gameOn(game->withoutLosingChoices(credits), game->corners());
    }
    return game;
}

} // namespace faultscope::cheapest
