#include "core/synthesis/estimator/estimator_diagram.h"

#include "core/formats/formats.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

using namespace faultscope;

class EstimatorTest : public QObject {
    Q_OBJECT

    using Estimate = std::set<std::pair<Configuration, std::set<FaultTypeId>>>;

    static Network plant(const std::string& text) { return Network::compile(readModel(text, Format::TChecker).model); }

    static Estimator estimatorOf(const Network& network, const View& view) {
        Progress progress;
        return buildEstimator(network, view, progress).estimator.value();
    }

    /// The last but `length` event was an a: 2 to that power locations.
    static Network forgetful(int length) {
        std::string text = "system:s\nevent:a\nevent:b\nevent:f{fault:}\nprocess:A\nlocation:A:s0{initial:}\n";
        for (int k = 1; k <= length; ++k) {
            text += "location:A:s" + std::to_string(k) + '\n';
        }
        text += "edge:A:s0:s0:a\nedge:A:s0:s0:b\nedge:A:s0:s1:a\n";
        for (int k = 1; k < length; ++k) {
            const std::string edge = "edge:A:s" + std::to_string(k) + ":s" + std::to_string(k + 1);
            text.append(edge).append(":a\n").append(edge).append(":b\n");
        }
        return plant(text);
    }

    /// By the definition: any hidden steps, then the event.
    static Estimate after(const Network& network, Estimate before, EventId seen) {
        Estimate next;
        for (std::size_t known = 0; std::exchange(known, before.size()) != before.size();) {
            for (const auto& [configuration, faults] : Estimate(before)) {
                for (const Step& step : network.steps(configuration).steps) {
                    std::set<FaultTypeId> more = faults;
                    more.insert(network.faultTypeOf(step.event));
                    more.erase(noFault);
                    if (step.event == seen || std::ranges::count(network.observableEvents(), step.event) == 0) {
                        (step.event == seen ? next : before).emplace(step.target, more);
                    }
                }
            }
        }
        return next;
    }

private slots:
    void labelsNameStatesAndFaults() {
        const Network network =
            plant("system:s\nevent:a\nevent:b\nevent:c\nevent:f{fault: F1}\nprocess:A\nlocation:A:p{initial:}\n"
                  "location:A:q\nlocation:A:r\nedge:A:p:p:a\nedge:A:p:q:f\nedge:A:q:r:a\nedge:A:r:r:b\nedge:A:r:r:c\n");
        const Estimator estimator = estimatorOf(network, View::everything(network));
        QCOMPARE(estimator.locations.size(), 3U);
        QCOMPARE(estimator.label(0) + '|' + estimator.label(1) + '|' + estimator.label(2), "p N|p N, r F1|r F1");
        const EstimatorDiagram diagram = estimatorDiagram(estimator, GraphFocus{});
        QCOMPARE(diagram.uncertain, std::set{ItemId{2}});
        QVERIFY(diagram.automaton.locations[2].alarms.contains("F1") && diagram.automaton.locations[1].alarms.empty());

        const View written = View::observer(network, readObserver(writeObserver(asObserver(estimator)), "e.tck"));
        QCOMPARE(written.states.size(), 3U);
        QVERIFY(written.states[1].alarms[0].empty() && !written.states[2].alarms[0].empty());

        const Estimator masked = estimatorOf(network, View::mask(network, {findSensors(network, {"a", "b"})}));
        QCOMPARE(masked.symbolName(0), "a, b");
        QCOMPARE(masked.count(Estimator::Certainty::Certain, 0), 0U);
        QVERIFY_THROWS_EXCEPTION(Error, estimatorOf(network, written));
    }

    void itAgreesWithTheDefinition() {
        std::size_t largest = 0;
        for (std::uint32_t seed = 0; seed < 150; ++seed) {
            const Network network = plant(reference::randomModel(seed, {.clocks = 0}));
            std::vector<Estimate> estimates(1);
            for (const Configuration& start : network.initial()) {
                estimates[0].insert({start, {}});
            }
            std::size_t edges = 0;
            for (std::size_t k = 0; k < estimates.size(); ++k) {
                for (const EventId event : network.observableEvents()) {
                    const Estimate next = after(network, estimates[k], event);
                    edges += next.empty() ? 0 : 1;
                    if (!next.empty() && std::ranges::count(estimates, next) == 0) {
                        estimates.push_back(next);
                    }
                }
            }
            const Estimator estimator = estimatorOf(network, View::everything(network));
            QCOMPARE(estimator.locations.size(), estimates.size());
            QCOMPARE(estimator.edgeCount(), edges);
            largest = std::max(largest, estimates.size());
        }
        QVERIFY(largest > 5);
    }

    void aLargeOneIsDrawnInPartAndAHugeOneCanBeCancelled() {
        const Network large = forgetful(8);
        const Estimator estimator = estimatorOf(large, View::everything(large));
        QCOMPARE(estimator.locations.size(), 256U);
        const EstimatorDiagram part = estimatorDiagram(estimator, GraphFocus{.centre = ItemId{200}});
        QVERIFY(part.automaton.locations.size() <= 30 && part.automaton.location(ItemId{200}) != nullptr);

        const Network huge = forgetful(40);
        const std::stop_source stop;
        Progress progress({}, stop.get_token(), [&](const Progress::Report& report) {
            if (report.states > 100) {
                stop.request_stop();
            }
        });
        const EstimatorResult result = buildEstimator(huge, View::everything(huge), progress);
        QVERIFY(!result.estimator && result.stopped->is("cancelled") &&
                result.stopped->details[0].is("estimator-so-far"));
    }

    void aTimedPlantIsRefused() {
        const Network timed = plant(reference::randomModel(1, {.clocks = 1}));
        QVERIFY_THROWS_EXCEPTION(Error, estimatorOf(timed, View::everything(timed)));
    }
};

FAULTSCOPE_TEST(EstimatorTest)
#include "estimator_test.moc"
