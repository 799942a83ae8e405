#include "core/diagnosis/strategy/checker.h"
#include "core/explore/run.h"
#include "tests/core/diagnosis/plants.h"
#include "tests/reference/families.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

#include <numeric>
#include <random>
#include <utility>

using namespace faultscope;
using namespace faultscope::test;

namespace {

/// Unlike the operands of +, these are drawn in their order by every compiler.
std::string inOrder(std::initializer_list<std::string> parts) {
    return std::accumulate(parts.begin(), parts.end(), std::string());
}

/// Three automata with every way to depend on each other, and variables that are dead or unused.
class TangledNetwork {
public:
    enum class Time : std::uint8_t { Logical, Dense, Scanned };

    /// Odd seeds add alternatives in guards, assertions, branch points and a vector; every fourth also differences.
    TangledNetwork(std::uint32_t seed, Time time)
        : random_(seed), time_(time), forms_(seed % 2 == 1), differences_(seed % 4 == 3) {}

    Network network() {
        std::vector<AutomatonSketch> automata{automaton(0), automaton(1), automaton(2)};
        AutomatonSketch& first = automata[0];
        first.locations.insert(first.locations.end(),
                               {"F" + invariant(0), "G" + (pick(3) == 0 ? "" : invariant(0)), "H"});
        first.edges.push_back(inOrder({oneOf({"A", "B", "C"}), ">F f", labels(0, false)}));
        first.edges.push_back(
            inOrder({"F>G ", oneOf({"a", "tau", "tau", "b!", "c!"}), pick(2) == 0 ? "" : labels(0, false)}));
        first.edges.push_back(inOrder({"G>", oneOf({"A", "H", "H"}), oneOf({" alarm", " alarm", " a", " tau"})}));
        if (time_ == Time::Scanned) {
            automata[2] = {"P2", {"A; t <= " + oneOf({"1", "1", "2"})}, {"A>A b!; t >= 1; t = 0"}};
        }
        const auto own = [](const char* name) {
            return Event{.name = name, .synchronisation = Synchronisation::Independent};
        };
        Model model = sketch(
            std::string(time_ == Time::Logical ? "" : "clock x0, x1, x2, t; ") +
                "chan c, d[2]; urgent chan u; broadcast chan b; int[0,1] v; int[0,2] count, own0, own1, own2;",
            automata, {own("a"), own("e"), own("alarm"), {.name = "s"}, {.name = "f", .kind = EventKind::Fault}});
        if (forms_) {
            model.vectors.push_back({{{"P1", "e", pick(3) == 0}, {"P0", "e"}}});
            addBranchPoint(model.automata[pick(2)]);
        }
        return Network::compile(model);
    }

    /// Each kind alone, and some together.
    Conditions conditions(const Network& network) {
        Conditions made;
        while (made.plain()) {
            if (time_ != Time::Logical && pick(3) == 0) {
                made.latency = fraction(1 + pick(3), 2);
            } else if (pick(4) == 0) {
                made.sites.resize(2);
                for (const EventId event : network.observableEvents()) {
                    made.sites[pick(2)].push_back(event);
                }
            }
            made.failingSensors = pick(4) == 0 ? 1 : 0;
            made.maxFaults = pick(4) == 0 ? std::optional<int>(pick(3)) : std::nullopt;
            if (pick(6) == 0) {
                made.indicators = {{network.findEvent(oneOf({"a", "e"})).value()}};
            }
        }
        return made;
    }

    View view(const Network& network) {
        std::vector<std::vector<EventId>> classes(3);
        const std::uint32_t hiding = pick(4);
        for (const EventId event : network.observableEvents()) {
            if (pick(3) >= hiding || (hiding < 3 && network.events()[index(event)].name == "alarm")) {
                (pick(4) == 0 ? classes[pick(3)] : classes.emplace_back()).push_back(event);
            }
        }
        std::erase(classes, std::vector<EventId>());
        return View::mask(network, classes);
    }

private:
    std::uint32_t pick(std::size_t count) { return static_cast<std::uint32_t>(random_() % count); }
    std::string oneOf(const std::vector<std::string>& texts) { return texts[pick(texts.size())]; }
    std::string constant() { return std::to_string((1 + pick(3)) * (time_ == Time::Scanned ? 16 : 1)); }

