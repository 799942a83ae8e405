#include "core/diagnosis/check.h"
#include "core/diagnosis/monitor.h"
#include "core/simulation/simulation.h"
#include "tests/core/monitor/late_regions.h"
#include "tests/core/monitor/plants.h"
#include "tests/reference/families.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <vector>

using namespace faultscope;
using namespace faultscope::test;

namespace {

constexpr FaultTypeId firstFault{};
constexpr MonitorOptions::Foresight foresee = MonitorOptions::Foresight::Always;

/// FAULTSCOPE_SEEDS=100 tries a hundred times as many models.
std::uint32_t lateSeeds(std::uint32_t usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("FAULTSCOPE_SEEDS"));
}

/// Its steps come at multiples of 1/parts, often right on a bound or as near to a strict one as that allows.
Simulation runOnGrid(const Network& network, std::mt19937_64& random, int parts, int attempts) {
    Simulation simulation(network, View::everything(network));
    for (int attempt = 0; attempt < attempts && !simulation.options().empty(); ++attempt) {
        const std::vector<Simulation::Option> options = simulation.options();
        const Simulation::Option& option = options[random() % options.size()];
        const Rational offset = fraction(static_cast<std::int64_t>(random() % 3), parts);
        const Rational delay = option.delays.highest && random() % 2 == 0 ? Rational(*option.delays.highest - offset)
                                                                          : Rational(option.delays.lowest + offset);
        if (option.delays.contains(delay) && !option.failure) {
            simulation.take(option, delay);
        }
    }
    return simulation;
}

/// The seen events in their order, each late by a multiple of 1/parts up to the latency, often by none or all of it.
std::vector<LogEntry> lateLog(const Run& run, const View& view, const Rational& latency, int parts,
                              std::mt19937_64& random) {
    std::vector<LogEntry> log;
    for (const RunStep& step : run.steps) {
        if (view.states[0].symbol(step.event) != View::unseen) {
            const Rational late = fraction(static_cast<std::int64_t>(random() % (3 * parts)) - (parts / 2), parts);
            const Rational stamp = step.time + std::clamp<Rational>(late, 0, latency);
            log.push_back({log.empty() ? stamp : std::max(stamp, log.back().time), step.event});
        }
    }
    return log;
}

/// Rows at most three halves apart, with the events since the row before in another order.
std::vector<LogEntry> sampledLog(const std::vector<LogEntry>& events, std::mt19937_64& random) {
    std::vector<LogEntry> rows;
    Rational time;
    for (auto next = events.begin(); next != events.end();) {
        time += fraction(static_cast<std::int64_t>(random() % 4), 2);
        LogEntry& row = rows.emplace_back(LogEntry{.time = time, .sampled = true});
        for (; next != events.end() && next->time <= time && row.changes.size() < 3; ++next) {
            row.changes.insert(row.changes.begin(), next->event);
        }
    }
    return rows;
}

int halvesIn(const Rational& time) {
    return static_cast<int>(mpz_class(2 * time).get_si());
}

/// Also counts the outlooks that came up.
void compareWithLateRegions(const Network& network, const View& view, const MonitorOptions& options,
                            const std::vector<LogEntry>& log, std::set<std::pair<Diagnosis, bool>>& met) {
    Progress progress;
    Monitor monitor(network, view, options, progress);
    LateRegions expected(network, view.states[0], firstFault, halvesIn(options.latency), options.running);
    for (const LogEntry& entry : log) {
        monitor.observe(entry);
        if (entry.sampled) {
            expected.sample(halvesIn(entry.time), entry.changes);
        } else {
            expected.observe(halvesIn(entry.time), entry.event);
        }
        QCOMPARE(monitor.diagnosis(firstFault), expected.diagnosis());
        QCOMPARE(monitor.foreseen(firstFault), expected.foreseen());
        QVERIFY(monitor.possibleLocations() == expected.locations());
        met.emplace(expected.diagnosis(), expected.foreseen());
    }
    QVERIFY(monitor.alarm(firstFault) == expected.alarm());
    QVERIFY(monitor.firstForeseen(firstFault) == expected.firstForeseen());
}

