#include "core/diagnosis/monitor.h"
#include "core/simulation/simulation.h"
#include "tests/core/monitor/plants.h"
#include "tests/reference/families.h"
#include "tests/reference/random_models.h"
#include "tests/reference/regions.h"
#include "tests/support/test.h"

#include <set>
#include <tuple>

using namespace faultscope;
using namespace faultscope::test;

namespace {

/// State estimation on regions, half a time unit at a time.
class RegionMonitor {
public:
    RegionMonitor(const Network& network, const View& view, FaultTypeId fault)
        : network_(network), view_(view), fault_(fault), tick_(network.clocks().size()), space_(ceilings()),
          position_(ViewPosition::initial(view)) {
        for (const Configuration& start : network.initial()) {
            enter({start, false, space_.origin()}, states_);
        }
        states_ = quiet(states_, 0);
    }

    /// The verdicts within the next half unit and at its end.
    std::pair<Diagnosis, Diagnosis> waitHalf() {
        States within;
        const States passing = quiet(std::exchange(states_, {}), 2);
        for (const auto& [at, faulted, region] : passing) {
            if (region.halves[tick_] == 1) {
                within.emplace(at, faulted, region);
            } else if (region.halves[tick_] == 2) {
                states_.emplace(at, faulted, space_.set(region, tick_));
            }
        }
        position_.wait(fraction(1, 2));
        return {verdictOf(within), verdict()};
    }

    void see(EventId event) {
        const View::State& before = view_.states[position_.state];
        if (const View::Symbol symbol = position_.see(view_, event); symbol != View::unseen) {
            States next;
            for (const State& state : states_) {
                fire(state, before, symbol, next);
            }
            states_ = quiet(next, 0);
        }
    }

    [[nodiscard]] Diagnosis verdict() const { return verdictOf(states_); }

private:
    using State = std::tuple<Configuration, bool, reference::Region>;
    using States = std::set<State>;

    [[nodiscard]] std::vector<int> ceilings() const {
        std::vector<int> result(tick_, 2 * network_.greatestConstant());
        result.push_back(1);
        return result;
    }

    static Diagnosis verdictOf(const States& states) {
        std::size_t kinds = 0;
        for (const State& state : states) {
            kinds |= std::get<1>(state) ? 2U : 1U;
        }
        return std::array{Diagnosis::Impossible, Diagnosis::Normal, Diagnosis::Faulty, Diagnosis::Uncertain}[kinds];
    }

    void enter(const State& state, States& into) const {
        if (std::get<2>(state).meets(network_.invariant(std::get<0>(state)), 0, 2)) {
            into.insert(state);
        }
    }

    void fire(const State& state, const View::State& seen, View::Symbol symbol, States& into) const {
        const auto& [at, faulted, region] = state;
        for (const Step& step : network_.steps(at).steps) {
            if (seen.symbol(step.event) == symbol && region.meets(step.guard, 0, 2)) {
                enter({step.target, faulted || network_.faultTypeOf(step.event) == fault_,
                       space_.set(region, step.resets, 0, 2)},
                      into);
            }
        }
    }

    [[nodiscard]] States quiet(States states, int horizon) const {
        for (std::vector<State> open(states.begin(), states.end()); !open.empty();) {
            const State state = open.back();
            open.pop_back();
            States next;
            fire(state, view_.states[position_.state], View::unseen, next);
            const auto& [at, faulted, region] = state;
            if (const reference::Region later = space_.next(region);
                !network_.frozen(at) && later.halves[tick_] <= horizon) {
                enter({at, faulted, later}, next);
            }
            std::ranges::copy_if(next, std::back_inserter(open),
                                 [&](const State& s) { return states.insert(s).second; });
        }
        return states;
    }

