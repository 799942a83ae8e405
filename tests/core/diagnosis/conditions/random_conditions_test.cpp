#include "core/diagnosis/predict.h"
#include "core/formats/traces/pair_json.h"
#include "core/model/specification.h"
#include "core/sensors/sensor_sets.h"
#include "tests/core/diagnosis/plants.h"
#include "tests/reference/random_models.h"
#include "tests/reference/twin_regions.h"
#include "tests/support/test.h"

#include <random>
#include <regex>
#include <utility>

using namespace faultscope;
using namespace faultscope::test;

namespace {

std::uint32_t seeds(std::uint32_t usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("FAULTSCOPE_SEEDS"));
}

/// A random plant under random conditions, for the engine and for the reference.
struct Trial {
    std::mt19937 random;
    Model model;
    std::optional<reference::SpecificationTable> table;

    Trial(std::uint32_t seed, int clocks, bool closed) : random(seed) {
        std::string text = reference::randomModel(seed, {.processes = chance(3) ? 2 : 1,
                                                         .clocks = clocks,
                                                         .locations = chance(2) ? 2 : 3,
                                                         .faultTypes = chance(3) ? 2 : 1,
                                                         .urgency = chance(3),
                                                         .oddClocks = chance(5)});
        text = closed ? std::regex_replace(text, std::regex("(x\\w*[<>])([0-9])"), "$1=$2") : text;
        model = readModel(text, Format::TChecker).model;
    }

    bool chance(unsigned oneIn) { return random() % oneIn == 0; }

    /// Two states over a and b, or over a and the first fault.
    void specify(bool timed) {
        const Network plant = Network::compile(model);
        const std::string second = chance(4) ? "f0" : "b";
        std::string text = "system:spec\nevent:a\nevent:" + second + (timed ? "\nclock:1:z" : "") +
                           "\nprocess:S\nlocation:S:s0{initial:}\nlocation:S:s1\n";
        table.emplace();
        for (const std::string& name : {std::string("a"), second}) {
            const EventId event = table->events.emplace_back(plant.findEvent(name).value());
            for (int from = 0; from < 2; ++from) {
                if (chance(4)) {
                    continue;
                }
                reference::SpecificationTable::Entry entry{.reset = timed && chance(2), .target = chance(2) ? 0 : 1};
                std::string guard = "1";
                if (timed && chance(2)) {
                    const bool upper = chance(2);
                    entry.guard = {{ClockId{}, upper ? Relation::LessEqual : Relation::GreaterEqual, upper ? 2 : 1}};
                    guard = upper ? "z<=2" : "z>=1";
                }
                text += "edge:S:s" + std::to_string(from) + ":s" + std::to_string(entry.target) + ':' + name +
                        "{provided: " + guard + (entry.reset ? " : do: z=0" : "") + "}\n";
                table->entries.emplace(std::pair(from, event), entry);
            }
        }
        addSpecification(model, specificationFrom(readModel(text, Format::TChecker).model));
    }

    /// Random faults mostly come out of the blue. This one comes at the end of a way that cannot be left.
    void addDoomedWay(bool timed) {
        Automaton& automaton = model.automata.front();
        auto id = static_cast<std::uint32_t>(automaton.freshId());
        ItemId from = automaton.locations[random() % 2].id;
        const auto bound = [&](const char* relation, unsigned least) {
            return Label{timed ? "x0" + std::string(relation) + std::to_string(least + (random() % 3)) : ""};
        };
        for (const char* event :
             {chance(2) ? "a" : "b", chance(2) ? "c" : "tau", chance(2) ? "a" : "c", "tau", "end"}) {
            const ItemId to{id++};
            automaton.locations.push_back(
                {.id = to, .name = {"doomed" + std::to_string(id)}, .invariant = bound("<=", 2)});
            automaton.edges.push_back({.id = ItemId{id++},
                                       .source = std::exchange(from, to),
                                       .target = to,
                                       .event = {event},
                                       .guard = bound(chance(2) ? ">" : ">=", 0),
                                       .update = {timed && !chance(3) ? "x0 = 0" : ""}});
        }
        model.events.push_back({.name = "end", .kind = EventKind::Fault});
    }

    void addBounds() {
        model.conditions.failingSensors = chance(3) ? 1 + static_cast<int>(chance(4)) : 0;
        model.conditions.maxFaults = chance(3) ? static_cast<int>(random() % 3) : -1;
    }

    void addIndicators() {
        if (chance(3)) {
            model.conditions.indicators = {{chance(2) ? "a" : "c", ""}};
            model.conditions.useIndicators = true;
        }
    }

    View view(const Network& network, std::uint32_t seed, bool observers) const {
        const auto events = [&](const std::vector<std::string>& names) { return findSensors(network, names); };
        if (seed % 5 == 0 && observers) {
            return View::observer(network,
                                  readObserver(reference::randomObserver(seed, !network.logicalTime()), "observer"));
        }
        return seed % 5 == 1   ? View::mask(network, {events({"a", "b"}), events({"c"})})
               : seed % 5 == 2 ? View::sensors(network, events({"a", "c"}))
                               : View::everything(network);
    }

