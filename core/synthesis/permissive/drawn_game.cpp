#include "core/synthesis/permissive/drawn_game.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

/// Lets a box grow along one clock until it would meet one of the others.
void growAlong(std::size_t clock, CellBox& box, const CellBoxes& others, std::int32_t top) {
    const CellRange own = box[clock];
    CellRange room{0, top};
    box[clock] = room;
    for (const CellBox& other : others) {
        if (overlap(box, other) && other[clock].last < own.first) {
            room.first = std::max(room.first, other[clock].last + 1);
        } else if (overlap(box, other)) {
            room.last = std::min(room.last, other[clock].first - 1);
        }
    }
    box[clock] = room;
}

/// Any choice is safe after an observation that is not listed, so guards may take in its cells.
void takeInUnlistedCells(DrawnGame::Observations& observations, const Resource& resource) {
    for (auto& [what, boxes] : observations) {
        CellBoxes others;
        for (const auto& [other, taken] : observations) {
            if (other.first == what.first && other.second != what.second) {
                others.insert(others.end(), taken.begin(), taken.end());
            }
        }
        for (CellBox& box : boxes) {
            for (std::size_t clock = 0; clock < box.size(); ++clock) {
                growAlong(clock, box, others, topCell(resource));
            }
        }
        boxes = joined(boxes);
    }
}

/// All that the picture shows of a node.
struct Appearance {
    ItemId before{};
    std::vector<std::pair<ClockSet, ItemId>> choices;
    SensorSet watched;
    std::vector<CellBoxes> alarms;
    DrawnGame::Observations observations;

    auto operator<=>(const Appearance&) const = default;
};

} // namespace

DrawnGame::DrawnGame(const PermissiveObserver& game, const GameExcerpt& excerpt, Progress& progress)
    : game_(game), detail_(excerpt.detail), shown_(game.squares.size()),
      drawnAs_(2 * (std::max(game.squares.size(), game.rounds.size()) + 1)) {
    const ChoicePreference preference(game);
    std::vector<ItemId> nodes;
    const auto reach = [&](ItemId node) {
        if (std::exchange(drawnAs_[index(node)], node) == ItemId{}) {
            nodes.push_back(node);
        }
    };
    reach(itemOf(ObserverGame::start));
    for (std::size_t next = 0; next < nodes.size(); ++next) { // NOLINT(modernize-loop-convert): it grows.
        progress.poll();
        if (const std::optional<SquareId> square = squareAt(game, nodes[next])) {
            shown_[index(*square)] = shownAt(*square, preference.choiceAt(*square, excerpt.pinned), preference);
            for (const std::size_t position : shown_[index(*square)]) {
                reach(itemOf(game.squares[index(*square)].choices[position].round));
            }
        } else {
            for (const RoundNode::Observation& observation : roundAt(nodes[next]).observations) {
                reach(itemOf(observation.square));
            }
        }
    }
    std::ranges::sort(nodes);
    // With all its choices, the game has no two equivalent nodes.
    if (detail_ != GameDetail::AllChoices) {
        merge(nodes, progress);
    } else if (!game.options.diagnoser) {
        groupRounds(nodes, progress);
    }
}

std::vector<std::size_t> DrawnGame::shownAt(SquareId square, std::size_t chosen,
                                            const ChoicePreference& preference) const {
    const std::vector<SquareNode::Choice>& all = game_.squares[index(square)].choices;
    std::vector<std::size_t> shown{chosen};
    if (detail_ == GameDetail::Strategy) {
        return shown;
    }
    const auto watchedBy = [&](std::size_t position) -> const SensorSet& {
        return game_.rounds[index(all[position].round)].watched;
    };
    for (const std::size_t position : preference.ranked(square)) {
        const auto within = [&](std::size_t other) {
            return std::ranges::includes(watchedBy(position), watchedBy(other));
        };
        if (position != chosen && (detail_ == GameDetail::AllChoices || std::ranges::none_of(shown, within))) {
            shown.push_back(position);
        }
    }
    return shown;
}

