#include "core/formats/traces/pair_json.h"
#include "tests/core/diagnosis/plants.h"
#include "tests/reference/random_models.h"
#include "tests/reference/twin_regions.h"
#include "tests/support/test.h"

#include <regex>

using namespace faultscope;
using namespace faultscope::test;

namespace {

View randomView(const Network& network, std::uint32_t seed) {
    const auto events = [&](const std::vector<std::string>& names) { return findSensors(network, names); };
    switch (seed % 5) {
    case 0:
        return View::observer(network, readObserver(reference::randomObserver(seed), "observer"));
    case 1:
        return View::mask(network, {events({"a", "b"}), events({"c"})});
    case 2:
        return View::sensors(network, events({"a", "c"}));
    default:
        return View::everything(network);
    }
}

std::string randomNetwork(std::uint32_t seed) {
    const bool three = seed % 2 == 1;
    return reference::randomModel(seed, {.processes = three ? 3 : 2,
                                         .clocks = seed % 6 == 0 ? 2 : 1,
                                         .locations = three ? 2 : 3,
                                         .greatestConstant = three ? 3 : 5,
                                         .integers = seed % 7 == 0,
                                         .urgency = seed % 3 == 0,
                                         .committed = seed % 11 == 0,
                                         .oddClocks = seed % 4 == 1});
}

std::string everything(const Network& network, const CheckResult& result) {
    return summary(result) + (result.witness ? pairToJson(network, *result.witness) : "");
}

} // namespace

#define COMPARE_ON(seed, actual, expected)                                                                             \
    QCOMPARE(QString::fromStdString(std::to_string(seed) + ": " + (actual)),                                           \
             QString::fromStdString(std::to_string(seed) + ": " + (expected)))

class RandomPlantsTest : public QObject {
    Q_OBJECT

private slots:
    void verdictAndDelayMatchTheRegionGraph() {
        int bounded = 0;
        int endless = 0;
        for (std::uint32_t seed = 0; seed < seedCount(400); ++seed) {
            const reference::ModelShape odd{
                .processes = 1 + static_cast<int>(seed % 2), .locations = 2, .urgency = true, .oddClocks = true};
            const Network network =
                compiledPlant(seed % 3 == 0 ? reference::randomModel(seed, odd) : reference::randomModel(seed));
            const View view = randomView(network, seed);
            const auto expected = reference::leastDelay(network, view, 8000);
            if (!expected) {
                continue;
            }
            const std::string delay = (expected->attained ? "" : "<") + std::to_string(expected->delay);
            COMPARE_ON(seed, summary(checked(network, view, {.horizon = 9})), expected->diagnosable ? delay : "never");
            COMPARE_ON(seed, summary(checked(network, view, {.delay = expected->delay})),
                       expected->diagnosable ? "yes" : "never");
            if (expected->delay > 0) {
                COMPARE_ON(seed, summary(checked(network, view, {.delay = expected->delay - 1})), "never");
            }
            bounded += expected->delay > 0 ? 1 : 0;
            endless += expected->diagnosable ? 0 : 1;
        }
        QVERIFY2(bounded > 60 && endless > 60, qPrintable(QString("%1 bounded, %2 endless").arg(bounded).arg(endless)));
    }

    void noOptimisationChangesAnAnswer() {
        const std::vector<Tuning> tunings{
            {.localTime = false},  {.symmetry = false},
            {.simulation = false}, {.vectorised = false},
            {.probes = false},     {.leastBits = 32},
            {.mostUnboxed = 0},    {.headStart = 0},
            {.leastBits = 64},     {.localTime = false, .symmetry = false, .vectorised = false, .leastBits = 32}};
        for (std::uint32_t seed = 0; seed < seedCount(100); ++seed) {
            const Network network = compiledPlant(randomNetwork(seed));
            const View view = randomView(network, seed);
            const std::string expected = summary(checked(network, view));
            QVERIFY2(!expected.starts_with("unknown"), expected.c_str());
            for (const Tuning& tuning : tunings) {
                COMPARE_ON(seed, summary(checked(network, view, {.warnings = false}, tuning)), expected);
            }
        }
    }

