#include "core/formats/formats.h"
#include "core/synthesis/permissive/permissive.h"
#include "core/synthesis/strategy/observer_check.h"
#include "core/synthesis/synthesize.h"
#include "tests/reference/families.h"
#include "tests/reference/paper_example.h"
#include "tests/support/test.h"

#include <algorithm>

using namespace faultscope;

class SynthesizeTest : public QObject {
    Q_OBJECT

    static Network plant(const std::string& text) { return Network::compile(readModel(text, Format::TChecker).model); }

    /// Beats every one to two time units until it dies.
    static Network pulse() {
        return plant("system:pulse\nevent:beat\nevent:die{fault:}\nclock:1:x\nprocess:P\n"
                     "location:P:alive{initial: : invariant: x<=2}\nlocation:P:dead\n"
                     "edge:P:alive:alive:beat{provided: x>=1 : do: x=0}\nedge:P:alive:dead:die\n");
    }

    static SynthesisResult run(const Network& network, const SynthesisOptions& options) {
        Progress progress;
        return synthesize(network, options, progress);
    }

    static PermissiveObserver permissiveOf(const Network& network, const SynthesisOptions& options) {
        Progress progress;
        return mostPermissive(network, options, progress).observer.value_or(PermissiveObserver{});
    }

    /// "name{watched}[alarm]" per location, then "source-event,guard,update->target" per edge.
    static QString outline(const std::optional<Observer>& observer) {
        const Automaton automaton = observer.value_or(Observer{}).automaton;
        std::string text;
        for (const Location& location : automaton.locations) {
            text += location.name.text + '{';
            std::ranges::for_each(location.watched, [&](const std::string& event) { text += event; });
            text += location.alarms.empty() ? "} " : "}[" + location.alarms.begin()->second.text + "] ";
        }
        for (const Edge& edge : automaton.edges) {
            text += automaton.location(edge.source)->name.text + '-' + edge.event.text + ',' + edge.guard.text + ',' +
                    edge.update.text + "->" + automaton.location(edge.target)->name.text + ' ';
        }
        return QString::fromStdString(text).trimmed();
    }

    static Observer exampleTwo(int threshold) {
        const std::string bound = std::to_string(threshold);
        return readObserver("system:o\nevent:a\nclock:1:t\nprocess:O\nlocation:O:s{initial: : observe: a}\n"
                            "location:O:e{observe: b}\nlocation:O:l{observe: c}\n"
                            "edge:O:s:e:a{provided: t<=" +
                                bound + "}\nedge:O:s:l:a{provided: t>" + bound + "}\n",
                            "o.tck");
    }

    static Observer pulseDiagnoser(const std::string& alarm) {
        return readObserver(
            "system:o\nevent:beat\nclock:1:t\nprocess:O\nlocation:O:s{initial: : observe: beat : alarm.die: " + alarm +
                "}\nedge:O:s:s:beat{do: t=0}\n",
            "o.tck");
    }

    static constexpr SynthesisOptions oneSensorOneClock{.delay = 3, .resource = {1, 2}, .maxSensors = 1};

private slots:
    void figureOneGivesThePapersObservers() {
        const Network network = plant(reference::paperFigure());
        QCOMPARE(outline(run(network, oneSensorOneClock).observer),
                 "start{a} watch_b{b} watch_c{c} start-a,y<=2,->watch_b start-a,y>2,->watch_c");
        QCOMPARE(outline(run(network, {.delay = 3}).observer), "start{a} watch_b_c{bc} start-a,,->watch_b_c");
    }

    void largeConstantsAndSpareResourcesLeaveNoTrace() {
        const SynthesisResult result =
            run(plant(reference::paperFigure(100)), {.delay = 300, .resource = {2, 250, 3}, .maxSensors = 1});
        QCOMPARE(outline(result.observer),
                 "start{a} watch_b{b} watch_c{c} start-a,y<=200,->watch_b start-a,y>200,->watch_c");
        QCOMPARE(result.observer.value_or(Observer{.timescale = 0}).timescale, 1);
    }

