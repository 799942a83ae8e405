#include "core/compile/validation.h"
#include "core/diagnosis/margin.h"
#include "core/diagnosis/predict.h"
#include "core/model/specification.h"
#include "tests/core/diagnosis/plants.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::test;

namespace {

/// A reply comes 1 to 2 after the question or, after the fault, when `late` holds.
Model replying(const std::string& late) {
    return readModel(R"(system:reply
event:ask
event:reply
event:f{fault:}
clock:1:x
process:A
location:A:idle{initial:}
location:A:well{invariant: x<=2}
location:A:slow{invariant: x<=6}
location:A:done
edge:A:idle:well:ask{do: x=0}
edge:A:well:slow:f{provided: x==0}
edge:A:well:done:reply{provided: x>=1}
edge:A:slow:done:reply{provided: )" +
                         late + "}\n",
                     Format::TChecker)
        .model;
}

QString verdictOf(const Model& model) {
    try {
        const ConditionedPlant plant = compileConditioned(model);
        const CheckResult result =
            checked(plant.network, View::chosen(plant.network, model), {.conditions = plant.conditions});
        std::string text = summary(result);
        for (const std::vector<Message>* warnings : {&plant.warnings, &result.warnings}) {
            for (const Message& warning : *warnings) {
                text += std::string(" ") + warning.what.code;
            }
        }
        return QString::fromStdString(text);
    } catch (const Error& error) {
        return error.message().what.code;
    }
}

QString underLatency(Model model, const char* latency) {
    model.conditions.latency = latency;
    return verdictOf(model);
}

/// Of the replies, which are all well.
QString against(const std::string& specification, Format format = Format::TChecker) {
    Model model = replying("x>=4");
    std::erase_if(model.automata[0].edges, [](const Edge& edge) { return edge.event.text == "f"; });
    std::erase_if(model.events, [](const Event& event) { return event.name == "f"; });
    model.view.sensorsOff = {"ask"};
    addSpecification(model, specificationFrom(readModel(specification, format).model));
    return verdictOf(model);
}

} // namespace

class ConditionsTest : public QObject {
    Q_OBJECT

private slots:
    // Both events can be late, so a latency of 1 closes a gap of 2, unless a bound is strict.
    void aStrictBoundDecidesAtTheMargin() {
        QCOMPARE(underLatency(replying("x>=4"), "0.99"), "<4");
        QCOMPARE(underLatency(replying("x>=4"), "1"), "never");
        QCOMPARE(underLatency(replying("x>4"), "1"), "4");
        QCOMPARE(underLatency(replying("x>4"), "1.001"), "never");
    }

    void theMarginComesWithItsCurveAndAPairBeyondIt() {
        const Network network = Network::compile(replying("x>=4"));
        Progress progress;
        MarginResult result =
            findMargin(network, View::everything(network), {.resolution = fraction(1, 4), .curvePoints = 9}, progress);
        QCOMPARE(toString(result.latency), "3/4");
        QVERIFY(!result.atLeast);
        QCOMPARE(toString(result.witness.value().conditions.latency), "1");
        QCOMPARE(result.curve.size(), 4U);
        QCOMPARE(result.curve.front().delay, 2);
        QCOMPARE(result.curve.back().delay, 4);
        result = findMargin(network, View::everything(network), {.delay = 3}, progress);
        QCOMPARE(toString(result.latency), "1/2");
        QCOMPARE(findMargin(network, View::sensors(network, {}), {}, progress).exists, Answer::No);
    }

