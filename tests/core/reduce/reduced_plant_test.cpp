#include "core/explore/reachability.h"
#include "core/explore/reduced_runs.h"
#include "core/reduce/abstraction.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::test;

namespace {

std::uint64_t statesOf(const Network& network) {
    Progress progress;
    return countReachable(network, progress);
}

Network loopWith(const std::string& declarations, const std::string& labels) {
    return Network::compile(sketch(declarations, {{"P", {"A"}, {"A>A a; " + labels}}}, {{.name = "a"}}));
}

} // namespace

class ReducedPlantTest : public QObject {
    Q_OBJECT

private slots:
    void onlyWhatNothingDependsOnIsDropped() {
        const std::string declarations =
            "int[0,9] n; int[0,2] m; int[0,1] log[3]; void count() { n = (n + 1) % 10; } "
            "int next() { count(); return (m + 1) % 3; } void set(int[0,2] &k) { k = n % 3; }";
        const auto left = [&](const std::string& labels) {
            return statesOf(ReducedPlant(loopWith(declarations, labels)).network());
        };
        QCOMPARE(left("count(), log[m] = 1, m = next()"), 1U);
        QCOMPARE(left("m >= 0; m = next()"), 3U);
        QCOMPARE(left("m >= 0; count(), set(m)"), 10U);
        QCOMPARE(left("log[0] >= 0; count(), log[0] = n > 4 ? 1 : 0"), 10U);
        QCOMPARE(left("count(), assert(n < 20)"), 10U);
    }

    void itKnowsWhenItMayHideAFailure() {
        QVERIFY(!ReducedPlant(loopWith("int[0,9] n;", "n = (n + 1) % 10")).hidesFailures());
        const Network overflowing = loopWith("int[0,9] n;", "n = n + 1");
        QVERIFY(ReducedPlant(overflowing).hidesFailures());
        Progress progress;
        QVERIFY(refusalOf([&] { reducePlant(overflowing, progress); }).is("out-of-range"));
    }

    void aMetaVariableCountsOnlyIfSomethingDependsOnIt() {
        QCOMPARE(statesOf(loopWith("meta int[0,2] n; void count() { int old = n; n = old + 1; }", "count()")), 1U);
        QCOMPARE(statesOf(loopWith("meta int[0,2] n;", "n < 2; n++")), 3U);
        QCOMPARE(statesOf(loopWith("meta int n; int[0,3] k;", "n++, k = (k + 1) % 4")), 4U);
    }

    void aVariableIsClearedWhereItIsDead() {
        const Network network = Network::compile(
            sketch("int[0,3] n;", {{"P", {"A", "B", "C"}, {"A>B a; i : int[0,3]; n = i", "B>C a; n != 2", "C>A a"}}},
                   {{.name = "a"}}));
        QCOMPARE(statesOf(network), 10U);
        QCOMPARE(statesOf(ReducedPlant(network).network()), 6U);
    }

    void equivalentStatesAreMergedAndRunsLeadBack() {
        const Network network = loopWith("int[0,9] n;", "n >= 0; n = (n + 1) % 10");
        Progress progress;
        const ReducedPlant plant = reducePlant(network, progress);
        QCOMPARE(statesOf(plant.network()), 1U);
        const RunStep step{.event = network.observableEvents().front(), .configuration = {0}};
        const Run run = restore(plant, {.start = {0}, .steps = {step, step, step}});
        QCOMPARE(run.steps.back().configuration, (Configuration{0, 3}));
        const Network counting = loopWith("int[0,9] n;", "n < 9; n++");
        QCOMPARE(statesOf(reducePlant(counting, progress).network()), 10U);
    }

    void clocksAreShortOnlyBesideMuchLongerOnes() {
        const auto shortOnes = [](const std::string& guard) { return shortClocks(loopWith("clock x, y;", guard)); };
        QCOMPARE(shortOnes("x >= 2 && y >= 100"), (std::vector{true, false}));
        QCOMPARE(shortOnes("x >= 20 && y >= 100"), (std::vector{false, false}));
    }
};

FAULTSCOPE_TEST(ReducedPlantTest)
#include "reduced_plant_test.moc"
