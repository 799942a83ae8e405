#include "core/synthesis/cheapest_search.h"

#include "core/cost/cycle_ratio.h"
#include "core/synthesis/cheapest_game.h"
#include "core/synthesis/cheapest_opening.h"

#include <algorithm>

namespace faultscope::cheapest {
namespace {

/// Candidates priced in one dive while the game is still being opened, and at most in the last ones.
constexpr std::size_t shortDive = 8;
constexpr std::size_t longDive = 2000;

class Search {
public:
    Search(const Network& network, const SynthesisOptions& options, const Client& client, Progress& progress)
        : client_(client), board_(network, options.resource, progress), opening_(network, options, board_),
          lower_(client.floor) {}

    void run() {
        while (!finished()) {
            const SharedGame cheaper = narrowed(gameOn(opening_.arena(), board_), belowUpper());
            if (!cheaper) {
                raiseLower(client_.upper());
                return;
            }
            const SharedGame best = narrowToValue(cheaper);
            improve(best->arena(), cheaper->arena(), shortDive);
            if (finished()) {
                return;
            }
            // First where the lower bound may still rise, then where a cheaper observer may hide.
            std::vector<SquareId> unopened = best->arena().unopened();
            if (unopened.empty()) {
                unopened = cheaper->arena().unopened();
            }
            if (unopened.empty()) {
                improve(best->arena(), cheaper->arena(), longDive);
                return;
            }
            opening_.open(unopened);
        }
    }

private:
    [[nodiscard]] bool finished() const { return lower_ >= client_.upper() || client_.satisfied(); }
    [[nodiscard]] CostLimit belowUpper() const { return {client_.upper(), true}; }

    void raiseLower(const Cost& lower) {
        lower_ = lower;
        client_.onLower(lower);
    }

    /// Raises the lower bound to the least limit that leaves something of the arena, and returns what it leaves.
    SharedGame narrowToValue(SharedGame game) {
        Cost tooHigh = client_.upper();
        for (bool bisect = false, raised = true;; bisect = !bisect) {
            if (SharedGame left = raised ? narrowed(game, {lower_}) : nullptr) {
                return left;
            }
            const Cost probe{between(lower_.value, tooHigh, bisect)};
            SharedGame left = narrowed(game, {probe, true});
            raised = !left;
            if (raised) {
                raiseLower(probe);
            } else {
                game = std::move(left);
                tooHigh = probe;
            }
        }
    }

    /// Simple fractions hit the value exactly, and those in the middle third get near it quickly.
    static Rational between(const Rational& low, const Cost& high, bool bisect) {
        if (high.infinite) {
            return 2 * low + 1;
        }
        const Rational margin = bisect ? Rational((high.value - low) / 3) : Rational(0);
        return simplestBetween(low + margin, high.value - margin);
    }

    void improve(const Arena& best, const Arena& cheaper, std::size_t effort) {
        dive(best, {lower_}, effort);
        while (dive(cheaper, belowUpper(), effort)) {
        }
    }

    /// Branch and bound on the choices that lie on the dearest cycle, until an observer is within the limit.
    /// It tries only observers with no more memory than the arena, so that failing proves nothing.
    bool dive(const Arena& from, const CostLimit& limit, std::size_t effort) {
        std::vector<Arena> branches = {from};
        for (; effort > 0 && !branches.empty() && !finished(); --effort) {
            const SharedGame game =
                narrowed(gameOn(withoutUnopened(std::move(branches.back()), board_.progress()), board_), limit);
            branches.pop_back();
            if (!game) {
                continue;
            }
            const Arena& arena = game->arena();
            const std::vector<std::size_t> picks = game->leastRegrettedChoices(game->solve(limit));
            const auto [cost, squares] = tryOut(arena, picks);
            if (limit.admits(cost)) {
                return true;
            }
            // Were all choices on the cycle forced, the narrowing would have seen it.
            const std::uint32_t square =
                *std::ranges::find_if(squares, [&](std::uint32_t id) { return arena.squares[id].choices.size() > 1; });
            std::vector<Arena::Choice> choices = arena.squares[square].choices;
            branches.emplace_back(arena).squares[square].choices = {choices[picks[square]]};
            choices.erase(choices.begin() + static_cast<std::ptrdiff_t>(picks[square]));
            branches.emplace_back(arena).squares[square].choices = std::move(choices);
        }
        return false;
    }

    /// Prices the observer that makes the picked choices, and hands it in if it is the best so far.
    /// Returns its cost and the squares on its dearest cycle.
    std::pair<Cost, std::vector<std::uint32_t>> tryOut(Arena observer, const std::vector<std::size_t>& picks) {
        for (std::size_t square = 0; square < observer.squares.size(); ++square) {
            observer.squares[square].choices = {observer.squares[square].choices[picks[square]]};
        }
        const CostGame game(observer, board_);
        const PricedCycle dearest = extremeCycles(game.graph(), board_.progress()).value().greatest;
        if (dearest.ratio < client_.upper()) {
            client_.onCheaper(gameOn(reduced(observer, board_.progress()), board_)->firstStrategy(), dearest.ratio);
        }
        std::vector<std::uint32_t> squares;
        for (const PricedGraph::EdgeIndex edge : dearest.edges) {
            if (const auto square = game.squareAt(game.graph().edge(edge).target)) {
                squares.push_back(*square);
            }
        }
        return {dearest.ratio, squares};
    }

    const Client& client_;
    Board board_;
    Opening opening_;
    Cost lower_;
};

} // namespace

void closeBounds(const Network& network, const SynthesisOptions& options, const Client& client, Progress& progress) {
    Search(network, options, client, progress).run();
}

Rational simplestBetween(const Rational& low, const Rational& high) {
    const mpz_class whole = low.get_num() / low.get_den();
    if (whole + 1 < high) {
        return {whole + 1};
    }
    const Rational gap = 1 / (high - whole);
    const Rational rest =
        low == whole ? Rational(gap.get_num() / gap.get_den() + 1) : simplestBetween(gap, 1 / (low - whole));
    return whole + 1 / rest;
}

} // namespace faultscope::cheapest
