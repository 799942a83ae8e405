#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "core/synthesis/cheapest.h"
#include "core/synthesis/cheapest/bound_search.h"
#include "core/synthesis/cheapest/floor.h"
#include "core/synthesis/cheapest/rate_games.h"
#include "core/synthesis/cheapest/switching_off.h"
#include "tests/reference/families.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace std::chrono_literals;

namespace {

Network plantToWatch(const std::string& text) {
    return Network::compile(readModel(text, Format::TChecker).model);
}

/// The paper's Figure 1, with `attributes` on each of its three sensors.
Network pricedFigure1(const std::string& attributes = {}) {
    return plantToWatch("system:s\nevent:a" + attributes + "\nevent:b" + attributes + "\nevent:c" + attributes + R"(
event:f{fault:}
clock:1:x
process:A
location:A:start{initial:}
location:A:ill{invariant: x<=3}
location:A:early{invariant: x<=3}
location:A:late{invariant: x<=3}
location:A:done
edge:A:start:done:a
edge:A:start:done:b
edge:A:start:done:c
edge:A:start:ill:f
edge:A:ill:early:a{provided: x<=2}
edge:A:ill:late:a{provided: x>2}
edge:A:early:done:b
edge:A:late:done:c
)");
}

CheapestResult optimised(const Network& network, CheapestOptions options) {
    Progress progress;
    options.patience = 10min;
    return cheapestObserver(network, options, progress);
}

std::string boundsOf(const CheapestResult& result) {
    return result.lower && result.upper ? toString(*result.lower) + ' ' + toString(*result.upper) : "none";
}

/// Its greatest mean cost, if it has one and detects every fault in time.
std::optional<Cost> costIfItDiagnoses(const Network& network, const View& view, std::int64_t delay) {
    Progress progress;
    if (check(network, view, {.delay = delay, .warnings = false}, progress).diagnosable != Answer::Yes) {
        return std::nullopt;
    }
    const MeanCostResult costs = meanCost(network, view, progress);
    return costs.greatest ? std::optional(costs.greatest->cost) : std::nullopt;
}

bool upperIsTheObserversCost(const Network& network, const CheapestResult& result, std::int64_t delay) {
    return result.observer &&
           costIfItDiagnoses(network, View::observer(network, *result.observer), delay) == result.upper;
}

/// Two events in turns, each of which a fault delays. `pace` guards them.
Network takingTurns(const std::string& pace) {
    return plantToWatch(R"(system:s
event:a{switch: 1}
event:b{switch: 1}
event:f{fault:}
clock:1:x
process:A
location:A:p{initial: : invariant: x<=2}
location:A:q{invariant: x<=2}
location:A:dead
edge:A:p:dead:f
edge:A:q:dead:f
edge:A:p:q:a{provided: )" +
                        pace + " : do: x=0}\nedge:A:q:p:b{provided: " + pace + " : do: x=0}\n");
}

/// Gathers what a search without clocks finds, and checks each observer that it gets.
struct Gathered {
    Cost lower;
    Cost upper;
    bool sound = true;

    cheapest::BoundListener listener(const Network& network, std::int64_t delay) {
        const auto offer = [=, this](const Strategy& strategy, Progress& progress) {
            const Observer observer = readableObserver(strategy, Alphabet::of(network), {}, progress);
            const std::optional<Cost> cost = costIfItDiagnoses(network, View::observer(network, observer), delay);
            sound = sound && cost;
            const bool best = cost && *cost <= upper;
            upper = best ? *cost : upper;
            return best;
        };
        return {.lower = [this] { return lower; },
                .upper = [this] { return upper; },
                .onCheaper =
                    [offer](const Strategy& strategy, const Cost&) {
                        Progress progress;
                        offer(strategy, progress);
                    },
                .offer = offer,
                .onLower = [this](const Cost& bound) { lower = std::max(lower, bound); },
                .satisfied = [this] { return lower >= upper; }};
    }
};

/// Stations that pass a token on, each with a clock of its own and long waits. The third may drop it, once.
Network slowRing(int stations) {
    std::string text = "system:s\nevent:drop{fault:}\nint:1:0:1:0:passed\n";
    const auto pass = [&](int k) { return "pass" + std::to_string(k % stations); };
    for (int k = 0; k < stations; ++k) {
        text += "event:" + pass(k) + "\nclock:1:x" + std::to_string(k) + '\n';
    }
    for (int k = 0; k < stations; ++k) {
        const QString station = R"(process:P%1
location:P%1:idle{%2}
location:P%1:busy{%3invariant: x%1<=1001}
edge:P%1:idle:busy:%4{do: x%1=0}
edge:P%1:busy:idle:%5{provided: x%1>=500%6}
)";
        text += station.arg(k)
                    .arg(k == 0 ? "" : "initial:", k == 0 ? "initial: : " : "", pass(k).c_str(), pass(k + 1).c_str(),
                         k == 2 ? " : do: passed=1" : "")
                    .toStdString();
    }
    text += "edge:P2:busy:idle:drop{provided: passed==0}\n";
    for (int k = 0; k < stations; ++k) {
        text += "sync:P" + std::to_string(k) + '@' + pass(k + 1) + ":P" + std::to_string((k + 1) % stations) + '@' +
                pass(k + 1) + '\n';
    }
    return plantToWatch(text);
}

} // namespace

