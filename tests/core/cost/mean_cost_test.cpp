#include "core/cost/cost_search.h"
#include "core/formats/formats.h"
#include "tests/reference/corner_points.h"
#include "tests/reference/families.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

using namespace faultscope;

namespace {

Network pricedPlant(const std::string& text) {
    return Network::compile(readModel(text, Format::TChecker).model);
}

/// One process A with the clocks x and y and the events a and b.
Network smallPlant(const std::string& body, const std::string& clocks = "clock:1:x\nclock:1:y\n") {
    return pricedPlant("system:s\nevent:a\nevent:b\n" + clocks + "process:A\n" + body);
}

MeanCostResult costsOf(const Network& network, const View* view = nullptr) {
    Progress progress;
    return view ? meanCost(network, *view, progress) : meanCost(network, progress);
}

std::string rangeOf(const MeanCostResult& result) {
    return result.least ? toString(result.least->cost) + ' ' + toString(result.greatest->cost) : "undefined undefined";
}

bool meetsClosure(const ClockConstraint& constraint, const std::vector<Rational>& clocks) {
    return std::ranges::all_of(constraint, [&](const ClockBound& bound) {
        const Rational& clock = clocks[index(bound.clock)];
        return bound.isUpper() ? clock <= bound.value : clock >= bound.value;
    });
}

/// Whether three rounds are a run of the plant with its strict bounds relaxed, and each costs what is claimed.
bool showsItsCost(const Network& network, const View* view, const ExtremeCost& extreme) {
    const PricedRun run = withRounds(network, view, extreme.run, 3);
    Configuration at = run.start;
    std::vector<Rational> clocks(network.clocks().size());
    Rational now;
    Rational paid;
    std::int64_t rate = run.startRate;
    const auto waitUntil = [&](const Rational& time) {
        paid += rate * std::max<Rational>(0, time - std::max(now, run.cycle.start));
        for (Rational& clock : clocks) {
            clock += time - now;
        }
        const bool mayWait = time == now || (time > now && (network.logicalTime() || !network.frozen(at)));
        now = time;
        return mayWait && meetsClosure(network.invariant(at), clocks);
    };
    for (std::size_t i = 0; i < run.moves.size(); ++i) {
        const PricedRun::Move& move = run.moves[i];
        const Step step = network.steps(at).steps.at(move.step.choice);
        if (!waitUntil(move.step.time) || !meetsClosure(step.guard, clocks) || step.target != move.step.configuration) {
            return false;
        }
        paid += i >= run.cycle.first ? move.cost : 0;
        at = step.target;
        clocks = move.step.clocks;
        rate = move.rate;
    }
    const PricedRun::Cycle& cycle = run.cycle;
    return waitUntil(run.end()) && paid == 3 * cycle.cost &&
           (extreme.cost.infinite ? cycle.duration == 0 && cycle.cost > 0
                                  : cycle.duration > 0 && cycle.cost == extreme.cost.value * cycle.duration);
}

/// Counts the comparison if the reference could make it.
void compareWithLiteralGraph(const Network& network, const View* view, std::uint32_t seed, int& compared) {
    const auto expected = reference::meanCosts(network, view, 4000);
    if (!expected) {
        return;
    }
    ++compared;
    const MeanCostResult result = costsOf(network, view);
    const std::string where = "seed " + std::to_string(seed) + ": " + rangeOf(result);
    QVERIFY2(rangeOf(result) == expected->least + ' ' + expected->greatest, where.c_str());
    Progress progress;
    const MeanCostResult fromParts = searchCosts(network, view, {.firstPart = 4 + (seed % 16)}, progress);
    QVERIFY2(rangeOf(fromParts) == rangeOf(result), where.c_str());
    QVERIFY2(!fromParts.greatest || showsItsCost(network, view, *fromParts.greatest), where.c_str());
    if (view != nullptr && result.least) {
        const ExtremeCost greatest =
            greatestCost(network, *view, searchCosts(network, nullptr, {}, progress).least, progress).value();
        QVERIFY2(greatest.cost == result.greatest->cost && showsItsCost(network, view, greatest), where.c_str());
    }
    QVERIFY2(!result.least || showsItsCost(network, view, *result.least), where.c_str());
    QVERIFY2(!result.greatest || showsItsCost(network, view, *result.greatest), where.c_str());
}

reference::ModelShape pricedShape(std::uint32_t seed) {
    return {.processes = seed % 5 == 0 ? 2 : 1,
            .clocks = seed % 5 == 0 ? 1 : static_cast<int>(seed % 3),
            .integers = seed % 7 == 0,
            .urgency = seed % 4 == 0,
            .oddClocks = seed % 2 == 0,
            .costs = true};
}

const char* const twoPhases = R"(location:A:low{initial: : invariant: x<5 : rate: 1}
location:A:high{invariant: x<=3 : rate: 6}
edge:A:low:high:a{provided: x>2 : do: x=0 : cost: 4}
edge:A:high:low:b{provided: x>=1 : do: x=0}
)";

} // namespace

