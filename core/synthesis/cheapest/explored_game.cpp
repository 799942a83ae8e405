#include "core/synthesis/cheapest/explored_game.h"

#include <algorithm>
#include <deque>

namespace faultscope::cheapest {

ExploredGame::ExploredGame(const Network& network, const SynthesisOptions& options, CornerMoves& corners)
    // Without clocks every run that fits is in some pair. And a sensor that shows nothing only saves turning it on
    // again.
    : game_(network, options, corners.progress(),
            network.logicalTime() && !corners.switchingCosts() ? ObserverGame::Choices::WithoutIdleSensors
                                                               : ObserverGame::Choices::All),
      corners_(corners) {
    arena_.start = square(ObserverGame::start);
    open({ObserverGame::start});
}

void ExploredGame::open(const std::vector<SquareId>& squares) {
    const std::size_t goal = opened_ + std::max({squares.size(), opened_ / 2, std::size_t{8}});
    for (std::deque waiting(squares.begin(), squares.end()); !waiting.empty() && opened_ < goal; waiting.pop_front()) {
        if (arena_.squares[square(waiting.front())].unopened) {
            std::ranges::copy(openOne(waiting.front()), std::back_inserter(waiting));
        }
    }
}

/// Returns the squares to which its cheapest choices lead.
std::vector<SquareId> ExploredGame::openOne(SquareId id) {
    ++opened_;
    const std::vector<SquareNode::Choice>& choices = game_.square(id).choices;
    const auto rateOf = [&](const SquareNode::Choice& choice) {
        return corners_.rate(corners_.number(game_.watched(choice.round)));
    };
    ObserverFamily::Square opened;
    std::vector<SquareId> next;
    if (!choices.empty() && game_.watched(choices.front().round).empty()) {
        // Nothing beats watching nothing.
        opened = arena_.squares[ObserverFamily::settled];
    } else if (!choices.empty()) {
        const std::int64_t leastRate = std::ranges::min(choices | std::views::transform(rateOf));
        for (const SquareNode::Choice& choice : choices) {
            opened.choices.push_back({choice.resets, round(choice.round)});
            if (rateOf(choice) == leastRate) {
                std::ranges::transform(game_.round(choice.round).observations, std::back_inserter(next),
                                       &RoundNode::Observation::square);
            }
        }
    }
    const std::uint32_t position = square(id);
    arena_.squares[position] = std::move(opened);
    return next;
}

std::uint32_t ExploredGame::square(SquareId id) {
    const auto [entry, fresh] = squares_.try_emplace(id, static_cast<std::uint32_t>(arena_.squares.size()));
    if (fresh) {
        arena_.squares.push_back({.choices = {{.round = ObserverFamily::idle}}, .unopened = id});
    }
    return entry->second;
}

std::uint32_t ExploredGame::round(RoundId id) {
    const auto [entry, fresh] = rounds_.try_emplace(id, static_cast<std::uint32_t>(arena_.rounds.size()));
    if (fresh) {
        corners_.progress().poll();
        ObserverFamily::Round built{.sensors = corners_.number(game_.watched(id))};
        for (const RoundNode::Observation& observation : game_.round(id).observations) {
            const std::uint32_t target = square(observation.square);
            for (const Observation seen : corners_.observations(observation.event, observation.cells)) {
                built.squares.emplace_back(seen, target);
            }
        }
        std::ranges::sort(built.squares);
        arena_.rounds.push_back(std::move(built));
    }
    return entry->second;
}

} // namespace faultscope::cheapest
