#include "core/diagnosis/explain/cause.h"
#include "core/diagnosis/explain/pruning.h"
#include "core/diagnosis/explain/simplest.h"
#include "core/diagnosis/predict.h"
#include "core/model/specification.h"
#include "tests/core/diagnosis/plants.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

namespace faultscope {

class ExplainTest : public QObject {
    Q_OBJECT

    static std::string sentences(const Cause& cause) {
        std::string text = english(cause.mistaken);
        for (const Message& sentence : cause.why) {
            text += ' ' + english(sentence);
        }
        return text;
    }

    static ConfusingPair witness(const Network& network, const View& view, const CheckOptions& options = {}) {
        Progress progress;
        return checkWithSimplest(network, view, options, progress).witness.value_or(ConfusingPair());
    }

private slots:
    void aTimeFitsBothGuards() {
        const Network network = test::compiledPlant(R"(system:s
event:reply
event:f{fault:}
clock:1:x
process:P
location:P:up{initial: : invariant: x<=5}
location:P:slow{invariant: x<=6}
location:P:done
edge:P:up:slow:f
edge:P:up:done:reply{provided: x>=3}
edge:P:slow:done:reply{provided: x>=4}
)");
        const ConfusingPair pair = witness(network, View::everything(network));
        const Cause cause = causeOf(network, pair);
        QCOMPARE(sentences(cause), "f is mistaken for normal behaviour. The runs part in P, which takes f to slow at "
                                   "time 0. reply at time 4 fits both x ≥ 4 and x ≥ 3.");
        QVERIFY(pair.moves[cause.parting].seen());
    }

    void aWitnessAgainstPredictionSaysWhatIsUnsure() {
        const Network network =
            Network::compile(readModel(test::sourcePath("resources/examples/8-bearing.fscope").toStdString()).model);
        Progress progress;
        const ConfusingPair pair = predict(network, View::everything(network), {.lead = 7}, progress).witness.value();
        QCOMPARE(
            sentences(causeOf(network, pair)),
            "A run about to have seize is mistaken for a healthy one. At time 11 the sensors cannot tell whether "
            "Bearing is in rattling or in sound. One run has seize at time 18, and the other can go on for ever without it.");
    }

    void oneFaultIsMistakenForAnother() {
        const Network network = Network::compile(
            readModel(test::sourcePath("resources/examples/2-pump-and-valve.fscope").toStdString()).model);
        const View view = View::sensors(network, findSensors(network, {"open", "close", "start", "stop", "flow"}));
        const ConfusingPair pair = witness(network, view);
        const Cause cause = causeOf(network, pair);
        QCOMPARE(confusedWithNames(network, pair), std::vector<std::string>{"sticks"});
        QCOMPARE(english(cause.mistaken), "burns is mistaken for sticks.");
        QVERIFY(english(cause.why.back()).ends_with("fits both Pump.dead and Pump.off."));
        QCOMPARE(cause.differences, (std::vector{Difference::Fault, Difference::Fault, Difference::None}));
    }

    void theProcessThatDiffersComesFirstAndOtherFaultsGo() {
        // The only loop of the burnt battery is the shortest, so a search meets it first.
        const Network network = test::compiledPlant(R"(system:s
event:low
event:high
event:tick
event:stuck{fault:}
event:worn{fault:}
process:Battery
location:Battery:good{initial:}
location:Battery:busy
location:Battery:burnt
edge:Battery:good:burnt:worn
edge:Battery:burnt:burnt:low
edge:Battery:good:busy:high
edge:Battery:busy:good:tick
process:Relay
location:Relay:free{initial:}
location:Relay:jammed
edge:Relay:free:jammed:stuck
)");
        const auto isWorn = [&](const RunStep& step) { return step.event == network.findEvent("worn"); };
        const ConfusingPair pair = witness(network, View::everything(network));
        QVERIFY(std::ranges::none_of(pair.faultyRun().steps, isWorn));
        const ConfusingPair bounded = witness(network, View::everything(network), {.conditions = {.maxFaults = 2}});
        QVERIFY(bounded.conditions.maxFaults == 2 && std::ranges::none_of(bounded.faultyRun().steps, isWorn));
        const Cause cause = causeOf(network, pair);
        QCOMPARE(cause.order.front(), idAt<ProcessId>(1));
        QCOMPARE(sentences(cause), "stuck is mistaken for normal behaviour. The runs part in Relay, which takes stuck "
                                   "to jammed. In the normal run it stays in free. No sensor sees the difference.");
    }