class MeanCostTest : public QObject {
    Q_OBJECT

private slots:
    void strictBoundsGiveLimits() {
        const MeanCostResult result = costsOf(smallPlant(twoPhases));
        QCOMPARE(rangeOf(result), "5/2 24/5");
        QVERIFY(result.least->run.limit);
        QCOMPARE(toString(result.least->run.cycle.duration), "6");
        QCOMPARE(result.greatest->run.cycle.length, 2U);
    }

    void largeConstantsNeedNoWholeGraphWhereOneRateLasts() {
        const std::string drifting =
            "location:A:boot{initial: : invariant: x<=3 : rate: 9}\n"
            "location:A:run{invariant: x<=1000 && y<=1001 && z<=1003 : rate: 2}\nedge:A:boot:run:a\n"
            "edge:A:run:run:a{provided: x>=700 : do: x=0}\nedge:A:run:run:b{provided: y>=700 : do: y=0}\n";
        const std::string clocks = "clock:1:x\nclock:1:y\nclock:1:z\n";
        const MeanCostResult stuck = costsOf(smallPlant(drifting, clocks));
        QCOMPARE(rangeOf(stuck), "undefined undefined");
        const MeanCostResult going =
            costsOf(smallPlant(drifting + "edge:A:run:run:b{provided: z>=700 : do: z=0}\n", clocks));
        QCOMPARE(rangeOf(going), "2 2");
        QVERIFY(stuck.states < 200'000 && going.states < 200'000);
    }

    void aBranchClosedByAStrictBoundDoesNotCount() {
        QCOMPARE(rangeOf(costsOf(smallPlant(std::string(twoPhases) +
                                            "location:A:never{rate: 99}\nedge:A:low:never:b{provided: x>=5}\n"))),
                 "5/2 24/5");
    }

    void aPaidLoopInNoTimeIsInfinite() {
        const MeanCostResult result = costsOf(
            smallPlant("location:A:l{initial: : invariant: x<=4 : rate: 1}\nedge:A:l:l:a{do: x=0 : cost: 2}\n"));
        QCOMPARE(rangeOf(result), "3/2 inf");
        QCOMPARE(toString(result.greatest->run.cycle.duration), "0");
        QVERIFY(!result.greatest->run.limit);
    }

    void costsAreUndefinedIfTimeStops() {
        const MeanCostResult result =
            costsOf(smallPlant("location:A:l{initial: : invariant: x<=4}\nedge:A:l:l:a{cost: 2}\n"));
        QVERIFY(!result.least && !result.greatest && !result.stopped);
    }

    void waitingForEverIsACycle() {
        const MeanCostResult result = costsOf(smallPlant("location:A:l{initial: : rate: 7}\n"));
        QCOMPARE(rangeOf(result), "7 7");
        QCOMPARE(result.greatest->run.cycle.length, 0U);
    }

