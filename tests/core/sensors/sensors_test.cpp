#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "core/sensors/hitting_sets.h"
#include "core/sensors/masks.h"
#include "core/sensors/sensor_sets.h"
#include "tests/reference/families.h"
#include "tests/reference/random_models.h"
#include "tests/reference/twin_regions.h"
#include "tests/support/test.h"

#include <algorithm>
#include <bit>
#include <map>
#include <random>
#include <thread>

using namespace faultscope;

namespace {

using Delay = std::optional<std::int64_t>;

Network plantOf(const std::string& text, bool priced = false) {
    Model model = readModel(text, Format::TChecker).model;
    for (std::size_t i = 0; priced && i < model.events.size(); ++i) {
        model.events[i].rate = static_cast<std::int64_t>((text.size() + (i * 3)) % 5);
    }
    return Network::compile(model);
}

/// With some of its edges given two more events, so that clauses get long enough to be shortened.
Network widePlant(std::uint32_t seed) {
    Model model = readModel(reference::randomModel(seed, {.clocks = static_cast<int>(seed % 2), .locations = 4}),
                            Format::TChecker)
                      .model;
    model.events.push_back({.name = "d", .rate = 2});
    model.events.push_back({.name = "e", .rate = 3});
    std::mt19937 random(seed);
    for (Edge& edge : model.automata[0].edges) {
        if (!edge.event.text.starts_with('f') && random() % 3 == 0) {
            edge.event.text = random() % 2 == 0 ? "d" : "e";
        }
    }
    return Network::compile(model);
}

std::optional<reference::LeastDelay> byRegions(const Network& network, const View& view) {
    return reference::leastDelay(network, view, 3000);
}

std::optional<reference::LeastDelay> byZones(const Network& network, const View& view) {
    Progress progress({.threads = 1});
    const Delay delay = check(network, view, {.warnings = false}, progress).delay;
    return reference::LeastDelay{delay.has_value(), delay.value_or(0)};
}

/// The least delay under every mask of a small plant. Sensor sets are the masks of single events.
using AllMasks = std::map<Mask, Delay>;

std::optional<AllMasks> tryAllMasks(const Network& network, decltype(byZones) judge) {
    std::vector<Mask> masks(1);
    for (const EventId event : network.observableEvents()) {
        for (const Mask& before : std::vector(masks)) {
            for (std::size_t into = 0; into < before.size(); ++into) {
                masks.emplace_back(before)[into].push_back(event);
            }
            masks.emplace_back(before).push_back({event});
        }
    }
    AllMasks delays;
    for (const Mask& mask : masks) {
        const auto found = judge(network, View::mask(network, mask));
        if (!found) {
            return std::nullopt;
        }
        delays[mask] = found->diagnosable ? Delay(found->delay) : std::nullopt;
    }
    return delays;
}

Mask singletons(const SensorSet& sensors) {
    Mask mask;
    for (const EventId event : sensors) {
        mask.push_back({event});
    }
    return mask;
}

bool meets(Delay least, Delay bound) {
    return least && *least <= bound.value_or(*least);
}

/// By size, then by events.
std::vector<SensorSet> workingSets(const AllMasks& all, Delay bound) {
    std::vector<SensorSet> sets;
    for (const auto& [mask, least] : all) {
        SensorSet set(mask.size());
        std::ranges::transform(mask, set.begin(), [](const auto& members) { return members.front(); });
        if (singletons(set) == mask && meets(least, bound)) {
            sets.push_back(set);
        }
    }
    std::ranges::stable_sort(sets, {}, &SensorSet::size);
    return sets;
}

void compareSensors(const Network& network, const AllMasks& all, Delay bound) {
    Progress progress;
    const std::vector<SensorSet> working = workingSets(all, bound);
    const SensorResult result = findSensorSets(network, {.delay = bound, .all = true}, progress);
    QCOMPARE(result.exists, working.empty() ? Answer::No : Answer::Yes);
    QCOMPARE(result.witness.has_value(), working.empty());
    if (working.empty()) {
        return;
    }
    std::vector<SensorSet> minimal;
    std::int64_t leastRate = totalRate(network, working[0]);
    for (const SensorSet& set : working) {
        leastRate = std::min(leastRate, totalRate(network, set));
        if (std::ranges::none_of(minimal, [&](const SensorSet& less) { return std::ranges::includes(set, less); })) {
            minimal.push_back(set);
        }
    }
    QVERIFY(result.minimalSets == minimal);
    QVERIFY(result.optimal && std::ranges::count(minimal, result.sensors) == 1);
    QCOMPARE(result.lowerBound, std::ssize(minimal[0]));

    const SensorResult cheapest = findSensorSets(network, {.delay = bound, .cheapest = true}, progress);
    QVERIFY(cheapest.optimal && std::ranges::count(minimal, cheapest.sensors) == 1);
    QCOMPARE(totalRate(network, cheapest.sensors.value_or(SensorSet())), leastRate);
    QCOMPARE(cheapest.lowerBound, leastRate);
    for (const bool byRate : {false, true}) {
        const SensorResult sized = findSensorSets(network, {.delay = bound, .size = 1, .cheapest = byRate}, progress);
        QCOMPARE(sized.exists, minimal[0].size() <= 1 ? Answer::Yes : Answer::No);
    }
}

void compareMasks(const Network& network, const AllMasks& all, Delay bound) {
    std::optional<std::size_t> least;
    for (const auto& [mask, delay] : all) {
        least = meets(delay, bound) ? std::min(mask.size(), least.value_or(mask.size())) : least;
    }
    Progress progress;
    const MaskResult result = findMask(network, {.delay = bound}, progress);
    QCOMPARE(result.exists, least ? Answer::Yes : Answer::No);
    if (result.classes) {
        QVERIFY(result.optimal && result.classes->size() == least && meets(all.at(*result.classes), bound));
    }
    QCOMPARE(findMask(network, {.delay = bound, .size = 1}, progress).exists == Answer::Yes, least.value_or(2) <= 1);
}

void compareTradeOff(const Network& network, const AllMasks& all) {
    std::map<std::size_t, std::int64_t> bySize;
    for (const SensorSet& set : workingSets(all, std::nullopt)) {
        const std::int64_t delay = all.at(singletons(set)).value_or(0);
        if (bySize.empty() || delay < bySize.rbegin()->second) {
            bySize[set.size()] = delay;
        }
    }
    Progress progress;
    std::map<std::size_t, std::int64_t> found;
    for (const auto& [sensors, delay] : findTradeOff(network, progress).points) {
        QVERIFY(all.at(singletons(sensors)) == delay && found.emplace(sensors.size(), delay).second);
    }
    QVERIFY(found == bySize);
}

} // namespace

class SensorsTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTryingEverything() {
        int diagnosable = 0;
        for (std::uint32_t seed = 0; seed < 140; ++seed) {
            const bool wide = seed >= 90;
            const Network network = wide ? widePlant(seed) : plantOf(reference::randomModel(seed), true);
            if (const std::optional<AllMasks> all = tryAllMasks(network, wide ? byZones : byRegions)) {
                diagnosable += workingSets(*all, std::nullopt).empty() ? 0 : 1;
                for (const Delay bound : {Delay(), Delay(seed % 4)}) {
                    compareSensors(network, *all, bound);
                    compareMasks(network, *all, bound);
                }
                compareTradeOff(network, *all);
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString::number(seed)));
            }
        }
        QVERIFY(diagnosable >= 20);
    }

    void proposalsHaveTheLeastWeight() {
        constexpr unsigned sensors = 9;
        for (std::uint32_t seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            std::vector<std::int64_t> weights(sensors + 1);
            std::generate(weights.begin() + 1, weights.end(), [&] { return 1 + (random() % (1 + seed)); });
            std::vector<Distinctions> clauses;
            std::vector<unsigned> allowed(1U << sensors);
            std::iota(allowed.begin(), allowed.end(), 0U);
            const auto weightOf = [&](unsigned bits) {
                std::int64_t sum = 0;
                for (; bits != 0; bits &= bits - 1) {
                    sum += weights[std::countr_zero(bits) + 1];
                }
                return sum;
            };
            Progress progress;
            HittingSets proposals(weights, clauses, std::nullopt, progress);
            while (clauses.size() < 25) {
                unsigned bits = 0;
                clauses.emplace_back();
                for (auto length = 2 + (random() % 3); length > 0; --length) {
                    clauses.back().push_back({0, static_cast<Sight>(1 + (random() % sensors))});
                    bits |= 1U << (clauses.back().back().second - 1);
                }
                std::erase_if(allowed, [&](unsigned set) { return (set & bits) == 0; });
                unsigned proposed = 0;
                for (const Sight sight : proposals.lightest(10'000).value_or(Partition())) {
                    proposed |= (1U << sight) >> 1U;
                }
                QVERIFY(std::ranges::binary_search(allowed, proposed));
                QCOMPARE(weightOf(proposed), weightOf(std::ranges::min(allowed, {}, weightOf)));
                QCOMPARE(proposals.lowerBound(), weightOf(proposed));
            }
        }
    }

    void answersDoNotDependOnThreads() {
        const Network cover = plantOf(families::cover(5));
        const Network colour = plantOf(families::colour(4));
        Progress one({.threads = 1});
        Progress many({.threads = 4});
        const SensorResult sensors = findSensorSets(cover, {}, one);
        QVERIFY(sensors.optimal && sensors.lowerBound == 12);
        QVERIFY(sensors.sensors == findSensorSets(cover, {}, many).sensors);
        const MaskResult mask = findMask(colour, {}, one);
        QVERIFY(mask.optimal && mask.lowerBound == 4);
        QVERIFY(mask.classes == findMask(colour, {}, many).classes);
        QVERIFY(sensors.checks < 500 && mask.checks < 500);
    }

    void eachSensorHasItsReason() {
        const Network network = plantOf(families::cover(3));
        Progress progress;
        const SensorSet least = findSensorSets(network, {}, progress).sensors.value_or(SensorSet());
        const std::vector<SensorReason> reasons = explainSensors(network, least, std::nullopt, progress).reasons;
        QCOMPARE(reasons.size(), 3U);
        for (const auto& [sensor, pair] : reasons) {
            SensorSet others = least;
            std::erase(others, sensor);
            QVERIFY(pair && !replayFlaw(network, View::sensors(network, others), *pair));
            const SensorSet separating = separatingSensors(network, pair.value_or(ConfusingPair()));
            QVERIFY(separating.size() == 2 && std::ranges::count(separating, sensor) == 1);
        }
        QVERIFY(!explainSensors(network, network.observableEvents(), std::nullopt, progress).reasons.at(0).pair);
    }

    void everySearchWarnsOfAnEmptyVerdict() {
        const std::string start = "system:s\nevent:a\nevent:f{fault:}\nclock:1:x\nprocess:A\nlocation:A:ok{initial:}\n"
                                  "location:A:bad{invariant: x<=2}\nedge:A:ok:ok:a\n";
        for (const auto& [edge, code] : {std::pair("edge:A:ok:bad:f{provided: x>3}\n", "fault-unreachable"),
                                         std::pair("edge:A:ok:bad:f\n", "timelock")}) {
            const Network network = plantOf(start + edge);
            Progress progress;
            QVERIFY(findSensorSets(network, {}, progress).warnings.at(0).is(code));
            QVERIFY(findMask(network, {}, progress).warnings.at(0).is(code));
            QVERIFY(findTradeOff(network, progress).warnings.at(0).is(code));
        }
    }

    void aHardCandidateHoldsNothingUp() {
        for (const std::string& text : {families::drift(5), families::scan(300)}) {
            Progress progress;
            const SensorResult result = findSensorSets(plantOf(text), {}, progress);
            QVERIFY(result.optimal && result.lowerBound > 0);
            QVERIFY2(progress.states() < 2'000'000, qPrintable(QString::number(progress.states())));
        }
    }

    void conditionsReachEveryCheck() {
        int larger = 0;
        for (std::uint32_t seed = 0; seed < 60; ++seed) {
            const Network network = plantOf(reference::randomModel(seed, {.locations = 3}));
            const Conditions conditions = seed % 2 == 0 ? Conditions{.latency = 1} : Conditions{.failingSensors = 1};
            Progress progress({.threads = 1});
            std::optional<std::int64_t> least;
            for (unsigned chosen = 0; chosen < 8; ++chosen) {
                SensorSet set = network.observableEvents();
                std::erase_if(set, [&, bit = 0U](EventId) mutable { return (chosen >> bit++ & 1U) == 0; });
                if (check(network, View::sensors(network, set), {.warnings = false, .conditions = conditions}, progress)
                        .delay) {
                    least = std::min<std::int64_t>(least.value_or(3), std::ssize(set));
                }
            }
            const SensorResult result = findSensorSets(network, {.conditions = conditions}, progress);
            QCOMPARE(result.sensors ? std::ssize(*result.sensors) : -1, least.value_or(-1));
            larger += result.sensors != findSensorSets(network, {}, progress).sensors ? 1 : 0;
        }
        QVERIFY(larger > 3);
    }

    void cancellingKeepsTheBestAndTheBound() {
        const Network network = plantOf(families::cover(6));
        std::stop_source stop;
        Progress whole;
        findSensorSets(plantOf(families::cover(4)), {}, whole);
        Progress progress({}, stop.get_token());
        const std::jthread canceller([&](const std::stop_token& over) {
            while (progress.states() < 4 * whole.states() && !over.stop_requested()) {
                std::this_thread::yield();
            }
            stop.request_stop();
        });
        const SensorResult result = findSensorSets(network, {.all = true}, progress);
        QVERIFY(result.stopped && result.exists == Answer::Yes && result.lowerBound <= 24);
        const View best = View::sensors(network, result.sensors.value_or(SensorSet()));
        QVERIFY(reference::leastDelay(network, best).value_or(reference::LeastDelay()).diagnosable);

        QCOMPARE(findMask(network, {}, progress).exists, Answer::Unknown);
        QCOMPARE(findTradeOff(network, progress).exists, Answer::Unknown);
    }
};

FAULTSCOPE_TEST(SensorsTest)
#include "sensors_test.moc"