class CheapestTest : public QObject {
    Q_OBJECT

private slots:
    void figure1CostsOneWithAClockAndTwoWithout() {
        const Network network = pricedFigure1();
        const CheapestResult timed = optimised(network, {.delay = 3, .resource = {1, 2, 1}});
        QCOMPARE(boundsOf(timed), "1 1");
        QVERIFY(timed.optimal && !timed.stopped && upperIsTheObserversCost(network, timed, 3));
        QCOMPARE(timed.fixed->rate, 3);
        QCOMPARE(boundsOf(optimised(network, {.delay = 3})), "2 2");
    }

    void aFinerGranularityStillFindsIt() {
        QCOMPARE(boundsOf(optimised(pricedFigure1("{rate: 5}"), {.delay = 3, .resource = {1, 2, 2}})), "5 5");
    }

    void boundsOnlyCloseIn() {
        std::vector<CostBounds> seen;
        optimised(pricedFigure1(), {.delay = 3, .resource = {1, 2, 1}, .onBounds = [&](const CostBounds& bounds) {
                                        seen.push_back(bounds);
                                    }});
        QVERIFY(std::ranges::is_sorted(seen, {}, &CostBounds::lower));
        QVERIFY(std::ranges::is_sorted(seen, std::greater{}, &CostBounds::upper));
        QVERIFY(seen.front().upper == Cost{3} && seen.back().upper == Cost{1} && seen.back().lower == 1);
    }

    void watchingMoreAtFirstCanBeCheaper() {
        const CheapestResult result = optimised(plantToWatch(R"(system:s
event:alert
event:clear{rate: 9}
event:f{fault:}
clock:1:x
process:A
location:A:test{initial: : invariant: x<=2}
location:A:ill{invariant: x<=2}
location:A:over
edge:A:test:over:clear
edge:A:test:ill:f
edge:A:ill:over:alert
)"),
                                                {.delay = 2});
        QCOMPARE(boundsOf(result), "0 0");
        QCOMPARE(result.fixed->rate, 1);
    }

    void switchingIsPaidFor() {
        // One sensor at a time costs 1 and a switch; both together cost 2.
        QCOMPARE(boundsOf(optimised(takingTurns("x>=2"), {.delay = 2})), "3/2 3/2");
        QCOMPARE(boundsOf(optimised(takingTurns("x>=0"), {.delay = 2})), "2 2");
    }

    void aSensorBoundCanForceAnInfiniteCost() {
        const CheapestResult result = optimised(takingTurns("x>=0"), {.delay = 2, .maxSensors = 1});
        QCOMPARE(boundsOf(result), "inf inf");
        QVERIFY(result.optimal && !result.fixed);
    }

    void aBudgetGetsYesOrNo() {
        const auto within = [](const Rational& budget, std::int64_t delay) {
            return optimised(pricedFigure1(), {.delay = delay, .resource = {1, 2, 1}, .budget = budget}).withinBudget;
        };
        QCOMPARE(within(1, 3), Answer::Yes);
        QCOMPARE(within(fraction(99, 100), 3), Answer::No);
        QCOMPARE(within(100, 2), Answer::No);
    }