    std::string invariant(int p) {
        if (time_ == Time::Logical) {
            return "";
        }
        const std::string relation = oneOf({" <= ", " <= ", " < "});
        return "; x" + std::to_string(p) + relation + constant();
    }

    std::string labels(int p, bool urgent) {
        const std::string own = "own" + std::to_string(p);
        std::string guard = oneOf({"true", "true", "true", "v == 0", "v == 1", own + " < 2"});
        if (time_ != Time::Logical && !urgent && pick(2) == 0) {
            guard += " && x" + std::to_string(pick(6) == 0 ? pick(2) : p);
            guard += oneOf({" >= ", " >= ", " > ", " <= "});
            guard += constant();
            if (differences_ && pick(2) == 0) {
                guard += inOrder({" && x", std::to_string(p), " - x", std::to_string((p + 1) % 3),
                                  oneOf({" <= ", " > "}), constant()});
            } else if (forms_ && pick(3) == 0) {
                guard += inOrder({" || x", std::to_string(p), oneOf({" < ", " != "}), constant()});
            }
        }
        std::string update =
            oneOf({"v = 1 - v", "v = 0", own + " = v + 1", own + " = 0", "count = (count + 1) % 3", "count = v"});
        update += time_ != Time::Logical && pick(4) != 0 ? ", x" + std::to_string(p) + " = 0" : "";
        update += forms_ && pick(6) == 0 ? ", assert(" + own + " <= 2)" : "";
        return "; " + guard + "; " + update;
    }

    /// On its last edge, with a weight that reads a variable.
    void addBranchPoint(Automaton& made) {
        const ItemId point = made.freshId();
        made.locations.push_back({.id = point, .name = {"fork"}, .branchPoint = true});
        const ItemId target = std::exchange(made.edges.back().target, point);
        made.edges.push_back({.id = made.freshId(), .source = point, .target = target, .update = {"count = 1"}});
        made.edges.push_back({.id = made.freshId(),
                              .source = point,
                              .target = made.locations[2].id,
                              .update = {oneOf({"v = 1", "count = 0"})},
                              .weight = {oneOf({"v", "2 - count"})}});
    }

    AutomatonSketch automaton(int p) {
        AutomatonSketch made{"P" + std::to_string(p)};
        for (const char* name : {"A", "B", "C"}) {
            made.locations.push_back((*name == 'C' ? oneOf({"", "", "", "!", "^"}) : "") + name);
            made.locations.back() += pick(3) == 0 ? invariant(p) : "";
        }
        // A way out of a deadline, or most networks would end in a timelock.
        for (const char* loop : {"A>A tau; x", "B>B tau; x"}) {
            if (time_ != Time::Logical && pick(3) != 0) {
                made.edges.push_back(loop + std::to_string(p) + " = 0");
            }
        }
        for (const char* ends : {"A>B ", "B>C ", "C>A ", "B>A ", "A>C "}) {
            const std::string event =
                pick(5) < 2 ? oneOf({"tau", "a", "e"})
                            : oneOf({"s", "c!", "c?", "d[v]!", "d[v]?", "d[0]?", "u!", "u?", "b!", "b?", "b?"});
            made.edges.push_back(ends + event + labels(p, event[0] == 'u'));
        }
        return made;
    }

