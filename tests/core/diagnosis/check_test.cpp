#include "core/explore/reachability.h"
#include "tests/core/diagnosis/plants.h"
#include "tests/reference/families.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::test;

namespace {

/// A process A with the clocks x and y that starts in `ok`, where it can show a at any time.
Network plantWith(const std::string& rest) {
    return compiledPlant("system:s\nevent:a\nevent:b\nevent:tau\nevent:f{fault:}\nclock:1:x\nclock:1:y\nint:1:0:2:0:n\n"
                         "process:A\nlocation:A:ok{initial:}\nedge:A:ok:ok:a\n" +
                         rest);
}

CheckResult checkedInFull(const Network& network, const CheckOptions& options = {}) {
    return checked(network, View::everything(network), options);
}

const std::string ticking =
    "location:A:bad{invariant: x<=5}\nedge:A:ok:bad:f{do: x=0}\nedge:A:bad:bad:a{provided: x>=4 : do: x=0}\n";

} // namespace

class CheckTest : public QObject {
    Q_OBJECT

private slots:
    void familiesHaveTheirKnownDelays_data() {
        QTest::addColumn<QString>("family");
        QTest::addColumn<int>("size");
        QTest::addColumn<int>("delay");
        QTest::newRow("fischer") << "fischer" << 3 << 8;
        QTest::newRow("csma") << "csma" << 4 << 81;
        QTest::newRow("line") << "line" << 5 << 13;
        QTest::newRow("ring") << "ring" << 5 << 20;
        QTest::newRow("heartbeat") << "heartbeat" << 3 << 24;
    }
    void familiesHaveTheirKnownDelays() {
        QFETCH(QString, family);
        QFETCH(int, size);
        QFETCH(int, delay);
        const Network network = compiledPlant(families::model(family.toStdString(), size).value());
        const View view = View::everything(network);
        const CheckResult result = checked(network, view, {}, {}, 2);
        QCOMPARE(result.delay, delay);
        QVERIFY(result.warnings.empty());
        QVERIFY(checked(network, view, {.delay = delay - 1}).witness.value().lasts() > delay - 1);
        QVERIFY(checked(network, View::sensors(network, {})).witness.value().loop);
    }

    void zenoLoopsAreNoCounterexample() {
        const std::string fault = "edge:A:ok:bad:f{do: x=0}\n";
        QCOMPARE(summary(checkedInFull(plantWith("location:A:bad{invariant: x<7}\n" + fault +
                                                 "edge:A:bad:bad:a{provided: y>0 : do: y=0}\n"))),
                 "<7");
        QCOMPARE(summary(checkedInFull(plantWith("location:A:bad{invariant: x<=7}\n" + fault +
                                                 "edge:A:bad:bad:a{provided: x==0 : do: x=0}\n"))),
                 "7");
    }

    void aLoopBesideAClockThatOnlyGrowsIsFound() {
        const Network network = plantWith(ticking + "edge:A:bad:ok:b{provided: y<=900000000}\n");
        const CheckResult result = checkedInFull(network);
        QCOMPARE(summary(result), "never");
        QVERIFY(result.states < 100);
    }

    void aLongDelayOutgrowsSixteenBits() {
        const Network network =
            plantWith("location:A:bad{invariant: x<=300}\nlocation:A:worse{invariant: x<=300}\n"
                      "location:A:worst{invariant: x<=300}\nedge:A:ok:bad:f{do: x=0}\n"
                      "edge:A:bad:bad:tau{provided: n<2 : do: x=0; n=n+1}\nedge:A:bad:worse:a{do: x=0; n=0}\n"
                      "edge:A:worse:worse:tau{provided: n<2 : do: x=0; n=n+1}\nedge:A:worse:worst:a{do: x=0}\n");
        QCOMPARE(summary(checkedInFull(network)), "2100");
    }

    void witnessesReachTheHorizonInFewRounds() {
        const Network network = plantWith(ticking);
        const ConfusingPair usual = checkedInFull(network).witness.value();
        QCOMPARE(usual.loop.value().rounds, 2U);
        const ConfusingPair pair = checkedInFull(network, {.horizon = 1000}).witness.value();
        QVERIFY(pair.lasts() > 1000);
        QVERIFY(pair.moves.size() < 210);
    }

