// The whole winning region, with the nodes that allow the same strategies merged by partition refinement.

#include "core/synthesis/permissive/permissive.h"

#include "core/explore/reduced_runs.h"
#include "core/synthesis/game/advice.h"

#include <algorithm>
#include <map>

namespace faultscope {
namespace {

/// Numbers ids in the order in which they are first asked for.
template <class Id>
class Renumbering {
public:
    Id operator()(Id old) {
        const auto [found, fresh] = numbers_.try_emplace(old, idAt<Id>(order_.size()));
        if (fresh) {
            order_.push_back(old);
        }
        return found->second;
    }

    [[nodiscard]] const std::vector<Id>& order() const { return order_; }

private:
    std::map<Id, Id> numbers_;
    std::vector<Id> order_;
};

class GameQuotient {
public:
    GameQuotient(ObserverGame& game, Progress& progress)
        : game_(game), progress_(progress), squareClass_(game.squares()), roundClass_(game.rounds()) {
        for (std::size_t before = 0, classes = 1; classes != before;) {
            before = classes;
            classes = refine(roundClass_, [&](RoundId id) { return roundOverClasses(id); });
            classes += refine(squareClass_, [&](SquareId id) { return squareOverClasses(id); });
        }
    }

    /// The classes that can be reached, in breadth-first order.
    void writeTo(PermissiveObserver& result) {
        Renumbering<SquareId> squares;
        Renumbering<RoundId> rounds;
        squares(ObserverGame::start);
        for (std::size_t next = 0; next < squares.order().size(); ++next) {
            progress_.poll();
            for (SquareNode::Choice& choice :
                 result.squares.emplace_back(squareOverClasses(squares.order()[next])).choices) {
                choice.round = rounds(choice.round);
            }
            while (result.rounds.size() < rounds.order().size()) {
                RoundNode round = roundOverClasses(rounds.order()[result.rounds.size()]);
                for (RoundNode::Observation& observation : round.observations) {
                    observation.square = squares(observation.square);
                }
                result.rounds.push_back(std::move(round));
            }
        }
    }

private:
    /// A class is named by its first member. Returns how many there are.
    template <class Id, class Signature>
    std::size_t refine(std::vector<Id>& classes, Signature signature) {
        std::map<std::pair<Id, std::invoke_result_t<Signature, Id>>, Id> firsts;
        for (std::size_t node = 0; node < classes.size(); ++node) {
            progress_.poll();
            const auto id = idAt<Id>(node);
            classes[node] = firsts.try_emplace({classes[node], signature(id)}, id).first->second;
        }
        return firsts.size();
    }

    SquareNode squareOverClasses(SquareId id) {
        SquareNode square = game_.square(id);
        for (SquareNode::Choice& choice : square.choices) {
            choice.round = roundClass_[index(choice.round)];
        }
        return square;
    }

    RoundNode roundOverClasses(RoundId id) {
        RoundNode round = game_.round(id);
        for (RoundNode::Observation& observation : round.observations) {
            observation.square = squareClass_[index(observation.square)];
        }
        std::erase_if(round.observations, [&](const RoundNode::Observation& observation) {
            return observation.square == squareClass_[index(ObserverGame::settled)];
        });
        round.observations = joinedObservations(round.observations);
        return round;
    }

    ObserverGame& game_;
    Progress& progress_;
    std::vector<SquareId> squareClass_;
    std::vector<RoundId> roundClass_;
};

void exploreWholeGame(ObserverGame& game) {
    std::size_t rounds = 0;
    for (std::size_t squares = 0; squares < game.squares(); ++squares) {
        game.square(idAt<SquareId>(squares));
        while (rounds < game.rounds()) {
            game.round(idAt<RoundId>(rounds++));
        }
    }
}

PermissiveResult solveWholeGame(const Network& network, const SynthesisOptions& options, Progress& progress) {
    progress.setStage({phrase("stage-permissive", "Exploring every safe choice")});
    ObserverGame game(network, options, progress);
    if (game.square(ObserverGame::start).choices.empty()) {
        return {Answer::No};
    }
    exploreWholeGame(game);
    PermissiveObserver permissive{options, Alphabet::of(network), network.observableEvents()};
    GameQuotient(game, progress).writeTo(permissive);
    return {Answer::Yes, std::move(permissive)};
}

} // namespace

PermissiveResult mostPermissive(const Network& network, const SynthesisOptions& options, Progress& progress) {
    requireValid(network, options);
    PermissiveResult result;
    result.stopped = runUntilStopped([&] {
        const ReducedPlant plant = reducePlant(network, progress);
        result = withOriginalErrors(plant, [&] { return solveWholeGame(plant.network(), options, progress); });
    });
    addWhatToReduce(result.stopped, options, progress);
    return result;
}

} // namespace faultscope
