// What other people's UPPAAL models hold, mostly written in the textual format.

#include "core/compile/validation.h"
#include "core/formats/common/text_file.h"
#include "core/network/marking.h"
#include "core/network/network.h"
#include "tests/core/formats/probing.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <set>

using namespace faultscope;
using namespace faultscope::probing;

namespace {

std::string oneProcess(const std::string& declarations, const std::string& body) {
    return declarations + "\nprocess P() {" + body + "}\nsystem P;";
}

std::string oneEdge(const std::string& declarations, const std::string& labels) {
    return oneProcess(declarations, "state A, B; init A; trans A -> B {" + labels + "};");
}

Model textual(const std::string& text) {
    return readModel(text, Format::UppaalText).model;
}

std::string codeOf(const std::string& text) {
    return test::refusalOf([&] { reachable(textual(text)); }).what.code;
}

Steps firstSteps(const Model& model) {
    const Network network = Network::compile(model);
    return network.steps(network.initial().front());
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void bothTextualSyntaxesAreRead() {
        const LoadedModel loaded = readModel(sample("press.xta"));
        QCOMPARE(codes(loaded.notes), "file.skipped file.skipped");
        QCOMPARE(loaded.model.automata[0].note, "// It takes 2 to 4 units.");
        QCOMPARE(loaded.model.automata[0].edges[4].source, loaded.model.automata[0].edges[3].source);
        QCOMPARE(loaded.model.system.text, "system Press, Operator;");
        for (const Format format : {Format::TChecker, Format::Uppaal}) {
            QCOMPARE(reachable(readModel(writeModel(loaded.model, format), format).model), reachable(loaded.model));
        }
        // With a copy of `busy`, the operator would be puzzled.
        QCOMPARE(reachable(readModel(sample("press.ta")).model), 2U);
    }

    void textualMistakesHaveTheirPlace() {
        const auto edited = [](const char* from, const char* to) {
            return refusal(QString::fromStdString(readBytes(sample("press.xta"))).replace(from, to).toStdString(),
                           Format::UppaalText);
        };
        QCOMPARE(edited("strokes++", "stokes++"), "22:36 unknown-name");
        QCOMPARE(edited("x = 0", "z = 0"), "14:50 unknown-name");
        QCOMPARE(edited("init Idle", "init Idel"), "13:10 file.undeclared");
        QCOMPARE(edited("sync done!", "synch done!"), "17:65 file.expected");
        QCOMPARE(edited("system Press,", "system Prss,"), "32:8 unknown-automaton");
        QCOMPARE(edited("system Press, Operator;", ""), "33:1 file.missing");
    }

    void contentTellsTheFormat() {
        const QTemporaryDir folder;
        const std::filesystem::path copy = folder.filePath("model.txt").toStdString();
        for (const char* name :
             {"press.tck", "press.xml", "press.xta", "press.ta", "press.gen", "press.fsm", "version2.fscope"}) {
            std::filesystem::copy_file(sample(name), copy, std::filesystem::copy_options::overwrite_existing);
            QVERIFY2(readModel(copy).model.automata == readModel(sample(name)).model.automata, name);
        }
        QCOMPARE(readModelAs(sample("press.ta"), formatNamed("UPPAAL")).model.automata.size(), 2U);
        QCOMPARE(formatNamed("tck"), Format::TChecker);
        QCOMPARE(refusal([] { formatNamed("pdf"); }), "0:0 format.name");
        QCOMPARE(refusal([] { readModel(sample("../probing.h")); }), "0:0 format.unknown");
    }

    void aVariableIsPassedByReferenceUnasked() {
        const auto states = [](const std::string& parameters, const std::string& arguments) {
            return reachable(textual("int[0,1] flag; process P(" + parameters +
                                     ") { state A, B; init A; trans A -> B { assign v = 1; }; }"
                                     "process Q() { state A, B; init A; trans A -> B { guard flag == 1; }; }"
                                     "R = P(" +
                                     arguments + "); system R, Q;"));
        };
        QCOMPARE(states("int[0,1] v", "flag"), 3U);
        QCOMPARE(states("int[0,1] u, v; const k", "flag, flag, 1"), 3U);
        QCOMPARE(states("int[0,1] v", "0"), 2U);
        // A document that was imported before keeps its old list.
        QCOMPARE(reachable(test::sketch("int[0,1] flag;",
                                        {{"P", {"A", "B"}, {"A>B v = k"}, "", "int[0,1] v; const k"},
                                         {"Q", {"A", "B"}, {"A>B flag == 1"}}},
                                        {}, "R = P(flag, 1); system R, Q;")),
                 3U);
    }

    void keywordsThatOnceBoundDifferentlyAreWarnedOf() {
        const auto warns = [](const std::string& guard) {
            const std::string text = oneEdge("int a, b, c; bool f() { return " + guard + "; }", "guard " + guard + ';');
            const std::vector<Problem> problems = validate(textual(text));
            return problems.size() == 2 && problems[1].message.is("keyword-precedence") &&
                   codes(readModel(text, Format::UppaalText).notes) == "keyword-precedence";
        };
        for (const char* guard :
             {"not a == 2", "not a && b", "a || b and c", "a and b ? c : a", "c || (a && not b < 1)"}) {
            QVERIFY2(warns(guard), guard);
        }
        for (const char* guard : {"not a", "not (a == 2)", "a and b && c", "a < 1 or b and not c", "a imply b || c",
                                  "(not a) == b", "forall (i : int[0,1]) a and b"}) {
            QVERIFY2(!warns(guard), guard);
        }
    }

    void everyBranchWithWeightCanBeTaken() {
        const auto model = [](const std::string& update, const std::string& weight) {
            return textual(oneProcess("int[0,2] n; int a[1]; broadcast chan go;",
                                      "state A, B, C, D; branchpoint X, Y; init A; trans A -> X { sync go!; " + update +
                                          " }, X -> B { probability 0; }, X -> Y { }, Y -> C { probability 0.5; },"
                                          " Y -> D { assign a[n - 1] = 1; probability " +
                                          weight + "; };"));
        };
        QCOMPARE(reachable(model("", "n")), 2U);
        QCOMPARE(reachable(model("assign n = 1;", "n")), 3U);
        for (const Format format : {Format::Faultscope, Format::TChecker, Format::Uppaal}) {
            QCOMPARE(reachable(readModel(writeModel(model("assign n = 0;", "n"), format), format).model), 2U);
        }
        Model faulty = model("", "0");
        markFaultLocation(faulty, "P.C");
        const Steps steps = firstSteps(faulty);
        QVERIFY(steps.steps.size() == 1 && steps.steps[0].edges.size() == 3);
        QVERIFY(Network::compile(faulty).faultTypeOf(steps.steps[0].event) != noFault);
        QCOMPARE(codeOf(oneProcess("", "state A; branchpoint X; init A; trans A -> X {}, X -> X {};")), "branch-cycle");
        QCOMPARE(codeOf(oneProcess("", "state A; branchpoint X; init A; trans X -> A { guard 1; };")), "branch-label");
        QCOMPARE(codeOf(oneProcess("", "state A; branchpoint X; init X;")), "branch-point-as-location");
    }

    void realNumbersOnWhichNothingDependsAreLeftOut() {
        const std::string declarations =
            "clock x, energy; hybrid clock h; int[0,1] n; double d = 1e-3; struct { double w; int v; } s = {v: 1, w: 0.5};"
            "double next(double by) { n++; return sqrt(d) * by; } bool hot() { return d > 1.5; } bool late() { return x > 1; }";
        QCOMPARE(reachable(textual(oneProcess(
                     declarations, "state A { x' == 1 && h' == -d && energy' == 0 && x <= 2.0 }, B, C; init A; trans"
                                   " A -> B { assign s.w += next(2 * x), h = 0; }, B -> C { guard n == s.v; };"))),
                 3U);
        QCOMPARE(codeOf(oneEdge(declarations, "guard hot();")), "unsupported-double");
        QCOMPARE(codeOf(oneEdge(declarations, "guard late();")), "clock-test-in-function");
        QCOMPARE(codeOf(oneEdge(declarations, "guard h > 1;")), "unsupported-hybrid");
        for (const char* labels :
             {"guard s == s;", "guard x < 2.5;", "assign x = d;", "assign n = fint(d);", "guard d;"}) {
            QCOMPARE(codeOf(oneEdge(declarations, labels)), "unsupported-double");
        }
    }

    void allThatCannotBeAnalysedIsListed() {
        const Model model = textual("clock x, y; double d; chan a; int n;\n"
                                    "chan priority a < default;\n"
                                    "void f() { n = fint(d);\n if (d > 0) n = 0; }\n"
                                    "process P() { state A { x' == 0 &&\n y' == n }; init A;\n"
                                    "trans A -> A { guard x - y > 1; assign f(); },\n A -> A { guard d > 1; }; }\n"
                                    "process Q() { state A; init A; }\n"
                                    "system P < Q;");
        std::multiset<int> lines;
        for (const Problem& problem : validate(model)) {
            if (problem.severity == Problem::Severity::Error) {
                QVERIFY(std::string_view(problem.message.what.code).starts_with("unsupported-"));
                lines.insert(problem.message.place.line);
            }
        }
        QCOMPARE(lines, (std::multiset{2, 3, 4, 5, 6, 8, 10}));
    }

    void corasPricesAreRatesAndCosts() {
        const auto cost = [](const std::string& update) {
            return firstSteps(textual(oneEdge("int n = 1; void pay() { cost += n; }", "assign " + update + ';')))
                .steps[0]
                .cost;
        };
        QCOMPARE(cost("cost += n, n = 5, cost += 2"), 3);
        QCOMPARE(cost("n = 5, cost += n, pay()"), 10);
        const Model model = textual(oneProcess("clock x;", "state A { x <= 1 && cost' == 2 }; init A;"
                                                           "trans A -> A { assign x = 0, cost += 4; };"));
        for (const Format format : {Format::TChecker, Format::Uppaal}) {
            const Model again = readModel(writeModel(model, format), format).model;
            QCOMPARE(again.automata[0].locations[0].rate.text + again.automata[0].edges[0].cost.text, "24");
        }
        const Model late =
            textual(oneProcess("int n;", "state A; branchpoint X; init A;"
                                         "trans A -> X { assign n = 5; }, X -> A { assign cost += n; };"));
        QCOMPARE(firstSteps(late).steps[0].cost, 5);
        QVERIFY(refusal([&] { writeModel(late, Format::Uppaal); }).ends_with("xml.rule"));
        QCOMPARE(firstSteps(textual(oneEdge("int cost;", "assign cost += 4;"))).steps[0].cost, 0);
    }

    void aFailedAssertionIsAnErrorInTheModel() {
        QCOMPARE(codeOf(oneEdge("int n; void f() { assert(n == 0); assert n < 1; }", "assign f();")), "none");
        QCOMPARE(codeOf(oneEdge("int n; void f() { assert (n) == 1; }", "assign f();")), "assertion");
        QCOMPARE(codeOf(oneEdge("void assert(bool b) {} void f() { assert(false); }", "assign f();")), "none");
    }

    void fieldsCanBeNamed() {
        const auto with = [](const std::string& list) {
            return oneEdge("struct { int a, b, c; } s = " + list + ';', "guard s.a == 1 && s.b == 2 && s.c == 3;");
        };
        QCOMPARE(reachable(textual(with("{b: 2, 3, a: 1}"))), 2U);
        QCOMPARE(codeOf(with("{b: 2, b: 3, a: 1}")), "field-filled");
        QCOMPARE(codeOf(with("{c: 2, 3, a: 1}")), "field-filled");
        QCOMPARE(codeOf(with("{d: 2, 3, a: 1}")), "unknown-field");
    }
};

FAULTSCOPE_TEST(LanguageTest)
#include "language_test.moc"