    void theRunsPartAtTheFaultIfTheNormalOneIsLate() {
        const Network network = test::compiledPlant(R"(system:s
event:leave
event:go{hidden:}
event:stop{fault:}
clock:1:x
process:P
location:P:near{initial:}
location:P:stopped{invariant: x<=1}
location:P:across
location:P:gone
edge:P:near:stopped:stop
edge:P:stopped:across:go
edge:P:near:across:go{provided: x>=5}
edge:P:across:gone:leave
)");
        const ConfusingPair pair = witness(network, View::everything(network));
        QCOMPARE(causeOf(network, pair).parting, pair.faultMove);
    }

    void aViolationHasItsCauseInTheSpecification() {
        const std::string start =
            "system:s\nevent:a\nevent:b{hidden:}\nprocess:P\nlocation:P:l{initial:}\nedge:P:l:l:a\n";
        Model model = readModel(start + "edge:P:l:l:b\n", Format::TChecker).model;
        addSpecification(model, specificationFrom(readModel(start, Format::TChecker).model));
        const ConditionedPlant plant = compileConditioned(model);
        const ConfusingPair pair =
            witness(plant.network, View::everything(plant.network), {.conditions = plant.conditions});
        const Cause cause = causeOf(plant.network, pair);
        QCOMPARE(english(cause.mistaken), "violation is mistaken for normal behaviour.");
        QCOMPARE(cause.order.front(), idAt<ProcessId>(1));
    }

    void aDetourIsPrunedWithItsTime() {
        const Network network = test::compiledPlant(R"(system:s
event:beat
event:f{fault:}
clock:1:x
process:P
location:P:up{initial: : invariant: x<=2}
location:P:down{invariant: x<=2}
edge:P:up:up:beat{provided: x==2 : do: x=0}
edge:P:down:down:beat{provided: x==2 : do: x=0}
edge:P:up:down:f
)");
        const View view = View::everything(network);
        const ConfusingPair direct = witness(network, view, {.delay = 5});
        ConfusingPair detour = direct;
        const auto beat = std::ranges::find_if(direct.moves, &ConfusingPair::Move::seen);
        for (ConfusingPair::Move& move : detour.moves) {
            for (std::optional<RunStep>* step : {&move.faulty, &move.normal}) {
                if (*step) {
                    (*step)->time += 2;
                }
            }
        }
        detour.moves.insert(detour.moves.begin(), {beat->normal, beat->normal});
        detour.end += 2;
        ++detour.faultMove;
        if (detour.loop) {
            ++detour.loop->first;
        }
        QVERIFY(!replayFlaw(network, view, detour));
        Progress progress;
        const ConfusingPair simple = simplest(network, view, detour, {.delay = 5}, progress);
        QCOMPARE(simple.moves.size(), direct.moves.size());
        QVERIFY(simple.end == direct.end);
    }

    void prunedPairsAreStillWitnesses() {
        int shortened = 0;
        for (std::uint32_t seed = 0; seed < 240; ++seed) {
            const Network network = test::compiledPlant(reference::randomModel(
                seed, {.processes = 2, .clocks = seed % 3 == 0 ? 0 : 1, .faultTypes = 2, .urgency = seed % 4 == 0}));
            const View view =
                seed % 5 == 0
                    ? View::observer(network, readObserver(reference::randomObserver(seed, seed % 3 != 0), "o.tck"))
                    : View::sensors(network, findSensors(network, {"a"}));
            const CheckOptions options{.delay = seed % 2 == 0 ? std::optional<std::int64_t>(4) : std::nullopt,
                                       .warnings = false};
            const std::optional<ConfusingPair> found = test::checked(network, view, options).witness;
            if (!found) {
                continue;
            }
            Progress progress;
            const ConfusingPair shorter = pruned(network, view, *found, options.delay, progress);
            shortened += shorter.moves.size() < found->moves.size() ? 1 : 0;
            for (const ConfusingPair& pair : {shorter, simplest(network, view, *found, options, progress)}) {
                const QByteArray which = QByteArray::number(seed);
                QVERIFY2(!replayFlaw(network, view, pair), which);
                QVERIFY2(options.delay ? pair.lasts() > *options.delay : pair.loop.has_value(), which);
                QVERIFY2(!replayFlaw(network, view, withRounds(network, view, pair, 12)), which);
                QVERIFY2(causeOf(network, pair).parting < pair.moves.size(), which);
            }
        }
        QVERIFY(shortened > 10);
    }
};

FAULTSCOPE_TEST(ExplainTest)

} // namespace faultscope

#include "explain_test.moc"