    void saysWhyThereIsNone() {
        const CheapestResult hopeless = optimised(pricedFigure1(), {.delay = 2});
        QVERIFY(hopeless.exists == Answer::No && hopeless.witness && !hopeless.upper);
        const CheapestResult bounded = optimised(pricedFigure1(), {.delay = 3, .maxSensors = 1});
        QVERIFY(bounded.exists == Answer::No && bounded.whyNone && !bounded.witness);
    }

    void costsAreUndefinedIfTimeStops() {
        const CheapestResult result =
            optimised(plantToWatch("system:s\nevent:a\nevent:f{fault:}\nclock:1:x\nprocess:A\n"
                                   "location:A:l{initial: : invariant: x<=1}\nedge:A:l:l:f\n"),
                      {.delay = 1});
        QVERIFY(result.exists == Answer::Yes && result.observer && !result.upper && !result.lower);
    }

    void cancelledItKeepsItsBestObserver() {
        const Network network = pricedFigure1();
        const std::stop_source stop;
        Progress progress({}, stop.get_token());
        const auto cancelAtTwo = [&](const CostBounds& bounds) {
            if (bounds.upper == Cost{2}) {
                stop.request_stop();
            }
        };
        const CheapestResult result = cheapestObserver(
            network, {.delay = 3, .resource = {1, 2, 1}, .patience = 10min, .onBounds = cancelAtTwo}, progress);
        QVERIFY(result.upper == Cost{2});
        QVERIFY(result.stopped && !result.optimal && upperIsTheObserversCost(network, result, 3));
    }

    void theSteriliserExampleSavesMoreThanHalf() {
        const Model model = readModel(test::sourcePath("resources/examples/6-steriliser.fscope").toStdString()).model;
        const Network network = Network::compile(model);
        const CheapestResult result = optimised(network, {.delay = 5, .resource = {1, 7, 1}});
        QCOMPARE(boundsOf(result), "37/10 37/10");
        QCOMPARE(result.fixed->rate, 15);
        QVERIFY(upperIsTheObserversCost(network, result, 5) && result.observer->automaton.locations.size() <= 8);
        QCOMPARE(boundsOf(optimised(network, {.delay = 5})), "9 9");
        for (const char* figure : {"costs 15 ", "costs 37/10,", "costs 9."}) {
            QVERIFY(model.note.find(figure) != std::string::npos);
        }
    }

    void oneNeededSensorIsProvedOptimalWithoutAGame() {
        const Network network = plantToWatch(families::heartbeat(2));
        QCOMPARE(boundsOf(optimised(network, {.delay = 24, .resource = {3, 1000, 1}})), "1 1");
        Progress progress;
        QCOMPARE(toString(cheapest::costOfStayingAwake(takingTurns("x>=1"), progress)), "1");
    }

    void stayingAwakeNeverCostsMoreThanTheGameFinds() {
        int positive = 0;
        int free = 0;
        for (std::uint32_t seed = 100; seed < 250; ++seed) {
            const Network network = plantToWatch(reference::randomModel(seed, {.clocks = seed % 3 == 0 ? 0 : 1}));
            const std::optional<Cost> everything = costIfItDiagnoses(network, View::everything(network), 3);
            if (!everything) {
                continue;
            }
            Cost upper = *everything;
            const cheapest::BoundListener listener{
                .lower = [] { return Cost{}; },
                .upper = [&] { return upper; },
                .onCheaper = [&](const Strategy&, const Cost& cost) { upper = cost; },
                .onLower = [](const Cost&) {},
                .satisfied = [] { return false; }};
            Progress progress;
            cheapest::closeBounds(network, {.delay = 3}, listener, progress);
            const Cost floor = cheapest::costOfStayingAwake(network, progress);
            QVERIFY2(floor <= upper, qPrintable(QString::number(seed)));
            positive += floor.value > 0 ? 1 : 0;
            free += upper.value == 0 ? 1 : 0;
        }
        QVERIFY2(positive > 5 && free > 5, qPrintable(QString("%1 and %2").arg(positive).arg(free)));
    }