    void aDiagnoserRaisesItsAlarmOnATimeOut() {
        QCOMPARE(outline(run(pulse(), {.delay = 2, .resource = {1, 5}, .diagnoser = true}).observer),
                 "start{beat}[y>2] start-beat,,y = 0->start");
    }

    void benchmarkObserversAreSmall() {
        for (const auto& [text, delay] : {std::pair(families::fischer(2), 8), std::pair(families::heartbeat(2), 24)}) {
            const Observer observer = run(plant(text), {.delay = delay}).observer.value_or(Observer{});
            QVERIFY(!observer.automaton.locations.empty() && observer.automaton.locations.size() <= 3);
            QVERIFY(std::ranges::all_of(observer.automaton.locations,
                                        [](const Location& at) { return at.watched.size() <= 1; }));
        }
    }

    void firstChoicesAmongManyEventsAreTheMinimalCovers() {
        // The Mycielski graph on 23 vertices has 79 minimal vertex covers, among 8 million subsets.
        const SynthesisResult result = run(plant(families::cover(5)), {.delay = 2});
        QCOMPARE(result.initialChoices.size(), 79U);
        QCOMPARE(result.initialChoices[0].size(), 12U);
    }

    void saysWhyThereIsNone() {
        const Network network = plant(reference::paperFigure());
        const SynthesisResult tooSoon = run(network, {.delay = 2});
        QCOMPARE(tooSoon.obstacle, Obstacle::NotDiagnosable);
        QVERIFY(tooSoon.witness && tooSoon.witness->lasts() > 2);
        QCOMPARE(run(network, {.delay = 3, .maxSensors = 1}).obstacle, Obstacle::SensorBound);
        QCOMPARE(run(network, {.delay = 3, .staticSensors = true, .maxSensors = 2}).obstacle, Obstacle::SensorBound);
        QCOMPARE(run(pulse(), {.delay = 2, .diagnoser = true}).obstacle, Obstacle::Resource);
    }

    void searchesUpward() {
        const Network network = plant(reference::paperFigure(5));
        Progress progress;
        QCOMPARE(leastSensorBound(network, {.delay = 15, .maxSensors = 0}, progress).options.maxSensors, 2);
        QVERIFY(leastResource(network, {.delay = 15, .maxSensors = 1}, progress).options.resource ==
                (Resource{1, 10, 1}));
        QCOMPARE(leastResource(network, {.delay = 15, .maxSensors = 0}, progress).found, Answer::No);
        QCOMPARE(leastSensorBound(pulse(), {.delay = 2, .diagnoser = true}, progress).found, Answer::No);
        QCOMPARE(run(pulse(), {2, suitableResource(pulse(), 2, true), true}).exists, Answer::Yes);
    }

    void wrongOptionsAreErrors() {
        QVERIFY_THROWS_EXCEPTION(Error, run(pulse(), {.delay = -1}));
        QVERIFY_THROWS_EXCEPTION(Error, run(pulse(), {.delay = 2, .resource = {1, 1, 0}}));
        QVERIFY_THROWS_EXCEPTION(Error, run(pulse(), {.delay = 2, .resource = {1, greatestClockConstant, 2}}));
    }

