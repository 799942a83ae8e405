#include "core/network/network.h"
#include "tests/core/formats/probing.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::probing;

namespace {

const std::string tckFrame = "system:s\nevent:a\nclock:1:x\nint:1:-9:99:0:n\nint:3:0:9:1:v\nprocess:P\n"
                             "location:P:l{initial:}\nlocation:P:m\n";

Model withEdge(const std::string& attributes) {
    return readModel(tckFrame + "edge:P:l:m:a{" + attributes + "}", Format::TChecker).model;
}

/// n, v[0], v[1] and v[2] after the edge; empty if it cannot be taken.
std::vector<int> valuesAfter(const std::string& attributes) {
    const Network network = Network::compile(withEdge(attributes));
    const Steps next = network.steps(network.initial().at(0));
    return next.steps.empty() ? std::vector<int>{}
                              : std::vector(next.steps[0].target.begin() + 1, next.steps[0].target.end());
}

std::string tckRefusal(const std::string& line) {
    return refusal(tckFrame + line, Format::TChecker);
}

} // namespace

class TckTest : public QObject {
    Q_OBJECT

private slots:
    void updatesRunInTheOrderOfTheSyncLine() {
        const std::string start = "system:s\nevent:go\nint:1:0:9:0:n\n"
                                  "process:P\nlocation:P:a{initial:}\nlocation:P:b\nedge:P:a:b:go{do: n=n+1}\n"
                                  "process:Q\nlocation:Q:a{initial:}\nedge:Q:a:a:go{do: n=2}\nsync:Q@go:P@go\n";
        const Network network = Network::compile(readModel(start, Format::TChecker).model);
        QCOMPARE(network.steps(network.initial().front()).steps.at(0).target.back(), 3);
        // TChecker takes no two lines with the same parts.
        const Model both = readModel(start + "sync:P@go:Q@go\nsync:Q@go:P@go\n", Format::TChecker).model;
        const std::string written = writeModel(both, Format::TChecker);
        QVERIFY(written.ends_with("\n\nsync:Q@go:P@go\nsync:P@go:Q@go:Order@order\n"));
        QCOMPARE(reachable(readModel(written, Format::TChecker).model), 3U);
    }

    void aWeakPartIsWrittenWithoutGuards() {
        for (const std::string first : {"P@go", "P@go?"}) {
            const Model model =
                readModel(
                    "system:s\nevent:go\nevent:on\nint:1:0:2:0:n\n"
                    "process:P\nlocation:P:a{initial:}\nedge:P:a:a:go{do: n=(n+1)%3}\n"
                    "process:Q\nlocation:Q:a{initial:}\nlocation:Q:b\nedge:Q:a:b:go{provided: n==0}\nedge:Q:b:a:on\n"
                    "sync:Q@go?:" +
                        first + '\n',
                    Format::TChecker)
                    .model;
            const std::string written = writeModel(model, Format::TChecker);
            QCOMPARE(written.find('?'), std::string::npos);
            QCOMPARE(reachable(readModel(written, Format::TChecker).model), reachable(model));
        }
    }

    void readsOurAttributes() {
        const LoadedModel loaded = readModel(sample("press.tck"));
        const Model& model = loaded.model;
        QVERIFY(loaded.notes.empty());
        QCOMPARE(model.note, "A press whose valve can stick.");
        QCOMPARE(model.events[1], (Event{"done", EventKind::Observable, "", Synchronisation::Independent, 2, 1}));
        QCOMPARE(model.events[2].kind, EventKind::Hidden);
        QCOMPARE(model.events[3].faultType, "valve");
        QCOMPARE(model.automata[0].locations[1].position, (Point{180, 0}));
        QCOMPARE(model.automata[0].edges[0].cost.text, "5");
        QCOMPARE(verdicts(model), "valve: 4 attained;");
    }

    void expressionsKeepTCheckersMeaning() {
        QCOMPARE(withEdge("provided: 1<x<=3").automata[0].edges[0].guard.text, "1<x && x<=3");
        QVERIFY(!valuesAfter("provided: !v[0]==2").empty());
        QVERIFY(valuesAfter("provided: n==0 : provided: v[1]==0").empty());
        QCOMPARE(valuesAfter("do: n[0] = 3--v[2]; nop; v[1] = (if n>3 && n<5 then 7 else 8);"),
                 (std::vector{4, 1, 7, 1}));
        QCOMPARE(valuesAfter("do: n=2 : do: n=n*3"), (std::vector{6, 1, 1, 1}));
    }

    void statementsBecomeFunctions() {
        QCOMPARE(valuesAfter("do: local i; while i<3 do v[i]=i+2; local big=100000; n=n+big/50000; i=i+1 end;"
                             "local w[2]; if n==6 then v[0]=w[1] else v[0]=9; x=0 end"),
                 (std::vector{6, 0, 3, 4}));
    }

