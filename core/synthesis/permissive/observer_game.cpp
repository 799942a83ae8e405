#include "core/synthesis/permissive/observer_game.h"

#include "core/synthesis/game/solver.h"

#include <algorithm>

namespace faultscope {
namespace {

using namespace synthesis;

/// Past this many, the game would fill the memory of most machines before anyone could use it.
constexpr std::size_t mostGameChoices = 2'000'000;

template <class Visitor>
void forEachCell(const CellBox& box, Visitor visit) {
    Cell cell;
    for (const CellRange range : box) {
        cell.push_back(range.first);
    }
    for (bool more = true; more;) {
        visit(cell);
        more = false;
        for (std::size_t clock = 0; clock < box.size() && !more; ++clock) {
            more = cell[clock] < box[clock].last;
            cell[clock] = more ? cell[clock] + 1 : box[clock].first;
        }
    }
}

template <class Visitor>
void forEachSubset(const SensorSet& events, std::size_t size, std::size_t from, SensorSet& chosen, Visitor& visit) {
    if (chosen.size() == size) {
        visit(chosen);
        return;
    }
    for (std::size_t next = from; next + size - chosen.size() <= events.size(); ++next) {
        chosen.push_back(events[next]);
        forEachSubset(events, size, next + 1, chosen, visit);
        chosen.pop_back();
    }
}

Solver::Rules rulesOfWholeGame(const Network& network, const SynthesisOptions& options) {
    return {.bound = boundsSensors(network, options) ? std::optional<std::size_t>(options.maxSensors) : std::nullopt,
            .alarmWhenSure = false};
}

} // namespace

class ObserverGame::Store {
public:
    Store(const Network& network, const SynthesisOptions& options, Progress& progress, Choices choices)
        : options_(options), choices_(choices), effort_(progress), graph_(network, progress),
          faultReachability_(graph_, effort_), pairs_(graph_, faultReachability_, options, effort_),
          arena_(graph_, faultReachability_, options, effort_),
          solver_(arena_, pairs_, rulesOfWholeGame(network, options)), resets_(resetChoices(options.resource)) {
        squares_.push_back({.outcomes = {solver_.initial()}});
        number(std::vector<Knowledge>(resets_.size()));
    }

    const SquareNode& square(SquareId id) {
        Square& square = squares_[index(id)];
        if (!square.node) {
            square.node = explore(square);
        }
        return *square.node;
    }

    const RoundNode& round(RoundId id) {
        Round& round = rounds_[index(id)];
        if (!round.node) {
            round.node = explore(round);
        }
        return *round.node;
    }

    [[nodiscard]] const SensorSet& watched(RoundId id) const { return rounds_[index(id)].watched; }
    [[nodiscard]] std::size_t squares() const { return squares_.size(); }
    [[nodiscard]] std::size_t rounds() const { return rounds_.size(); }

private:
    struct Square {
        std::vector<Knowledge> outcomes; ///< Per choice of resets.
        std::optional<SquareNode> node;
    };

    struct Round {
        SensorSet watched;
        const Closure* closure = nullptr;
        std::optional<RoundNode> node;
    };

    SquareId number(const std::vector<Knowledge>& outcomes) {
        const auto [found, fresh] = squareIds_.try_emplace(outcomes, idAt<SquareId>(squares_.size()));
        if (fresh) {
            squares_.push_back({outcomes});
        }
        return found->second;
    }

    RoundId number(const Closure& closure, const SensorSet& watched) {
        const auto [found, fresh] = roundIds_.try_emplace({closure.states, watched}, idAt<RoundId>(rounds_.size()));
        if (fresh) {
            rounds_.push_back({watched, &closure});
        }
        return found->second;
    }

    SquareNode explore(const Square& square) {
        const SensorSet& all = arena_.network().observableEvents();
        const std::size_t most = std::min<std::size_t>(all.size(), options_.maxSensors.value_or(all.size()));
        std::vector<SensorClauses> clauses(square.outcomes.size());
        SquareNode node;
        if (choices_ == Choices::WithoutIdleSensors) {
            decideSensors(square.outcomes.front(), {}, all, clauses.front(), node);
            std::ranges::stable_sort(node.choices, {},
                                     [&](const SquareNode::Choice& choice) { return watched(choice.round).size(); });
            return node;
        }
        for (std::size_t size = options_.staticSensors ? all.size() : 0; size <= most; ++size) {
            for (std::size_t outcome = 0; outcome < square.outcomes.size(); ++outcome) {
                auto consider = [&](const SensorSet& watched) {
                    if (const auto round = safeRound(square.outcomes[outcome], watched, clauses[outcome])) {
                        node.choices.push_back({resets_[outcome], *round});
                    }
                };
                SensorSet chosen;
                forEachSubset(all, size, 0, chosen, consider);
            }
        }
        return node;
    }

