#include "core/cost/cycle_ratio.h"
#include "core/cost/ratio_game.h"
#include "tests/support/test.h"

#include <random>

using namespace faultscope;

namespace {

struct SmallGame {
    std::vector<std::vector<std::pair<std::uint32_t, Price>>> edges;
    std::vector<bool> payerPicks;

    explicit SmallGame(std::uint32_t seed) {
        std::mt19937 random(seed);
        const auto below = [&](std::size_t bound) { return static_cast<std::uint32_t>(random() % bound); };
        edges.resize(2 + below(6));
        for (auto& leaving : edges) {
            payerPicks.push_back(below(2) == 0);
            leaving.resize(payerPicks.back() ? 2 : below(4));
            for (auto& [target, price] : leaving) {
                target = below(edges.size());
                price = {.cost = below(3) == 0 ? below(4) : 0, .rate = below(5), .tick = below(3) != 0};
            }
        }
    }

    [[nodiscard]] PricedGraph graph() const {
        Progress progress;
        PricedGraph built(fraction(2, 3));
        for (const auto& leaving : edges) {
            for (const auto& [target, price] : leaving) {
                built.addEdge(target, price);
            }
            built.closeNode(progress);
        }
        return built;
    }

    /// The dearest cycle that can be reached when bit i of `picks` is the payer's choice at node i.
    [[nodiscard]] Cost worstCycle(std::uint32_t picks, std::vector<std::uint32_t> path,
                                  const std::vector<Price>& prices = {}) const {
        Cost worst;
        const std::uint32_t node = path.back();
        if (const auto first = std::ranges::find(path, node); first != path.end() - 1) {
            Rational cost;
            Rational time;
            for (const Price& price : std::span(prices).subspan(first - path.begin())) {
                time += price.tick ? fraction(2, 3) : 0;
                cost += price.cost + price.rate * (price.tick ? fraction(2, 3) : 0);
            }
            return time > 0 ? Cost{cost / time} : Cost{.infinite = cost > 0};
        }
        path.emplace_back();
        std::vector<Price> longer = prices;
        longer.emplace_back();
        for (std::size_t i = 0; i < edges[node].size(); ++i) {
            if (!payerPicks[node] || (picks >> node & 1U) == i) {
                std::tie(path.back(), longer.back()) = edges[node][i];
                worst = std::max(worst, worstCycle(picks, path, longer));
            }
        }
        return worst;
    }

    [[nodiscard]] Cost value(std::uint32_t node) const {
        Cost best{.infinite = true};
        for (std::uint32_t picks = 0; picks < 1U << edges.size(); ++picks) {
            best = std::min(best, worstCycle(picks, {node}));
        }
        return best;
    }
};

} // namespace

class RatioGameTest : public QObject {
    Q_OBJECT

private slots:
    void thePayerWinsExactlyWithinTheValue() {
        Progress progress;
        for (std::uint32_t seed = 0; seed < 300; ++seed) {
            const SmallGame game(seed);
            const Cost value = game.value(0);
            const auto wins = [&](const CostLimit& limit) {
                return !solveRatioGame(game.graph(), game.payerPicks, limit, progress).lost(0);
            };
            QCOMPARE(wins({{.infinite = true}}), !value.infinite);
            QCOMPARE(wins({value}), !value.infinite);
            if (value.value > 0) {
                QVERIFY(!wins({value, true}));
                QVERIFY(wins({{value.value + fraction(1, 1000)}, true}));
                QVERIFY(!wins({{value.value - fraction(1, 1000)}}));
            }
        }
    }

    void theGreatestRatioIsThatOfTheDearestSimpleCycle() {
        Progress progress;
        for (std::uint32_t seed = 0; seed < 300; ++seed) {
            SmallGame game(seed);
            game.payerPicks.assign(game.edges.size(), false);
            Cost worst;
            for (std::uint32_t node = 0; node < game.edges.size(); ++node) {
                worst = std::max(worst, game.worstCycle(0, {node}));
            }
            const auto cycles = extremeCycles(game.graph(), progress);
            QVERIFY(cycles ? cycles->greatest.ratio == worst : worst.value == 0);
        }
    }
};

FAULTSCOPE_TEST(RatioGameTest)
#include "ratio_game_test.moc"