/// Partition refinement. A class is named by its first member.
void DrawnGame::merge(const std::vector<ItemId>& nodes, Progress& progress) {
    std::ranges::for_each(nodes, [&](ItemId node) { drawnAs_[index(node)] = nodes.front(); });
    for (std::size_t before = 0, classes = 1; classes != before;) {
        std::map<Appearance, ItemId> firsts;
        std::vector<ItemId> refined(drawnAs_.size());
        for (const ItemId node : nodes) {
            progress.poll();
            Appearance look{.before = drawnAs(node)};
            if (const std::optional<SquareId> square = squareAt(game_, node)) {
                for (const std::size_t position : shown_[index(*square)]) {
                    const SquareNode::Choice& choice = game_.squares[index(*square)].choices[position];
                    look.choices.emplace_back(choice.resets, drawnAs(itemOf(choice.round)));
                }
                std::sort(look.choices.begin() + 1, look.choices.end());
            } else {
                look.watched = roundAt(node).watched;
                std::ranges::transform(roundAt(node).alarms, std::back_inserter(look.alarms), &AlarmCells::on);
                look.observations = observations(node);
            }
            refined[index(node)] = firsts.try_emplace(std::move(look), node).first->second;
        }
        drawnAs_ = std::move(refined);
        before = std::exchange(classes, firsts.size());
    }
}

/// Rounds with the same ways in and out would only add edges that cross.
void DrawnGame::groupRounds(const std::vector<ItemId>& nodes, Progress& progress) {
    constexpr std::size_t largestGroup = 8;
    using WaysIn = std::vector<std::pair<std::size_t, ClockSet>>;
    std::vector<WaysIn> waysIn(drawnAs_.size());
    for (std::size_t square = 0; square < game_.squares.size(); ++square) {
        for (const SquareNode::Choice& choice : game_.squares[square].choices) {
            waysIn[index(itemOf(choice.round))].emplace_back(square, choice.resets);
        }
    }
    std::map<std::pair<WaysIn, Observations>, ItemId> firsts;
    for (const ItemId node : nodes) {
        progress.poll();
        if (!squareAt(game_, node)) {
            ItemId& first =
                firsts.try_emplace({std::move(waysIn[index(node)]), observations(node)}, node).first->second;
            first = groups_[first].size() < largestGroup ? first : node;
            groups_[first].push_back(roundAt(node).watched);
            drawnAs_[index(node)] = first;
        }
    }
}

std::vector<SensorSet> DrawnGame::sensorSets(ItemId round) const {
    const auto group = groups_.find(round);
    return group != groups_.end() ? group->second : std::vector<SensorSet>{roundAt(round).watched};
}

std::vector<DrawnGame::Choices> DrawnGame::choices(SquareId square) const {
    std::vector<Choices> grouped;
    std::map<ItemId, std::size_t> groups;
    for (const std::size_t position : shown_[index(square)]) {
        const ItemId round = drawnAs(itemOf(game_.squares[index(square)].choices[position].round));
        const auto [group, fresh] = groups.try_emplace(round, grouped.size());
        (fresh ? grouped.emplace_back(Choices{round}) : grouped[group->second]).positions.push_back(position);
    }
    return grouped;
}

DrawnGame::Observations DrawnGame::observations(ItemId round) const {
    Observations grouped;
    for (const RoundNode::Observation& observation : roundAt(round).observations) {
        grouped[{observation.event, drawnAs(itemOf(observation.square))}].push_back(observation.cells);
    }
    for (auto& [what, boxes] : grouped) {
        boxes = joined(boxes);
    }
    if (detail_ != GameDetail::AllChoices) {
        takeInUnlistedCells(grouped, game_.options.resource);
    }
    return grouped;
}

std::vector<ItemId> DrawnGame::successors(ItemId node) const {
    std::vector<ItemId> targets;
    if (const std::optional<SquareId> square = squareAt(game_, node)) {
        std::ranges::transform(choices(*square), std::back_inserter(targets), &Choices::round);
        return targets;
    }
    for (const RoundNode::Observation& observation : roundAt(node).observations) {
        targets.push_back(drawnAs(itemOf(observation.square)));
    }
    std::ranges::sort(targets);
    targets.erase(std::ranges::unique(targets).begin(), targets.end());
    return targets;
}

} // namespace faultscope
