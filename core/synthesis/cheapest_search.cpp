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
        : client_(client), board_(network, options.resource, progress), opening_(network, options, board_) {}

    void run() {
        while (!finished()) {
            std::optional<Arena> all = opening_.arena();
            const std::optional<Narrowed> cheaper =
                all ? narrowed(std::move(*all), belowUpper(), board_) : std::nullopt;
            if (!cheaper) {
                raiseLower(client_.upper());
                return;
            }
            const Arena best = narrowToValue(cheaper->arena);
            improve(best, cheaper->arena, shortDive);
            if (finished()) {
                return;
            }
            // First where the lower bound may still rise, then where a cheaper observer may hide.
            const std::vector<SquareId> unopened =
                best.unopened().empty() ? cheaper->arena.unopened() : best.unopened();
            if (unopened.empty()) {
                improve(best, cheaper->arena, longDive);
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
    Arena narrowToValue(Arena arena) {
        Cost tooHigh = client_.upper();
        bool bisect = false;
        for (;;) {
            if (auto left = narrowed(arena, {lower_}, board_)) {
                return std::move(left->arena);
            }
            for (;; bisect = !bisect) {
                const Cost probe{between(lower_.value, tooHigh, bisect)};
                auto left = narrowed(arena, {probe, true}, board_);
                if (!left) {
                    raiseLower(probe);
                    bisect = !bisect;
                    break;
                }
                arena = std::move(left->arena);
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
            std::optional<Arena> branch = withoutUnopened(std::move(branches.back()), board_.progress());
            branches.pop_back();
            const std::optional<Narrowed> left = branch ? narrowed(std::move(*branch), limit, board_) : std::nullopt;
            if (!left) {
                continue;
            }
            const auto [cost, squares] = tryPreferred(*left);
            if (limit.admits(cost)) {
                return true;
            }
            // Were all choices on the cycle forced, the narrowing would have seen it.
            const auto hasChoice = [&](std::uint32_t square) { return left->arena.squares[square].choices.size() > 1; };
            const std::uint32_t square = *std::ranges::find_if(squares, hasChoice);
            const auto tried = static_cast<std::ptrdiff_t>(left->preferred[square]);
            std::vector<Arena::Choice> choices = left->arena.squares[square].choices;
            branches.emplace_back(left->arena).squares[square].choices = {choices[tried]};
            choices.erase(choices.begin() + tried);
            branches.emplace_back(left->arena).squares[square].choices = std::move(choices);
        }
        return false;
    }

    /// Prices the observer that makes the preferred choices, and hands it in if it is the best so far.
    /// Returns its cost and the squares on its dearest cycle.
    std::pair<Cost, std::vector<std::uint32_t>> tryPreferred(const Narrowed& narrowedArena) {
        Arena observer = narrowedArena.arena;
        for (std::size_t square = 0; square < observer.squares.size(); ++square) {
            observer.squares[square].choices = {observer.squares[square].choices[narrowedArena.preferred[square]]};
        }
        const CostGame game(observer, board_);
        const PricedCycle dearest = extremeCycles(game.graph(), board_.progress()).value().greatest;
        if (dearest.ratio < client_.upper()) {
            const Arena small = reduced(observer, board_.progress()).value();
            client_.onCheaper(CostGame(small, board_).firstStrategy(), dearest.ratio);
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
