#include "core/explore/antichain.h"
#include "tests/support/test.h"

#include <map>
#include <random>

using namespace faultscope;

class AntichainTest : public QObject {
    Q_OBJECT

private slots:
    void boxesFindWhatAScanFinds() {
        using Key = std::vector<std::int16_t>;
        const auto above = [](const Key& high, const Key& low) {
            return std::ranges::equal(high, low, std::greater_equal());
        };
        for (const std::uint32_t mostUnboxed : {0U, 32U, UINT32_MAX}) {
            const Kernels<std::int16_t>& kernels = Kernels<std::int16_t>::choose(mostUnboxed != 0);
            std::mt19937 random(1);
            BlockPool pool;
            Antichain<std::int16_t> antichain;
            std::map<std::uint32_t, Key> expected;
            for (std::uint32_t node = 0; node < 1500; ++node) {
                // Nearly on a line, so that few keys are comparable.
                Key key(Kernels<std::int16_t>::lanes);
                key[2] = static_cast<std::int16_t>(random() % 2000);
                key[3] = static_cast<std::int16_t>(static_cast<int>(random() % 4) - key[2]);
                const bool covered =
                    std::ranges::any_of(expected, [&](const auto& old) { return above(old.second, key); });
                QCOMPARE(antichain.covers(key, kernels), covered);
                if (covered) {
                    continue;
                }
                const std::size_t below =
                    std::erase_if(expected, [&](const auto& old) { return above(key, old.second); });
                QCOMPARE(antichain.hasBelow(key, kernels), below > 0);
                std::size_t evicted = 0;
                antichain.evict(key, kernels, 0,
                                [&](std::uint32_t old) { evicted += expected.contains(old) ? 100 : 1; });
                QCOMPARE(evicted, below);
                antichain.add(key, node, kernels, pool, mostUnboxed);
                expected[node] = key;
                QVERIFY(antichain.covers(key, kernels, node));
            }
            QVERIFY(expected.size() > 500);
        }
    }
};

FAULTSCOPE_TEST(AntichainTest)
#include "antichain_test.moc"