    void awkwardNames() {
        const LoadedModel loaded =
            readModel("system:a.b\nevent:urgent\nevent:x.y\nint:1:0:1:0:chan\nint:1:0:1:0:chan_\n"
                      "clock:1:urgent\nprocess:for.1{colour: red}\nlocation:for.1:const{initial:}\n"
                      "edge:for.1:const:const:urgent{provided: urgent>1 : do: chan=1}\n"
                      "edge:for.1:const:const:x.y{\n do: chan_=1\n}\n",
                      Format::TChecker);
        QCOMPARE(codes(loaded.notes), "file.renamed file.renamed tck.attribute");
        QCOMPARE(reachable(loaded.model), 4U);
    }

    void mistakesHaveTheirPlace() {
        QCOMPARE(refusal("event:a", Format::TChecker), "1:1 file.expected");
        QCOMPARE(tckRefusal("egde:P:l:m:a"), "9:1 tck.kind");
        QCOMPARE(tckRefusal("edge:P:l:m"), "9:1 tck.shape");
        QCOMPARE(tckRefusal("edge:P:l:k:a"), "9:10 file.undeclared");
        QCOMPARE(tckRefusal("location:P:m"), "9:12 file.declared-twice");
        QCOMPARE(tckRefusal("location:P:k{initial}"), "9:21 file.missing");
        QCOMPARE(tckRefusal("location:P:k{pos: 1;2}"), "9:19 file.expected");
        QCOMPARE(tckRefusal("int:1:0:3:4:k"), "9:11 file.number");
        QCOMPARE(tckRefusal("sync:P@a:P@a"), "9:10 tck.sync-twice");
        QCOMPARE(tckRefusal("edge:P:l:m:a{provided: x<}"), "9:26 file.cut-short");
        QCOMPARE(tckRefusal("edge:P:l:m:a{do: if n then k=1 end}"), "9:28 file.undeclared");
        QVERIFY(tckRefusal("edge:P:l:m:a{do: n=1; k=2}").starts_with("9:23 "));
        QVERIFY(tckRefusal("clock:1:y\nedge:P:l:m:a{provided: x+y<2}").starts_with("10:2"));
        QVERIFY(tckRefusal("edge:P:l:m:a{provided: " + std::string(100'000, '(') + "}").ends_with("file.too-deep"));
    }

    void observersAreWrittenPlainly() {
        Observer observer{.timescale = 2};
        observer.automaton = {.name = "O",
                              .declarations = {"clock y, z; const int late = 3;"},
                              .locations = {{.id = ItemId{1},
                                             .name = {"on"},
                                             .initial = true,
                                             .watched = {"a", "c[1]"},
                                             .alarms = {{"f", {"y > late | (z == 1)"}}}},
                                            {.id = ItemId{2}, .rate = {"4"}, .alarms = {{"f", {"true"}}}}},
                              .edges = {{.id = ItemId{3},
                                         .source = ItemId{1},
                                         .target = ItemId{2},
                                         .event = {"c[1]"},
                                         .guard = {"1 < y and z ≤ 2"},
                                         .update = {"y := 0, z = 0"}}}};
        const std::string text = writeObserver(observer);
        QCOMPARE(text, "system:O{timescale: 2}\nevent:a\nevent:c_1{name: c[1]}\nclock:1:y\nclock:1:z\n\nprocess:O\n"
                       "location:O:on{initial: : observe: a,c_1 : alarm.f: y>3 | z==1}\n"
                       "location:O:l1{rate: 4 : alarm.f: true}\n"
                       "edge:O:on:l1:c_1{provided: y>1 && z<=2 : do: y=0; z=0}\n");
        const Observer read = readObserver(text, "o.tck");
        QCOMPARE(read.automaton.locations[0].watched, observer.automaton.locations[0].watched);
        QCOMPARE(writeObserver(read), text);
        observer.automaton.edges[0].guard.text = "!(y > 1 && z > 1)";
        QCOMPARE(refusal([&] { writeObserver(observer); }), "0:0 tck.observer-plain");
        QCOMPARE(refusal([] { readObserver(sample("press.tck")); }), "0:0 tck.observer");
    }

    void writingKeepsNamesLayoutAndCosts() {
        const Model press = readModel(sample("press.tck")).model;
        const Model again = readModel(writeModel(press, Format::TChecker), Format::TChecker).model;
        QCOMPARE(again.events, press.events);
        QCOMPARE(again.automata[0].locations[1].position, press.automata[0].locations[1].position);
        QCOMPARE(again.automata[0].locations[1].rate.text, "3");
        QCOMPARE(again.automata[0].edges[1].nails, press.automata[0].edges[1].nails);
        QCOMPARE(codes(droppedBySaving(press, Format::TChecker)), "");
        QCOMPARE(codes(droppedBySaving(everythingOfVersionOne(), Format::TChecker)),
                 "dropped.structure dropped.labels dropped.notes dropped.observers dropped.results");
    }
};

FAULTSCOPE_TEST(TckTest)
#include "tchecker_test.moc"