    void anImmenseDelayGetsAShortenedWitness() {
        const CheckResult result = checkedInFull(plantWith(ticking), {.delay = 1'000'000'000'000});
        QCOMPARE(summary(result), "never");
        QVERIFY(result.warnings.at(0).is("witness-shortened"));
    }

    void emptyVerdictsCarryAWarning() {
        const CheckResult stuck =
            checkedInFull(plantWith("location:A:bad{invariant: x<=2}\nedge:A:ok:bad:f{do: x=0}\n"));
        QCOMPARE(summary(stuck), "2");
        QVERIFY(stuck.warnings.at(0).is("timelock"));
        const CheckResult never = checkedInFull(plantWith("location:A:bad\nedge:A:ok:bad:f{provided: x>2 && y<1}\n"));
        QCOMPARE(summary(never), "<0");
        QVERIFY(never.warnings.at(0).is("fault-unreachable"));
    }

    void anOverflowIsReportedWithItsRunOnlyIfItCanHappen() {
        const std::string counting = "edge:A:ok:ok:b{provided: x>=2 && y<=LIMIT : do: x=0; n=n+1}\n" + ticking;
        const auto until = [&](const char* limit) {
            return plantWith(QString::fromStdString(counting).replace("LIMIT", limit).toStdString());
        };
        QCOMPARE(summary(checkedInFull(until("5"))), "never");
        try {
            checkedInFull(until("6"), {.delay = 100});
            QFAIL("no error");
        } catch (const ModelError& error) {
            QCOMPARE(error.run().steps.size(), 2U);
            QCOMPARE(toString(error.run().end), "6");
        }
    }

    void limitsEndInUnknown() {
        const Network network = compiledPlant(families::csma(12));
        const auto stoppedBy = [&](Limits limits, const std::stop_token& stop) {
            Progress progress(limits, stop);
            const CheckResult result = check(network, View::everything(network), {}, progress);
            return result.diagnosable == Answer::Unknown ? std::string(result.stopped.value().what.code) : "an answer";
        };
        QCOMPARE(stoppedBy({.time = std::chrono::milliseconds(20)}, {}), "time-limit");
        QCOMPARE(stoppedBy({.memoryBytes = 1}, {}), "memory-limit");
        std::stop_source source;
        source.request_stop();
        QCOMPARE(stoppedBy({}, source.get_token()), "cancelled");
    }

    void theReplayCatchesAlteredPairs() {
        const Network network = plantWith(ticking);
        const View view = View::everything(network);
        const ConfusingPair pair = checkedInFull(network).witness.value();
        QVERIFY(!replayFlaw(network, view, pair));
        const std::vector<std::function<void(ConfusingPair&)>> alterations{
            [](ConfusingPair& p) { p.end += 6; },
            [](ConfusingPair& p) { p.moves.back().faulty->time -= 1; },
            [](ConfusingPair& p) { p.moves.back().normal.reset(); },
            [](ConfusingPair& p) { p.moves.back().faulty->choice = 99; },
            [](ConfusingPair& p) { p.moves.erase(p.moves.begin() + static_cast<std::ptrdiff_t>(p.faultMove)); },
            [](ConfusingPair& p) { p.faultMove = 99; },
            [](ConfusingPair& p) { p.normalStart[0] = 1; },
            [](ConfusingPair& p) { p.loop = {p.moves.size(), 0, 1}; },
        };
        for (const auto& alter : alterations) {
            ConfusingPair altered = pair;
            alter(altered);
            QVERIFY(replayFlaw(network, view, altered));
        }
    }

    void reachableConfigurationsAreCounted() {
        Progress progress;
        QCOMPARE(countReachable(compiledPlant(families::heartbeat(3)), progress), 12U);
        QCOMPARE(countReachable(plantWith("edge:A:ok:ok:b{provided: x>=2 && y<=3 : do: x=0; n=n+1}\n"), progress), 2U);
    }
};

FAULTSCOPE_TEST(CheckTest)
#include "check_test.moc"