    const Network& network_;
    const View& view_;
    FaultTypeId fault_;
    std::size_t tick_;
    reference::RegionSpace space_;
    ViewPosition position_;
    States states_;
};

/// A run's events at multiples of a half, now and then with one that may not fit.
std::vector<LogEntry> plausibleLog(const Network& network, std::uint32_t seed) {
    std::mt19937_64 random(seed);
    Simulation simulation(network, View::everything(network));
    std::vector<LogEntry> log;
    for (int attempt = 0; attempt < 14 && !simulation.options().empty(); ++attempt) {
        const std::vector<Simulation::Option> options = simulation.options();
        const Simulation::Option& option = options[random() % options.size()];
        const Rational delay = option.delays.lowest + fraction(static_cast<std::int64_t>(random() % 3), 2);
        if (option.delays.contains(delay) && !option.failure) {
            simulation.take(option, delay);
            log.push_back({simulation.now(), random() % 30 == 0 ? network.observableEvents()[0] : option.event});
        }
    }
    std::erase_if(log, [](const LogEntry& entry) { return entry.event == idleEvent; });
    return log;
}

View someView(const Network& network, std::uint32_t seed) {
    const std::vector<EventId>& events = network.observableEvents();
    if (seed % 3 == 0) {
        return View::observer(network, readObserver(reference::randomObserver(seed, !network.logicalTime()), ""));
    }
    return seed % 3 == 1 ? View::everything(network) : View::mask(network, {{events[0], events[1]}});
}

Diagnosis bandAt(const std::vector<DiagnosisChange>& band, const Rational& time) {
    Diagnosis verdict = band.at(0).diagnosis;
    for (const DiagnosisChange& change : band) {
        verdict = change.time < time ? change.diagnosis : verdict;
    }
    return verdict;
}

void compareWithRegions(const Network& network, const View& view, std::vector<LogEntry> log, std::size_t type,
                        std::set<Diagnosis>& met) {
    Progress progress;
    log.push_back({(log.empty() ? Rational() : log.back().time) + (log.size() % 8 == 0 ? 40 : 5)});
    const LogDiagnosis result = diagnoseLog(network, view, log, std::nullopt, progress);
    const auto fault = idAt<FaultTypeId>(type);
    Monitor withoutListener(network, view, progress);
    RegionMonitor expected(network, view, fault);
    Rational now;
    std::optional<Rational> alarm;
    const auto note = [&](Diagnosis verdict) {
        met.insert(verdict);
        alarm = !alarm && verdict == Diagnosis::Faulty ? now : alarm;
    };
    for (std::size_t i = 0; i < log.size(); ++i) {
        while (!network.logicalTime() && now < log[i].time) {
            const auto [within, atEnd] = expected.waitHalf();
            QCOMPARE(bandAt(result.bands[type], now + fraction(1, 4)), within);
            note(within);
            now += fraction(1, 2);
            note(atEnd);
        }
        now += network.logicalTime() ? 1 : 0;
        expected.see(log[i].event);
        note(expected.verdict());
        withoutListener.observe(log[i]);
        QCOMPARE(result.entries[i].diagnoses[type], expected.verdict());
        QCOMPARE(withoutListener.diagnosis(fault), expected.verdict());
    }
    QVERIFY(result.alarms[type] == alarm && withoutListener.alarm(fault) == alarm);
    QVERIFY(result.impossibleSince == withoutListener.impossibleSince());
}

constexpr FaultTypeId onlyFault{};

} // namespace

class MonitorTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithRegions() {
        std::set<Diagnosis> met;
        for (std::uint32_t seed = 0; seed < 120; ++seed) {
            const Network network = plantOf(reference::randomModel(seed));
            for (std::size_t type = 0; type < network.faultTypes().size() && !Simulation::starts(network).empty();
                 ++type) {
                compareWithRegions(network, someView(network, seed), plausibleLog(network, seed), type, met);
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString::number(seed)));
            }
        }
        QCOMPARE(met.size(), 4U);
    }

    void fineTimesStayExact() {
        const Network network = plantOf(pump);
        Progress progress;
        Monitor monitor(network, View::everything(network), progress);
        Rational time;
        // The least common multiple of these denominators has thousands of digits.
        for (std::int64_t denominator = 1'000'000'000; denominator < 1'000'000'500; ++denominator) {
            time += 2 + fraction(1, denominator);
            monitor.observe({time, network.observableEvents()[0]});
        }
        monitor.waitUntil(time + 3);
        QCOMPARE(monitor.diagnosis(onlyFault), Diagnosis::Uncertain);
        monitor.waitUntil(time + 3 + fraction(1, 1'000'000'000'000'000'000));
        QVERIFY(monitor.alarm(onlyFault) == time + 3);

        const Rational tooFine = monitor.now() + parseRational("0." + std::string(50, '0') + '1').value_or(0);
        QVERIFY(runUntilStopped([&] { monitor.waitUntil(tooFine); }).value_or(Message()).is("monitor.too-fine"));
    }

    void longSilencesAreSkippedInStep() {
        const Network network = plantOf(R"(system:loop
event:a
event:tau
event:f{fault:}
clock:1:x
process:P
location:P:well{initial: : invariant: x<=7}
location:P:ill{invariant: x<=7}
location:P:over
edge:P:well:well:tau{provided: x==7 : do: x=0}
edge:P:well:ill:f
edge:P:ill:ill:tau{provided: x==7 : do: x=0}
edge:P:well:over:a{provided: x==1}
edge:P:ill:over:a{provided: x==2}
)");
        const Rational periods = parseRational('7' + std::string(60, '0')).value_or(0);
        for (const auto& [offset, verdict] :
             {std::pair{1, Diagnosis::Normal}, {2, Diagnosis::Faulty}, {3, Diagnosis::Impossible}}) {
            Progress progress;
            const std::vector<LogEntry> log{{fraction(1, 3)}, {periods + offset, network.observableEvents()[0]}};
            const LogDiagnosis result = diagnoseLog(network, View::everything(network), log, std::nullopt, progress);
            QCOMPARE(result.atEnd[0], verdict);
            QVERIFY(result.firstMisfit == (offset == 3 ? std::optional<std::size_t>(1) : std::nullopt));
            QVERIFY(progress.states() < 10'000);
        }
    }

    void unseenProcessesDoNotHoldUpASilence() {
        const Network network = plantOf(families::heartbeat(3));
        const EventId beat = network.observableEvents()[0];
        Progress progress;
        std::vector<LogEntry> log;
        for (int count = 1; count <= 20; ++count) {
            log.push_back({fraction(101 * count, 10), beat});
        }
        const LogDiagnosis result =
            diagnoseLog(network, View::sensors(network, {beat}), log, Rational(1'000'000'000), progress);
        QVERIFY(result.alarms[0] == 202 + 24 && result.atEnd[0] == Diagnosis::Faulty);
        QVERIFY(progress.states() < 100'000);
    }

    /// Loops without a lower bound make each zone cover the one before, so that they never pile up.
    void anySilenceOfAnyPlantEnds() {
        const Rational ages = fraction(2'000'000'000'000'001, 2);
        for (std::uint32_t seed = 0; seed < 120; ++seed) {
            const Network network = plantOf(reference::randomModel(seed));
            std::stop_source stop;
            Progress progress({}, stop.get_token(), [&](const Progress::Report& report) {
                if (report.states > 200'000) {
                    stop.request_stop();
                }
            });
            Monitor monitor(network, View::sensors(network, {}), progress);
            QVERIFY2(!runUntilStopped([&] { monitor.waitUntil(ages); }), qPrintable(QString::number(seed)));
        }
    }

    void aDiagnoserRaisesItsOwnAlarm() {
        const Network network = plantOf(pump);
        const View view = View::observer(network, readObserver(R"(system:watch{timescale: 2}
event:beat
clock:1:y
process:O
location:O:on{initial: : observe: beat : alarm.stall: y>7}
edge:O:on:on:beat{do: y=0}
)",
                                                               ""));
        Progress progress;
        const std::vector<EventId>& events = network.observableEvents();
        const LogDiagnosis result = diagnoseLog(network, view, {{2, events[0]}, {4, events[1]}}, Rational(9), progress);
        QVERIFY(result.entries[0].seen && !result.entries[1].seen);
        QVERIFY(result.alarms[0] == 5 && result.viewAlarms[0] == fraction(11, 2));
        QCOMPARE(refusal([&] { diagnoseLog(network, view, {{2, events[0]}}, Rational(1), progress); }),
                 "log.backwards 0:0");
    }
};

FAULTSCOPE_TEST(MonitorTest)
#include "monitor_test.moc"