    /// "violation" comes last, so the plant's own types keep their numbers.
    [[nodiscard]] reference::Question question(const ConditionedPlant& plant, std::size_t type) const {
        reference::Question result{plant.conditions, table};
        result.conditions.violation.reset();
        if (plant.network.faultTypes()[type] != "violation") {
            result.type = idAt<FaultTypeId>(type);
        }
        return result;
    }
};

QString labelled(std::uint32_t seed, const std::string& text) {
    return QString("%1: %2").arg(seed).arg(text.c_str());
}

std::string delayText(const reference::LeastDelay& least) {
    return !least.diagnosable ? "never" : (least.attained ? "" : "<") + std::to_string(least.delay);
}

std::string verdictText(const CheckResult& result, std::size_t type) {
    CheckResult one{.stopped = result.stopped};
    static_cast<Verdict&>(one) = result.faults[type];
    return summary(one);
}

/// What is wrong with a witness after a trip through JSON, or after more rounds.
std::string flawOf(const Network& network, const View& view, const std::optional<ConfusingPair>& pair) {
    if (!pair) {
        return "";
    }
    const std::string text = pairToJson(network, *pair);
    const ConfusingPair stored = pairFromJson(network, text);
    return pairToJson(network, stored) != text
               ? "changed by JSON"
               : replayFlaw(network, view, stored).value_or("") +
                     replayFlaw(network, view, withRounds(network, view, stored, 9)).value_or("");
}

} // namespace

class RandomConditionsTest : public QObject {
    Q_OBJECT

private slots:
    void combinedConditionsMatchTheRegionGraph() {
        std::map<std::string, int> seen;
        for (std::uint32_t seed = 0; seed < seeds(200); ++seed) {
            Trial trial(seed, seed % 3 == 0 ? 0 : 1, false);
            trial.addBounds();
            trial.addIndicators();
            if (trial.chance(3)) {
                trial.model.conditions.sites = {{"a", "b"}, {trial.chance(2) ? "b" : "c", "c"}};
                trial.model.conditions.sites.resize(seed % 12 == 0 ? 3 : 2, {"a"});
            }
            if (trial.chance(2)) {
                trial.specify(seed % 3 == 1);
            }
            const Network bare = Network::compile(trial.model);
            const ConditionedPlant plant = compileConditioned(trial.model);
            const View view = trial.view(plant.network, seed, true);
            const CheckResult result = checked(plant.network, view, {.horizon = 7, .conditions = plant.conditions});
            for (std::size_t type = 0; type < result.faults.size(); ++type) {
                QCOMPARE(labelled(seed, flawOf(plant.network, view, result.faults[type].witness)), labelled(seed, ""));
                if (const auto expected = reference::leastDelay(bare, view, trial.question(plant, type), 3000)) {
                    QCOMPARE(labelled(seed, verdictText(result, type)), labelled(seed, delayText(*expected)));
                    ++seen[!expected->diagnosable ? "never" : expected->delay > 0 ? "late" : "at once"];
                }
            }
        }
        QVERIFY2(seen["never"] > 50 && seen["late"] > 30, qPrintable(QString::number(seen["late"])));
    }

    // Pairs on a grid are all that there are if no bound is strict, and some of them otherwise.
    void latencyMatchesTheGrid() {
        int bounded = 0;
        for (std::uint32_t seed = 0; seed < seeds(200); ++seed) {
            const bool closed = seed % 3 != 0;
            Trial trial(seed, 1, closed);
            trial.model.conditions.latency = std::array{"1", "1/2", "2", "3/2"}[trial.random() % 4];
            if (trial.chance(2)) {
                trial.addBounds();
                trial.addIndicators();
            }
            if (trial.chance(4)) {
                trial.specify(false);
            }
            const Network bare = Network::compile(trial.model);
            const ConditionedPlant plant = compileConditioned(trial.model);
            const View view = trial.view(plant.network, seed, false);
            const CheckResult result = checked(plant.network, view, {.horizon = 7, .conditions = plant.conditions});
            for (std::size_t type = 0; type < result.faults.size(); ++type) {
                const Verdict& verdict = result.faults[type];
                QCOMPARE(labelled(seed, flawOf(plant.network, view, verdict.witness)), labelled(seed, ""));
                QVERIFY2(verdict.diagnosable != Answer::Unknown, qPrintable(labelled(seed, summary(result))));
                reference::Question question = trial.question(plant, type);
                question.refinement = closed ? 1 : 2;
                const auto grid = reference::leastDelay(bare, view, question, 5000);
                if (grid && closed) {
                    QCOMPARE(labelled(seed, verdictText(result, type)), labelled(seed, delayText(*grid)));
                } else if (grid && verdict.delay) {
                    QVERIFY2(grid->diagnosable &&
                                 std::pair(grid->delay, grid->attained) <= std::pair(*verdict.delay, verdict.attained),
                             qPrintable(labelled(seed, "the grid has a longer pair")));
                }
                // A replayed pair shows that no smaller delay would do.
                if (verdict.delay.value_or(0) > 0) {
                    const CheckOptions tighter{.delay = *verdict.delay - 1, .conditions = plant.conditions};
                    const CheckResult shorter = checked(plant.network, view, tighter);
                    QCOMPARE(labelled(seed, verdictText(shorter, type)), labelled(seed, "never"));
                    bounded += grid ? 1 : 0;
                }
            }
        }
        QVERIFY2(bounded > 25, qPrintable(QString::number(bounded)));
    }

