// From the most permissive observer to one of its strategies, and back.

#include "core/network/view.h"
#include "core/synthesis/permissive/permissive.h"

#include <algorithm>
#include <bit>
#include <set>
#include <tuple>

namespace faultscope {
namespace {

/// Walks an observer and the game side by side. The game treats all clocks alike, so they are paired in order.
class StrategyTest {
public:
    StrategyTest(const PermissiveObserver& permissive, View view, std::string name)
        : permissive_(permissive), resource_(permissive.options.resource), view_(std::move(view)),
          name_(std::move(name)) {}

    std::optional<Message> run() {
        if (!withinResource()) {
            return Message{
                phrase(
                    "strategy-resource",
                    "The observer needs more clocks, greater constants or a finer granularity than the resource allows."),
                {},
                {.automaton = name_}};
        }
        for (const View::State& state : view_.states) {
            if (!allowedAnywhere(watchedAt(state))) {
                return at(
                    state,
                    phrase(
                        "strategy-sensors",
                        "The sensors of location %1 do not meet the bound, or are not all on as a static observer's must be."));
            }
        }
        if (!follow(ObserverGame::start, 0, view_.initial)) {
            return at(view_.states[view_.initial],
                      phrase("strategy-start", "It is not safe to start with the sensors of location %1."));
        }
        while (!waiting_.empty()) {
            const auto [round, state] = waiting_.back();
            waiting_.pop_back();
            if (auto flaw = flawAt(permissive_.rounds[index(round)], view_.states[state])) {
                return flaw;
            }
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] Message at(const View::State& state, Phrase what) const {
        return {what, {state.name}, {.automaton = name_, .item = state.id}};
    }

    [[nodiscard]] bool fits(const ClockConstraint& guard) const {
        return std::ranges::all_of(guard, [&](const ClockBound& bound) {
            return std::int64_t{bound.value} * resource_.granularity % view_.timescale == 0 &&
                   bound.value <= std::int64_t{resource_.greatestConstant} * view_.timescale;
        });
    }

    [[nodiscard]] bool withinResource() const {
        bool fit = std::ssize(view_.clocks) <= resource_.clocks;
        for (const View::State& state : view_.states) {
            for (const std::vector<View::Move>& moves : state.moves) {
                fit = fit && std::ranges::all_of(moves, [&](const View::Move& move) { return fits(move.guard); });
            }
            for (const std::vector<ClockConstraint>& alarm : state.alarms) {
                fit = fit && std::ranges::all_of(alarm, [&](const ClockConstraint& guard) { return fits(guard); });
            }
        }
        return fit;
    }

    [[nodiscard]] std::optional<CellBox> cells(ClockConstraint guard) const {
        for (ClockBound& bound : guard) {
            bound.value =
                static_cast<std::int32_t>(std::int64_t{bound.value} * resource_.granularity / view_.timescale);
        }
        return cellsOf(guard, resource_);
    }

    static SensorSet watchedAt(const View::State& state) {
        SensorSet watched;
        for (std::size_t event = 0; event < state.symbols.size(); ++event) {
            if (state.symbols[event] != View::unseen) {
                watched.push_back(idAt<EventId>(event));
            }
        }
        return watched;
    }

    [[nodiscard]] bool allowedAnywhere(const SensorSet& watched) const {
        const SynthesisOptions& options = permissive_.options;
        return (!options.maxSensors || std::ssize(watched) <= *options.maxSensors) &&
               (!options.staticSensors || watched == permissive_.observable);
    }

    bool follow(SquareId square, ClockSet resets, std::uint32_t target) {
        const SensorSet watched = watchedAt(view_.states[target]);
        const std::vector<SquareNode::Choice>& choices = permissive_.squares[index(square)].choices;
        const auto made = std::ranges::find_if(choices, [&](const SquareNode::Choice& choice) {
            return choice.resets == resets && permissive_.rounds[index(choice.round)].watched == watched;
        });
        if (made != choices.end() && seen_.emplace(made->round, target).second) {
            waiting_.emplace_back(made->round, target);
        }
        return made != choices.end();
    }

    [[nodiscard]] bool alarmFits(const AlarmCells& owed, const View::State& state, std::size_t type) const {
        CellBoxes on;
        for (const ClockConstraint& guard :
             type < state.alarms.size() ? state.alarms[type] : std::vector<ClockConstraint>{}) {
            if (auto box = cells(guard)) {
                on.push_back(std::move(*box));
            }
        }
        return !overlap(on, owed.off) && without(owed.on, on).empty();
    }

    std::optional<Message> flawAt(const RoundNode& round, const View::State& state) {
        for (std::size_t type = 0; type < round.alarms.size(); ++type) {
            if (!alarmFits(round.alarms[type], state, type)) {
                Message flaw =
                    at(state, phrase("strategy-alarm", "In location %1 the alarm for %2 can be false or late."));
                flaw.arguments.push_back(permissive_.alphabet.faultTypes[type]);
                return flaw;
            }
        }
        for (const RoundNode::Observation& observation : round.observations) {
            for (const View::Move& move : state.moves[index(observation.event)]) {
                ClockSet resets = 0;
                for (const ClockId clock : move.resets) {
                    resets |= 1U << index(clock);
                }
                const std::optional<CellBox> box = cells(move.guard);
                if (box && overlap(*box, observation.cells) && !follow(observation.square, resets, move.target)) {
                    return unsafeMove(state, observation.event, move);
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] Message unsafeMove(const View::State& state, EventId event, const View::Move& move) const {
        return {phrase("strategy-move", "In location %1, going to %3 on event %2 is not a safe choice."),
                {state.name, permissive_.alphabet.events[index(event)], view_.states[move.target].name},
                {.automaton = name_, .item = move.edge == ItemId{} ? state.id : move.edge}};
    }

    const PermissiveObserver& permissive_;
    Resource resource_;
    View view_;
    std::string name_;
    std::set<std::pair<RoundId, std::uint32_t>> seen_;
    std::vector<std::pair<RoundId, std::uint32_t>> waiting_;
};

} // namespace

std::optional<Message> whyNotAStrategy(const PermissiveObserver& permissive, const Network& network,
                                       const Observer& observer) {
    if (Alphabet::of(network) != permissive.alphabet || network.observableEvents() != permissive.observable) {
        throw Error(phrase("permissive-outdated",
                           "The plant's events have changed since the most permissive observer was computed."));
    }
    return StrategyTest(permissive, View::observer(network, observer), observer.automaton.name).run();
}

ChoicePreference::ChoicePreference(const PermissiveObserver& permissive) : permissive_(permissive) {
    for (const SquareNode& square : permissive.squares) {
        std::ranges::for_each(square.choices, [&](const SquareNode::Choice& choice) { ++offers_[choice]; });
    }
}

std::vector<std::size_t> ChoicePreference::ranked(SquareId square) const {
    std::vector<std::tuple<std::size_t, int, int, std::size_t>> ranks;
    for (const SquareNode::Choice& choice : permissive_.squares[index(square)].choices) {
        ranks.emplace_back(permissive_.rounds[index(choice.round)].watched.size(), -offers_.at(choice),
                           std::popcount(choice.resets), ranks.size());
    }
    std::ranges::sort(ranks);
    std::vector<std::size_t> positions;
    std::ranges::transform(ranks, std::back_inserter(positions), [](const auto& rank) { return std::get<3>(rank); });
    return positions;
}

std::size_t ChoicePreference::choiceAt(SquareId square, const PinnedChoices& pinned) const {
    const auto pin = pinned.find(square);
    const bool isPinned = pin != pinned.end() && pin->second < permissive_.squares[index(square)].choices.size();
    return isPinned ? pin->second : ranked(square).front();
}

Observer extractObserver(const PermissiveObserver& permissive, const PinnedChoices& pinned, Progress& progress) {
    const ChoicePreference preference(permissive);
    PinnedChoices made;
    const auto choiceAt = [&](SquareId id) {
        if (!made.contains(id)) {
            made[id] = preference.choiceAt(id, pinned);
        }
        return permissive.squares[index(id)].choices[made[id]];
    };
    std::vector<RoundId> order{choiceAt(ObserverGame::start).round};
    std::map<RoundId, std::uint32_t> positions{{order[0], 0}};
    Strategy strategy;
    for (std::size_t next = 0; next < order.size(); ++next) {
        const RoundNode& round = permissive.rounds[index(order[next])];
        Strategy::State& state = strategy.states.emplace_back(Strategy::State{round.watched, {}, round.alarms});
        for (const RoundNode::Observation& observation : round.observations) {
            const SquareNode::Choice choice = choiceAt(observation.square);
            const auto [found, fresh] = positions.try_emplace(choice.round, order.size());
            if (fresh) {
                order.push_back(choice.round);
            }
            state.moves.push_back({observation.event, observation.cells, choice.resets, found->second});
        }
    }
    return readableObserver(strategy, permissive.alphabet, permissive.options.resource, progress);
}

} // namespace faultscope