    /// Decides the sensors one by one, as their events come within reach. `allowed` has those not decided against.
    void decideSensors(const Knowledge& knowledge, SensorSet watched, const SensorSet& allowed, SensorClauses& clauses,
                       SquareNode& node) {
        const Closure closure = clauses.metBy(allowed) ? close(arena_, knowledge, allowed) : Closure{.culprits = {0}};
        if (!closure.culprits.empty()) {
            return;
        }
        std::vector<EventId> undecided;
        for (const StateId state : closure.states) {
            for (const Arena::Step& step : arena_.steps(state)) {
                if (watches(allowed, step.event) && !watches(watched, step.event)) {
                    undecided.push_back(step.event);
                }
            }
        }
        for (const EventId event : asSensorSet(std::move(undecided))) {
            SensorSet fewer = allowed;
            std::erase(fewer, event);
            decideSensors(knowledge, watched, fewer, clauses, node);
            watched.insert(std::ranges::lower_bound(watched, event), event);
            if (options_.maxSensors && std::ssize(watched) > *options_.maxSensors) {
                return;
            }
        }
        if (const std::optional<RoundId> round = safeRound(knowledge, watched, clauses)) {
            node.choices.push_back({.round = *round});
        }
    }

    std::optional<RoundId> safeRound(const Knowledge& knowledge, const SensorSet& watched, SensorClauses& clauses) {
        effort_.spend(1 + clauses.size());
        if (++choicesTried_ > mostGameChoices) {
            throw Stopped({phrase("game-too-large", "The most permissive observer has too many choices to list.")});
        }
        if (!clauses.metBy(watched)) {
            return std::nullopt;
        }
        if (const std::optional<SensorSet> clause = solver_.refute(knowledge, watched)) {
            clauses.add(*clause);
            return std::nullopt;
        }
        return number(solver_.closure(knowledge, watched), watched);
    }

    RoundNode explore(const Round& round) {
        RoundNode node{round.watched, {}, alarmCells(arena_, round.closure->states)};
        for (const EventId event : round.watched) {
            const std::span<const Closure::Arrival> arrivals = round.closure->arrivalsOn(event);
            CellBoxes possible;
            for (const Closure::Arrival& arrival : arrivals) {
                std::ranges::move(arena_.cells(arrival.state), std::back_inserter(possible));
            }
            for (const CellBox& box : joined(possible)) {
                forEachCell(box, [&](const Cell& cell) { node.observations.push_back(observe(arrivals, cell)); });
            }
        }
        node.observations = joinedObservations(node.observations);
        return node;
    }

    RoundNode::Observation observe(std::span<const Closure::Arrival> arrivals, const Cell& cell) {
        CellBox box;
        for (const std::int32_t code : cell) {
            box.push_back({code, code});
        }
        std::vector<Knowledge> outcomes;
        outcomes.reserve(resets_.size());
        for (const ClockSet resets : resets_) {
            outcomes.push_back(afterEvent(arena_, arrivals, box, resets));
        }
        return {arrivals[0].event, box, number(outcomes)};
    }

    SynthesisOptions options_;
    Choices choices_;
    Effort effort_;
    DiscreteGraph graph_;
    FaultReachability faultReachability_;
    DiagnoserPruning pairs_;
    Arena arena_;
    Solver solver_;
    std::vector<ClockSet> resets_;
    std::deque<Square> squares_;
    std::deque<Round> rounds_;
    std::map<std::vector<Knowledge>, SquareId> squareIds_;
    std::map<std::pair<Knowledge, SensorSet>, RoundId> roundIds_;
    std::size_t choicesTried_ = 0;
};

std::vector<RoundNode::Observation> joinedObservations(const std::vector<RoundNode::Observation>& observations) {
    std::map<std::pair<EventId, SquareId>, CellBoxes> alike;
    for (const RoundNode::Observation& observation : observations) {
        alike[{observation.event, observation.square}].push_back(observation.cells);
    }
    std::vector<RoundNode::Observation> result;
    for (const auto& [what, boxes] : alike) {
        for (CellBox& box : joined(boxes)) {
            result.push_back({what.first, std::move(box), what.second});
        }
    }
    std::ranges::sort(result);
    return result;
}

ObserverGame::ObserverGame(const Network& network, const SynthesisOptions& options, Progress& progress,
                           Choices choices) {
    requireValid(network, options);
    store_ = std::make_unique<Store>(network, options, progress, choices);
}

ObserverGame::~ObserverGame() = default;

const SquareNode& ObserverGame::square(SquareId id) {
    return store_->square(id);
}

const RoundNode& ObserverGame::round(RoundId id) {
    return store_->round(id);
}

const SensorSet& ObserverGame::watched(RoundId id) const {
    return store_->watched(id);
}

SquareId ObserverGame::after(RoundId id, EventId event, const Cell& cell) {
    for (const RoundNode::Observation& observation : round(id).observations) {
        if (observation.event == event && contains(observation.cells, cell)) {
            return observation.square;
        }
    }
    return settled;
}

std::size_t ObserverGame::squares() const {
    return store_->squares();
}

std::size_t ObserverGame::rounds() const {
    return store_->rounds();
}

} // namespace faultscope
