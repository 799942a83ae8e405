#include "core/model/names.h"
#include "core/model/rename.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::test;

namespace {

std::string listed(const std::vector<NameInScope>& names) {
    std::string text;
    for (const NameInScope& name : names) {
        text += (text.empty() ? "" : " ") + name.name;
    }
    return text;
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void renamingReachesWeightsConditionsAndLogRules() {
        Model model =
            sketch("int n; struct { int n; } s = {n: 1};", {{"P", {"A"}, {"A>A f"}}}, {{"a"}, {"f", EventKind::Fault}});
        model.automata[0].edges[0].weight.text = splitEdgeLine(model, "P", "weight n + 1").weight;
        model.observers = {{.automaton = {.name = "S"}, .specification = true}};
        model.conditions = {.sites = {{"a"}}, .indicators = {{"a", "f"}}, .specification = "S"};
        model.log.signalRules = {"a=rises(a > 1)"};
        renameEvent(model, "a", "b");
        renameEvent(model, "f", "g");
        renameAutomaton(model, "S", "T");
        renameDeclared(model, {}, "n", "m");
        QVERIFY(
            (model.conditions == ConditionChoice{.sites = {{"b"}}, .indicators = {{"b", "g"}}, .specification = "T"}));
        QCOMPARE(model.log.signalRules[0], "b=rises(a > 1)");
        QCOMPARE(model.declarations.text, "int m; struct { int n; } s = {n: 1};");
        QCOMPARE(joinLine(model.automata[0].edges[0]), "weight m + 1; g");
    }

    void aLineSplitsInAnyOrder() {
        const Model model =
            sketch("bool ready; int n; bool ok() { int k; k = n; return k; } int take() { return n--; }",
                   {{"P", {"A"}}}, {{"a<b"}});
        const auto split = [&](const char* line) { return splitEdgeLine(model, "P", line); };
        QVERIFY((split("x = 0; a; x <= 2") == EdgeLine{"", "a", "x <= 2", "x = 0"}));
        QVERIFY((split("i : int[0,3]; c[i]?; cost 2") == EdgeLine{"i : int[0,3]", "c[i]?", "", "", "2"}));
        QVERIFY((split("ready; ok(); take(); n++") == EdgeLine{"", "", "ready && ok()", "take(), n++"}));
        QVERIFY((split("n > 1 || ready; x ≤ 3;;") == EdgeLine{"", "", "(n > 1 || ready) && x ≤ 3"}));
        QVERIFY((split("a<b; cost > 3") == EdgeLine{"", "a<b", "cost > 3"}));
        QVERIFY((split("开门") == EdgeLine{"", "开门"}));
        QVERIFY((splitLocationLine("rate 2; [x <= 3]; far away") == LocationLine{"far away", "x <= 3", "2"}));
    }

    void joinedLinesSplitBack() {
        const Edge edge{
            .event = {"a!"}, .guard = {"x > 1 // late\n && n == 0"}, .update = {"x = 0"}, .cost = {"n + 1"}};
        QCOMPARE(joinLine(edge), "a!; x > 1 && n == 0; x = 0; cost n + 1");
        QVERIFY((splitLocationLine(joinLine(Location{.invariant = {"ready"}})) == LocationLine{"", "ready"}));
    }

    void namesDependOnTheField() {
        Model model = sketch("clock x; int oops = ; chan c; void f() {} typedef int[0,1] t;",
                             {{"P", {"A"}, {"A>A i : t"}, "int n;", "const t id"}}, {{"a"}, {"h", EventKind::Hidden}});
        model.observers.push_back({{.name = "O", .declarations = {"clock y;"}}});
        QCOMPARE(listed(namesInScope(model, {.automaton = "P", .item = ItemId{2}, .field = Field::Update})),
                 "f i id n x");
        QCOMPARE(listed(namesInScope(model, {.automaton = "P", .field = Field::Event})), "a c h id n");
        QCOMPARE(listed(namesInScope(model, {.automaton = "O"})), "a c y");
    }

    void renamingRespectsScopes() {
        Model model = sketch("int n; /* n */ struct { int n; } s; int f(int n) { return n; }"
                             " int g() { { int n = 1; n++; } for (n : int[0,1]) s.n = n; return n + nn; }",
                             {{"P", {"A"}, {"A>A n > 0 && forall (n : int[0,1]) n > 0", "A>A n : int[0,1]; n > 0"}},
                              {"Q", {"A"}, {"A>A n++"}, "int k = n; int n;"}},
                             {{"n"}});
        model.automata[0].edges[0].event.text = "n";
        renameDeclared(model, "P", "n", "m");
        QCOMPARE(model.declarations.text,
                 "int m; /* n */ struct { int n; } s; int f(int n) { return n; }"
                 " int g() { { int n = 1; n++; } for (n : int[0,1]) s.n = n; return m + nn; }");
        QCOMPARE(joinLine(model.automata[0].edges[0]), "n; m > 0 && forall (n : int[0,1]) n > 0");
        QCOMPARE(model.automata[0].edges[1].guard.text, "n > 0");
        QCOMPARE(model.automata[1].declarations.text, "int k = m; int n;");
        QCOMPARE(model.automata[1].edges[0].update.text, "n++");
    }

    void aNameThatWouldBeCapturedIsRefused() {
        const Model before =
            sketch("int n, k; int f(int p) { return n + p; }", {{"P", {"A"}, {"A>A n++"}, "int own;"}});
        for (const char* name : {"k", "p", "own", "clock", "2a"}) {
            Model model = before;
            QVERIFY2(!refusalOf([&] { renameDeclared(model, "", "n", name); }).is("none"), name);
            QVERIFY(model == before);
        }
    }

    void eventsAreRenamedEverywhere() {
        Model model = sketch("chan c[2];", {{"P", {"A"}, {"A>A a", "A>A ab", "A>A c[1]!"}}}, {{"a"}, {"ab"}, {"c[1]"}});
        drawSketch(model, model.observers.emplace_back().automaton, {"O", {"A"}, {"A>A a"}});
        model.observers[0].automaton.locations[0].watched = {"a", "c"};
        model.vectors = {{{{"P", "a"}}}};
        model.view = {.sensorsOff = {"a"}, .mask = {{"ab", "c[0]"}}};
        renameEvent(model, "a", "go left");
        renameEvent(model, "c", "d");
        QCOMPARE(refusalOf([&] { renameEvent(model, "ab", "d"); }).what.code, "name-taken");
        const auto& edges = model.automata[0].edges;
        QCOMPARE(edges[0].event.text + edges[1].event.text + edges[2].event.text, "go leftabd[1]!");
        QCOMPARE(model.declarations.text + model.events[2].name + model.view.mask[0][1], "chan d[2];d[1]d[0]");
        QVERIFY((model.observers[0].automaton.locations[0].watched == std::vector<std::string>{"go left", "d"}));
        QCOMPARE(model.observers[0].automaton.edges[0].event.text, "go left");
        QCOMPARE(model.vectors[0].parts[0].event + model.view.sensorsOff[0], "go leftgo left");
    }

    void automataAreRenamedInTheSystem() {
        Model model = sketch("", {{"P", {"A"}, {}, "chan c;"}, {"Q", {"A"}}}, {{"P.c"}}, "P1 = P(); system P1, P, Q;");
        model.vectors = {{{{"P", "a"}, {"P1", "a"}}}};
        QCOMPARE(refusalOf([&] { renameAutomaton(model, "P", "P1"); }).what.code, "name-taken");
        QCOMPARE(refusalOf([&] { renameAutomaton(model, "P", "a b"); }).what.code, "not-an-identifier");
        renameAutomaton(model, "P", "Pump");
        QCOMPARE(model.system.text, "P1 = Pump(); system P1, Pump, Q;");
        QCOMPARE(model.vectors[0].parts[0].automaton + model.vectors[0].parts[1].automaton, "PumpP1");
        QCOMPARE(model.events[0].name, "Pump.c");
    }
};

FAULTSCOPE_TEST(EditingTest)
#include "editing_test.moc"