    void theBoundsFromZonesAgreeWithTheCostGame() {
        std::array<int, 4> met{};
        for (std::uint32_t seed = 0; seed < 240; ++seed) {
            const Network network = plantToWatch(reference::randomModel(
                seed, {.clocks = seed % 3 == 0 ? 0 : 1, .urgency = seed % 4 == 0, .costs = seed % 2 == 0}));
            const std::optional<Cost> everything = costIfItDiagnoses(network, View::everything(network), 3);
            if (!everything) {
                continue;
            }
            const SynthesisOptions options{.delay = 3};
            Progress progress;
            std::vector<Gathered> found(4, {.upper = *everything});
            cheapest::closeBounds(network, options, found[0].listener(network, 3), progress);
            cheapest::playRateGames(network, options, found[1].listener(network, 3), progress);
            cheapest::boundByNeededRates(network, options, found[2].listener(network, 3), progress);
            cheapest::SwitchingOff(network, 3, network.observableEvents(), progress)
                .search(found[3].listener(network, 3), progress);
            for (std::size_t method = 0; method < found.size(); ++method) {
                const auto above = [&](const Gathered& other) { return found[method].lower > other.upper; };
                QVERIFY2(found[method].sound && std::ranges::none_of(found, above),
                         qPrintable(QString("seed %1, method %2").arg(seed).arg(method)));
                met[method] += found[method].lower.value > 0 || found[method].upper < *everything ? 1 : 0;
            }
        }
        QVERIFY(std::ranges::min(met) > 10);
    }

    void aLargeRingWithLongWaitsGetsEqualBounds() {
        const Network network = slowRing(40);
        const CheapestResult result = optimised(network, {.delay = 1001});
        QCOMPARE(boundsOf(result), "1 1");
        QVERIFY(result.cycle && upperIsTheObserversCost(network, result, 1001));
    }

    void moreResourceIsNeverWorse() {
        const Network network = pricedFigure1();
        Cost before{.infinite = true};
        for (const Resource resource : {Resource{}, {1, 1, 1}, {1, 2, 1}, {2, 40, 3}}) {
            const CheapestResult result = optimised(network, {.delay = 3, .resource = resource});
            QVERIFY(result.optimal && *result.upper <= before);
            before = *result.upper;
        }
    }

    void anEmptyVerdictCarriesItsWarning() {
        const CheapestResult result =
            optimised(plantToWatch("system:s\nevent:a\nevent:f{fault:}\nprocess:A\nlocation:A:l{initial:}\n"
                                   "location:A:m\nedge:A:l:l:a\nedge:A:m:m:f\n"),
                      {});
        QCOMPARE(boundsOf(result), "0 0");
        QVERIFY(result.warnings.size() == 1 && result.warnings[0].is("fault-unreachable"));
    }

    void simplestFractions() {
        QCOMPARE(toString(cheapest::simplestBetween(0, 5)), "1");
        QCOMPARE(toString(cheapest::simplestBetween(1, 2)), "3/2");
        QCOMPARE(toString(cheapest::simplestBetween(0, fraction(1, 7))), "1/8");
        QCOMPARE(toString(cheapest::simplestBetween(fraction(7, 3), fraction(5, 2))), "12/5");
    }

    void noRandomObserverBeatsTheLowerBound() {
        int rivals = 0;
        for (std::uint32_t seed = 0; seed < 60; ++seed) {
            const bool timed = seed % 3 != 0;
            const Network network =
                plantToWatch(reference::randomModel(seed, {.clocks = timed ? 1 : 0, .costs = true}));
            const CheapestResult result = optimised(network, {.delay = 2, .resource = {1, 2, 1}});
            if (!result.upper) {
                continue;
            }
            QVERIFY(upperIsTheObserversCost(network, result, 2));
            QVERIFY(result.lower <= result.upper && result.upper <= Cost{result.fixed->rate});
            for (std::uint32_t rival = 0; rival < 40; ++rival) {
                const View view =
                    View::observer(network, readObserver(reference::randomObserver(40 * seed + rival, timed), "o.tck"));
                if (const auto cost = view.timescale == 1 ? costIfItDiagnoses(network, view, 2) : std::nullopt) {
                    ++rivals;
                    QVERIFY2(result.lower <= cost, qPrintable(QString("seed %1, rival %2").arg(seed).arg(rival)));
                }
            }
        }
        QVERIFY(rivals > 100);
    }
};

FAULTSCOPE_TEST(CheapestTest)
#include "cheapest_test.moc"