    void clocksMayBeSetToConstants() {
        QCOMPARE(
            rangeOf(costsOf(smallPlant(
                "location:A:l{initial: : invariant: x<=10}\nedge:A:l:l:a{provided: x>=8 : do: x=5 : cost: 30}\n"))),
            "6 10");
    }

    void stepsAreTimeWithoutClocks() {
        QCOMPARE(rangeOf(costsOf(smallPlant("location:A:p{initial: : rate: 1}\nlocation:A:q{rate: 2}\n"
                                            "location:A:stuck{rate: 1}\nedge:A:p:q:a{cost: 4}\nedge:A:q:p:b\n"
                                            "edge:A:q:stuck:a\n",
                                            ""))),
                 "1 7/2");
    }

    void aCommonFactorCostsNothing() {
        const MeanCostResult result = costsOf(smallPlant("location:A:l{initial: : invariant: x<900000000}\n"
                                                         "edge:A:l:l:a{provided: x>600000000 : do: x=0 : cost: 1}\n"));
        QCOMPARE(rangeOf(result), "1/900000000 1/600000000");
        QVERIFY(result.states < 20);
    }

    void hugePricesStayExact() {
        const Network network = smallPlant("location:A:l{initial: : invariant: x<=1000000000}\n"
                                           "edge:A:l:l:a{provided: x>=500000000 : do: x=0}\n");
        View view = View::everything(network);
        view.states[0].rate = std::numeric_limits<std::int64_t>::max();
        view.states[0].moves[0][0].cost = 1'000'000'000;
        QCOMPARE(rangeOf(costsOf(network, &view)), "9223372036854775808 9223372036854775809");
    }

    void spansShowWhenSensorsAreOn() {
        const Network network = smallPlant(twoPhases);
        const View view =
            View::observer(network, readObserver("system:o\nevent:a\nevent:b\nprocess:O\n"
                                                 "location:O:p{initial: : observe: a}\n"
                                                 "location:O:q{observe: a,b}\nedge:O:p:q:a\nedge:O:q:p:b\n",
                                                 "o.tck"));
        const MeanCostResult result = costsOf(network, &view);
        QCOMPARE(rangeOf(result), "7/6 8/5");
        const PricedRun run = withRounds(network, &view, result.greatest->run, 2);
        const std::vector<SensorSpan> spans = sensorSpans(view, run);
        QVERIFY(spans.size() >= 3);
        QVERIFY(spans.front().sensor == network.findEvent("a") && spans.front().from == 0 &&
                spans.front().to == run.end());
        QVERIFY(spans[spans.size() - 2].sensor == network.findEvent("b"));
        QCOMPARE(toString(Rational(spans[spans.size() - 2].to - spans[spans.size() - 2].from)), "3");
    }

    void cancellingGivesNoCost() {
        const std::stop_source stop;
        Progress progress({}, stop.get_token(), [&](const Progress::Report&) { stop.request_stop(); });
        const MeanCostResult result = meanCost(pricedPlant(families::fischer(6)), progress);
        QVERIFY(result.stopped && !result.least && !result.greatest);
    }

    void randomPlantsAgreeWithTheLiteralGraph() {
        int compared = 0;
        for (std::uint32_t seed = 0; seed < 300; ++seed) {
            compareWithLiteralGraph(pricedPlant(reference::randomModel(seed, pricedShape(seed))), nullptr, seed,
                                    compared);
        }
        QVERIFY(compared > 200);
    }

    void randomObserversAgreeWithTheLiteralGraph() {
        int compared = 0;
        for (std::uint32_t seed = 1000; seed < 1200; ++seed) {
            const Network network = pricedPlant(reference::randomModel(seed, pricedShape(seed)));
            const View view = View::observer(network, readObserver(reference::randomObserver(seed), "o.tck"));
            compareWithLiteralGraph(network, &view, seed, compared);
        }
        QVERIFY(compared > 100);
    }
};

FAULTSCOPE_TEST(MeanCostTest)
#include "mean_cost_test.moc"