    std::mt19937 random_;
    Time time_;
    bool forms_;
    bool differences_;
};

using Switch = bool Tuning::*;

/// Each switch alone, and all together, must give the least delay and must not accept a shorter one.
void compareOnSeeds(TangledNetwork::Time time, std::uint32_t seeds, const std::vector<Switch>& switches,
                    bool conditioned = false) {
    std::uint32_t bounded = 0;
    std::uint32_t endless = 0;
    for (std::uint32_t seed = 0; seed < seedCount(seeds); ++seed) {
        TangledNetwork maker(seed, time);
        const Network network = maker.network();
        const Conditions conditions = conditioned ? maker.conditions(network) : Conditions();
        const View view = conditions.sites.empty() ? maker.view(network) : View::everything(network);
        Progress progress({.threads = 1});
        const CheckResult plain = Checker(network, withoutShortcuts(), progress)
                                      .check(view, {.warnings = false, .conditions = conditions}, {.budget = 10'000});
        if (plain.diagnosable == Answer::Unknown) {
            continue;
        }
        std::vector<Tuning> tunings(switches.size(), withoutShortcuts());
        tunings.emplace_back().mostUnboxed = 0;
        for (std::size_t k = 0; k < tunings.size(); ++k) {
            tunings[k].headStart = 0;
            if (k < switches.size()) {
                tunings[k].*switches[k] = true;
            }
            const auto answer = [&](std::optional<std::int64_t> delay) {
                return summary(
                    checked(network, view, {.delay = delay, .warnings = false, .conditions = conditions}, tunings[k]));
            };
            const std::string where = "seed " + std::to_string(seed) + ", tuning " + std::to_string(k) + ": ";
            QCOMPARE(where + answer({}), where + summary(plain));
            if (plain.delay != 0) {
                QCOMPARE(where + answer(plain.delay.value_or(60) - 1), where + "never");
            }
        }
        bounded += plain.delay > 0 ? 1 : 0;
        endless += plain.witness ? 1 : 0;
    }
    QVERIFY2(bounded >= seeds / 20 && endless >= seeds / 30,
             qPrintable(QString("%1 bounded, %2 endless").arg(bounded).arg(endless)));
}

CheckResult checkedFamily(const std::string& text, const std::vector<std::string>& sensors, const Tuning& tuning = {}) {
    const Network network = compiledPlant(text);
    return checked(network, View::sensors(network, findSensors(network, sensors)), {}, tuning);
}

Network counterPlant(const std::string& counter, const std::string& tick, const std::string& faultyEvent) {
    return Network::compile(
        sketch("clock x; " + counter,
               {{"P",
                 {"A; x <= 1", "B; x <= 1"},
                 {"A>A a; x == 1; x = 0, " + tick, "A>B f", "B>B " + faultyEvent + "; x == 1; x = 0, " + tick}}},
               {{.name = "a"}, {.name = "b"}, {.name = "f", .kind = EventKind::Fault}}));
}

} // namespace

class ShortcutsTest : public QObject {
    Q_OBJECT

private slots:
    void noneChangesAnAnswerInDenseTime() {
        compareOnSeeds(TangledNetwork::Time::Dense, 60,
                       {&Tuning::unusedVariables, &Tuning::deadVariables, &Tuning::lockStep, &Tuning::oneCopy,
                        &Tuning::normalRun, &Tuning::fewAutomata});
    }

    void noneChangesAnAnswerInLogicalTime() {
        compareOnSeeds(TangledNetwork::Time::Logical, 60,
                       {&Tuning::unusedVariables, &Tuning::deadVariables, &Tuning::equivalentStates, &Tuning::lockStep,
                        &Tuning::oneCopy});
    }

    void noneChangesAnAnswerUnderAScanCycle() {
        compareOnSeeds(TangledNetwork::Time::Scanned, 30, {&Tuning::acceleration, &Tuning::shortCycles});
    }

    void noneChangesAnAnswerUnderConditions() {
        using Time = TangledNetwork::Time;
        compareOnSeeds(Time::Dense, 60, {&Tuning::withoutConditions, &Tuning::oneCopy, &Tuning::fewAutomata}, true);
        compareOnSeeds(Time::Logical, 60, {&Tuning::withoutConditions}, true);
        compareOnSeeds(Time::Scanned, 20, {&Tuning::shortCycles}, true);
    }

    void conditionsHaveShortcutsToo() {
        const Network network = compiledPlant(families::drift(8));
        const View view = View::sensors(network, findSensors(network, {"alarm"}));
        for (const auto& [conditions, delay] :
             {std::pair{Conditions{.maxFaults = 1}, "7"}, {Conditions{.latency = 1}, "8"}}) {
            const CheckResult result = checked(network, view, {.conditions = conditions});
            QCOMPARE(summary(result), delay);
            QVERIFY2(result.states < 100'000, qPrintable(QString::number(result.states)));
        }
    }

    void aShortcutUnderConditionsKeepsTheWarningForAFaultThatCannotHappen() {
        const Network network =
            Network::compile(sketch("clock x;", {{"P", {"A; x <= 1", "B"}, {"A>A a; x = 0", "A>B f; x > 1"}}},
                                    {{.name = "a"}, {.name = "f", .kind = EventKind::Fault}}));
        const CheckResult result =
            checked(network, View::everything(network), {.conditions = {.failingSensors = 1}}, {.headStart = 0});
        QCOMPARE(result.delay, 0);
        QVERIFY(result.warnings.size() == 1 && result.warnings[0].is("fault-unreachable"));
    }

    void oneAutomatonBoundsTheDelayOfMany() {
        const CheckResult result = checkedFamily(families::drift(8), {"alarm"});
        QCOMPARE(summary(result), "7");
        QVERIFY(result.states < 50'000);
    }

    void aSeenEventThatMakesTheFaultInevitableBoundsTheDelay() {
        const Network network =
            Network::compile(sketch("clock x;", {{"P", {"A", "B; x <= 4", "C"}, {"A>B a; x = 0", "B>C f"}}},
                                    {{.name = "a"}, {.name = "f", .kind = EventKind::Fault}}));
        Tuning tuning = withoutShortcuts();
        tuning.oneCopy = true;
        tuning.headStart = 0;
        Progress progress({.threads = 1});
        // No budget is left for the pairs but that of one zone.
        const CheckResult result =
            Checker(network, tuning, progress).check(View::everything(network), {}, {.budget = 1});
        QCOMPARE(summary(result), "4");
    }

    void longerTimersTakeNoMoreZones() {
        for (const std::vector<std::string>& sensors :
             {std::vector<std::string>{"scan", "start", "done"}, {"start", "done"}, {}}) {
            const std::string expected = summary(checkedFamily(families::scan(6), sensors, withoutShortcuts()));
            const CheckResult result = checkedFamily(families::scan(2000), sensors);
            QCOMPARE(summary(result), expected);
            QVERIFY2(result.states < 50'000, qPrintable(QString::number(result.states)));
        }
    }

    void aLoopClosesOnTheVariablesThatWereDropped() {
        const Network network = counterPlant("int[0,4] n;", "n = (n + 1) % 5", "a");
        const ConfusingPair pair = checked(network, View::everything(network)).witness.value();
        QCOMPARE(pair.loop.value().length, 5U);
        QVERIFY(!replayFlaw(network, View::everything(network), pair));
    }

    void aDroppedCounterStillOverflows() {
        for (const char* faultyEvent : {"a", "b"}) {
            const Network network = counterPlant("int[0,40] n;", "n++", faultyEvent);
            try {
                checked(network, View::everything(network));
                QFAIL("no error");
            } catch (const ModelError& error) {
                QCOMPARE(error.run().steps.back().configuration.back(), 40);
            }
        }
    }

    void aMetaCounterIsNoPartOfTheState() {
        const Network network = counterPlant("meta int[0,3] n;", "n++", "b");
        const CheckResult result = checked(network, View::everything(network), {}, withoutShortcuts());
        QCOMPARE(summary(result), "1");
        QVERIFY(result.states < 5);
    }

    void unknownSaysWhatIsProved() {
        const Network network = compiledPlant(families::csma(12));
        std::stop_source stop;
        Progress progress({.threads = 1}, stop.get_token(), [&](const Progress::Report& report) {
            if (report.states > 5000) {
                stop.request_stop();
            }
        });
        const CheckResult result = check(network, View::everything(network), {}, progress);
        QCOMPARE(result.diagnosable, Answer::Unknown);
        QVERIFY(result.states > 1000 && result.delayAtLeast > 0);
        const std::vector<Message>& details = result.stopped.value().details;
        QVERIFY(details.size() == 3 && details[0].is("stopped-after") && details[1].is("delay-at-least"));
        QVERIFY(details[2].is("reduce-automata"));
    }
};

FAULTSCOPE_TEST(ShortcutsTest)
#include "shortcuts_test.moc"