    void independentPartsChangeNoAnswer() {
        int sliced = 0;
        for (std::uint32_t seed = 0; seed < seedCount(150); ++seed) {
            // The second process gets events of its own; a joint step, a counter or a mask may still tie it to the
            // first.
            std::string text = reference::randomModel(seed, {.processes = 2,
                                                             .greatestConstant = 3,
                                                             .faultTypes = seed % 4 == 0 ? 2 : 1,
                                                             .integers = seed % 7 == 0,
                                                             .urgency = true,
                                                             .oddClocks = seed % 3 == 0});
            text = std::regex_replace(text, std::regex("(edge:P1:\\w+:\\w+:|P1@)[abc]"), "$1d");
            text = std::regex_replace(text, std::regex(seed % 5 == 0 ? "@@" : "sync:.*"), "");
            const Network network =
                compiledPlant(std::regex_replace(text, std::regex("event:tau"), "event:tau\nevent:d"));
            const View view = seed % 6 == 1
                                  ? View::mask(network, {findSensors(network, {"a", "d"}), findSensors(network, {"b"})})
                                  : View::everything(network);
            const CheckResult parts = checked(network, view);
            const CheckResult whole = checked(network, view, {}, {.slicing = false});
            COMPARE_ON(seed, everything(network, parts), everything(network, whole));
            QCOMPARE(parts.warnings.size(), whole.warnings.size());
            sliced += parts.states < whole.states ? 1 : 0;
        }
        QVERIFY2(sliced > 15, qPrintable(QString::number(sliced)));
    }

    void witnessesDoNotDependOnThreads() {
        for (std::uint32_t seed = 0; seed < seedCount(40); ++seed) {
            const Network network = compiledPlant(randomNetwork(seed));
            const View view = randomView(network, seed);
            const CheckResult alone = checked(network, view);
            const CheckResult shared = checked(network, view, {}, {.parallelBatch = 2}, 3);
            COMPARE_ON(seed, everything(network, shared), everything(network, alone));
            QCOMPARE(shared.states, alone.states);
        }
    }

    void largerConstantsScaleTheDelayAndNotTheWork() {
        const std::regex constant("(x[0-9][<>=]+[1-9])");
        for (std::uint32_t seed = 0; seed < seedCount(60); ++seed) {
            const std::string text =
                reference::randomModel(seed, {.processes = 2, .greatestConstant = 4, .oddClocks = seed % 2 == 0});
            const Network network = compiledPlant(text);
            const CheckResult plain = checked(network, View::everything(network));
            for (const std::string zeros : {"00", "00000000"}) {
                const Network stretched = compiledPlant(std::regex_replace(text, constant, "$01" + zeros));
                const CheckResult result = checked(stretched, View::everything(stretched));
                COMPARE_ON(seed, summary(result), summary(plain) + (plain.delay.value_or(0) > 0 ? zeros : ""));
                QVERIFY(result.states <= (4 * plain.states) + 200);
            }
        }
    }

    void loopsCanBeTakenAgain() {
        int loops = 0;
        for (std::uint32_t seed = 0; seed < seedCount(150); ++seed) {
            const Network network =
                compiledPlant(seed % 2 == 0 ? randomNetwork(seed / 2) : reference::randomModel(seed));
            const View view = randomView(network, seed);
            if (const auto pair = checked(network, view).witness) {
                QVERIFY(pair->loop);
                const ConfusingPair longer = withRounds(network, view, *pair, 40);
                COMPARE_ON(seed, replayFlaw(network, view, longer).value_or(""), "");
                QCOMPARE(longer.loop.value().rounds, 40U);
                QVERIFY(longer.lasts() >= pair->lasts());
                ++loops;
            }
        }
        QVERIFY(loops > 20);
    }
};

FAULTSCOPE_TEST(RandomPlantsTest)
#include "random_plants_test.moc"
