#include "core/diagnosis/check.h"
#include "core/formats/logs/log_reader.h"
#include "core/formats/logs/log_writer.h"
#include "core/formats/traces/pair_json.h"
#include "core/simulation/simulation.h"
#include "tests/core/formats/logs/reading_logs.h"
#include "tests/core/monitor/plants.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::test;

class SimulationTest : public QObject {
    Q_OBJECT

private slots:
    void stepsHaveTheirDelays() {
        const Network network = plantOf(pump);
        Simulation simulation(network, View::everything(network));
        simulation.wait(fraction(1, 2));
        QVERIFY(simulation.waits().highest == fraction(5, 2));
        const std::vector<Simulation::Option> options = simulation.options();
        QVERIFY(options.size() == 2 && options[0].seen && !options[1].seen);
        QVERIFY(options[0].delays.lowest == fraction(3, 2) && options[0].delays.highest == fraction(5, 2));
        QCOMPARE(refusal([&] { simulation.take(options[0], 1); }), "delay-not-allowed 0:0");
        QCOMPARE(refusal([&] { simulation.wait(3); }), "delay-not-allowed 0:0");

        simulation.take(options[1], 1);
        const DelayRange reset = simulation.options().at(0).delays;
        QVERIFY(reset.lowestExcluded && !reset.highest && reset.earliest() == 4);
        simulation.take(simulation.options().at(0), 4);
        QCOMPARE(runToCsv(network, simulation.run()),
                 "time,event,location P,clock x\n1.5,stall,off,1.5\n5.5,Reset,on,0\n5.5,,on,0\n");
        simulation.rewind(1);
        QVERIFY(simulation.now() == fraction(3, 2) && simulation.clocks()[0] == fraction(3, 2));
    }

    /// The two share no clock arithmetic, so each checks the other.
    void theMonitorAcceptsRandomRuns() {
        std::size_t steps = 0;
        for (std::uint32_t seed = 0; seed < 150; ++seed) {
            const Network network = plantOf(reference::randomModel(seed));
            if (Simulation::starts(network).empty()) {
                continue;
            }
            const View view =
                View::observer(network, readObserver(reference::randomObserver(seed, !network.logicalTime()), ""));
            Simulation simulation(network, view);
            std::mt19937_64 random(seed);
            while (simulation.run().steps.size() < 30 && simulation.takeRandom(random, seed % 2 == 0)) {
                ++steps;
            }
            Progress progress;
            const std::vector<LogEntry> log = readLog(network, runToCsv(network, simulation.run()));
            const LogDiagnosis result = diagnoseLog(network, view, log, std::nullopt, progress);
            for (std::size_t type = 0; type < result.atEnd.size(); ++type) {
                const bool happened = std::ranges::any_of(simulation.run().steps, [&](const RunStep& step) {
                    return index(network.faultTypeOf(step.event)) == type;
                });
                QVERIFY(!happened || seed % 2 == 0);
                QVERIFY(result.atEnd[type] == Diagnosis::Uncertain ||
                        result.atEnd[type] == (happened ? Diagnosis::Faulty : Diagnosis::Normal));
            }
        }
        QVERIFY(steps > 1000);
    }

    void pairsComeBackFromJson() {
        int pairs = 0;
        const Network other = plantOf(pump);
        for (std::uint32_t seed = 0; seed < 80; ++seed) {
            const Network network = plantOf(reference::randomModel(seed));
            const View view =
                View::observer(network, readObserver(reference::randomObserver(seed, !network.logicalTime()), ""));
            Progress progress;
            if (const std::optional<ConfusingPair> pair = check(network, view, {}, progress).witness) {
                ++pairs;
                const std::string text = pairToJson(network, *pair);
                const ConfusingPair read = pairFromJson(network, text);
                QCOMPARE(pairToJson(network, read), text);
                QCOMPARE(pairToCsv(network, read), pairToCsv(network, *pair));
                QVERIFY(!replayFlaw(network, view, read));
                QCOMPARE(refusal([&] { pairFromJson(other, text); }), "pair-does-not-fit 0:0");
                QCOMPARE(refusal([&] { pairFromJson(network, text.substr(0, text.size() / 2)); }),
                         "pair-does-not-fit 0:0");
            }
        }
        QVERIFY(pairs > 10);
    }
};

FAULTSCOPE_TEST(SimulationTest)
#include "simulation_test.moc"
