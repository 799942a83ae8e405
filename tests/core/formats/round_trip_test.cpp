#include "core/diagnosis/check.h"
#include "core/formats/tchecker/twin.h"
#include "core/network/marking.h"
#include "tests/core/formats/probing.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

#include <algorithm>

using namespace faultscope;
using namespace faultscope::probing;

namespace {

constexpr std::uint32_t roundTripSeeds = 120;

/// Every third one shares its events as a drawn model does, in place of its vectors.
Model seededModel(std::uint32_t seed) {
    const reference::ModelShape three{
        .processes = 3, .clocks = static_cast<int>(seed / 4 % 2), .locations = 2, .integers = true};
    Model model =
        readModel(seed % 4 == 0 ? reference::randomModel(seed, three) : reference::randomModel(seed), Format::TChecker)
            .model;
    if (seed % 3 == 0) {
        model.vectors.clear();
        for (Event& event : model.events) {
            event.synchronisation =
                event.name == "a" || event.name == "h" ? Synchronisation::Shared : event.synchronisation;
        }
    }
    return model;
}

/// Whether the twin's last process can reach its last location, which is `bad`.
bool reachesBad(const std::string& twin) {
    Model model = readModel(twin, Format::TChecker).model;
    const std::uint64_t withBad = reachable(model);
    Automaton& monitor = model.automata.back();
    std::erase_if(monitor.edges, [&](const Edge& edge) { return edge.target == monitor.locations.back().id; });
    return reachable(model) < withBad;
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void verdictsAndDelaysSurvive() {
        int refused = 0;
        for (std::uint32_t seed = 0; seed < roundTripSeeds; ++seed) {
            const Model model = seededModel(seed);
            const std::string expected = std::to_string(seed) + verdicts(model);
            for (const Format format : {Format::Faultscope, Format::TChecker, Format::Uppaal}) {
                if (format == Format::Uppaal && refusal([&] { writeModel(model, format); }) == "0:0 xml.vector") {
                    ++refused;
                    continue;
                }
                const Model again = readModel(writeModel(model, format), format).model;
                QCOMPARE(std::to_string(seed) + verdicts(again), expected);
                QCOMPARE(reachable(again), reachable(model));
            }
        }
        QVERIFY(refused < 5);
    }

    void verdictsSurviveDesuma() {
        for (std::uint32_t seed = 0; seed < roundTripSeeds; ++seed) {
            const reference::ModelShape shape{
                .processes = 1 + static_cast<int>(seed % 2), .clocks = 0, .committed = true};
            const Model model = readModel(reference::randomModel(seed, shape), Format::TChecker).model;
            Model again = readModel(writeModel(model, Format::Desuma), Format::Desuma).model;
            if (std::ranges::count(again.events, "f0", &Event::name) == 0) {
                QCOMPARE(verdicts(model), "f0: 0;"); // It cannot happen, so the product has no such event.
                continue;
            }
            markFault(again, "f0");
            QCOMPARE(verdicts(again), verdicts(model));
        }
    }

    void theTwinAsksTheSameQuestion() {
        std::map<bool, int> answers;
        for (std::uint32_t seed = 0; seed < roundTripSeeds; ++seed) {
            const Model model = seededModel(seed);
            const Network network = Network::compile(model);
            const std::vector<EventId> ab = findSensors(network, {"a", "b"});
            const View view = seed % 5 == 0 ? View::mask(network, {ab}) : View::everything(network);
            const std::int64_t delay = seed % 4;
            Progress progress(Limits{.threads = 1});
            const bool confused =
                check(network, view, {.delay = delay, .warnings = false}, progress).faults[0].diagnosable == Answer::No;
            QVERIFY2(reachesBad(writeTwin(model, network, view, {"f0", delay})) == confused,
                     std::to_string(seed).c_str());
            ++answers[confused];
        }
        QVERIFY(answers[true] > 10 && answers[false] > 10);
    }

    void theTwinNeedsOneTypeAndNoObserver() {
        const Model model = readModel(reference::randomModel(1, {.faultTypes = 2}), Format::TChecker).model;
        const Network network = Network::compile(model);
        QCOMPARE(refusal([&] { writeTwin(model, network, View::everything(network), {}); }), "0:0 twin.type");
        const View observer = View::observer(network, readObserver(reference::randomObserver(1), "o.tck"));
        QCOMPARE(refusal([&] { writeTwin(model, network, observer, {"f1"}); }), "0:0 twin.observer");
    }
};

FAULTSCOPE_TEST(RoundTripTest)
#include "round_trip_test.moc"