    void noOptimisationChangesAnAnswerUnderLatency() {
        for (std::uint32_t seed = 0; seed < seeds(50); ++seed) {
            const Network network = compiledPlant(reference::randomModel(seed, {.processes = 2,
                                                                                .locations = 2,
                                                                                .greatestConstant = 3,
                                                                                .urgency = seed % 3 == 0,
                                                                                .oddClocks = seed % 4 == 1}));
            const View view = View::everything(network);
            const CheckOptions options{.warnings = false, .conditions = {.latency = fraction(1 + (seed % 3), 2)}};
            const std::string expected = summary(checked(network, view, options));
            QVERIFY2(!expected.starts_with("unknown"), qPrintable(labelled(seed, expected)));
            for (const Tuning& tuning : {Tuning{.localTime = false}, Tuning{.symmetry = false, .simulation = false},
                                         Tuning{.vectorised = false, .leastBits = 64, .parallelBatch = 2}}) {
                QCOMPARE(labelled(seed, summary(checked(network, view, options, tuning, 2))), labelled(seed, expected));
            }
        }
    }

    void leadsMatchTheRegionGraph() {
        std::map<int, int> seen;
        for (std::uint32_t seed = 0; seed < seeds(150); ++seed) {
            Trial trial(seed, seed % 3 == 0 ? 0 : 1, false);
            trial.addDoomedWay(seed % 3 != 0);
            if (trial.chance(3)) {
                trial.addBounds();
            }
            if (trial.chance(3)) {
                trial.specify(seed % 3 == 1);
            }
            const Network bare = Network::compile(trial.model);
            const ConditionedPlant plant = compileConditioned(trial.model);
            const View view = trial.view(plant.network, seed, true);
            Progress progress({.threads = 1});
            const PredictResult result = predict(plant.network, view, {.conditions = plant.conditions}, progress);
            QVERIFY2(!result.stopped, qPrintable(labelled(seed, english(result.stopped.value_or(Message{})))));
            for (std::size_t type = 0; type < result.faults.size(); ++type) {
                const Prediction& found = result.faults[type];
                QCOMPARE(labelled(seed, flawOf(plant.network, view, found.witness)), labelled(seed, ""));
                if (const auto expected = reference::greatestLead(bare, view, trial.question(plant, type), 3000)) {
                    const std::int64_t lead =
                        found.predictable == Answer::No ? -1 : found.lead.value_or(reference::anyLead);
                    QCOMPARE(labelled(seed, std::to_string(lead)), labelled(seed, std::to_string(*expected)));
                    ++seen[*expected == reference::anyLead ? 1 : std::min(*expected, 0)];
                }
            }
        }
        QVERIFY2(seen[-1] > 50 && seen[0] > 15 && seen[1] > 10, qPrintable(QString::number(seen[0])));
    }

    void minimalSensorSetsAreThoseThatCheckAccepts() {
        int some = 0;
        for (std::uint32_t seed = 0; seed < seeds(80); ++seed) {
            Trial trial(seed, seed % 3 == 0 ? 0 : 1, false);
            trial.addBounds();
            trial.addIndicators();
            trial.model.conditions.latency = seed % 3 == 1 ? "1/2" : "";
            if (trial.chance(4)) {
                trial.specify(false);
            }
            const auto [network, conditions, warnings] = compileConditioned(trial.model);
            std::vector<SensorSet> expected;
            for (const unsigned bits : {0U, 1U, 2U, 4U, 3U, 5U, 6U, 7U}) {
                SensorSet set;
                for (unsigned k = 0; k < 3; ++k) {
                    if (((bits >> k) & 1U) != 0) {
                        set.push_back(network.observableEvents().at(k));
                    }
                }
                if (std::ranges::none_of(
                        expected, [&set](const SensorSet& known) { return std::ranges::includes(set, known); }) &&
                    checked(network, View::sensors(network, set), {.conditions = conditions}).diagnosable ==
                        Answer::Yes) {
                    expected.push_back(set);
                }
            }
            Progress progress({.threads = 1});
            const SensorResult found = findSensorSets(network, {.all = true, .conditions = conditions}, progress);
            QVERIFY2(found.minimalSets == expected, qPrintable(labelled(seed, "other sets")));
            some += !expected.empty() && !expected.front().empty() ? 1 : 0;
        }
        QVERIFY2(some > 2, qPrintable(QString::number(some)));
    }
};

FAULTSCOPE_TEST(RandomConditionsTest)
#include "random_conditions_test.moc"