    void aDiagnoserCanCountThroughHundredsOfCycles() {
        const Network network = Network::compile(readModel(R"(system:s
event:tick
event:done
event:f{fault:}
clock:1:x
clock:1:t
process:A
location:A:run{initial: : invariant: x<=1 && t<=400}
location:A:stuck{invariant: x<=1}
location:A:over
edge:A:run:run:tick{provided: x==1 : do: x=0}
edge:A:run:over:done{provided: t==400}
edge:A:run:stuck:f{provided: t==400}
edge:A:stuck:stuck:tick{provided: x==1 : do: x=0}
)",
                                                           Format::TChecker)
                                                     .model);
        Progress progress;
        const SynthesisResult result =
            synthesize(network, {.delay = 1, .diagnoser = true, .staticSensors = true}, progress);
        QVERIFY(result.exists == Answer::Yes && result.observer->automaton.locations.size() > 400);
    }

    void aLimitEndsInUnknownWithAdvice() {
        Progress progress({.time = std::chrono::milliseconds(0)});
        const SynthesisResult result = synthesize(plant(families::heartbeat(2)), {24, {1, 12}, true}, progress);
        QCOMPARE(result.exists, Answer::Unknown);
        QVERIFY(result.stopped && result.stopped->is("time-limit") &&
                result.stopped->details.back().is("reduce-resource"));
        QVERIFY(!result.observer && result.initialChoices.empty());
    }

    void theAlarmCheckRefusesFalseAndLateAlarms() {
        Progress progress;
        const auto right = [&](const char* alarm) {
            return alarmsAreRight(pulse(), View::observer(pulse(), pulseDiagnoser(alarm)), 2, progress);
        };
        QVERIFY(right("t>2"));
        QVERIFY(right("t>2 && t<4 | t>=4"));
        QVERIFY(!right("t>=2"));
        QVERIFY(!right("t>2 && t<4 | t>4"));
    }

    void thePermissiveObserverKnowsItsStrategies() {
        const Network network = plant(reference::paperFigure());
        const PermissiveObserver permissive = permissiveOf(network, oneSensorOneClock);
        const auto flaw = [&](const Observer& observer) {
            return whyNotAStrategy(permissive, network, observer).value_or(Message{});
        };
        QVERIFY(flaw(exampleTwo(2)).is(""));
        QVERIFY(flaw(exampleTwo(1)).is("strategy-move"));
        QVERIFY(flaw(exampleTwo(3)).is("strategy-resource"));
        QVERIFY_THROWS_EXCEPTION(Error, whyNotAStrategy(permissive, pulse(), exampleTwo(2)));
        const PermissiveObserver diagnosers = permissiveOf(pulse(), {2, {1, 3}, true});
        QVERIFY(!whyNotAStrategy(diagnosers, pulse(), pulseDiagnoser("t>2")));
        QVERIFY(whyNotAStrategy(diagnosers, pulse(), pulseDiagnoser("t>3")).value_or(Message{}).is("strategy-alarm"));
    }

    void equivalentNodesAreMerged() {
        const PermissiveObserver permissive =
            permissiveOf(plant(reference::paperFigure(100)), {300, {1, 200}, false, false, 1});
        QCOMPARE(permissive.squares.size(), 3U);
        QCOMPARE(permissive.rounds.size(), 3U);
        QCOMPARE(guardText(permissive.rounds[0].observations.at(0).cells, permissive.options.resource), "y<=200");
    }

    void pinsChangeTheExtractedObserver() {
        const PermissiveObserver permissive = permissiveOf(plant(reference::paperFigure()), {.delay = 3});
        const PinnedChoices everySensorFirst{{ObserverGame::start, permissive.squares.at(0).choices.size() - 1}};
        Progress progress;
        QVERIFY(outline(extractObserver(permissive, {}, progress)).startsWith("start{a} "));
        QVERIFY(outline(extractObserver(permissive, everySensorFirst, progress)).startsWith("start{abc} "));
    }

    void damagedJsonIsRefused() {
        const QString json =
            QString::fromStdString(toJson(permissiveOf(plant(reference::paperFigure()), oneSensorOneClock)));
        for (const auto& [from, to] :
             {std::pair("\"round\":0", "\"round\":99"), std::pair("\"square\":1", "\"square\":-1"),
              std::pair("\"clocks\":1", "\"clocks\":2"), std::pair("\"event\":\"a\"", "\"event\":\"b\""),
              std::pair("\"rounds\"", "\"round\""), std::pair("}", "")}) {
            QVERIFY2(json.contains(from), from);
            QVERIFY_THROWS_EXCEPTION(Error, permissiveFromJson(QString(json).replace(from, to).toStdString()));
        }
    }
};

FAULTSCOPE_TEST(SynthesizeTest)
#include "synthesize_test.moc"