/// Both fit at 1 exactly when the bounds are weak.
std::string edgeOf(const std::string& healthy) {
    return "system:s\nevent:a\nevent:f{fault:}\nclock:1:x\nprocess:P\nlocation:P:well{initial: : invariant: " +
           healthy +
           "}\nlocation:P:ill\nlocation:P:over\nedge:P:well:over:a\nedge:P:well:ill:f\nedge:P:ill:over:a{provided: x>1}\n";
}

std::string expectedIn(const Network& network, const Monitor& monitor) {
    std::string text;
    for (const ExpectedEvent& one : monitor.expected()) {
        text += network.events()[index(one.event)].name + (one.fromExcluded ? '(' : '[') + toString(one.from) + ',' +
                (one.mayGoOn ? "..." : toString(one.to)) + (one.toExcluded ? ')' : ']');
    }
    return text;
}

} // namespace

class LateLogsTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithRegions() {
        std::set<std::pair<Diagnosis, bool>> met;
        for (std::uint32_t seed = 0; seed < lateSeeds(96); ++seed) {
            const Network network = plantOf(reference::randomModel(seed, {.processes = seed % 7 == 0 ? 2 : 1,
                                                                          .greatestConstant = seed % 7 == 0 ? 1 : 2,
                                                                          .urgency = seed % 5 == 0,
                                                                          .oddClocks = seed % 11 == 0}));
            if (Simulation::starts(network).empty()) {
                continue;
            }
            std::mt19937_64 random(seed);
            const std::vector<EventId>& events = network.observableEvents();
            const View view =
                random() % 3 == 0 ? View::mask(network, {{events[0], events[1]}}) : View::everything(network);
            const MonitorOptions options{fraction(seed % 3, 2), seed % 4 == 3, foresee, true};
            // One log in eight is later than it may be.
            std::vector<LogEntry> log = lateLog(runOnGrid(network, random, 2, 12).run(), view,
                                                random() % 8 == 0 ? Rational(2) : options.latency, 2, random);
            const bool sampled = random() % 2 == 0;
            log = sampled ? sampledLog(log, random) : log;
            log.push_back({.time = (log.empty() ? Rational() : log.back().time) + 3, .sampled = sampled});
            compareWithLateRegions(network, view, options, log, met);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString::number(seed)));
        }
        QCOMPARE(met.size(), 6U);
    }

    void alarmsAreNeverFalseNorLaterThanPromised() {
        constexpr int parts = 12;
        int promises = 0;
        for (std::uint32_t seed = 0; seed < lateSeeds(120); ++seed) {
            const Network network =
                plantOf(reference::randomModel(seed, {.greatestConstant = 3, .urgency = seed % 4 == 0}));
            const View view = View::everything(network);
            const Rational latency = fraction(1 + (seed % 4), 3);
            Progress progress;
            const CheckResult promise =
                check(network, view, {.warnings = false, .conditions = {.latency = latency}}, progress);
            std::mt19937_64 random(seed);
            for (int round = 0; round < 6 && !Simulation::starts(network).empty(); ++round) {
                Simulation simulation = runOnGrid(network, random, parts, 30);
                if (simulation.waits().contains(9)) {
                    simulation.wait(9);
                }
                const Run& run = simulation.run();
                Monitor monitor(network, view, {.latency = latency}, progress);
                for (const LogEntry& entry : lateLog(run, view, latency, parts, random)) {
                    if (entry.time <= run.end) {
                        monitor.observe(entry);
                    }
                }
                monitor.waitUntil(run.end);
                const auto fault = std::ranges::find_if(
                    run.steps, [&](const RunStep& step) { return network.faultTypeOf(step.event) == firstFault; });
                const std::optional<Rational>& alarm = monitor.alarm(firstFault);
                const QByteArray where = QByteArray::number(seed);
                QVERIFY2(!monitor.impossibleSince(), where);
                QVERIFY2(!alarm || (fault != run.steps.end() && fault->time <= *alarm), where);
                if (promise.delay && fault != run.steps.end() && run.end > fault->time + *promise.delay) {
                    QVERIFY2(alarm && *alarm <= fault->time + *promise.delay, where);
                    ++promises;
                }
            }
        }
        QVERIFY2(promises >= 20, QByteArray::number(promises));
    }

    void strictBoundsCount() {
        for (const auto& [bound, verdict] : {std::pair{"x<=1", Diagnosis::Uncertain}, {"x<1", Diagnosis::Faulty}}) {
            const Network network = plantOf(edgeOf(bound));
            Progress progress;
            Monitor monitor(network, View::everything(network), {.latency = fraction(1, 3)}, progress);
            monitor.observe({fraction(4, 3), network.observableEvents()[0]});
            QCOMPARE(monitor.diagnosis(firstFault), verdict);
        }
    }

    void aMisfitSaysWhatWasDueAndCanBeLeftBehind() {
        const Network network = plantOf(pump);
        const EventId beat = network.observableEvents()[0];
        Progress progress;
        Monitor monitor(network, View::everything(network), {.latency = fraction(1, 4)}, progress);
        monitor.observe({2, beat});
        monitor.observe({3, beat});
        QVERIFY(monitor.impossibleSince() == 3);
        QCOMPARE(expectedIn(network, monitor), "beat[4,21/4]Reset(7,...]");
        monitor.resume();
        QVERIFY(!monitor.impossibleSince() && monitor.diagnosis(firstFault) == Diagnosis::Uncertain);
        monitor.waitUntil(10);
        QVERIFY(monitor.alarm(firstFault) == fraction(25, 4));
    }

    void manyChangesInARowAreMergedOrRefused() {
        std::string text = "system:s\nevent:f{fault:}\n";
        for (char axis = 'a'; axis <= 'm'; ++axis) {
            text +=
                QString(
                    "event:on%1\nclock:1:x%1\nprocess:P%1\nlocation:P%1:off{initial:}\nlocation:P%1:on{invariant: x%1<=9}\n"
                    "edge:P%1:off:on:on%1{do: x%1=0}\nedge:P%1:on:off:f{provided: x%1>=8}\n")
                    .arg(axis)
                    .toStdString();
        }
        const Network network = plantOf(text);
        const std::vector<EventId>& events = network.observableEvents();
        Progress progress;
        Monitor monitor(network, View::everything(network), progress);
        QCOMPARE(refusal([&] { monitor.observe({.time = 1, .line = 7, .sampled = true, .changes = events}); }),
                 "monitor.many-changes 7:0");
        monitor.observe({.time = 1, .sampled = true, .changes = {events.begin(), events.begin() + 6}});
        QCOMPARE(monitor.diagnosis(firstFault), Diagnosis::Normal);
        QVERIFY2(progress.states() < 200, QByteArray::number(qulonglong{progress.states()})); // There are 720 orders.
    }

    void recurringSilencesAreExploredOnce() {
        const Network network = plantOf(families::fischer(3));
        Progress progress;
        Monitor monitor(network, View::everything(network), progress);
        std::uint64_t warm = 0;
        for (int round = 1; round <= 60; ++round) {
            warm = round == 30 ? progress.states() : warm;
            const std::string process = std::to_string(1 + (round % 3));
            monitor.observe(
                {fraction((round * 3000) + (round % 7), 100), network.findEvent("enter" + process).value()});
            monitor.observe({(round * 30) + 5, network.findEvent("leave" + process).value()});
            QCOMPARE(monitor.diagnosis(firstFault), Diagnosis::Normal);
        }
        QVERIFY(progress.states() - warm < 100);
    }

    void foreseesInLogicalTime() {
        const Network network =
            plantOf("system:s\nevent:a\nevent:b\nevent:f{fault:}\nprocess:P\nlocation:P:ok{initial:}\n"
                    "location:P:worn\nlocation:P:last\nlocation:P:bad\nedge:P:ok:ok:a\nedge:P:ok:worn:b\n"
                    "edge:P:worn:last:a\nedge:P:last:bad:f\nedge:P:bad:bad:a\n");
        const std::vector<EventId>& events = network.observableEvents();
        Progress progress;
        Monitor monitor(network, View::everything(network), {.foresight = foresee}, progress);
        monitor.observe({.sampled = true, .changes = {events[0]}});
        monitor.observe({.event = events[1]});
        QVERIFY(monitor.firstForeseen(firstFault) == 2 && monitor.diagnosis(firstFault) == Diagnosis::Normal);
        monitor.observe({.sampled = true, .changes = {events[0], events[0]}});
        QVERIFY(monitor.alarm(firstFault) == 4 && !monitor.foreseen(firstFault));
        QCOMPARE(refusal([&] { Monitor(network, View::everything(network), {.latency = 1}, progress); }),
                 "latency-logical 0:0");
    }
};

FAULTSCOPE_TEST(LateLogsTest)
#include "late_logs_test.moc"
