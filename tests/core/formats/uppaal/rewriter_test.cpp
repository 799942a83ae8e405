// Forms that we accept and UPPAAL does not, and what they become.

#include "core/network/marking.h"
#include "tests/core/formats/probing.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::probing;

namespace {

Model rewritten(const Model& model) {
    return readModel(writeModel(model, Format::Uppaal), Format::Uppaal).model;
}

std::string simplified(const std::string& text) {
    return QString::fromStdString(text).simplified().toStdString();
}

} // namespace

class RewriterTest : public QObject {
    Q_OBJECT

private slots:
    void declarationsKeepToTheGrammar() {
        const std::vector<std::pair<std::string, std::string>> cases{
            {"int n; /* stays */ void f() { n++; /* too */ }", "int n; /* stays */ void f() { n++; /* too */ }"},
            {"int n; void f() { for (int i = 0; i < 2; i++) n++; }",
             "int n; void f() { { int i = 0; for (1; i < 2; i++) { n++; } } }"},
            {"int n; void f() { n++, n--; int k = ~n; };", "int n; void f() { n++; n--; { int k = -1 - n; } }"},
            {"void f(void) { for (;;) return; }", "void f() { for (1; 1; 1) { return; } }"},
            {"const N 2, M N + 1; int a[2] = {1, 2,};", "const int N = 2, M = N + 1; int a[2] = {1, 2};"},
            {"broadcast urgent chan c;\u00A0bool b = 1 =< 2;", "urgent broadcast chan c; bool b = 1 <= 2;"},
            {"struct { int state; } s; int f(int guard) { return s.state + guard; }",
             "struct { int state_2; } s; int f(int guard_2) { return s.state_2 + guard_2; }"},
            {"int[2,5] n, a[2]; int[-3,-1] m;", "int[2,5] n = 2, a[2] = {2, 2}; int[-3,-1] m = -3;"},
            {"int f(int k) { while (true) return k; }",
             "int f(int k) { while (true) { return k; } assert(false); return 0; }"},
            {"typedef int[0,9] uint8_t;", "typedef int[0,9] uint8_t_2;"},
            {"int sum; int f() { return sum (i : int[0,1]) sum; }",
             "int sum_2; int f() { return sum (i : int[0,1]) sum_2; }"},
            {"int[0,1] n; int f() { return n++; } void g() { int k = f(); }", "int[0,1] n = 0;"},
            {"int n = 2, m = n + 1;", "int[-32768,32767] n = 2; int[-32768,32767] m = 3;"},
            {"int[0,1] n; void f(int& k) {} void g() { f(n); }", "int[0,1] n = 0;"}};
        for (const auto& [ours, theirs] : cases) {
            QCOMPARE(simplified(rewritten(test::sketch(ours, {{"P", {"A"}}})).declarations.text), theirs);
        }
    }

    void guardsAreConjunctions() {
        const std::vector<std::pair<std::string, std::string>> cases{
            {"b || x<3", "b || x<3|"},
            {"!(x < 3)", "x >= 3|"},
            {"x < 3 imply b", "b || x >= 3|"},
            {"x != 5 && b", "x < 5 && b|x > 5 && b|"},
            {"b || x < 1 || x - y > 2", "b || x < 1|!(b) && x - y > 2|"},
            {"b ? x < 1 : y > 2", "(!b || x < 1) && (b || y > 2)|"},
            {"exists (i : int[1,2]) x == i", "x == 1|x == 2|"}};
        for (const auto& [ours, theirs] : cases) {
            const Model again = rewritten(test::sketch("clock x, y; bool b;", {{"P", {"A"}, {"A>A " + ours}}}));
            std::string guards;
            for (const Edge& edge : again.automata[0].edges) {
                guards += edge.guard.text + '|';
            }
            QCOMPARE(guards, theirs);
        }
    }

    void otherLabelsKeepToTheTypeRules() {
        const Model again = rewritten(test::sketch(
            "clock t; chan c;", {{"P", {"A; x == 0 && x' == 1"}, {"A>A v : bool; d!"}, "", "clock x, chan d"}}, {},
            "exit = P(t, c); system exit;"));
        QCOMPARE(again.system.text, "exit_2 = P(t, c); system exit_2;");
        QCOMPARE(again.automata[0].parameters.text, "clock &x, chan &d");
        QCOMPARE(again.automata[0].locations[0].invariant.text, "x <= 0 && x >= 0 && x' == 1");
        QCOMPARE(again.automata[0].edges[0].select.text, "v : int[0,1]");
    }

    void aChannelOfTheSystemDefinitionCanBeHidden() {
        Model model =
            test::sketch("", {{"P", {"A", "B"}, {"A>B out!", "A>B in?"}, "", "urgent chan &out, urgent chan &in"}}, {},
                         "urgent chan a, b; Q = P(a, b); R = P(b, a); system Q, R;");
        markHidden(model, "a");
        const Model again = rewritten(model);
        QCOMPARE(again.events, model.events);
        QCOMPARE(again.system.text, model.system.text);
    }

    void theRestIsRefusedByName() {
        const auto code = [](const std::string& declarations, const std::string& edge) -> std::string {
            const Model model = test::sketch(declarations, {{"P", {"A"}, {edge}}, {"Q", {"A"}, {"A>A u?"}}});
            return test::refusalOf([&] { rewritten(model); }).what.code;
        };
        QCOMPARE(code("urgent chan u; bool b;", "A>A u!; b++"), "xml.rule");
        QCOMPARE(code("chan u;", "A>A u!; b++"), "unknown-name");
        QCOMPARE(code("chan u; double d;", "A>A u!; d > 1"), "none");
    }
};

FAULTSCOPE_TEST(RewriterTest)
#include "rewriter_test.moc"
