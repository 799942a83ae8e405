#include "core/synthesis/cheapest/bound_search.h"

#include "core/cost/cycle_ratio.h"
#include "core/synthesis/cheapest/cost_game.h"
#include "core/synthesis/cheapest/explored_game.h"

#include <algorithm>

namespace faultscope::cheapest {
namespace {

/// Candidates priced in one dive while the game is still being opened, and at most in the last ones.
constexpr std::size_t shortDive = 8;
constexpr std::size_t longDive = 2000;

class Search {
public:
    Search(const Network& network, const SynthesisOptions& options, const BoundListener& listener, Progress& progress)
        : listener_(listener), corners_(network, options.resource, progress), explored_(network, options, corners_),
          lower_(listener.lower()) {}

    void run() {
        while (!finished()) {
            const SharedGame cheaper = narrowed(gameOn(explored_.arena(), corners_), belowUpper());
            if (!cheaper) {
                raiseLower(listener_.upper());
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
            explored_.open(unopened);
        }
    }

private:
    [[nodiscard]] bool finished() const { return lower_ >= listener_.upper() || listener_.satisfied(); }
    [[nodiscard]] CostLimit belowUpper() const { return {listener_.upper(), true}; }

    void raiseLower(const Cost& lower) {
        lower_ = lower;
        listener_.onLower(lower);
    }

    /// Raises the lower bound to the least limit that leaves something of the arena, and returns what it leaves.
    SharedGame narrowToValue(SharedGame game) {
        Cost tooHigh = listener_.upper();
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

    void improve(const ObserverFamily& best, const ObserverFamily& cheaper, std::size_t effort) {
        dive(best, {lower_}, effort);
        while (dive(cheaper, belowUpper(), effort)) {
        }
    }

    /// Branch and bound on the choices that lie on the dearest cycle, until an observer is within the limit.
    /// It tries only observers with no more memory than the arena, so that failing proves nothing.
    bool dive(const ObserverFamily& from, const CostLimit& limit, std::size_t effort) {
        std::vector<ObserverFamily> branches = {from};
        for (; effort > 0 && !branches.empty() && !finished(); --effort) {
            const SharedGame game =
                narrowed(gameOn(withoutUnopened(std::move(branches.back()), corners_.progress()), corners_), limit);
            branches.pop_back();
            if (!game) {
                continue;
            }
            const ObserverFamily& arena = game->arena();
            const std::vector<std::size_t> picks = game->leastRegrettedChoices(game->solve(limit));
            const auto [cost, squares] = tryOut(arena, picks);
            if (limit.admits(cost)) {
                return true;
            }
            // Were all choices on the cycle forced, the narrowing would have seen it.
            const std::uint32_t square =
                *std::ranges::find_if(squares, [&](std::uint32_t id) { return arena.squares[id].choices.size() > 1; });
            std::vector<ObserverFamily::Choice> choices = arena.squares[square].choices;
            branches.emplace_back(arena).squares[square].choices = {choices[picks[square]]};
            choices.erase(choices.begin() + static_cast<std::ptrdiff_t>(picks[square]));
            branches.emplace_back(arena).squares[square].choices = std::move(choices);
        }
        return false;
    }

    /// Prices the observer that makes the picked choices, and hands it in if it is the best so far.
    /// Returns its cost and the squares on its dearest cycle.
    std::pair<Cost, std::vector<std::uint32_t>> tryOut(ObserverFamily observer, const std::vector<std::size_t>& picks) {
        for (std::size_t square = 0; square < observer.squares.size(); ++square) {
            observer.squares[square].choices = {observer.squares[square].choices[picks[square]]};
        }
        const CostGame game(observer, corners_);
        const PricedCycle dearest = extremeCycles(game.graph(), corners_.progress()).value().greatest;
        if (dearest.ratio < listener_.upper()) {
            listener_.onCheaper(gameOn(reduced(observer, corners_.progress()), corners_)->firstStrategy(),
                                dearest.ratio);
        }
        std::vector<std::uint32_t> squares;
        for (const PricedGraph::EdgeIndex edge : dearest.edges) {
            if (const auto square = game.squareAt(game.graph().edge(edge).target)) {
                squares.push_back(*square);
            }
        }
        return {dearest.ratio, squares};
    }

    const BoundListener& listener_;
    CornerMoves corners_;
    ExploredGame explored_;
    Cost lower_;
};

} // namespace

void closeBounds(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                 Progress& progress) {
    Search(network, options, listener, progress).run();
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