    // The copies' loops take no time, while the log's time may still move on.
    void aLoopThatOnlyTheLogOutlastsIsNoWitness() {
        const Model model = readModel(R"(system:zeno
event:a
event:f{fault:}
clock:1:x
process:A
location:A:well{initial: : urgent:}
location:A:ill{urgent:}
edge:A:well:well:a
edge:A:well:ill:f
edge:A:ill:ill:a
)",
                                      Format::TChecker)
                                .model;
        QCOMPARE(underLatency(model, "3"), "3 timelock");
    }

    void whatDoesNotGoTogetherIsRefusedByName() {
        Model model = replying("x>=4");
        QCOMPARE(underLatency(model, "-1"), "bad-latency");
        QCOMPARE(underLatency(model, "soon"), "bad-latency");
        QCOMPARE(underLatency(model, "0.00000001"), "bad-latency");
        model.conditions.sites = {{"ask"}, {"reply"}};
        QCOMPARE(underLatency(model, "1"), "latency-sites");
        const ConditionedPlant plant = compileConditioned(model);
        Progress progress;
        QVERIFY_THROWS_EXCEPTION(
            Error, predict(plant.network, View::everything(plant.network), {{}, plant.conditions}, progress));
        model.conditions.sites = {{"ask", "replay"}};
        QCOMPARE(verdictOf(model), "unknown-event");
        model.conditions = {};
        model.observers = {readObserver("system:o\nprocess:O\nlocation:O:l{initial: : observe: ask,reply}\n", "o")};
        model.view = {.kind = ViewChoice::Kind::Observer, .observer = model.observers[0].automaton.name};
        QCOMPARE(underLatency(model, "1"), "latency-observer");
        const std::string untimed = "system:u\nevent:f{fault:}\nprocess:A\nlocation:A:l{initial:}\nedge:A:l:l:f\n";
        QCOMPARE(underLatency(readModel(untimed, Format::TChecker).model, "1"), "latency-logical");
    }

    void onlyAnIndicatorThatCannotFollowIsWorthAWarning() {
        Model model = replying("x>=4");
        model.conditions = {.indicators = {{"reply", "f"}}, .useIndicators = true};
        QCOMPARE(verdictOf(model), "<0");
        model.conditions.indicators = {{"ask", ""}};
        QCOMPARE(verdictOf(model), "<0 indicator-unreachable");
        model.conditions.useIndicators = false;
        QCOMPARE(verdictOf(model), "2");
        model.conditions.maxFaults = 0;
        QCOMPARE(verdictOf(model), "<0 fault-unreachable");
    }

    void aSpecificationMayHaveInvariantsIntegersAndChannels() {
        const std::string start =
            "system:s\nevent:ask\nevent:reply\nclock:1:y\nint:1:0:1:0:n\nprocess:S\nlocation:S:a{initial:}\n";
        const std::string edges = "edge:S:a:b:ask{do: y=0}\nedge:S:b:a:reply{provided: n==0 : do: n=1}\n";
        QCOMPARE(against(start + "location:S:b{invariant: y<=2}\n" + edges), "<0 fault-unreachable");
        QCOMPARE(against(start + "location:S:b{invariant: y<2}\n" + edges), "never");
        QCOMPARE(against(R"(<nta><declaration>chan ask; broadcast chan reply;</declaration><template><name>S</name>
            <location id="a"/><init ref="a"/><transition><source ref="a"/><target ref="a"/>
            <label kind="synchronisation">ask?</label></transition></template><system>system S;</system></nta>)",
                         Format::Uppaal),
                 "<0");
    }

    void aSpecificationsMistakesAreNamed() {
        const std::string start =
            "system:s\nevent:ask\nevent:aks\nevent:tau\nprocess:S\nlocation:S:a{initial:}\nlocation:S:b\n";
        QCOMPARE(against(start + "edge:S:a:a:ask\nedge:S:a:b:ask\n"), "specification-overlap");
        QCOMPARE(against(start + "edge:S:a:b:tau\n"), "specification-silent");
        QCOMPARE(against(start + "location:S:c{urgent:}\n"), "specification-urgent");
        QCOMPARE(against(start + "location:S:c{initial:}\n"), "specification-initial");
        QVERIFY(against(start + "edge:S:a:a:aks\n").contains("specification-event"));
        QVERIFY_THROWS_EXCEPTION(Error, against(start + "process:T\nlocation:T:a{initial:}\n"));

        Model model = replying("x>=4");
        addSpecification(
            model, specificationFrom(readModel(start + "edge:S:a:a:ask\nedge:S:a:b:ask\n", Format::TChecker).model));
        const std::vector<Problem> problems = validate(model);
        QVERIFY(!problems.empty() && problems.front().message.is("specification-overlap"));
        QCOMPARE(problems.front().message.place.item, model.observers[0].automaton.edges[1].id);
    }

    void theLeadIsLessThanTheTimeToTheFaultUnlessThatIsStrict() {
        const auto leadOf = [](const std::string& guard) {
            const Network network = compiledPlant(
                "system:p\nevent:warn\nevent:f{fault:}\nclock:1:x\nprocess:A\nlocation:A:well{initial:}\n"
                "location:A:doomed{invariant: x<=1000}\nlocation:A:ill\nedge:A:well:doomed:warn{do: x=0}\n"
                "edge:A:doomed:ill:f{provided: " +
                guard + "}\n");
            Progress progress;
            const PredictResult result = predict(network, View::everything(network), {}, progress);
            return result.predictable == Answer::Yes ? result.lead.value_or(-2) : -1;
        };
        QCOMPARE(leadOf("x>=700"), 699);
        QCOMPARE(leadOf("x>700"), 700);
        QCOMPARE(leadOf("x>=0"), -1);
        QCOMPARE(leadOf("x>1000"), -2);
    }
};

FAULTSCOPE_TEST(ConditionsTest)
#include "conditions_test.moc"
