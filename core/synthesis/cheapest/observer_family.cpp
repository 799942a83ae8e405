#include "core/synthesis/cheapest/observer_family.h"

#include "core/cost/priced_graph.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

namespace faultscope::cheapest {
namespace {

using Numbers = std::vector<std::uint32_t>;
constexpr std::uint32_t unnumbered = std::numeric_limits<std::uint32_t>::max();

void dropDeadEnds(ObserverFamily& arena, Pulse& pulse) {
    std::vector<bool> dead(arena.rounds.size());
    for (bool changed = true; std::exchange(changed, false);) {
        for (std::size_t round = 0; round < arena.rounds.size(); ++round) {
            pulse();
            dead[round] = dead[round] || std::ranges::any_of(arena.rounds[round].squares, [&](const auto& entry) {
                              return arena.squares[entry.second].choices.empty();
                          });
        }
        for (ObserverFamily::Square& square : arena.squares) {
            pulse();
            const auto dropped =
                std::erase_if(square.choices, [&](ObserverFamily::Choice choice) { return dead[choice.round]; });
            changed = changed || (dropped > 0 && square.choices.empty());
        }
    }
}

/// Classes of the nodes that can be reached, refined until equal classes behave alike.
class Bisimulation {
public:
    Bisimulation(const ObserverFamily& arena, Pulse& pulse)
        : arena_(arena), pulse_(pulse), squareClass_(arena.squares.size(), unnumbered),
          roundClass_(arena.rounds.size(), unnumbered) {
        reach();
    }

    ObserverFamily quotient() {
        ObserverFamily merged;
        for (std::size_t classes = 1;; classes = merged.squares.size()) {
            merged.rounds =
                refine(rounds_, roundClass_, [&](std::uint32_t id) { return signature(arena_.rounds[id]); });
            merged.squares =
                refine(squares_, squareClass_, [&](std::uint32_t id) { return signature(arena_.squares[id]); });
            if (merged.squares.size() == classes) {
                break;
            }
        }
        merged.start = squareClass_[arena_.start];
        return merged;
    }

private:
    static void visit(std::uint32_t id, Numbers& classes, Numbers& reached) {
        if (std::exchange(classes[id], 0) == unnumbered) {
            reached.push_back(id);
        }
    }

    void reach() {
        visit(ObserverFamily::settled, squareClass_, squares_);
        visit(arena_.start, squareClass_, squares_);
        for (std::size_t next = 0, nextRound = 0; next < squares_.size(); ++next) {
            for (const ObserverFamily::Choice& choice : arena_.squares[squares_[next]].choices) {
                visit(choice.round, roundClass_, rounds_);
            }
            for (; nextRound < rounds_.size(); ++nextRound) {
                pulse_();
                for (const auto& [observation, square] : arena_.rounds[rounds_[nextRound]].squares) {
                    visit(square, squareClass_, squares_);
                }
            }
        }
    }

    [[nodiscard]] ObserverFamily::Round signature(const ObserverFamily::Round& round) const {
        ObserverFamily::Round result{.sensors = round.sensors};
        for (const auto& [observation, square] : round.squares) {
            pulse_();
            if (squareClass_[square] != ObserverFamily::settled) {
                result.squares.emplace_back(observation, squareClass_[square]);
            }
        }
        return result;
    }

    [[nodiscard]] ObserverFamily::Square signature(ObserverFamily::Square square) const {
        for (ObserverFamily::Choice& choice : square.choices) {
            pulse_();
            choice.round = roundClass_[choice.round];
        }
        std::ranges::sort(square.choices);
        square.choices.erase(std::ranges::unique(square.choices).begin(), square.choices.end());
        return square;
    }

    /// Numbers classes in the order of their first members, so that `idle` and `settled` stay first.
    template <class Sign, class Signature = std::invoke_result_t<Sign, std::uint32_t>>
    static std::vector<Signature> refine(const Numbers& ids, Numbers& classes, Sign sign) {
        std::map<Signature, std::uint32_t> known;
        for (const std::uint32_t id : ids) {
            classes[id] = known.try_emplace(sign(id), static_cast<std::uint32_t>(known.size())).first->second;
        }
        std::vector<Signature> signatures(known.size());
        while (!known.empty()) {
            auto entry = known.extract(known.begin());
            signatures[entry.mapped()] = std::move(entry.key());
        }
        return signatures;
    }

    const ObserverFamily& arena_;
    Pulse& pulse_;
    Numbers squareClass_;
    Numbers roundClass_;
    Numbers squares_; ///< Those reached.
    Numbers rounds_;
};

} // namespace

std::uint32_t ObserverFamily::after(std::uint32_t round, Observation observation) const {
    const auto& listed = rounds[round].squares;
    const auto found = std::ranges::lower_bound(listed, std::pair(observation, 0U));
    return found != listed.end() && found->first == observation ? found->second : settled;
}

std::vector<SquareId> ObserverFamily::unopened() const {
    std::vector<SquareId> ids;
    for (const Square& square : squares) {
        if (square.unopened) {
            ids.push_back(*square.unopened);
        }
    }
    return ids;
}

std::optional<ObserverFamily> reduced(ObserverFamily arena, Progress& progress) {
    Pulse pulse(progress);
    dropDeadEnds(arena, pulse);
    if (arena.squares[arena.start].choices.empty()) {
        return std::nullopt;
    }
    return Bisimulation(arena, pulse).quotient();
}

std::optional<ObserverFamily> withoutUnopened(ObserverFamily arena, Progress& progress) {
    for (ObserverFamily::Square& square : arena.squares) {
        if (square.unopened) {
            square.choices.clear();
        }
    }
    return reduced(std::move(arena), progress);
}

} // namespace faultscope::cheapest
