#include "core/zones/zone.h"
#include "tests/support/test.h"

#include <array>
#include <random>

using namespace faultscope;

namespace {

// Zones over two clocks are compared with sets of points. Constants are multiples of 6 and the points are tried
// at multiples of 2, so that every region has one; the odd values serve as room for witnesses of "there is".
constexpr std::int64_t unit = 6;
constexpr std::int64_t far = 5 * unit;
using Valuation = std::array<std::int64_t, 3>;

bool contains(const Zone& zone, const Valuation& point) {
    for (std::size_t i = 0; i < 3 && !zone.empty(); ++i) {
        for (std::size_t j = 0; j < 3; ++j) {
            if (point[i] < 0 || bound::weak(point[i] - point[j]) > zone.at(i, j)) {
                return false;
            }
        }
    }
    return !zone.empty();
}

bool forAllPoints(const std::function<bool(const Valuation&)>& holds) {
    for (std::int64_t x = 0; x <= far; x += 2) {
        for (std::int64_t y = 0; y <= far; y += 2) {
            if (!holds({0, x, y})) {
                return false;
            }
        }
    }
    return true;
}

bool forSomeAmount(const std::function<bool(std::int64_t)>& holds) {
    for (std::int64_t amount = 0; amount <= 2 * far; ++amount) {
        if (holds(amount)) {
            return true;
        }
    }
    return false;
}

Zone randomZone(std::mt19937& random) {
    Zone zone = Zone::everything(2);
    for (int k = 0; k < 4; ++k) {
        const std::size_t i = random() % 3;
        const std::size_t j = (i + 1 + (random() % 2)) % 3;
        const std::int64_t value = static_cast<std::int64_t>(random() % 5) - 2;
        if (Zone smaller = zone; smaller.constrain(i, j, bound::make(value * unit, random() % 2 == 0))) {
            zone = smaller;
        }
    }
    return zone;
}

} // namespace

class ZoneTest : public QObject {
    Q_OBJECT

private slots:
    void setOperationsAgreeWithPoints() {
        std::mt19937 random(1);
        for (int round = 0; round < 200; ++round) {
            const Zone a = randomZone(random);
            const Zone b = randomZone(random);
            Zone both = a;
            both.intersect(b);
            const std::vector<Zone> pieces = a.minus(b);
            QVERIFY(forAllPoints([&](const Valuation& p) {
                const auto inPieces =
                    std::ranges::count_if(pieces, [&](const Zone& piece) { return contains(piece, p); });
                return contains(both, p) == (contains(a, p) && contains(b, p)) &&
                       inPieces == (contains(a, p) && !contains(b, p) ? 1 : 0);
            }));
            QCOMPARE(a.includes(b),
                     forAllPoints([&](const Valuation& p) { return contains(a, p) || !contains(b, p); }));
        }
    }

    void timeAndResetsAgreeWithPoints() {
        std::mt19937 random(2);
        for (int round = 0; round < 40; ++round) {
            const Zone zone = randomZone(random);
            Zone later = zone;
            Zone earlier = zone;
            Zone reset = zone;
            later.elapse();
            earlier.rewind();
            reset.reset(1, unit);
            QVERIFY(forAllPoints([&](const Valuation& p) {
                return contains(later, p) ==
                           forSomeAmount([&](std::int64_t d) { return contains(zone, {0, p[1] - d, p[2] - d}); }) &&
                       contains(earlier, p) ==
                           forSomeAmount([&](std::int64_t d) { return contains(zone, {0, p[1] + d, p[2] + d}); }) &&
                       contains(reset, p) == (p[1] == unit && forSomeAmount([&](std::int64_t x) {
                                                  return contains(zone, {0, x, p[2]});
                                              }));
            }));
        }
    }

    void extrapolationAddsOnlySimulatedValues() {
        std::mt19937 random(3);
        int grown = 0;
        for (int round = 0; round < 2000; ++round) {
            const auto ceiling = [&] { return (static_cast<std::int64_t>(random() % 4) - 1) * unit; };
            const Valuation lower{0, ceiling(), ceiling()};
            const Valuation upper{0, ceiling(), ceiling()};
            const Zone zone = randomZone(random);
            Zone wider = zone;
            wider.extrapolate(lower, upper);
            QVERIFY(wider.includes(zone));
            QVERIFY(zone.simulates(wider, lower, upper));
            grown += wider != zone ? 1 : 0;
        }
        QVERIFY(grown > 500);
    }
};

FAULTSCOPE_TEST(ZoneTest)
#include "zone_test.moc"
