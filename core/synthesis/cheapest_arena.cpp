#include "core/synthesis/cheapest_arena.h"

#include "core/cost/priced_graph.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

namespace faultscope::cheapest {
namespace {

using Numbers = std::vector<std::uint32_t>;
constexpr std::uint32_t unnumbered = std::numeric_limits<std::uint32_t>::max();

void dropDeadEnds(Arena& arena, Pulse& pulse) {
    std::vector<bool> dead(arena.rounds.size());
    for (bool changed = true; std::exchange(changed, false);) {
        for (std::size_t round = 0; round < arena.rounds.size(); ++round) {
            pulse();
            dead[round] = dead[round] || std::ranges::any_of(arena.rounds[round].squares, [&](const auto& entry) {
                              return arena.squares[entry.second].choices.empty();
                          });
        }
        for (Arena::Square& square : arena.squares) {
            pulse();
            const auto dropped =
                std::erase_if(square.choices, [&](Arena::Choice choice) { return dead[choice.round]; });
            changed = changed || (dropped > 0 && square.choices.empty());
        }
    }
}

/// Classes of the nodes that can be reached, refined until equal classes behave alike.
class Bisimulation {
public:
    Bisimulation(const Arena& arena, Pulse& pulse)
        : arena_(arena), pulse_(pulse), squareClass_(arena.squares.size(), unnumbered),
          roundClass_(arena.rounds.size(), unnumbered) {
        reach();
    }

    Arena quotient() {
        Arena merged;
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
        visit(Arena::settled, squareClass_, squares_);
        visit(arena_.start, squareClass_, squares_);
        for (std::size_t next = 0, nextRound = 0; next < squares_.size(); ++next) {
            for (const Arena::Choice& choice : arena_.squares[squares_[next]].choices) {
                visit(choice.round, roundClass_, rounds_);
            }
            for (; nextRound < rounds_.size(); ++nextRound) {
                pulse_();
                for (const auto& [sighting, square] : arena_.rounds[rounds_[nextRound]].squares) {
                    visit(square, squareClass_, squares_);
                }
            }
        }
    }

    [[nodiscard]] Arena::Round signature(const Arena::Round& round) const {
        Arena::Round result{.sensors = round.sensors};
        for (const auto& [sighting, square] : round.squares) {
            pulse_();
            if (squareClass_[square] != Arena::settled) {
                result.squares.emplace_back(sighting, squareClass_[square]);
            }
        }
        return result;
    }

    [[nodiscard]] Arena::Square signature(Arena::Square square) const {
        for (Arena::Choice& choice : square.choices) {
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

    const Arena& arena_;
    Pulse& pulse_;
    Numbers squareClass_;
    Numbers roundClass_;
    Numbers squares_; ///< Those reached.
    Numbers rounds_;
};

} // namespace

std::uint32_t Arena::after(std::uint32_t round, Sighting sighting) const {
    const auto& listed = rounds[round].squares;
    const auto found = std::ranges::lower_bound(listed, std::pair(sighting, 0U));
    return found != listed.end() && found->first == sighting ? found->second : settled;
}

std::vector<SquareId> Arena::unopened() const {
    std::vector<SquareId> ids;
    for (const Square& square : squares) {
        if (square.unopened) {
            ids.push_back(*square.unopened);
        }
    }
    return ids;
}

std::optional<Arena> reduced(Arena arena, Progress& progress) {
    Pulse pulse(progress);
    dropDeadEnds(arena, pulse);
    if (arena.squares[arena.start].choices.empty()) {
        return std::nullopt;
    }
    return Bisimulation(arena, pulse).quotient();
}

std::optional<Arena> withoutUnopened(Arena arena, Progress& progress) {
    for (Arena::Square& square : arena.squares) {
        if (square.unopened) {
            square.choices.clear();
        }
    }
    return reduced(std::move(arena), progress);
}

} // namespace faultscope::cheapest
